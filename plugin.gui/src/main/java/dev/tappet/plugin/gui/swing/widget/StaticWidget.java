package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Messages.STN_DBLCLK;

import dev.tappet.api.desktop.Mouse;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Point;
import java.awt.event.MouseListener;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A control of the class Static: it only shows something, but tells of clicks. */
abstract class StaticWidget extends Widget {

    private final MouseListener listener = Ui.onPress(event -> {
        if (SwingUtilities.isLeftMouseButton(event)) {
            command(event.getClickCount() % 2 == 0 ? STN_DBLCLK : 0);
        }
    });

    private boolean raised;

    StaticWidget(Widget.Spec spec) {
        super(spec);
    }

    final void listen(JComponent component) {
        component.setFocusable(false);
        component.addMouseListener(listener);
    }

    /** Whether the mouse, at a point of its component, is its own. In Windows the earlier of two controls gets it. */
    final boolean takesMouseAt(int x, int y) {
        Point at = new Point(outer().getX() + x, outer().getY() + y);
        return rectangle().contains(at)
                && (raised
                        || form.controls().stream()
                                .takeWhile(other -> other != this)
                                .filter(other -> !(other instanceof GroupWidget || other instanceof TabWidget))
                                .noneMatch(other -> other.isVisible()
                                        && other.isEnabled()
                                        && other.outer().getBounds().contains(at)
                                        && other.rectangle().contains(at)));
    }

    @Override
    public final void raise() {
        raised = true;
        super.raise();
    }

    /** Without a listener, a disabled background lets the mouse through to what it covers. */
    @Override
    public final void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        outer().removeMouseListener(listener);
        if (enabled) {
            outer().addMouseListener(listener);
        }
    }

    @Override
    public final boolean click(Mouse.Button button, int clicks, dev.tappet.api.desktop.@Nullable Point offset) {
        for (int i = 0; i < clicks && button == Mouse.Button.LEFT; i++) {
            command(0);
        }
        return button == Mouse.Button.LEFT;
    }
}
