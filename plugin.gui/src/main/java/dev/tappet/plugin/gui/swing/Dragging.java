package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.Messages.WM_NCHITTEST;

import dev.tappet.api.gui.Message;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;

/** Moves or resizes a window with the pointer, for a script that stands in for the title bar or the borders. */
final class Dragging {
    static final int HT_CLIENT = 1, HT_CAPTION = 2;

    /** From {@code HTLEFT} on, the parts are in the order of the {@code WMSZ_} numbers, which start at 1. */
    static final int HT_LEFT = 10, HT_BOTTOM_RIGHT = 17;

    private static final int LEAST_SIZE = 8;

    private final SwingWindow form;
    private Point grip = new Point();
    private Rectangle start = new Rectangle();
    private boolean held;
    private int part;

    Dragging(SwingWindow form) {
        this.form = form;
    }

    /** Does nothing unless a button is down, and the part is one that can be dragged. */
    void begin(int hit) {
        part = held && (hit == HT_CAPTION || (hit >= HT_LEFT && hit <= HT_BOTTOM_RIGHT)) ? hit : 0;
        if (part != 0) {
            moveTo(Ui.pointer());
        }
    }

    /** Asks the script which part of its window has been pressed. */
    void askAt(long onScreen) {
        if (form.listener().hears(WM_NCHITTEST)) {
            form.later(
                    () -> form.listener().offer(form.handle(), new Message(WM_NCHITTEST, 0, onScreen)),
                    hit -> hit.ifPresent(given -> begin((int) given)));
        }
    }

    /** Anything but a drag ends it. */
    void follow(MouseEvent event) {
        if (event.getID() == MouseEvent.MOUSE_PRESSED) {
            held = true;
            grip = event.getLocationOnScreen();
            start = form.windowFrame().top().getBounds();
        } else if (event.getID() == MouseEvent.MOUSE_RELEASED || event.getID() == MouseEvent.MOUSE_MOVED) {
            held = false;
            part = 0;
        } else if (event.getID() == MouseEvent.MOUSE_DRAGGED && part != 0) {
            moveTo(event.getLocationOnScreen());
        }
    }

    private void moveTo(Point pointer) {
        int right = pointer.x - grip.x;
        int down = pointer.y - grip.y;
        if (part == HT_CAPTION) {
            form.windowFrame().top().setLocation(start.x + right, start.y + down);
            return;
        }
        // Each is 0 for no side, 1 for the first and 2 for the second.
        int across = (part - HT_LEFT + 1) % 3;
        int along = (part - HT_LEFT + 1) / 3;
        int width = Math.max(LEAST_SIZE, start.width + (across == 0 ? 0 : across == 1 ? -right : right));
        int height = Math.max(LEAST_SIZE, start.height + (along == 0 ? 0 : along == 1 ? -down : down));
        form.windowFrame()
                .top()
                .setBounds(
                        start.x + (across == 1 ? start.width - width : 0),
                        start.y + (along == 1 ? start.height - height : 0),
                        width,
                        height);
    }
}
