package dev.tappet.plugin.gui.widget;

import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.Widget;
import dev.tappet.plugin.gui.form.WindowMessages;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Dimension;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.SwingConstants;

/** A slider. */
public final class SliderWidget extends PositionedWidget {
    private static final int AUTO_TICKS = 0x1;
    private static final int VERTICAL = 0x2;
    private static final int NO_TICKS = 0x10;
    private static final int GET_POSITION = 0x400;
    private static final int SET_POSITION = 0x405;
    private static final int SET_TICK_FREQUENCY = 0x414;
    private static final int TRACKING = 5;
    private static final int FINISHED = 8;
    private static final int MOST_TICKS = 20;
    private static final int ROOM_FOR_TICKS = 28;

    private final JSlider slider = new JSlider(0, 100, 0);
    private boolean byScript;

    public SliderWidget(PositionedWidget.Spec spec) {
        super(spec, "msctls_trackbar32", AUTO_TICKS, 0);
        slider.setOpaque(false);
        slider.addChangeListener(event -> {
            if (!byScript) {
                boolean moving = slider.getValueIsAdjusting();
                form.send(
                        has(VERTICAL) ? WindowMessages.V_SCROLL : WindowMessages.H_SCROLL,
                        WindowMessages.words(moving ? TRACKING : FINISHED, slider.getValue()),
                        handle(),
                        null);
                if (!moving) {
                    form.report(this);
                }
            }
        });
    }

    @Override
    public JComponent outer() {
        return slider;
    }

    @Override
    protected Dimension defaultSize() {
        return new Dimension(200, 20);
    }

    @Override
    protected void applyStyle() {
        int range = slider.getMaximum() - slider.getMinimum();
        slider.setOrientation(has(VERTICAL) ? SwingConstants.VERTICAL : SwingConstants.HORIZONTAL);
        slider.setInverted(has(VERTICAL));
        slider.setMinorTickSpacing(range <= MOST_TICKS ? 1 : range / 10);
        slider.setPaintTicks(
                has(AUTO_TICKS) && !has(NO_TICKS) && Math.min(place().width, place().height) >= ROOM_FOR_TICKS);
    }

    @Override
    public Object read(boolean advanced, String separator) {
        return slider.getValue();
    }

    @Override
    public boolean setData(Widget.Data data) {
        set(Values.toInt(data.value()), slider.getMinimum(), slider.getMaximum());
        return true;
    }

    @Override
    public boolean setLimit(int most, int least) {
        set(slider.getValue(), Math.min(least, most), Math.max(least, most));
        applyStyle();
        return true;
    }

    @Override
    public boolean setColour(int rgb) {
        return true;
    }

    @Override
    public boolean setBackground(int rgb) {
        slider.setOpaque(Ui.colour(rgb) != null);
        return super.setBackground(rgb);
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        switch (message) {
            case GET_POSITION -> {
                return slider.getValue();
            }
            case SET_POSITION -> set(Values.toInt(lParam), slider.getMinimum(), slider.getMaximum());
            case SET_TICK_FREQUENCY -> slider.setMinorTickSpacing(Math.max(1, Values.toInt(wParam)));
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
