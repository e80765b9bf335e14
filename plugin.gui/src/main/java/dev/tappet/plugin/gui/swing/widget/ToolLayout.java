package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.BTNS_SEP;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTATE_HIDDEN;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTATE_WRAP;
import static dev.tappet.plugin.gui.form.DetailMessages.CCM_SETWINDOWTHEME;
import static dev.tappet.plugin.gui.form.DetailMessages.TBIMHT_AFTER;
import static dev.tappet.plugin.gui.form.DetailMessages.TBIMHT_BACKGROUND;
import static dev.tappet.plugin.gui.form.DetailMessages.TBMF_BUTTONSPACING;
import static dev.tappet.plugin.gui.form.DetailMessages.TBMF_PAD;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_GETANCHORHIGHLIGHT;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_GETCOLORSCHEME;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_GETINSERTMARK;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_GETINSERTMARKCOLOR;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_GETMETRICS;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_GETPADDING;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_INSERTMARKHITTEST;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_MAPACCELERATORW;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_SETANCHORHIGHLIGHT;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_SETCOLORSCHEME;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_SETDRAWTEXTFLAGS;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_SETINSERTMARK;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_SETINSERTMARKCOLOR;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_SETMETRICS;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_SETPADDING;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_SETROWS;

import dev.tappet.api.gui.Message;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Dimension;
import java.awt.Point;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;

/** A toolbar's messages about its measures, its edges and its insertion mark. */
record ToolLayout(ToolStrip strip) {
    /** Empty for any other message. */
    OptionalLong answer(int message, Object wParam, Object lParam) {
        int first = wParam instanceof int[] ? 0 : Values.toInt(wParam);
        int second =
                lParam instanceof Number || lParam instanceof dev.tappet.api.value.Pointer ? Values.toInt(lParam) : 0;
        int[] given = lParam instanceof int[] numbers ? Arrays.copyOf(numbers, 8) : new int[8];
        long before = switch (message) {
            case TB_GETPADDING, TB_SETPADDING -> Message.words(strip.padding.width, strip.padding.height);
            case TB_GETANCHORHIGHLIGHT, TB_SETANCHORHIGHLIGHT -> strip.staysHot ? 1 : 0;
            case TB_GETINSERTMARKCOLOR, TB_SETINSERTMARKCOLOR -> strip.markColour;
            case TB_SETDRAWTEXTFLAGS -> strip.textFlags();
            case TB_MAPACCELERATORW -> mapKey(first, lParam);
            case TB_INSERTMARKHITTEST -> wParam instanceof int[] at ? markAt(new Point(at[0], at[1]), lParam) : 0;
            default -> 0;
        };
        switch (message) {
            // A theme is only looks.
            case TB_GETPADDING,
                    TB_GETANCHORHIGHLIGHT,
                    TB_GETINSERTMARKCOLOR,
                    TB_MAPACCELERATORW,
                    TB_INSERTMARKHITTEST,
                    CCM_SETWINDOWTHEME -> {}
            case TB_SETPADDING -> strip.padding.setSize(second & 0xFFFF, second >>> Short.SIZE);
            case TB_SETANCHORHIGHLIGHT -> strip.staysHot = first != 0;
            case TB_SETINSERTMARKCOLOR -> strip.markColour = second;
            case TB_SETDRAWTEXTFLAGS -> strip.givenTextFlags = ((int) before & ~first) | (second & first);
            case TB_GETINSERTMARK -> Widget.fill(lParam, strip.mark);
            case TB_SETINSERTMARK -> strip.mark = given[1] > TBIMHT_AFTER ? strip.mark : Arrays.copyOf(given, 2);
            case TB_GETCOLORSCHEME -> Widget.fill(lParam, given[0], strip.edges[0], strip.edges[1]);
            case TB_SETCOLORSCHEME -> strip.edges = Arrays.copyOfRange(given, 1, 3);
            case TB_GETMETRICS ->
                Widget.fill(
                        lParam,
                        given[0],
                        given[1],
                        strip.padding.width,
                        strip.padding.height,
                        0,
                        0,
                        strip.spacing.width,
                        strip.spacing.height);
            case TB_SETMETRICS -> {
                strip.padding.setSize(
                        States.has(given[1], TBMF_PAD) ? new Dimension(given[2], given[3]) : strip.padding);
                strip.spacing.setSize(
                        States.has(given[1], TBMF_BUTTONSPACING) ? new Dimension(given[6], given[7]) : strip.spacing);
            }
            case TB_SETROWS -> {
                wrap(Math.max(1, first & 0xFFFF), first >>> Short.SIZE != 0);
                Widget.copy(strip.extent(), lParam);
            }
            default -> {
                return OptionalLong.empty();
            }
        }
        return OptionalLong.of(before);
    }

    private int mapKey(int key, Object room) {
        return strip.tools.stream()
                .filter(tool -> Caption.accessKey(strip.textOf(tool)) == Caption.accessKey("&" + (char) key))
                .findFirst()
                .map(tool -> Widget.fill(room, tool.id))
                .orElse(0);
    }

    private int markAt(Point at, Object room) {
        int index = strip.indexAt(at);
        Widget.fill(
                room,
                index,
                index < 0 ? TBIMHT_BACKGROUND : at.x < strip.places().get(index).getCenterX() ? 0 : TBIMHT_AFTER);
        return index < 0 ? 0 : 1;
    }

    /** Where the buttons do not come out even, there are more rows or fewer. */
    private void wrap(int rows, boolean orMore) {
        List<Tool> buttons = strip.tools.stream()
                .filter(tool -> !tool.has(BTNS_SEP) && !tool.is(TBSTATE_HIDDEN))
                .toList();
        int across = Math.max(1, (buttons.size() + rows - 1) / rows);
        across -= orMore && across > 1 && (buttons.size() + across - 1) / across < rows ? 1 : 0;
        for (int i = 0; i < buttons.size(); i++) {
            buttons.get(i).mark(TBSTATE_WRAP, (i + 1) % across == 0 && i + 1 < buttons.size());
        }
    }
}
