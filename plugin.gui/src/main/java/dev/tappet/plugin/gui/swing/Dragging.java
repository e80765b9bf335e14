package dev.tappet.plugin.gui.swing;

import dev.tappet.plugin.gui.look.Ui;
import java.awt.Point;
import java.awt.event.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Moves a window with the pointer, for a script whose window has no title bar. */
final class Dragging {
    private final WindowFrame windowFrame;
    private @Nullable Point grip;

    Dragging(WindowFrame windowFrame) {
        this.windowFrame = windowFrame;
    }

    void begin() {
        grip = Ui.pointer();
        grip.translate(-windowFrame.top().getX(), -windowFrame.top().getY());
    }

    /** Anything but a drag ends it. */
    void follow(MouseEvent event) {
        if (event.getID() != MouseEvent.MOUSE_DRAGGED) {
            grip = null;
        } else if (grip != null) {
            windowFrame.top().setLocation(event.getXOnScreen() - grip.x, event.getYOnScreen() - grip.y);
        }
    }
}
