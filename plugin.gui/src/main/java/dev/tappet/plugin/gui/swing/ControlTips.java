package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.ControlMessages.TBSTYLE_TOOLTIPS;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETTOOLTIPS;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_SETTOOLTIPS;
import static dev.tappet.plugin.gui.form.DetailMessages.RBS_TOOLTIPS;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETTOOLTIPS;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_SETTOOLTIPS;
import static dev.tappet.plugin.gui.form.DetailMessages.TBM_GETTOOLTIPS;
import static dev.tappet.plugin.gui.form.DetailMessages.TBM_SETTOOLTIPS;
import static dev.tappet.plugin.gui.form.DetailMessages.TBS_TOOLTIPS;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_GETTOOLTIPS;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_SETTOOLTIPS;
import static dev.tappet.plugin.gui.form.DetailMessages.TCM_GETTOOLTIPS;
import static dev.tappet.plugin.gui.form.DetailMessages.TCM_SETTOOLTIPS;
import static dev.tappet.plugin.gui.form.DetailMessages.TVM_GETTOOLTIPS;
import static dev.tappet.plugin.gui.form.DetailMessages.TVM_SETTOOLTIPS;
import static dev.tappet.plugin.gui.form.DetailMessages.TVS_NOTOOLTIPS;
import static dev.tappet.plugin.gui.form.Messages.WM_CLOSE;
import static dev.tappet.plugin.gui.form.Styles.TCS_TOOLTIPS;

import dev.tappet.api.value.Values;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The tool tip control that goes with a list view, a tree, a slider, tabs or a bar. Its own is made when first asked for. */
public final class ControlTips {
    /** The messages of a class, and the style that says whether it has its own, or with {@code negated} that it has none. */
    private record Kind(int get, int set, int style, boolean negated) {}

    private static final Map<String, Kind> KINDS = Map.of(
            "SysListView32", new Kind(LVM_GETTOOLTIPS, LVM_SETTOOLTIPS, 0, true),
            "SysTreeView32", new Kind(TVM_GETTOOLTIPS, TVM_SETTOOLTIPS, TVS_NOTOOLTIPS, true),
            "msctls_trackbar32", new Kind(TBM_GETTOOLTIPS, TBM_SETTOOLTIPS, TBS_TOOLTIPS, false),
            "SysTabControl32", new Kind(TCM_GETTOOLTIPS, TCM_SETTOOLTIPS, TCS_TOOLTIPS, false),
            "ToolbarWindow32", new Kind(TB_GETTOOLTIPS, TB_SETTOOLTIPS, TBSTYLE_TOOLTIPS, false),
            "ReBarWindow32", new Kind(RB_GETTOOLTIPS, RB_SETTOOLTIPS, RBS_TOOLTIPS, false));

    private final Widget owner;
    private long own;
    private @Nullable Long given;

    ControlTips(Widget owner) {
        this.owner = owner;
    }

    /** 0 if it has none. */
    public long handle() {
        Kind kind = KINDS.get(owner.className());
        if (given == null && own == 0 && kind != null && owner.has(kind.style) != kind.negated) {
            own = owner.window().toolkit().createToolTips(owner.handle(), 0);
        }
        return given == null ? own : given;
    }

    /** Empty for any other message. */
    OptionalLong answer(int message, Object wParam) {
        Kind kind = KINDS.get(owner.className());
        if (kind == null || (message != kind.get && message != kind.set)) {
            return OptionalLong.empty();
        }
        long before = handle();
        if (message == kind.set) {
            given = Values.toLong(wParam);
        }
        return OptionalLong.of(before);
    }

    void close() {
        owner.window().toolkit().send(own, WM_CLOSE, 0, 0);
    }
}
