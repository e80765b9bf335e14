package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.CLR_DEFAULT;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_CHILD;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_CHILDSIZE;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_COLORS;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_HEADERSIZE;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_ID;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_IDEALSIZE;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_IMAGE;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_LPARAM;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_SIZE;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_STYLE;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_TEXT;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBS_CHILDEDGE;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBS_HIDETITLE;

import dev.tappet.api.gui.Structure;
import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A band of a rebar. */
final class Band {
    static final int GRIP = 13, AFTER_CONTROL = 4;

    /** The fields that each flag of a {@code REBARBANDINFOW} stands for. */
    private static final Map<Integer, List<String>> FIELDS = Map.of(
            RBBIM_STYLE,
            List.of("fStyle"),
            RBBIM_COLORS,
            List.of("clrFore", "clrBack"),
            RBBIM_IMAGE,
            List.of("iImage"),
            RBBIM_CHILD,
            List.of("hwndChild"),
            RBBIM_CHILDSIZE,
            List.of("cxMinChild", "cyMinChild", "cyChild", "cyMaxChild", "cyIntegral"),
            RBBIM_SIZE,
            List.of("cx"),
            RBBIM_ID,
            List.of("wID"),
            RBBIM_IDEALSIZE,
            List.of("cxIdeal"),
            RBBIM_LPARAM,
            List.of("lParam"),
            RBBIM_HEADERSIZE,
            List.of("cxHeader"));

    final Structure fields = new Structure("")
            .setText("")
            .set("iImage", -1)
            .set("clrFore", CLR_DEFAULT)
            .set("clrBack", CLR_DEFAULT);

    /** As it was last laid out. */
    final Rectangle place = new Rectangle();

    /** The width of what comes before its control. */
    int header;

    int row;

    void take(Structure info) {
        copy(info, info, fields);
    }

    void describe(Structure info) {
        copy(info, fields, info);
        info.set("cxHeader", info.has("fMask", RBBIM_HEADERSIZE) ? header : info.get("cxHeader"));
    }

    boolean has(int flags) {
        return fields.has("fStyle", flags);
    }

    String title() {
        return has(RBBS_HIDETITLE) ? "" : Objects.requireNonNullElse(fields.text(), "");
    }

    int leastWidth() {
        return header + fields.getInt("cxMinChild") + AFTER_CONTROL;
    }

    int wantedWidth() {
        return Math.max(leastWidth(), fields.getInt("cx"));
    }

    int height() {
        return fields.getInt("cyMinChild") + (has(RBBS_CHILDEDGE) ? 4 : 0);
    }

    private static void copy(Structure info, Structure from, Structure to) {
        FIELDS.forEach((flag, names) ->
                names.stream().filter(name -> info.has("fMask", flag)).forEach(name -> to.set(name, from.get(name))));
        if (info.has("fMask", RBBIM_TEXT)) {
            to.setText(Objects.requireNonNullElse(from.text(), ""));
        }
    }
}
