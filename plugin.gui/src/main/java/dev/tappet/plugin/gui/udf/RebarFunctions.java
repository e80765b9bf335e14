package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_BUTTONCOUNT;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETBUTTONSIZE;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_CHILD;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_CHILDSIZE;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_ID;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_SIZE;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_STYLE;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBIM_TEXT;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBS_CHILDEDGE;
import static dev.tappet.plugin.gui.form.DetailMessages.RBBS_GRIPPERALWAYS;
import static dev.tappet.plugin.gui.form.DetailMessages.RBHT_CAPTION;
import static dev.tappet.plugin.gui.form.DetailMessages.RBHT_CHEVRON;
import static dev.tappet.plugin.gui.form.DetailMessages.RBHT_CLIENT;
import static dev.tappet.plugin.gui.form.DetailMessages.RBHT_GRABBER;
import static dev.tappet.plugin.gui.form.DetailMessages.RBHT_NOWHERE;
import static dev.tappet.plugin.gui.form.DetailMessages.RBIM_IMAGELIST;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETBANDCOUNT;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETBANDINFOW;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETBARINFO;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_HITTEST;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_INSERTBANDW;
import static dev.tappet.plugin.gui.form.Styles.WS_CLIPSIBLINGS;
import static dev.tappet.plugin.gui.form.Styles.WS_EX_TOOLWINDOW;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.form.States;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiReBar.au3: a bar of bands, each of which holds a control. {@link BandRows} has their fields. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        [GuiReBar.au3 _GUICtrlRebar_ message]
        GetBandCount := lresult 0x40C(hwnd control) | Returns the number of bands.
        DeleteBand := lresult 0x402(hwnd control, int index) | result <> 0 | Deletes a band, and hides its control.
        MoveBand := lresult 0x427(hwnd control, int from, int to) | result <> 0 | Moves a band from one index to another.
        ShowBand := lresult 0x423(hwnd control, int index, bool shown = True) | result <> 0 | Shows or hides a band.
        IDToIndex := lresult 0x410(hwnd control, int id) | Returns the index of the band with an id, or -1.
        MaximizeBand := lresult 0x41F(hwnd control, int index, bool toIdeal = True) | 0 | Gives a band its ideal width, or all that the others can spare.
        MinimizeBand := lresult 0x41E(hwnd control, int index) | 0 | Gives a band its least width.
        BeginDrag := lresult 0x418(hwnd control, int index, int point = -1) | 0 | Grips a band at a point in two words, or at the pointer.
        DragMove := lresult 0x41A(hwnd control, int 0, int point = -1) | 0 | Drags that band to a point.
        EndDrag := lresult 0x419(hwnd control) | 0 | Lets go of that band.
        GetBarHeight := lresult 0x41B(hwnd control) | Returns the height of all rows.
        GetRowCount := lresult 0x40D(hwnd control) | Returns how many rows the bands take.
        GetRowHeight := lresult 0x40E(hwnd control, int index) | Returns the height of a band's row.
        GetBandRect := lresult 0x409(hwnd control, int index, out $tagRECT area) | area.* | Returns the sides of a band.
        GetBandRectEx := lresult 0x409(hwnd control, int index, out $tagRECT area) | area | Returns the sides of a band as a $tagRECT.
        GetBandBorders := lresult 0x422(hwnd control, int index, out $tagRECT area) | area.* | Returns the room on each side of a band's control.
        GetBandBordersEx := lresult 0x422(hwnd control, int index, out $tagRECT area) | area | Returns that room as a $tagRECT.
        GetBandMargins := lresult 0x428(hwnd control, int 0, out $tagMARGINS margins) | margins.* | Returns the theme's margins around a band.
        GetBandMarginsEx := lresult 0x428(hwnd control, int 0, out $tagMARGINS margins) | margins | Returns those margins as a $tagMARGINS.
        GetBKColor := dword 0x414(hwnd control) | Returns the background of bands that have none of their own.
        SetBKColor := dword 0x413(hwnd control, int 0, int colour) | Sets that background to 0xBBGGRR, and returns the one before.
        GetTextColor := dword 0x416(hwnd control) | Returns the colour of the texts of bands that have none of their own.
        SetTextColor := dword 0x415(hwnd control, int 0, int colour) | Sets that colour to 0xBBGGRR, and returns the one before.
        GetColorScheme := lresult 0x2003(hwnd control, int 0, out sized {dword Size;dword Light;dword Shadow} scheme) \
            | [scheme.2, scheme.3]; ["", ""] with error 1 | Returns the light and the shaded colour of the edges.
        SetColorScheme := lresult 0x2002(hwnd control, int 0, struct* ints(12, light, shadow)) | 0 | Sets the colours of the edges to 0xBBGGRR.
        GetToolTips := hwnd 0x411(hwnd control) | Returns its tool tip control.
        SetToolTips := lresult 0x412(hwnd control, hwnd tips) | 0 | Names its tool tip control. \
            | partial on Linux: That shows only the tools that the script adds to it.
        SetBarInfo := lresult 0x404(hwnd control, int 0, struct* info(images)) | result <> 0 | Names the list whose pictures the bands show.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class RebarFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiReBar.au3";
    private static final int INFO_SIZE = 16, WS_CLIPCHILDREN = 0x0200_0000;

    @Activate
    public RebarFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlRebar_Create",
            include = INCLUDE,
            doc = "Adds one along the top of a window, and returns its handle.")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "It always lies across, and the user can size its bands but not reorder them.")
    public Object create(ScriptContext context, Object window, @Default("1299") int style) {
        return create(
                context,
                window,
                ControlType.REBAR,
                new Area(0, 0, 0, 0),
                style | WS_CLIPCHILDREN | WS_CLIPSIBLINGS,
                WS_EX_TOOLWINDOW);
    }

    @Builtin(
            name = "_GUICtrlRebar_AddBand",
            include = INCLUDE,
            doc = "Adds a band for a control, with its least and its usual width.")
    public boolean addBand(
            ScriptContext context,
            Object control,
            Object child,
            @Default("100") int least,
            @Default("100") int width,
            @Default("") String text,
            @Default("-1") int index,
            @Default("-1") int style) {
        int height = gui(context)
                .with(child, PlacedControl.class, 0, held -> held.peer().place().height());
        return add(
                context,
                control,
                index,
                band(context, child, text, style)
                        .set("cxMinChild", least)
                        .set("cyMinChild", height)
                        .set("cx", width));
    }

    @Builtin(
            name = "_GUICtrlRebar_AddToolBarBand",
            include = INCLUDE,
            doc = "Adds a band as large as a toolbar's buttons.")
    public boolean addToolBarBand(
            ScriptContext context,
            Object control,
            Object toolbar,
            @Default("") String text,
            @Default("-1") int index,
            @Default("-1") int style) {
        long size = send(context, toolbar, TB_GETBUTTONSIZE, 0, 0);
        long width = low(context, size) * send(context, toolbar, TB_BUTTONCOUNT, 0, 0);
        return add(
                context,
                control,
                index,
                band(context, toolbar, text, style)
                        .set("cxMinChild", width)
                        .set("cyMinChild", high(context, size))
                        .set("cx", width));
    }

    @Builtin(name = "_GUICtrlRebar_GetBandText", include = INCLUDE, doc = "Returns a band's text.")
    public String getBandText(ScriptContext context, Object control, int index) {
        return Objects.requireNonNullElse(
                get(context, control, index, BandRows.titled(context, "").askForText())
                        .text(),
                "");
    }

    @Builtin(
            name = "_GUICtrlRebar_GetBandChildHandle",
            include = INCLUDE,
            doc = "Returns the handle of a band's control.")
    public Pointer getBandChildHandle(ScriptContext context, Object control, int index) {
        return new Pointer(get(context, control, index, BandRows.band(context, RBBIM_CHILD, "hwndChild", 0))
                .get("hwndChild"));
    }

    @Builtin(
            name = "_GUICtrlRebar_GetBandChildSize",
            include = INCLUDE,
            doc =
                    "Returns the least width and height of a band's control, and the band's first and greatest height and the step between.")
    public ScriptArray getBandChildSize(ScriptContext context, Object control, int index) {
        Structure band = get(context, control, index, BandRows.band(context, RBBIM_CHILDSIZE, "cxMinChild", 0));
        return array(Stream.of("cxMinChild", "cyMinChild", "cyChild", "cyMaxChild", "cyIntegral")
                .mapToInt(band::getInt)
                .toArray());
    }

    @Builtin(
            name = "_GUICtrlRebar_GetBarInfo",
            include = INCLUDE,
            doc = "Returns the list whose pictures the bands show.")
    public Pointer getBarInfo(ScriptContext context, Object control) {
        int[] info = numbers(context, control, RB_GETBARINFO, 0, info(context, 0));
        return new Pointer(Integer.toUnsignedLong(info[2]) | (long) info[3] << Integer.SIZE);
    }

    @Builtin(name = "_GUICtrlRebar_HitTest", include = INCLUDE, doc = """
            Returns the index of the band at a point or under the pointer, or -1, and five flags. The third alone is for its \
            text, the first three for its control, and the last for its grip.""")
    public ScriptArray hitTest(ScriptContext context, Object control, @Default("-1") int x, @Default("-1") int y) {
        Point pointer = pointerIn(context, control);
        int[] test =
                numbers(context, control, RB_HITTEST, 0, x == -1 ? pointer.x() : x, y == -1 ? pointer.y() : y, 0, -1);
        // As in AutoIt, these numbers are taken for bits.
        return counted(
                test[3],
                IntStream.of(RBHT_NOWHERE, RBHT_CLIENT, RBHT_CAPTION, RBHT_CHEVRON, RBHT_GRABBER)
                        .mapToObj(part -> States.has(test[2], part)));
    }

    /** A {@code REBARINFO}. */
    static int[] info(ScriptContext context, Object images) {
        return new int[] {
            INFO_SIZE, RBIM_IMAGELIST, (int) Values.toLong(images), (int) (Values.toLong(images) >> Integer.SIZE)
        };
    }

    private Structure band(ScriptContext context, Object child, String text, int style) {
        int mask = RBBIM_STYLE | RBBIM_TEXT | RBBIM_CHILD | RBBIM_CHILDSIZE | RBBIM_SIZE | RBBIM_ID;
        return BandRows.band(context, mask, "fStyle", Math.max(0, style) | RBBS_CHILDEDGE | RBBS_GRIPPERALWAYS)
                .set("hwndChild", target(context, child).handle())
                .setText(text);
    }

    private boolean add(ScriptContext context, Object control, int index, Structure band) {
        return with(
                context,
                control,
                false,
                bar -> bar.tell(RB_INSERTBANDW, index, band.set("wID", bar.ask(RB_GETBANDCOUNT))));
    }

    private Structure get(ScriptContext context, Object control, int index, Structure band) {
        return target(context, control).tell(RB_GETBANDINFOW, index, band) ? band : context.fail(1, band);
    }
}
