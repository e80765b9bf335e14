package dev.tappet.api.desktop;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A window. Its title and classes are those of the moment when it was listed; all else is asked anew, and throws
 * {@link VanishedException} once it has gone. A change has been made, or declined, when its method returns.
 */
@ConsumerType
public interface Window {
    /** Something that is true of a window or not. */
    enum State {
        VISIBLE,
        ENABLED,
        MINIMIZED,
        MAXIMIZED,
        ON_TOP,
        FLASHING
    }

    long handle();

    String title();

    /** The class names that it answers to, its own first. There is at least one. */
    List<String> classNames();

    OptionalLong processId();

    /** Its place, with the title bar and borders. */
    Area frame();

    /** Its place, without them. */
    Area client();

    Set<State> states();

    void set(State state, boolean on);

    void setFrame(Area frame);

    void setTitle(String title);

    /** From 0, invisible, to 255. */
    void setOpacity(int opacity);

    /** Restores it if it is minimized, raises it and gives it the keyboard. */
    void activate();

    /** A keyboard whose keys go to it alone, even in the background. The caller closes it. */
    default Optional<Keyboard> keyboard() {
        return Optional.empty();
    }

    /** Asks it to close, and does not wait. */
    void close();

    /** Closes it without asking, which may end its program. */
    void kill();
}
