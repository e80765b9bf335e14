package dev.tappet.api.desktop;

import java.util.Locale;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** The pointer. Each action has reached the desktop when its method returns. */
@ConsumerType
public interface Mouse extends DesktopSession {
    /** A physical button. */
    enum Button {
        LEFT,
        MIDDLE,
        RIGHT,
        BACK,
        FORWARD
    }

    /** The look of the pointer. */
    enum Shape {
        UNKNOWN,
        HAND,
        APP_STARTING,
        ARROW,
        CROSS,
        HELP,
        I_BEAM,
        NO,
        SIZE_ALL,
        SIZE_NESW,
        SIZE_NS,
        SIZE_NWSE,
        SIZE_WE,
        UP_ARROW,
        WAIT,
        NONE
    }

    Point position();

    /** Moves to a point, or as near as the desktop reaches. */
    void moveTo(Point point);

    void press(Button button);

    void release(Button button);

    boolean isDown(Button button);

    /** Whether the right button is the primary one. */
    boolean isSwapped();

    /** Turns the wheel by one notch. */
    void scroll(boolean up);

    Shape shape();

    /** The milliseconds since the last input from the pointer or the keyboard. */
    long idleMilliseconds();

    /** The button that a script means by a name such as "left" or "menu". */
    default Optional<Button> buttonNamed(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "", "left" -> Optional.of(Button.LEFT);
            case "middle" -> Optional.of(Button.MIDDLE);
            case "right" -> Optional.of(Button.RIGHT);
            case "main", "primary" -> Optional.of(isSwapped() ? Button.RIGHT : Button.LEFT);
            case "menu", "secondary" -> Optional.of(isSwapped() ? Button.LEFT : Button.RIGHT);
            default -> Optional.empty();
        };
    }
}
