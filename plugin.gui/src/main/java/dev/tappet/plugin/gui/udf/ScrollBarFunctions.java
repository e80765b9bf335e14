package dev.tappet.plugin.gui.udf;

import static dev.tappet.plugin.gui.form.ScrollMessages.SIF_ALL;
import static dev.tappet.plugin.gui.form.ScrollMessages.SIF_PAGE;
import static dev.tappet.plugin.gui.form.ScrollMessages.SIF_RANGE;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Include;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/**
 * GuiScrollBars.au3, over the functions of user32. A bar is $SB_HORZ, $SB_VERT or $SB_CTL. The two functions that share a
 * variable with scripts are in the include's source.
 */
@Component(service = FunctionLibrary.class)
@Include(
        name = ScrollBarFunctions.INCLUDE,
        source = ScrollBarFunctions.INCLUDE,
        includes = {"ScrollbarsConstants.au3", "StructureConstants.au3"})
@FunctionTable("""
        [GuiScrollBars.au3 _GUIScrollBars_ user32.dll]
        bool EnableScrollBar(hwnd known(window), uint bars = 3, uint arrows = 0) | result; False if result = -1 \
            | Disables arrows as an $ESB_ constant says, and returns whether that changed anything.
        bool ShowScrollBar(hwnd window, int bar, bool shown = True) | Shows or hides a bar, or both.
        bool ScrollWindow(hwnd known(window), int across, int down, ptr 0, ptr 0) | result; False if result = -1 | Moves all that is in a window.
        int GetScrollPos(hwnd known(window), int bar) | result; -1 if result = -1 | Returns the position.
        bool GetScrollRange(hwnd known(window), int bar, out int* least, out int* most) | [least, most]; -1 if result = -1 \
            | Returns the least and the greatest position.
        bool SetScrollRange(hwnd window, int bar, int least, int most, bool 1) | Sets the least and the greatest position.
        bool GetScrollInfo(hwnd known(window), int bar, struct* sized(info)) | result; False if result = -1 \
            | Fills in what the mask of a $tagSCROLLINFO asks for.
        int SetScrollInfo(hwnd known(window), int bar, struct* sized(info), bool redraws = True) | result; -1 if result = -1 \
            | Takes what the mask of a $tagSCROLLINFO names, and returns the position.
        GetScrollBarInfoEx := bool GetScrollBarInfo(hwnd known(window), long object, out sized $tagSCROLLBARINFO info) \
            | info; 0 if result = -1 | Returns a $tagSCROLLBARINFO for the bar that an $OBJID_ constant names.
        GetScrollBarRect := bool GetScrollBarInfo(hwnd known(window), long object, out sized $tagSCROLLBARINFO info) \
            | [info.2, info.3, info.4, info.5]; 0 if result = -1 | Returns a bar's sides on the screen.
        GetScrollBarRGState := bool GetScrollBarInfo(hwnd known(window), long object, out sized {int[9];int;dword;dword;dword;dword;dword} info) \
            | [info.2, info.3, info.4, info.5, info.6, info.7]; 0 if result = -1 | Returns the states of a bar and of its five parts.
        GetScrollBarXYLineButton := bool GetScrollBarInfo(hwnd known(window), long object, out sized $tagSCROLLBARINFO info) \
            | info.6; -1 if result = -1 | Returns the length of a bar's thumb.
        GetScrollBarXYThumbTop := bool GetScrollBarInfo(hwnd known(window), long object, out sized $tagSCROLLBARINFO info) \
            | info.7; -1 if result = -1 | Returns where a bar's thumb starts.
        GetScrollBarXYThumbBottom := bool GetScrollBarInfo(hwnd known(window), long object, out sized $tagSCROLLBARINFO info) \
            | info.8; -1 if result = -1 | Returns where a bar's thumb ends.
        """)
@Needs(
        value = {"DllCall", "IsHWnd", "user32!GetScrollInfo", "user32!SetScrollInfo"},
        services = NativeMemory.class)
public final class ScrollBarFunctions implements FunctionLibrary {
    static final String INCLUDE = "GuiScrollBars.au3";

    private static final int NO_WINDOW = -2, MASK = 2, LEAST = 3, MOST = 4, PAGE = 5, POSITION = 6, TRACK = 7;

    static Object known(ScriptContext context, Object window) {
        if (!isWindow(context, window)) {
            throw new Rows.Refusal(NO_WINDOW);
        }
        return window;
    }

    static Object sized(ScriptContext context, Object info) {
        return MenuRows.sized(context, info);
    }

