package dev.tappet.plugin.gui.swing;

import java.awt.Point;
import java.awt.event.MouseEvent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The drag of a row or a tree's item. While it lasts, the window gets the pointer's messages, as if it had captured that. */
public final class Carrying {
    private final SwingWindow form;
    private @Nullable Widget source;

    Carrying(SwingWindow form) {
        this.form = form;
    }

    public void begin(Widget from) {
        source = from;
    }

    /** Returns whether an event belongs to such a drag. A release over a control that accepts drops is one. */
    boolean takes(MouseEvent event) {
        Widget from = source;
        if (from != null && event.getID() == MouseEvent.MOUSE_RELEASED) {
            source = null;
            Point at = SwingUtilities.convertPoint(
                    event.getComponent(), event.getPoint(), form.windowFrame().canvas());
            form.controls().stream()
                    .filter(control -> control.isVisible()
                            && control.inner().getDropTarget() instanceof FileDrop
                            && control.rectangle().contains(at))
                    .findFirst()
                    .ifPresent(receiver -> form.listener().dragged(from.id(), receiver.id()));
        }
        return from != null;
    }
}
