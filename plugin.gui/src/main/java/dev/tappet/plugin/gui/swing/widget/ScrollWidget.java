package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Messages.WM_HSCROLL;
import static dev.tappet.plugin.gui.form.Messages.WM_VSCROLL;

import dev.tappet.plugin.gui.swing.ScrollBar;
import dev.tappet.plugin.gui.swing.Widget;
import javax.swing.JComponent;

/** A scroll bar that is a control. */
public final class ScrollWidget extends Widget {
    private static final int SBS_VERT = 1;

    private final ScrollBar bar = new ScrollBar(
            has(SBS_VERT), request -> form.tell(has(SBS_VERT) ? WM_VSCROLL : WM_HSCROLL, request, handle()));

    public ScrollWidget(Widget.Spec spec) {
        super(spec);
        bar.setState(new ScrollBar.State(0, 0, 0, 0, 0));
    }

    @Override
    public JComponent outer() {
        return bar;
    }
}
