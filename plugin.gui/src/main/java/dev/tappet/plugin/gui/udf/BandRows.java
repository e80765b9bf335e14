package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_COLORS;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_STYLE;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_TEXT;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETBANDINFOW;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.Values;

/** GuiReBar.au3: the fields of a band. A function that reads one first asks whether there is such a band. */
@FunctionTable("""
        [GuiReBar.au3 _GUICtrlRebar_ message]
        GetBandStyle := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | field(control, index, 0x1, "fStyle"); 0 with error 1 | Returns a band's $RBBS_ flags.
        SetBandStyle := lresult 0x40B(hwnd control, int index, struct* band(0x1, "fStyle", number)) | result <> 0 | Sets a band's $RBBS_ flags.
        GetBandID := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | field(control, index, 0x100, "wID"); 0 with error 1 | Returns a band's id.
        SetBandID := lresult 0x40B(hwnd control, int index, struct* band(0x100, "wID", number)) | result <> 0 | Sets a band's id.
        GetBandLength := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | field(control, index, 0x40, "cx"); 0 with error 1 | Returns the width that a band asks for.
        SetBandLength := lresult 0x40B(hwnd control, int index, struct* band(0x40, "cx", number)) | result <> 0 | Sets the width that a band asks for.
        GetBandIdealSize := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | field(control, index, 0x200, "cxIdeal"); 0 with error 1 | Returns the width to which a band's control is maximized.
        SetBandIdealSize := lresult 0x40B(hwnd control, int index, struct* band(0x200, "cxIdeal", number)) | result <> 0 | Sets the width to which a band's control is maximized.
        GetBandLParam := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | field(control, index, 0x400, "lParam"); 0 with error 1 | Returns the number attached to a band.
        SetBandLParam := lresult 0x40B(hwnd control, int index, struct* band(0x400, "lParam", number)) | result <> 0 | Sets the number attached to a band.
        GetBandHeaderSize := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | field(control, index, 0x800, "cxHeader"); 0 with error 1 | Returns the width before a band's control.
        SetBandHeaderSize := lresult 0x40B(hwnd control, int index, struct* band(0x800, "cxHeader", number)) | result <> 0 | Sets the width before a band's control.
        GetBandBackColor := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | field(control, index, 2, "clrBack"); 0 with error 1 | Returns a band's background.
        SetBandBackColor := lresult 0x40B(hwnd control, int index, struct* recoloured(control, index, "clrBack", colour)) | result <> 0 | Sets a band's background to 0xBBGGRR.
        GetBandForeColor := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | field(control, index, 2, "clrFore"); 0 with error 1 | Returns the colour of a band's text.
        SetBandForeColor := lresult 0x40B(hwnd control, int index, struct* recoloured(control, index, "clrFore", colour)) | result <> 0 | Sets the colour of a band's text to 0xBBGGRR.
        GetBandStyleBreak := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | has(control, index, 0x1) | Returns whether a band has $RBBS_BREAK.
        SetBandStyleBreak(control, index, on = True) := lresult 0x40B(hwnd control, int index, struct* restyled(control, index, 0x1, on)) | result <> 0 \
            | Gives a band $RBBS_BREAK, or takes that.
        GetBandStyleFixedSize := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | has(control, index, 0x2) | Returns whether a band has $RBBS_FIXEDSIZE.
        SetBandStyleFixedSize(control, index, on = True) := lresult 0x40B(hwnd control, int index, struct* restyled(control, index, 0x2, on)) | result <> 0 \
            | Gives a band $RBBS_FIXEDSIZE, or takes that.
        GetBandStyleChildEdge := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | has(control, index, 0x4) | Returns whether a band has $RBBS_CHILDEDGE.
        SetBandStyleChildEdge(control, index, on = True) := lresult 0x40B(hwnd control, int index, struct* restyled(control, index, 0x4, on)) | result <> 0 \
            | Gives a band $RBBS_CHILDEDGE, or takes that.
        GetBandStyleHidden := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | has(control, index, 0x8) | Returns whether a band has $RBBS_HIDDEN.
        SetBandStyleHidden(control, index, on = True) := lresult 0x40B(hwnd control, int index, struct* restyled(control, index, 0x8, on)) | result <> 0 \
            | Gives a band $RBBS_HIDDEN, or takes that.
        GetBandStyleFixedBMP := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | has(control, index, 0x20) | Returns whether a band has $RBBS_FIXEDBMP.
        SetBandStyleFixedBMP(control, index, on = True) := lresult 0x40B(hwnd control, int index, struct* restyled(control, index, 0x20, on)) | result <> 0 \
            | Gives a band $RBBS_FIXEDBMP, or takes that. | partial on Linux: A band has no background picture.
        GetBandStyleVariableHeight := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | has(control, index, 0x40) | Returns whether a band has $RBBS_VARIABLEHEIGHT.
        SetBandStyleVariableHeight(control, index, on = True) := lresult 0x40B(hwnd control, int index, struct* restyled(control, index, 0x40, on)) | result <> 0 \
            | Gives a band $RBBS_VARIABLEHEIGHT, or takes that. | partial on Linux: A band is as high as its control.
        GetBandStyleGripperAlways := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | has(control, index, 0x80) | Returns whether a band has $RBBS_GRIPPERALWAYS.
        SetBandStyleGripperAlways(control, index, on = True) := lresult 0x40B(hwnd control, int index, struct* restyled(control, index, 0x80, on)) | result <> 0 \
            | Gives a band $RBBS_GRIPPERALWAYS, or takes that.
        GetBandStyleNoGripper := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | has(control, index, 0x100) | Returns whether a band has $RBBS_NOGRIPPER.
        SetBandStyleNoGripper(control, index, on = True) := lresult 0x40B(hwnd control, int index, struct* restyled(control, index, 0x100, on)) | result <> 0 \
            | Gives a band $RBBS_NOGRIPPER, or takes that.
        GetBandStyleUseChevron := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | has(control, index, 0x200) | Returns whether a band has $RBBS_USECHEVRON.
        SetBandStyleUseChevron(control, index, on = True) := lresult 0x40B(hwnd control, int index, struct* restyled(control, index, 0x200, on)) | result <> 0 \
            | Gives a band $RBBS_USECHEVRON, or takes that. | partial on Linux: A band has no chevron.
        GetBandStyleHideTitle := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | has(control, index, 0x400) | Returns whether a band has $RBBS_HIDETITLE.
        SetBandStyleHideTitle(control, index, on = True) := lresult 0x40B(hwnd control, int index, struct* restyled(control, index, 0x400, on)) | result <> 0 \
            | Gives a band $RBBS_HIDETITLE, or takes that.
        GetBandStyleTopAlign := lresult 0x41C(hwnd control, int index, struct* band(0, "fStyle", 0)) \
            | has(control, index, 0x800) | Returns whether a band has $RBBS_TOPALIGN.
        SetBandStyleTopAlign(control, index, on = True) := lresult 0x40B(hwnd control, int index, struct* restyled(control, index, 0x800, on)) | result <> 0 \
            | Gives a band $RBBS_TOPALIGN, or takes that.
        SetBandText := lresult 0x40B(hwnd control, int index, struct* titled(text)) | result <> 0 | Sets a band's text.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
final class BandRows {
    private static final int BAND_SIZE = 128;

    private BandRows() {}

    static Structure band(ScriptContext context, int mask, String field, Object value) {
        return new Structure("REBARBANDINFOW")
                .set("cbSize", BAND_SIZE)
                .set("fMask", mask)
                .set(field, Values.toLong(value));
    }

    static Structure titled(ScriptContext context, Object text) {
        return band(context, RBBIM_TEXT, "fStyle", 0).setText(Values.toText(text));
    }

    static long field(ScriptContext context, Object control, Object index, int mask, String field) {
        return read(context, control, index, mask).get(field);
    }

    static boolean has(ScriptContext context, Object control, Object index, int flag) {
        return read(context, control, index, RBBIM_STYLE).has("fStyle", flag);
    }

    static Structure restyled(ScriptContext context, Object control, Object index, int flag, Object on) {
        long style = field(context, control, index, RBBIM_STYLE, "fStyle");
        return band(context, RBBIM_STYLE, "fStyle", Values.toBoolean(on) ? style | flag : style & ~flag);
    }

    static Structure recoloured(ScriptContext context, Object control, Object index, String field, Object colour) {
        return read(context, control, index, RBBIM_COLORS).set(field, Values.toInt(colour));
    }

    private static Structure read(ScriptContext context, Object control, Object index, int mask) {
        Structure band = band(context, mask, "fStyle", 0);
        Rows.send(context, "lresult", RB_GETBANDINFOW, control, Values.toInt(index), band);
        return band;
    }
}
