package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.CCS_BOTTOM;
import static dev.tappet.plugin.gui.form.ControlMessages.CCS_NOPARENTALIGN;
import static dev.tappet.plugin.gui.form.ControlMessages.CCS_NORESIZE;
import static dev.tappet.plugin.gui.form.DetailMessages.CCS_NODIVIDER;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_COLORS;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBS_FIXEDSIZE;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBS_HIDDEN;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBS_TOPALIGN;
import static dev.tappet.plugin.gui.form.DetailMessages.RBHT_CLIENT;
import static dev.tappet.plugin.gui.form.DetailMessages.RBN_HEIGHTCHANGE;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_BEGINDRAG;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_DELETEBAND;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_DRAGMOVE;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_ENDDRAG;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETBANDBORDERS;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETBANDCOUNT;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETBANDINFOW;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETBANDMARGINS;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETBARHEIGHT;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETBARINFO;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETBKCOLOR;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETCOLORSCHEME;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETROWCOUNT;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETROWHEIGHT;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETTEXTCOLOR;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_HITTEST;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_IDTOINDEX;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_INSERTBANDW;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_MAXIMIZEBAND;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_MINIMIZEBAND;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_MOVEBAND;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_SETBARINFO;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_SETBKCOLOR;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_SETCOLORSCHEME;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_SETTEXTCOLOR;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_SHOWBAND;
import static dev.tappet.plugin.gui.form.Messages.WM_SIZE;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** A bar of bands along the top of a window, each of which holds a control. */
public final class RebarWidget extends Widget {
    private final BandStrip strip = new BandStrip(this);
    private final List<Band> bands = strip.bands;
    private @Nullable Band gripped;
    private int grip;

