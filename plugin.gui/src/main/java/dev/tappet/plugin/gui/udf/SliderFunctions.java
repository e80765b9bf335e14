package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_GETNUMTICS;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_GETRANGEMAX;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_GETRANGEMIN;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_GETSELEND;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_GETSELSTART;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_GETTIC;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_SETRANGE;
import static dev.tappet.plugin.gui.form.ControlMessages.TBM_SETSEL;
import static dev.tappet.plugin.gui.form.DetailMessages.TBM_SETBUDDY;
import static dev.tappet.plugin.gui.form.Messages.TBM_SETTICFREQ;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Message;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiSlider.au3. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        _GUICtrlSlider_GetPos(control) | GuiSlider.au3 | message 0x400 \
            | lresult(hwnd control) | result | Returns the position.
        _GUICtrlSlider_SetPos(control, position) | GuiSlider.au3 | message 0x405 \
            | lresult(hwnd control, int 1, int position) | 0 | Sets the position.
        _GUICtrlSlider_GetRangeMin(control) | GuiSlider.au3 | message 0x401 \
            | lresult(hwnd control) | result | Returns the least position.
        _GUICtrlSlider_GetRangeMax(control) | GuiSlider.au3 | message 0x402 \
            | lresult(hwnd control) | result | Returns the greatest position.
        _GUICtrlSlider_SetRangeMin(control, least) | GuiSlider.au3 | message 0x407 \
            | lresult(hwnd control, int 1, int least) | 0 | Sets the least position.
        _GUICtrlSlider_SetRangeMax(control, most) | GuiSlider.au3 | message 0x408 \
            | lresult(hwnd control, int 1, int most) | 0 | Sets the greatest position.
        _GUICtrlSlider_GetLineSize(control) | GuiSlider.au3 | message 0x418 \
            | lresult(hwnd control) | result | Returns how far an arrow key moves it.
        _GUICtrlSlider_SetLineSize(control, step) | GuiSlider.au3 | message 0x417 \
            | lresult(hwnd control, int 0, int step) | result \
            | Sets how far an arrow key moves it, and returns what that was.
        _GUICtrlSlider_GetPageSize(control) | GuiSlider.au3 | message 0x416 \
            | lresult(hwnd control) | result | Returns how far a page key moves it.
        _GUICtrlSlider_SetPageSize(control, step) | GuiSlider.au3 | message 0x415 \
            | lresult(hwnd control, int 0, int step) | result \
            | Sets how far a page key moves it, and returns what that was.
        _GUICtrlSlider_GetSelStart(control) | GuiSlider.au3 | message 0x411 \
            | lresult(hwnd control) | result | Returns the start of the marked range.
        _GUICtrlSlider_GetSelEnd(control) | GuiSlider.au3 | message 0x412 \
            | lresult(hwnd control) | result | Returns the end of the marked range.
        _GUICtrlSlider_SetSelStart(control, start) | GuiSlider.au3 | message 0x40B \
            | lresult(hwnd control, int 1, int start) | 0 | Sets the start of the marked range.
        _GUICtrlSlider_SetSelEnd(control, end) | GuiSlider.au3 | message 0x40C \
            | lresult(hwnd control, int 1, int end) | 0 | Sets the end of the marked range.
        _GUICtrlSlider_ClearSel(control) | GuiSlider.au3 | message 0x413 \
            | lresult(hwnd control, int 1) | 0 | Marks no range.
        _GUICtrlSlider_GetNumTics(control) | GuiSlider.au3 | message 0x410 \
            | lresult(hwnd control) | result | Returns the number of ticks, with those at the ends.
        _GUICtrlSlider_GetTic(control, index) | GuiSlider.au3 | message 0x403 \
            | lresult(hwnd control, int index) | result | Returns the position of a tick between the ends, or -1.
        _GUICtrlSlider_SetTic(control, position) | GuiSlider.au3 | message 0x404 \
            | lresult(hwnd control, int 0, int position) | 0 | Adds a tick.
        _GUICtrlSlider_SetTicFreq(control, step) | GuiSlider.au3 | message 0x414 \
            | lresult(hwnd control, int step) | 0 | Sets how far apart the ticks are.
        _GUICtrlSlider_ClearTics(control) | GuiSlider.au3 | message 0x409 \
            | lresult(hwnd control, int 1) | 0 | Removes the ticks between the ends.
        [GuiSlider.au3 _GUICtrlSlider_ message]
        GetBuddy := hwnd 0x421(hwnd control, bool first) | Returns the control on its left or above it, or the one at its other end.
        GetChannelRect := lresult 0x41A(hwnd control, int 0, out $tagRECT area) | area.* | Returns the sides of the track.
        GetChannelRectEx := lresult 0x41A(hwnd control, int 0, out $tagRECT area) | area | Returns the sides of the track as a $tagRECT.
        GetThumbRect := lresult 0x419(hwnd control, int 0, out $tagRECT area) | area.* | Returns the sides of the thumb.
        GetThumbRectEx := lresult 0x419(hwnd control, int 0, out $tagRECT area) | area | Returns the sides of the thumb as a $tagRECT.
        GetThumbLength := lresult 0x41C(hwnd control) | Returns the size of the thumb.
        SetThumbLength := lresult 0x41B(hwnd control, int size) | 0 | Sets the size of the thumb, if it has $TBS_FIXEDLENGTH.
        GetTicPos := lresult 0x40F(hwnd control, int index) | Returns the coordinate of a tick between the ends, or -1.
        SetTipSide := lresult 0x41F(hwnd control, int side) | 0 | Says on which side $TBS_TOOLTIPS shows the position, by a $TBTS_ constant.
        GetToolTips := hwnd 0x41E(hwnd control) | Returns its tool tip control.
        SetToolTips := lresult 0x41D(hwnd control, hwnd tips) | 0 | Names its tool tip control. \
            | partial on Linux: That shows only the tools that the script adds to it.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class SliderFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiSlider.au3";

    @Activate
    public SliderFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlSlider_Create",
            include = INCLUDE,
            doc = "Adds one from 0 to 100 to a window, and returns its handle.")
    public Object create(
            ScriptContext context,
            Object window,
            int x,
            int y,
            @Default("100") int width,
            @Default("20") int height,
            @Default("1") int style,
            @Default("0") int exStyle) {
        return create(
                context,
                window,
                new Form.Request(
                        ControlType.SLIDER,
                        "",
                        new Area(x, y, width, height),
                        ControlType.SLIDER.style(style),
                        Math.max(0, exStyle)),
                slider -> slider.target().send(TBM_SETTICFREQ, 5, 0));
    }

    @Builtin(name = "_GUICtrlSlider_GetRange", include = INCLUDE, doc = "Returns the least and the greatest position.")
    public ScriptArray getRange(ScriptContext context, Object control) {
        return ScriptArray.of(
                send(context, control, TBM_GETRANGEMIN, 0, 0), send(context, control, TBM_GETRANGEMAX, 0, 0));
    }

    @Builtin(name = "_GUICtrlSlider_SetRange", include = INCLUDE, doc = "Sets the least and the greatest position.")
    public int setRange(ScriptContext context, Object control, int least, int most) {
        send(context, control, TBM_SETRANGE, 1, Message.words(least, most));
        return 0;
    }

    @Builtin(
            name = "_GUICtrlSlider_GetSel",
            include = INCLUDE,
            doc = "Returns the start and the end of the marked range.")
    public ScriptArray getSel(ScriptContext context, Object control) {
        return ScriptArray.of(
                send(context, control, TBM_GETSELSTART, 0, 0), send(context, control, TBM_GETSELEND, 0, 0));
    }

    @Builtin(name = "_GUICtrlSlider_SetSel", include = INCLUDE, doc = "Marks a range.")
    public int setSel(ScriptContext context, Object control, int start, int end) {
        send(context, control, TBM_SETSEL, 1, Message.words(start, end));
        return 0;
    }

    @Builtin(
            name = "_GUICtrlSlider_SetBuddy",
            include = INCLUDE,
            doc = "Puts a control on its left or above it, or at its other end, and returns the one before.")
    public Pointer setBuddy(ScriptContext context, Object control, boolean first, Object buddy) {
        return new Pointer(send(
                context,
                control,
                TBM_SETBUDDY,
                first ? 1 : 0,
                target(context, buddy).handle()));
    }

    @Builtin(
            name = "_GUICtrlSlider_GetLogicalTics",
            include = INCLUDE,
            doc = "Returns the positions of the ticks between the ends.")
    public ScriptArray getLogicalTics(ScriptContext context, Object control) {
        return array(with(
                context,
                control,
                new int[0],
                slider -> IntStream.range(0, slider.ask(TBM_GETNUMTICS) - 2)
                        .map(index -> slider.ask(TBM_GETTIC, index, 0))
                        .toArray()));
    }
}