    @Builtin(
            name = "_GUIScrollBars_GetScrollInfoEx",
            include = INCLUDE,
            doc = "Returns a $tagSCROLLINFO, or 0 if there is no such bar.")
    public Object getScrollInfoEx(ScriptContext context, Object window, int bar) {
        NativeStruct info = Rows.room(context, Rows.layout(context, "tagSCROLLINFO"), true);
        info.setValue(MASK, SIF_ALL);
        return !isWindow(context, window)
                ? context.fail(NO_WINDOW, 0)
                : call(context, "GetScrollInfo", window, bar, info) == 0 ? (Object) 0 : info;
    }

    @Builtin(name = "_GUIScrollBars_GetScrollInfoMin", include = INCLUDE, doc = "Returns the least position.")
    public Object getScrollInfoMin(ScriptContext context, Object window, int bar) {
        return field(context, window, bar, LEAST);
    }

    @Builtin(name = "_GUIScrollBars_GetScrollInfoMax", include = INCLUDE, doc = "Returns the end of the range.")
    public Object getScrollInfoMax(ScriptContext context, Object window, int bar) {
        return field(context, window, bar, MOST);
    }

    @Builtin(
            name = "_GUIScrollBars_GetScrollInfoPage",
            include = INCLUDE,
            doc = "Returns how much of the range is in sight.")
    public Object getScrollInfoPage(ScriptContext context, Object window, int bar) {
        return field(context, window, bar, PAGE);
    }

    @Builtin(name = "_GUIScrollBars_GetScrollInfoPos", include = INCLUDE, doc = "Returns the position.")
    public Object getScrollInfoPos(ScriptContext context, Object window, int bar) {
        return field(context, window, bar, POSITION);
    }

    @Builtin(
            name = "_GUIScrollBars_GetScrollInfoTrackPos",
            include = INCLUDE,
            doc = "Returns the position that the thumb is being dragged to.")
    public Object getScrollInfoTrackPos(ScriptContext context, Object window, int bar) {
        return field(context, window, bar, TRACK);
    }

    @Builtin(
            name = "_GUIScrollBars_SetScrollInfoMin",
            include = INCLUDE,
            doc = "Sets the least position, and returns whether that held.")
    public boolean setScrollInfoMin(ScriptContext context, Object window, int bar, int least) {
        return setEnd(context, window, bar, LEAST, least);
    }

    @Builtin(
            name = "_GUIScrollBars_SetScrollInfoMax",
            include = INCLUDE,
            doc = "Sets the end of the range, and returns whether that held.")
    public boolean setScrollInfoMax(ScriptContext context, Object window, int bar, int most) {
        return setEnd(context, window, bar, MOST, most);
    }

    @Builtin(
            name = "_GUIScrollBars_SetScrollInfoPage",
            include = INCLUDE,
            doc = "Says how much of the range is in sight, and returns the position.")
    public int setScrollInfoPage(ScriptContext context, Object window, int bar, int page) {
        return isWindow(context, window)
                ? call(context, "SetScrollInfo", window, bar, info(context, SIF_PAGE, 0, 0, page))
                : context.fail(NO_WINDOW, -1);
    }

    private boolean setEnd(ScriptContext context, Object window, int bar, int end, int value) {
        int least = end == LEAST ? value : Values.toInt(field(context, window, bar, LEAST));
        int most = end == MOST ? value : Values.toInt(field(context, window, bar, MOST));
        if (least <= most) {
            call(context, "SetScrollInfo", window, bar, info(context, SIF_RANGE, least, most));
        }
        return Values.toInt(field(context, window, bar, end)) == value && context.error() == 0;
    }

    private Object field(ScriptContext context, Object window, int bar, int field) {
        Object info = getScrollInfoEx(context, window, bar);
        return context.error() == 0 ? Rows.field(context, info, field) : -1;
    }

    private static NativeStruct info(ScriptContext context, Integer... fromMask) {
        return GuiLibrary.struct(
                context,
                "tagSCROLLINFO",
                Stream.concat(Stream.of(TRACK * Integer.BYTES), Stream.of(fromMask))
                        .toList());
    }

    private static boolean isWindow(ScriptContext context, Object window) {
        return Values.toBoolean(context.call("IsHWnd", window));
    }

    private static int call(ScriptContext context, String function, Object window, int bar, NativeStruct info) {
        return context.call(
                                "DllCall",
                                "user32.dll",
                                "int",
                                function,
                                "hwnd",
                                window,
                                "int",
                                bar,
                                "struct*",
                                info,
                                "bool",
                                1)
                        instanceof ScriptArray results
                ? Values.toInt(results.get(0))
                : 0;
    }
}
