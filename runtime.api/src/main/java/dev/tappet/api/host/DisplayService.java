package dev.tappet.api.host;

import java.util.Map;
import java.util.function.ToLongFunction;
import org.osgi.annotation.versioning.ConsumerType;

/** What Java's own windows need from a platform. A process can show them on one display only. */
@ConsumerType
public interface DisplayService {
    /** The name of the display that a script with this environment means, or the empty text if it has none. */
    String displayOf(Map<String, String> environment);

    /** Call it before Java's imaging classes are first used, so that they do not rule windows out for good. */
    default void keepWindowsPossible() {}

    /**
     * Call it once, before the first window, to have Java use the display of a script.
     *
     * @throws dev.tappet.api.desktop.NoDesktopException if that cannot be reached, which Java would try only once
     */
    default void adopt(Map<String, String> environment) {}

    /**
     * Gives the system's handle of a window that has been packed or shown. A method that took the window would load AWT with
     * its class.
     */
    ToLongFunction<java.awt.Window> windowHandles();
}
