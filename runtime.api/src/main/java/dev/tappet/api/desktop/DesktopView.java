package dev.tappet.api.desktop;

import dev.tappet.api.ScriptContext;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The service that shows a script's desktop as the {@code Win} functions see it. A control counts as a window here. */
@ProviderType
public interface DesktopView {
    /** The top-level windows, from front to back. */
    List<Window> windows(ScriptContext context);

    Optional<Window> active(ScriptContext context);

    Optional<Window> background(ScriptContext context);

    /** A window, the background, or a control of the script's or one that has been listed. */
    Optional<Window> withHandle(ScriptContext context, long handle);

    /** All controls within a window or a control. A control's frame is set from its window's client area. */
    List<Window> inside(ScriptContext context, Window window);

    /** The control that a window stands for. */
    Optional<Control> controlOf(Window window);

    /** The top-level window that it is, or is in. */
    Window topOf(Window window);

    /** Returns whether it has become the active one. */
    boolean activate(ScriptContext context, Window window);
}
