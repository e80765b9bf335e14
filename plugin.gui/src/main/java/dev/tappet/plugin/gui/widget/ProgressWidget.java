package dev.tappet.plugin.gui.widget;

import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.Widget;
import java.awt.Dimension;
import javax.swing.JComponent;
import javax.swing.JProgressBar;
import javax.swing.SwingConstants;

/** A progress bar. */
public final class ProgressWidget extends PositionedWidget {
    private static final int VERTICAL = 0x4;
    private static final int SET_POSITION = 0x402;
    private static final int SET_RANGE = 0x406;
    private static final int GET_POSITION = 0x408;
    private static final int SET_MARQUEE = 0x40A;

    private final JProgressBar bar = new JProgressBar();

    public ProgressWidget(PositionedWidget.Spec spec) {
        super(spec, "msctls_progress32", 0, 0);
        bar.setFocusable(false);
    }

    @Override
    public JComponent outer() {
        return bar;
    }

    @Override
    protected Dimension defaultSize() {
        return new Dimension(200, 20);
    }

    @Override
    protected void applyStyle() {
        bar.setOrientation(has(VERTICAL) ? SwingConstants.VERTICAL : SwingConstants.HORIZONTAL);
    }

    @Override
    public Object read(boolean advanced, String separator) {
        return bar.getValue();
    }

    @Override
    public boolean setData(Widget.Data data) {
        bar.setValue(Values.toInt(data.value()));
        return true;
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int before = bar.getValue();
        switch (message) {
            case GET_POSITION -> {}
            case SET_POSITION -> bar.setValue(Values.toInt(wParam));
            case SET_MARQUEE -> bar.setIndeterminate(Values.toBoolean(wParam));
            case SET_RANGE -> {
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
