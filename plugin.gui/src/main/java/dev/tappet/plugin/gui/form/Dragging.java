package dev.tappet.plugin.gui.form;

import dev.tappet.plugin.gui.look.Ui;
import java.awt.Point;
import java.awt.event.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Moves a window with the pointer, for a script whose window has no title bar. */
final class Dragging {
    private final Shell shell;
    private @Nullable Point grip;

    Dragging(Shell shell) {
        this.shell = shell;
    }

    void begin() {
        grip = Ui.pointer();
        grip.translate(-shell.top().getX(), -shell.top().getY());
    }

    /** Anything but a drag ends it. */
    void follow(MouseEvent event) {
        if (event.getID() != MouseEvent.MOUSE_DRAGGED) {
            grip = null;
        } else if (grip != null) {
            shell.top().setLocation(event.getXOnScreen() - grip.x, event.getYOnScreen() - grip.y);
        }
    }
}
