package dev.tappet.api.desktop;

import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;

/** Sees all input on the desktop. It cannot hold any back. */
@ConsumerType
public interface InputWatch extends DesktopSession {
    /** Reports every event from now on, in order. The listener is called on another thread, and must return at once. */
    Registration watch(Consumer<InputEvent> listener);
}
