package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Messages.PBM_GETPOS;
import static dev.tappet.plugin.gui.form.Messages.PBM_SETMARQUEE;
import static dev.tappet.plugin.gui.form.Messages.PBM_SETPOS;
import static dev.tappet.plugin.gui.form.Messages.PBM_SETRANGE32;

import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.swing.Widget;
import javax.swing.JComponent;
import javax.swing.JProgressBar;
import javax.swing.SwingConstants;

/** A progress bar. */
public final class ProgressWidget extends Widget {
    private static final int VERTICAL = 0x4;

    private final JProgressBar bar = new JProgressBar();

    public ProgressWidget(Widget.Spec spec) {
        super(spec);
        bar.setFocusable(false);
    }

    @Override
    public JComponent outer() {
        return bar;
    }

    @Override
    protected void applyStyle() {
        bar.setOrientation(has(VERTICAL) ? SwingConstants.VERTICAL : SwingConstants.HORIZONTAL);
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int before = bar.getValue();
        switch (message) {
            case PBM_GETPOS -> {}
            case PBM_SETPOS -> bar.setValue(Values.toInt(wParam));
            case PBM_SETMARQUEE -> bar.setIndeterminate(Values.toBoolean(wParam));
            case PBM_SETRANGE32 -> {
                bar.setMinimum(Values.toInt(wParam));
                bar.setMaximum(Values.toInt(lParam));
            }
            default -> {
                return super.send(message, wParam, lParam);
            }
        }
        return before;
    }
}
