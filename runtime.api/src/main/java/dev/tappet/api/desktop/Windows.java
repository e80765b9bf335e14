package dev.tappet.api.desktop;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** The top-level windows. */
@ConsumerType
public interface Windows extends DesktopSession {
    /** All of them, hidden ones too, from front to back. */
    List<Window> list();

    Optional<Window> active();

    default Optional<Window> withHandle(long handle) {
        return list().stream().filter(window -> window.handle() == handle).findFirst();
    }

    /** The window that holds a control, where a script can have the control's handle without having searched for it. */
    default Optional<Window> ownerOf(long controlHandle) {
        return Optional.empty();
    }

    /** Has a window of this process listed for every script, even while it is hidden. */
    default void announce(long handle) {}

    /** The desktop's background, which is not listed. */
    default Optional<Window> desktop() {
        return Optional.empty();
    }

    /** Calls back, on another thread, when windows may have come, gone, been activated or renamed. It may miss changes. */
    default Registration onChange(Runnable listener) {
        return () -> {};
    }
}