    public RebarWidget(Widget.Spec spec) {
        super(spec);
        strip.setFocusable(false);
        MouseAdapter dragging = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                int[] hit = strip.hit(event.getX(), event.getY());
                beginDrag(hit[0] == RBHT_CLIENT || !isEnabled() ? null : at(hit[1]), event.getX());
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                dragTo(event.getX());
                fit();
            }
        };
        strip.addMouseListener(dragging);
        strip.addMouseMotionListener(dragging);
    }

    @Override
    public JComponent outer() {
        return strip;
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int first = Values.toInt(wParam);
        Band band = at(first);
        if (lParam instanceof int[] numbers) {
            return answer(message, band, numbers);
        }
        long answer = lParam instanceof Structure info
                ? exchange(message, first, info)
                : switch (message) {
                    case RB_GETBANDCOUNT -> bands.size();
                    case RB_GETROWCOUNT ->
                        strip.shown().stream()
                                .mapToInt(each -> each.row + 1)
                                .max()
                                .orElse(0);
                    case RB_GETROWHEIGHT -> band == null ? 0 : band.place.height;
                    case RB_GETBARHEIGHT -> place().height();
                    case RB_IDTOINDEX ->
                        IntStream.range(0, bands.size())
                                .filter(index -> bands.get(index).fields.get("wID") == first)
                                .findFirst()
                                .orElse(-1);
                    case RB_GETBKCOLOR -> strip.background;
                    case RB_GETTEXTCOLOR -> strip.textColour;
                    case RB_DELETEBAND, RB_MOVEBAND, RB_SHOWBAND, RB_MAXIMIZEBAND, RB_MINIMIZEBAND ->
                        band == null ? 0 : change(message, band, Values.toInt(lParam));
                    default -> obey(message, wParam, lParam);
                };
        fit();
        return answer;
    }

    /** As in Windows, its controls go with it. */
    @Override
    public void destroy() {
        bands.forEach(band -> controlOf(band).ifPresent(Widget::destroy));
        super.destroy();
    }

    private long obey(int message, Object wParam, Object lParam) {
        int before = message == RB_SETBKCOLOR ? strip.background : message == RB_SETTEXTCOLOR ? strip.textColour : 0;
        switch (message) {
            case RB_SETBKCOLOR -> strip.background = Values.toInt(lParam);
            case RB_SETTEXTCOLOR -> strip.textColour = Values.toInt(lParam);
            case RB_BEGINDRAG -> beginDrag(at(Values.toInt(wParam)), xOf(lParam));
            case RB_DRAGMOVE -> dragTo(xOf(lParam));
            case RB_ENDDRAG -> gripped = null;
            case WM_SIZE -> {}
            default -> {
                return super.send(message, wParam, lParam);
            }
        }
        return before;
    }

    private int change(int message, Band band, int second) {
        switch (message) {
            case RB_DELETEBAND -> {
                bands.remove(band);
                controlOf(band).ifPresent(control -> control.setVisible(false));
            }
            case RB_MOVEBAND -> {
                if (at(second) == null) {
                    return 0;
                }
                bands.remove(band);
                bands.add(second, band);
            }
            case RB_SHOWBAND ->
                band.fields.set("fStyle", (band.fields.get("fStyle") & ~RBBS_HIDDEN) | (second == 0 ? RBBS_HIDDEN : 0));
            case RB_MINIMIZEBAND -> band.fields.set("cx", 0);
            default -> {
                boolean toIdeal = second != 0 && band.fields.get("cxIdeal") > 0;
                strip.rowOf(band).stream().filter(other -> !toIdeal).forEach(other -> other.fields.set("cx", 0));
                band.fields.set(
                        "cx",
                        toIdeal ? band.header + band.fields.get("cxIdeal") + Band.AFTER_CONTROL : place().width());
            }
        }
        return 1;
    }

    private int exchange(int message, int index, Structure info) {
        Band band = message == RB_INSERTBANDW ? new Band() : at(index);
        if (band == null) {
            return 0;
        } else if (message == RB_GETBANDINFOW) {
            band.describe(info);
            if (info.has("fMask", RBBIM_COLORS)) {
                info.set("clrFore", strip.colourOf(band, true)).set("clrBack", strip.colourOf(band, false));
            }
            return 1;
        } else if (message == RB_INSERTBANDW) {
            bands.add(at(index) == null ? bands.size() : index, band);
        }
        band.take(info);
        controlOf(band).ifPresent(Widget::raise);
        return 1;
    }

    private long answer(int message, @Nullable Band band, int[] numbers) {
        strip.repaint();
        switch (message) {
            case RB_GETRECT -> {
                return copy(band == null ? null : band.place, numbers);
            }
            case RB_GETBANDBORDERS ->
                fill(numbers, band == null ? 0 : band.header + 2 * strip.line(), strip.line() / 2, 0, strip.line() / 2);
            case RB_GETBANDMARGINS -> fill(numbers, 0, 0, 0, 0);
            case RB_GETBARINFO -> fill(numbers, numbers[0], numbers[1], (int) ImageList.handleOf(strip.images), 0);
            case RB_SETBARINFO -> strip.images = form.toolkit().findImageList(numbers[2]);
            case RB_GETCOLORSCHEME -> fill(numbers, numbers[0], strip.edges[0], strip.edges[1]);
            case RB_SETCOLORSCHEME -> strip.edges = Arrays.copyOfRange(numbers, 1, 3);
            case RB_HITTEST -> {
                System.arraycopy(strip.hit(numbers[0], numbers[1]), 0, numbers, 2, 2);
                return numbers[3];
            }
            default -> {
                return super.send(message, 0, numbers);
            }
        }
        return 1;
    }

    private void beginDrag(@Nullable Band band, int x) {
        gripped = band;
        grip = band == null ? 0 : x - band.place.x;
    }

    /** A band's left edge is moved by sizing the one before. */
    private void dragTo(int x) {
        List<Band> row = gripped == null ? List.of() : strip.rowOf(gripped);
        int index = gripped == null ? -1 : row.indexOf(gripped);
        if (index > 0 && !row.get(index - 1).has(RBBS_FIXEDSIZE)) {
            row.get(index - 1).fields.set("cx", Math.max(0, x - grip - row.get(index - 1).place.x - strip.line()));
        }
    }

    /** Of a point in two words, or for -1 of the pointer. */
    private int xOf(Object point) {
        return Values.toInt(point) == -1 ? form.pointing().at().x() - place().x() : (short) Values.toInt(point);
    }

    private void fit() {
        Area before = place();
        int width = has(CCS_NORESIZE) ? before.width() : form.size().width();
        int height = strip.layOut(width);
        if (!has(CCS_NORESIZE)) {
            int top = has(CCS_NOPARENTALIGN)
                    ? before.y()
                    : (style() & CCS_BOTTOM) == CCS_BOTTOM
                            ? form.size().height() - height
                            : has(CCS_NODIVIDER) ? 0 : BandStrip.LINE;
            setPlace(new Area(0, top, width, height));
        }
        for (Band band : bands) {
            controlOf(band).ifPresent(control -> {
                int own = band.fields.getInt("cyMinChild");
                int down = band.has(RBBS_TOPALIGN) ? (band.height() - own) / 2 : (band.place.height - own) / 2;
                control.setVisible(isVisible() && !band.has(RBBS_HIDDEN));
                control.setPlace(new Area(
                        place().x() + band.place.x + band.header,
                        place().y() + band.place.y + down,
                        Math.max(0, band.place.width - band.header - Band.AFTER_CONTROL),
                        own));
            });
        }
        if (place().height() != before.height()) {
            notice(RBN_HEIGHTCHANGE, 0, 0);
        }
        strip.repaint();
    }

    private Optional<Widget> controlOf(Band band) {
        return Optional.ofNullable(form.toolkit().widgetOf(band.fields.get("hwndChild")))
                .filter(control -> control != this);
    }

    private @Nullable Band at(int index) {
        return index >= 0 && index < bands.size() ? bands.get(index) : null;
    }
}
