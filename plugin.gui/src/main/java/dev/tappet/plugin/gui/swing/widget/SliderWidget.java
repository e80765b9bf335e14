package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.TBM_CLEARSEL;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_CLEARTICS;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_GETLINESIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_GETNUMTICS;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_GETPAGESIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_GETRANGEMAX;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_GETRANGEMIN;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_GETSELEND;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_GETSELSTART;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_GETTIC;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_SETLINESIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_SETPAGESIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_SETRANGE;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_SETSEL;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_SETSELEND;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_SETSELSTART;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_SETTIC;
import static dev.tappet.plugin.gui.form.DetailMessages.TBM_GETBUDDY;
import static dev.tappet.plugin.gui.form.DetailMessages.TBM_GETCHANNELRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.TBM_GETTHUMBLENGTH;
import static dev.tappet.plugin.gui.form.DetailMessages.TBM_GETTHUMBRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.TBM_GETTICPOS;
import static dev.tappet.plugin.gui.form.DetailMessages.TBM_SETBUDDY;
import static dev.tappet.plugin.gui.form.DetailMessages.TBM_SETTHUMBLENGTH;
import static dev.tappet.plugin.gui.form.DetailMessages.TBM_SETTIPSIDE;
import static dev.tappet.plugin.gui.form.DetailMessages.TBS_FIXEDLENGTH;
import static dev.tappet.plugin.gui.form.DetailMessages.TBS_TOOLTIPS;
import static dev.tappet.plugin.gui.form.Messages.TBM_GETPOS;
import static dev.tappet.plugin.gui.form.Messages.TBM_SETPOS;
import static dev.tappet.plugin.gui.form.Messages.TBM_SETRANGEMAX;
import static dev.tappet.plugin.gui.form.Messages.TBM_SETRANGEMIN;
import static dev.tappet.plugin.gui.form.Messages.TBM_SETTICFREQ;
import static dev.tappet.plugin.gui.form.Messages.TB_ENDTRACK;
import static dev.tappet.plugin.gui.form.Messages.TB_THUMBTRACK;
import static dev.tappet.plugin.gui.form.Messages.WM_HSCROLL;
import static dev.tappet.plugin.gui.form.Messages.WM_VSCROLL;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Message;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.SwingConstants;

/** A slider. */
public final class SliderWidget extends Widget {
    private static final int AUTO_TICKS = 0x1;
    private static final int VERTICAL = 0x2;
    private static final int NO_TICKS = 0x10;
    private static final int MOST_TICKS = 20;
    private static final int ROOM_FOR_TICKS = 28;

    private final SliderTrack slider = new SliderTrack(() -> this.hasGivenTicks ? ticks() : IntStream.empty());

    /** The handles of the controls after it and before it. */
    private final long[] buddies = new long[2];

    /** Those between the two ends. */
    private final TreeSet<Integer> ticks = new TreeSet<>();

    private int frequency = 1;
    private boolean hasGivenTicks;
    private int line = 1;
    private int page = -1;

    private boolean byScript;

