package dev.tappet.plugin.gui.own;

import static dev.tappet.plugin.gui.form.RichMessages.RICH_EDIT;
import static dev.tappet.plugin.gui.form.ScrollMessages.SB_CTL;
import static dev.tappet.plugin.gui.form.ScrollMessages.SB_HORZ;
import static dev.tappet.plugin.gui.form.ScrollMessages.SB_VERT;

import dev.tappet.plugin.gui.swing.ScrollBar;
import dev.tappet.plugin.gui.swing.Widget;
import dev.tappet.plugin.gui.swing.WindowBars;
import javax.swing.JComponent;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import org.jspecify.annotations.Nullable;

/** A scroll bar that the functions of Windows can name: a window's own, a control of its own, or one within a control. */
interface Scroller {
    JComponent component();

    /** {@code null} for a window that has never had one. */
    ScrollBar.@Nullable State state();

    void setState(ScrollBar.State state);

    void show(boolean visible);

    /** On Swing's thread. It is {@code null} if there can be no such bar. */
    static @Nullable Scroller of(Own owner, int which) {
        Widget control = owner.widget();
        if (which == SB_CTL) {
            return control != null && control.outer() instanceof ScrollBar bar ? new Alone(bar) : null;
        } else if (which != SB_HORZ && which != SB_VERT) {
            return null;
        }
        return control == null
                ? new OfWindow(owner.window().windowFrame().bars(), which)
                : control.outer() instanceof JScrollPane pane
                        ? new Within(pane, which == SB_VERT, control.className().equals(RICH_EDIT))
                        : null;
    }

    /** A control of its own. */
    record Alone(ScrollBar component) implements Scroller {
        @Override
        public ScrollBar.State state() {
            return component.state();
        }

        @Override
        public void setState(ScrollBar.State state) {
            component.setState(state);
        }

        @Override
        public void show(boolean visible) {
            component.setVisible(visible);
        }
    }

    /** A window's own. */
    record OfWindow(WindowBars bars, int which) implements Scroller {
        @Override
        public ScrollBar component() {
            return bars.get(which);
        }

        @Override
        public ScrollBar.@Nullable State state() {
            return bars.exist() ? component().state() : null;
        }

        @Override
        public void setState(ScrollBar.State state) {
            component().setState(state);
        }

        @Override
        public void show(boolean visible) {
            bars.show(which, visible);
        }
    }

    /** One within a control, which keeps its range to itself. All but a rich edit count downwards in lines. */
    record Within(JScrollPane pane, boolean vertical, boolean inPixels) implements Scroller {
        @Override
        public JScrollBar component() {
            return vertical ? pane.getVerticalScrollBar() : pane.getHorizontalScrollBar();
        }

        @Override
        public ScrollBar.State state() {
            pane.validate();
            JScrollBar bar = component();
            int at = Math.round((float) bar.getValue() / unit());
            return new ScrollBar.State(
                    0, Math.max(0, bar.getMaximum() / unit() - 1), bar.getVisibleAmount() / unit(), at, at);
        }

        @Override
        public void setState(ScrollBar.State state) {
            component().setValue(state.position() * unit());
        }

        @Override
        public void show(boolean visible) {
            if (vertical) {
                pane.setVerticalScrollBarPolicy(
                        visible ? JScrollPane.VERTICAL_SCROLLBAR_ALWAYS : JScrollPane.VERTICAL_SCROLLBAR_NEVER);
            } else {
                pane.setHorizontalScrollBarPolicy(
                        visible ? JScrollPane.HORIZONTAL_SCROLLBAR_ALWAYS : JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
            }
        }

        private int unit() {
            return vertical && !inPixels ? Math.max(1, component().getUnitIncrement(1)) : 1;
        }
    }
}
