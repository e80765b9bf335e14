package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Messages.TBM_GETPOS;
import static dev.tappet.plugin.gui.form.Messages.TBM_SETPOS;
import static dev.tappet.plugin.gui.form.Messages.TBM_SETRANGEMAX;
import static dev.tappet.plugin.gui.form.Messages.TBM_SETRANGEMIN;
import static dev.tappet.plugin.gui.form.Messages.TBM_SETTICFREQ;
import static dev.tappet.plugin.gui.form.Messages.TB_ENDTRACK;
import static dev.tappet.plugin.gui.form.Messages.TB_THUMBTRACK;
import static dev.tappet.plugin.gui.form.Messages.WM_HSCROLL;
import static dev.tappet.plugin.gui.form.Messages.WM_VSCROLL;

import dev.tappet.api.gui.Message;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.Widget;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.SwingConstants;

/** A slider. */
public final class SliderWidget extends Widget {
    private static final int AUTO_TICKS = 0x1;
    private static final int VERTICAL = 0x2;
    private static final int NO_TICKS = 0x10;
    private static final int MOST_TICKS = 20;
    private static final int ROOM_FOR_TICKS = 28;

    private final JSlider slider = new JSlider(0, 100, 0);
    private boolean byScript;

    public SliderWidget(Widget.Spec spec) {
        super(spec);
        slider.setOpaque(false);
        slider.addChangeListener(event -> {
            if (!byScript) {
                boolean moving = slider.getValueIsAdjusting();
                form.tell(
                        has(VERTICAL) ? WM_VSCROLL : WM_HSCROLL,
                        Message.words(moving ? TB_THUMBTRACK : TB_ENDTRACK, slider.getValue()),
                        handle());
            }
        });
    }

    @Override
    public JComponent outer() {
        return slider;
    }

    @Override
    protected void applyStyle() {
        int range = slider.getMaximum() - slider.getMinimum();
        slider.setOrientation(has(VERTICAL) ? SwingConstants.VERTICAL : SwingConstants.HORIZONTAL);
        slider.setInverted(has(VERTICAL));
        slider.setMinorTickSpacing(range <= MOST_TICKS ? 1 : range / 10);
        slider.setPaintTicks(
                has(AUTO_TICKS) && !has(NO_TICKS) && Math.min(rectangle().width, rectangle().height) >= ROOM_FOR_TICKS);
    }

    @Override
    public void setBackground(int rgb) {
        slider.setOpaque(Ui.colour(rgb) != null);
        super.setBackground(rgb);
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        switch (message) {
            case TBM_GETPOS -> {
                return slider.getValue();
            }
            case TBM_SETPOS -> set(Values.toInt(lParam), slider.getMinimum(), slider.getMaximum());
            case TBM_SETRANGEMIN, TBM_SETRANGEMAX -> {
                int limit = Values.toInt(lParam);
                boolean isLeast = message == TBM_SETRANGEMIN;
                set(
                        slider.getValue(),
                        isLeast ? limit : Math.min(limit, slider.getMinimum()),
                        isLeast ? Math.max(limit, slider.getMaximum()) : limit);
                applyStyle();
            }
            case TBM_SETTICFREQ -> slider.setMinorTickSpacing(Math.max(1, Values.toInt(wParam)));
            default -> {
                return super.send(message, wParam, lParam);
            }
        }
        return 0;
    }

    private void set(int value, int least, int most) {
        byScript = true;
        slider.getModel()
                .setRangeProperties(
                        Math.max(least, Math.min(most, value)), 0, least, most, slider.getValueIsAdjusting());
        byScript = false;
    }
}