    public SliderWidget(Widget.Spec spec) {
        super(spec);
        slider.setOpaque(false);
        Map.of("LEFT", -1, "UP", -1, "RIGHT", 1, "DOWN", 1)
                .forEach((key, sign) -> Ui.bind(slider, key, () -> slider.setValue(slider.getValue() + sign * line)));
        Map.of("PAGE_UP", -1, "PAGE_DOWN", 1)
                .forEach((key, sign) -> Ui.bind(slider, key, () -> slider.setValue(slider.getValue() + sign * page())));
        slider.addChangeListener(event -> {
            if (!byScript) {
                boolean moving = slider.getValueIsAdjusting();
                slider.showTip(moving && has(TBS_TOOLTIPS));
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
        slider.setMinorTickSpacing(frequency > 1 ? frequency : range <= MOST_TICKS ? 1 : range / 10);
        slider.setPaintTicks(has(AUTO_TICKS)
                && !hasGivenTicks
                && !has(NO_TICKS)
                && Math.min(rectangle().width, rectangle().height) >= ROOM_FOR_TICKS);
    }

    @Override
    public void setBackground(int rgb) {
        slider.setOpaque(Ui.colour(rgb) != null);
        super.setBackground(rgb);
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int first = Values.toInt(wParam);
        return switch (message) {
            case TBM_GETPOS -> slider.getValue();
            case TBM_GETRANGEMIN -> slider.getMinimum();
            case TBM_GETRANGEMAX -> slider.getMaximum();
            case TBM_GETSELSTART -> slider.selectionStart;
            case TBM_GETSELEND -> slider.selectionEnd;
            case TBM_GETLINESIZE -> line;
            case TBM_GETPAGESIZE -> page();
            case TBM_GETNUMTICS -> has(NO_TICKS) ? 0 : ticks().count() + 2;
            case TBM_GETTIC -> first < 0 ? -1 : ticks().skip(first).findFirst().orElse(-1);
            case TBM_GETTICPOS ->
                first < 0
                        ? -1
                        : ticks().skip(first).map(slider::place).findFirst().orElse(-1);
            case TBM_GETTHUMBLENGTH -> slider.thumb();
            case TBM_GETTHUMBRECT -> copy(slider.thumbArea(), lParam);
            case TBM_GETCHANNELRECT -> copy(slider.channelArea(), lParam);
            case TBM_GETBUDDY -> buddies[first == 0 ? 0 : 1];
            case TBM_SETBUDDY -> setBuddy(first != 0, Values.toLong(lParam));
            default ->
                lParam instanceof String
                        ? super.send(message, wParam, lParam)
                        : obey(message, wParam, Values.toInt(lParam));
        };
    }

    private long obey(int message, Object wParam, int lParam) {
        int before = message == TBM_SETLINESIZE
                ? line
                : message == TBM_SETPAGESIZE ? page() : message == TBM_SETTIPSIDE ? slider.tipSide : 0;
        slider.repaint();
        switch (message) {
            case TBM_SETLINESIZE -> line = lParam;
            case TBM_SETPAGESIZE -> page = lParam;
            case TBM_SETTIPSIDE -> slider.tipSide = Values.toInt(wParam);
            case TBM_SETTHUMBLENGTH -> slider.setThumb(has(TBS_FIXEDLENGTH) ? Values.toInt(wParam) : slider.thumb());
            case TBM_SETSELSTART -> slider.selectionStart = lParam;
            case TBM_SETSELEND -> slider.selectionEnd = lParam;
            case TBM_SETSEL, TBM_CLEARSEL -> {
                slider.selectionStart = message == TBM_SETSEL ? (short) lParam : 0;
                slider.selectionEnd = message == TBM_SETSEL ? lParam >> Short.SIZE : 0;
            }
            case TBM_SETTIC, TBM_CLEARTICS -> {
                List<Integer> kept = message == TBM_SETTIC
                        ? IntStream.concat(ticks(), IntStream.of(lParam))
                                .boxed()
                                .toList()
                        : List.of();
                ticks.clear();
                ticks.addAll(kept);
                hasGivenTicks = true;
                applyStyle();
            }
            case TBM_SETRANGE -> {
                set(slider.getValue(), (short) lParam, Math.max((short) lParam, lParam >> Short.SIZE));
                applyStyle();
            }
            case TBM_SETPOS -> set(lParam, slider.getMinimum(), slider.getMaximum());
            case TBM_SETRANGEMIN, TBM_SETRANGEMAX -> {
                int limit = lParam;
                boolean isLeast = message == TBM_SETRANGEMIN;
                set(
                        slider.getValue(),
                        isLeast ? limit : Math.min(limit, slider.getMinimum()),
                        isLeast ? Math.max(limit, slider.getMaximum()) : limit);
                applyStyle();
            }
            case TBM_SETTICFREQ -> {
                frequency = Math.max(1, Values.toInt(wParam));
                hasGivenTicks = false;
                applyStyle();
            }
            default -> {
                return super.send(message, wParam, lParam);
            }
        }
        return before;
    }

    /** Puts a control at one of its ends, and returns the one that was there. */
    private long setBuddy(boolean first, long handle) {
        long before = buddies[first ? 1 : 0];
        buddies[first ? 1 : 0] = handle;
        Widget buddy = form.toolkit().widgetOf(handle);
        if (buddy != null) {
            Rectangle own = rectangle();
            Area size = buddy.place();
            int x = has(VERTICAL)
                    ? own.x + (own.width - size.width()) / 2
                    : first ? own.x - size.width() : own.x + own.width;
            int y = !has(VERTICAL)
                    ? own.y + (own.height - size.height()) / 2
                    : first ? own.y - size.height() : own.y + own.height;
            buddy.setPlace(new Area(x, y, size.width(), size.height()));
        }
        return before;
    }

    private int page() {
        return page > 0 ? page : Math.max(1, (slider.getMaximum() - slider.getMinimum()) / 5);
    }

    private IntStream ticks() {
        int least = slider.getMinimum();
        int most = slider.getMaximum();
        return hasGivenTicks
                ? ticks.stream().mapToInt(Integer::intValue).filter(tick -> tick >= least && tick <= most)
                : IntStream.range(1, has(AUTO_TICKS) ? (most - least + frequency - 1) / frequency : 0)
                        .map(i -> least + i * frequency);
    }

    private void set(int value, int least, int most) {
        byScript = true;
        slider.getModel()
                .setRangeProperties(
                        Math.max(least, Math.min(most, value)), 0, least, most, slider.getValueIsAdjusting());
        byScript = false;
    }
}
