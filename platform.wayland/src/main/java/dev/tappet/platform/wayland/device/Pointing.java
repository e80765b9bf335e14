package dev.tappet.platform.wayland.device;

import dev.tappet.api.desktop.Point;
import java.util.Optional;

/** A way to move the pointer and press its buttons. Each action has reached the compositor when it returns. */
public interface Pointing {
    /** The place lies on a monitor. */
    void moveTo(Point place);

    /** The button is numbered as Linux does it. */
    void change(int button, boolean isDown);

    void scroll(boolean up);

    /** Empty if the compositor does not give that away just now. */
    Optional<Point> locate();
}
