package dev.tappet.plugin.gui.swing.widget;

import dev.tappet.plugin.gui.swing.Widget;
import java.awt.EventQueue;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.Predicate;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** Notices that the user has begun to drag a row or a tree's item. From then on, the window gets the pointer's messages. */
final class ItemDrag extends MouseAdapter {
    private static final int LEAST_WAY = 4;

    private final Widget owner;
    private final Predicate<MouseEvent> begins;
    private @Nullable MouseEvent press;
    private boolean begun;

    /** {@code begins} gets the press, tells the script, and returns whether that was on an item. */
    ItemDrag(Widget owner, Predicate<MouseEvent> begins) {
        this.owner = owner;
        this.begins = begins;
    }

    /** Whether Swing is acting on a drag, by which it would select. */
    static boolean isUnderWay() {
        return EventQueue.getCurrentEvent() instanceof MouseEvent event && event.getID() == MouseEvent.MOUSE_DRAGGED;
    }

    void watch(JComponent part) {
        part.addMouseListener(this);
        part.addMouseMotionListener(this);
    }

    /** Whether the last press has become a drag, and so is no click. */
    boolean hasBegun() {
        return begun;
    }

    @Override
    public void mousePressed(MouseEvent event) {
        press = event;
        begun = false;
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        MouseEvent start = press;
        if (start != null && start.getPoint().distance(event.getPoint()) > LEAST_WAY && owner.isEnabled()) {
            press = null;
            begun = begins.test(start);
            if (begun) {
                owner.window().carrying().begin(owner);
            }
        }
    }
}
