package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.CCM_SETUNICODEFORMAT;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_ADDBITMAP;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_BUTTONCOUNT;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETBUTTON;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETBUTTONTEXTW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETSTYLE;
import static dev.tappet.plugin.gui.form.DetailMessages.TBMF_BUTTONSPACING;
import static dev.tappet.plugin.gui.form.DetailMessages.TBMF_PAD;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_GETMETRICS;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_MAPACCELERATORW;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.SystemPictures;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.ScriptMessages;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.Target;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiToolbar.au3: the bar's styles, measures and marks. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        [GuiToolbar.au3 _GUICtrlToolbar_ message]
        GetStyleToolTips := lresult 0x439(hwnd control) | has(result, 0x100) | Returns whether it has $TBSTYLE_TOOLTIPS.
        GetStyleWrapable := lresult 0x439(hwnd control) | has(result, 0x200) | Returns whether it has $TBSTYLE_WRAPABLE.
        GetStyleAltDrag := lresult 0x439(hwnd control) | has(result, 0x400) | Returns whether it has $TBSTYLE_ALTDRAG.
        GetStyleFlat := lresult 0x439(hwnd control) | has(result, 0x800) | Returns whether it has $TBSTYLE_FLAT.
        GetStyleList := lresult 0x439(hwnd control) | has(result, 0x1000) | Returns whether it has $TBSTYLE_LIST.
        GetStyleCustomErase := lresult 0x439(hwnd control) | has(result, 0x2000) | Returns whether it has $TBSTYLE_CUSTOMERASE.
        GetStyleRegisterDrop := lresult 0x439(hwnd control) | has(result, 0x4000) | Returns whether it has $TBSTYLE_REGISTERDROP.
        GetStyleTransparent := lresult 0x439(hwnd control) | has(result, 0x8000) | Returns whether it has $TBSTYLE_TRANSPARENT.
        SetStyleToolTips := lresult 0x438(hwnd control, int 0, int restyled(control, 0x100, on)) | 0 | Gives it $TBSTYLE_TOOLTIPS, or takes that.
        SetStyleWrapable := lresult 0x438(hwnd control, int 0, int restyled(control, 0x200, on)) | 0 | Gives it $TBSTYLE_WRAPABLE, or takes that.
        SetStyleAltDrag(control, on = True) := lresult 0x438(hwnd control, int 0, int restyled(control, 0x400, on)) | 0 \
            | Says whether the buttons of a $CCS_ADJUSTABLE bar are dragged with Alt, and not with Shift.
        SetStyleFlat := lresult 0x438(hwnd control, int 0, int restyled(control, 0x800, on)) | 0 | Gives it $TBSTYLE_FLAT, or takes that.
        SetStyleList := lresult 0x438(hwnd control, int 0, int restyled(control, 0x1000, on)) | 0 | Gives it $TBSTYLE_LIST, or takes that.
        SetStyleCustomErase(control, on = True) := lresult 0x438(hwnd control, int 0, int restyled(control, 0x2000, on)) | 0 \
            | Gives it $TBSTYLE_CUSTOMERASE, or takes that. | partial on Linux: The script is not asked to draw the background.
        SetStyleRegisterDrop := lresult 0x438(hwnd control, int 0, int restyled(control, 0x4000, on)) | 0 \
            | Gives it $TBSTYLE_REGISTERDROP, or takes that. | partial on Linux: The script is not asked for a COM object to drop on.
        SetStyleTransparent := lresult 0x438(hwnd control, int 0, int restyled(control, 0x8000, on)) | 0 \
            | Gives it $TBSTYLE_TRANSPARENT, or takes that. | partial on Linux: It is always transparent.
        GetAnchorHighlight := lresult 0x44A(hwnd control) | result <> 0 | Returns whether a button stays highlighted when the pointer has left it.
        SetAnchorHighlight := lresult 0x449(hwnd control, bool stays) | Says whether a button stays highlighted, and returns 1 if it did.
        GetColorScheme := lresult 0x2003(hwnd control, int 0, out sized {dword Size;dword Light;dword Shadow} scheme) | [scheme.2, scheme.3] \
            | Returns the colours of a button's light and its shaded edge.
        SetColorScheme := lresult 0x2002(hwnd control, int 0, struct* ints(12, light, shadow)) | 0 | Sets the colours of a button's edges to 0xBBGGRR.
        GetInsertMark := lresult 0x44F(hwnd control, int 0, out {int Button;dword Side} mark) | mark.* \
            | Returns the index of the button with the insertion mark or -1, and 1 if the mark is after it.
        SetInsertMark(control, index, side = 0) := lresult 0x450(hwnd control, int 0, struct* ints(index, side)) | 0 \
            | Draws a mark before (0) or after (1) the button at an index, or for -1 none.
        InsertMarkHitTest := lresult 0x451(hwnd control, struct* pair(x, y), out {int Button;dword Side} mark) | mark.* | Returns the mark that belongs to a point.
        GetInsertMarkColor := lresult 0x459(hwnd control) | Returns the colour of the insertion mark.
        SetInsertMarkColor := lresult 0x458(hwnd control, int 0, int colour) | Sets the colour of the insertion mark to 0xBBGGRR, and returns the one before.
        GetPadding := lresult 0x456(hwnd control) | halves(result) | Returns the room within a button's edges, across and down.
        SetPadding := lresult 0x457(hwnd control, int 0, int words(across, down)) | Sets the room within a button's edges, and returns the former one in two words.
        SetMetrics := lresult 0x466(hwnd control, int 0, struct* ints(32, 5, across, down, 0, 0, gapAcross, gapDown)) | 0 \
            | Sets the room within a button's edges, and the gaps between buttons.
        SetDrawTextFlags := lresult 0x446(hwnd control, int mask, int flags) | Sets the $DT_ flags of the texts within a mask, and returns the former ones. \
            | partial on Linux: Only the alignment has an effect.
        SetRows(control, rows, orMore = True) := lresult 0x427(hwnd control, int words(rows, orMore), out $tagRECT area) | area.* \
            | Wraps the buttons into a number of rows, and returns the sides of what they take.
        SetParent := hwnd 0x425(hwnd control, hwnd window) | Names the window that gets its commands, and returns the one before. \
            | partial on Linux: Its notifications stay with its own window.
        SetWindowTheme := lresult 0x200B(hwnd control, int 0, wstr theme) | 0 | Names the theme in which it is drawn. | partial on Linux: It keeps Swing's looks.
        Customize := lresult 0x41B(hwnd control) | 0 | Opens the dialog in which the user picks the buttons. | none on Linux: Swing has no such dialog.
        GetToolTips := hwnd 0x423(hwnd control) | Returns its tool tip control.
        SetToolTips := lresult 0x424(hwnd control, hwnd tips) | 0 | Names its tool tip control.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class ToolbarLookFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiToolbar.au3";
    private static final int METRICS_SIZE = 32, LONGEST_TEXT = 4096;

    @Activate
    public ToolbarLookFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlToolbar_GetMetrics",
            include = INCLUDE,
            doc = "Returns the room within a button's edges and the gaps between buttons, each across and down.")
    public ScriptArray getMetrics(ScriptContext context, Object control) {
        int[] metrics = numbers(
                context, control, TB_GETMETRICS, 0, METRICS_SIZE, TBMF_PAD | TBMF_BUTTONSPACING, 0, 0, 0, 0, 0, 0);
        return array(metrics[2], metrics[3], metrics[6], metrics[7]);
    }

    @Builtin(
            name = "_GUICtrlToolbar_MapAccelerator",
            include = INCLUDE,
            doc = "Returns the command of the button with an access key, or 0.")
    public int mapAccelerator(ScriptContext context, Object control, String key) {
        return key.isEmpty() ? 0 : numbers(context, control, TB_MAPACCELERATORW, (int) key.charAt(0), 0)[0];
    }

    @Builtin(
            name = "_GUICtrlToolbar_SetUnicodeFormat",
            include = INCLUDE,
            doc = "Says whether its notifications are in Unicode, and returns 1 if they were.")
    @Support(level = PARTIAL, on = LINUX, lacks = "They stay in Unicode.")
    public long setUnicodeFormat(ScriptContext context, Object control, @Default("False") boolean unicode) {
        return send(context, control, CCM_SETUNICODEFORMAT, unicode ? 1 : 0, 0);
    }

    @Builtin(
            name = "_GUICtrlToolbar_LoadBitmap",
            include = INCLUDE,
            doc = "Adds the picture in a file, and returns its index, or -1.")
    @Needs(
            services = {Handles.class, Bitmaps.class, NativeMemory.class},
            optionalServices = {SystemPictures.class, OwnWindowService.class})
    public long loadBitmap(ScriptContext context, Object control, String file) {
        long bitmap = Values.toLong(ImageFunctions.load(context, file, 0, false, 0, 0));
        return bitmap == 0
                ? context.fail(-1, -1)
                : ScriptMessages.send(gui(context), control, TB_ADDBITMAP, 1, new int[] {
                    0, 0, (int) bitmap, (int) (bitmap >> Integer.SIZE)
                });
    }

    @Builtin(
            name = "_GUICtrlToolbar_FindToolbar",
            include = INCLUDE,
            doc = "Returns the handle of the toolbar in a window that has a button with a text, or 0.")
    @Needs(optional = "WinGetHandle")
    public Object findToolbar(ScriptContext context, Object window, String text) {
        Form form = gui(context).form(window instanceof Pointer ? window : context.call("WinGetHandle", window));
        if (form == null) {
            return context.fail(-1, 0);
        }
        return form.controls().stream()
                .map(PlacedControl::target)
                .filter(bar -> isOf(bar, ControlType.TOOLBAR) && hasButton(bar, text))
                .<Object>map(bar -> new Pointer(bar.handle()))
                .findFirst()
                .orElseGet(() -> context.fail(-2, 0));
    }

    static boolean has(ScriptContext context, Object style, int flag) {
        return States.has(Values.toInt(style), flag);
    }

    static int restyled(ScriptContext context, Object control, int flag, Object on) {
        int style = Values.toInt(Rows.send(context, "int", TB_GETSTYLE, control, 0, 0));
        return Values.toBoolean(on) ? style | flag : style & ~flag;
    }

    private static boolean hasButton(Target bar, String text) {
        int[] button = new int[8];
        return IntStream.range(0, bar.ask(TB_BUTTONCOUNT))
                .anyMatch(index -> bar.tell(TB_GETBUTTON, index, button)
                        && bar.receive(TB_GETBUTTONTEXTW, button[1], LONGEST_TEXT)
                                .equalsIgnoreCase(text));
    }
}
