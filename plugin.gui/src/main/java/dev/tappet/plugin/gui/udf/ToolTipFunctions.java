package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.FULL;
import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.Messages.WM_CLOSE;
import static dev.tappet.plugin.gui.form.TipMessages.INFOTIPSIZE;
import static dev.tappet.plugin.gui.form.TipMessages.TOOL_FIELDS;
import static dev.tappet.plugin.gui.form.TipMessages.TOOL_TIPS;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_ADDTOOLW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_ADJUSTRECT;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_DELTOOLW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_ENUMTOOLSW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETBUBBLESIZE;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETCURRENTTOOLW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETMARGIN;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETTEXTW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETTITLE;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETTOOLINFOW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_HITTESTW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_NEWTOOLRECTW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_SETMARGIN;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_SETTOOLINFOW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_TRACKACTIVATE;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_TRACKPOSITION;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_UPDATETIPTEXTW;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Include;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiToolTip.au3. A tool is named by the window that holds it, and by its id or its control's handle. */
@Component(service = FunctionLibrary.class)
@Include(
        name = ToolTipFunctions.INCLUDE,
        source = ToolTipFunctions.INCLUDE,
        includes = {
            "GuiCtrlInternals.au3",
            "SendMessage.au3",
            "StructureConstants.au3",
            "ToolTipConstants.au3",
            "WinAPIConv.au3",
            "WinAPISysInternals.au3"
        })
@FunctionTable("""
        [GuiToolTip.au3 _GUIToolTip_ message]
        Activate := lresult 0x401(hwnd tips, int 1) | 0 | Lets it show tips.
        Deactivate := lresult 0x401(hwnd tips, int 0) | 0 | Has it show no tips.
        Pop := lresult 0x41C(hwnd tips) | 0 | Hides the tip that is shown.
        PopUp := lresult 0x422(hwnd tips) | 0 | Shows the tip of the tool under the pointer.
        Update := lresult 0x41D(hwnd tips) | 0 | Has the tip painted again.
        GetToolCount := lresult 0x40D(hwnd tips) | Returns the number of tools.
        ToolExists := lresult 0x43B(hwnd tips) | result <> 0 | Returns whether a tip is shown.
        GetDelayTime := lresult 0x415(hwnd tips, int which) | Returns the milliseconds that a $TTDT_ constant names.
        SetDelayTime := lresult 0x403(hwnd tips, int which, int milliseconds) | 0 | Sets how soon a tip shows, or how long, as a $TTDT_ constant says.
        GetMaxTipWidth := lresult 0x419(hwnd tips) | Returns the width at which tips wrap, or -1.
        SetMaxTipWidth := lresult 0x418(hwnd tips, int 0, int width) | Lets tips have several lines of up to a width, and returns what that was.
        GetTipBkColor := lresult 0x416(hwnd tips) | Returns the background as 0xBBGGRR.
        SetTipBkColor := lresult 0x413(hwnd tips, int colour) | 0 | Sets the background to 0xBBGGRR.
        GetTipTextColor := lresult 0x417(hwnd tips) | Returns the text's colour as 0xBBGGRR.
        SetTipTextColor := lresult 0x414(hwnd tips, int colour) | 0 | Sets the text's colour to 0xBBGGRR.
        SetTitle(tips, title, icon = 0) := lresult 0x421(hwnd tips, int icon, wstr title) | result <> 0 \
            | Gives the tips a title, and an icon by its $TTI_ constant.
        SetWindowTheme := lresult 0x200B(hwnd tips, int 0, wstr theme) | 0 \
            | Names the visual style of the tips. | partial on Linux: They have only one.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class ToolTipFunctions extends GuiLibrary {
    static final String INCLUDE = "GuiToolTip.au3";

    /** In the order of their bits. */
    private static final List<String> FLAGS = List.of(
            "IDISHWND CENTERTIP RTLREADING - SUBCLASS TRACK - ABSOLUTE TRANSPARENT - - - PARSELINKS".split(" ", -1));

    private static final int TOOL_SIZE = 64, TITLE_SIZE = 24;

    @Activate
    public ToolTipFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUIToolTip_Create",
            include = INCLUDE,
            doc = "Makes a control that shows tips, and returns its handle.")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "A balloon has no stem and no button to close it, and links are plain text.")
    public Object create(ScriptContext context, long owner, @Default("3") int style) {
        Gui gui = gui(context);
        gui.toolkit().require();
        return new Pointer(gui.call(() -> gui.toolkit().createToolTips(owner, style)));
    }

    @Builtin(name = "_GUIToolTip_Destroy", include = INCLUDE, doc = "Deletes it, and sets the variable to 0.")
    public boolean destroy(ScriptContext context, dev.tappet.api.value.Reference tips) {
        Target target = target(context, tips.get());
        if (!target.toolkit().classOf(target.handle()).equals(TOOL_TIPS)) {
            return context.fail(2, false);
        }
        target.send(WM_CLOSE, 0, 0);
        tips.set(0);
        return true;
    }

    @Builtin(
            name = "_GUIToolTip_AddTool",
            include = INCLUDE,
            doc =
                    "Gives a tip to a control, or to a rectangle of a window. For the text -1, the window is asked each time.")
    public boolean addTool(
            ScriptContext context,
            Object tips,
            long window,
            Object text,
            @Default("0") long id,
            @Default("0") int left,
            @Default("0") int top,
            @Default("0") int right,
            @Default("0") int bottom,
            @Default("17") int flags,
            @Default("0") long value,
            @Default("0") long instance) {
        return send(
                        context,
                        tips,
                        TTM_ADDTOOLW,
                        0,
                        saying(text, tool(flags, window, id, left, top, right, bottom, instance, value)))
                != 0;
    }

    @Builtin(name = "_GUIToolTip_SetToolInfo", include = INCLUDE, doc = "Changes all about a tool.")
    public int setToolInfo(
            ScriptContext context,
            Object tips,
            long window,
            long id,
            @Default("") Object text,
            @Default("17") int flags,
            @Default("0") int left,
            @Default("0") int top,
            @Default("0") int right,
            @Default("0") int bottom,
            @Default("0") long instance,
            @Default("0") long value) {
        return tell(
                context,
                tips,
                TTM_SETTOOLINFOW,
                0,
                saying(text, tool(flags, window, id, left, top, right, bottom, instance, value)));
    }

    @Builtin(name = "_GUIToolTip_DelTool", include = INCLUDE, doc = "Removes a tool.")
    public int delTool(ScriptContext context, Object tips, long window, @Default("0") long id) {
        return tell(context, tips, TTM_DELTOOLW, 0, tool(0, window, id));
    }

    @Builtin(name = "_GUIToolTip_NewToolRect", include = INCLUDE, doc = "Gives a tool another rectangle.")
    public int newToolRect(
            ScriptContext context, Object tips, long window, long id, int left, int top, int right, int bottom) {
        return tell(context, tips, TTM_NEWTOOLRECTW, 0, tool(0, window, id, left, top, right, bottom));
    }

    @Builtin(name = "_GUIToolTip_UpdateTipText", include = INCLUDE, doc = "Gives a tool another text.")
    public int updateTipText(ScriptContext context, Object tips, long window, long id, Object text) {
        return tell(context, tips, TTM_UPDATETIPTEXTW, 0, saying(text, tool(0, window, id)));
    }

    @Builtin(name = "_GUIToolTip_GetText", include = INCLUDE, doc = "Returns a tool's text.")
    public String getText(ScriptContext context, Object tips, long window, long id) {
        Structure tool = tool(0, window, id).set("cchTextMax", INFOTIPSIZE + 2).askForText();
        send(context, tips, TTM_GETTEXTW, INFOTIPSIZE, tool);
        return Objects.requireNonNullElse(tool.text(), "");
    }

    @Builtin(
            name = "_GUIToolTip_GetToolInfo",
            include = INCLUDE,
            doc = "Returns a tool's flags, window, id, four sides, instance, text and value.")
    public ScriptArray getToolInfo(ScriptContext context, Object tips, long window, long id) {
        return describe(context, tips, TTM_GETTOOLINFOW, 0, tool(0, window, id));
    }

    @Builtin(
            name = "_GUIToolTip_EnumTools",
            include = INCLUDE,
            doc = "Is as _GUIToolTip_GetToolInfo, for the tool with an index.")
    public ScriptArray enumTools(ScriptContext context, Object tips, int index) {
        return describe(context, tips, TTM_ENUMTOOLSW, index, tool());
    }

    @Builtin(
            name = "_GUIToolTip_GetCurrentTool",
            include = INCLUDE,
            doc = "Is as _GUIToolTip_GetToolInfo, for the tool whose tip is shown.")
    public ScriptArray getCurrentTool(ScriptContext context, Object tips) {
        return describe(context, tips, TTM_GETCURRENTTOOLW, 0, tool());
    }

    @Builtin(
            name = "_GUIToolTip_HitTest",
            include = INCLUDE,
            doc = "Is as _GUIToolTip_GetToolInfo, for the tool at a point of a window.")
    public ScriptArray hitTest(ScriptContext context, Object tips, long window, int x, int y) {
        return describe(
                context,
                tips,
                TTM_HITTESTW,
                0,
                new Structure("TTHITTESTINFOW")
                        .set("hwnd", window)
                        .set("pt.x", x)
                        .set("pt.y", y)
                        .set("cbSize", TOOL_SIZE));
    }

    @Builtin(
            name = "_GUIToolTip_ToolToArray",
            include = INCLUDE,
            doc = "Is as _GUIToolTip_GetToolInfo, for a $tagTOOLINFO. It sets @error to its last argument.")
    public Object toolToArray(ScriptContext context, Object tips, Object info, int error) {
        long[] fields = IntStream.of(2, 3, 4, 5, 6, 7, 8, 9, 11)
                .mapToLong(field -> Values.toLong(Rows.field(context, info, field)))
                .toArray();
        return context.fail(error, describe(tool(fields), getText(context, tips, fields[1], fields[2])));
    }

    @Builtin(
            name = "_GUIToolTip_BitsToTTF",
            include = INCLUDE,
            doc = "Returns the names of the $TTF_ flags in a number.")
    @Support(level = FULL)
    public String bitsToTtf(int flags) {
        return IntStream.range(0, FLAGS.size())
                .filter(bit -> States.has(flags, 1 << bit) && !FLAGS.get(bit).equals("-"))
                .mapToObj(bit -> "TTF_" + FLAGS.get(bit))
                .collect(Collectors.joining(","));
    }

    @Builtin(name = "_GUIToolTip_TrackActivate", include = INCLUDE, doc = "Shows a tool's tip until this hides it.")
    public int trackActivate(
            ScriptContext context,
            Object tips,
            @Default("True") boolean shown,
            @Default("0") long window,
            @Default("0") long id) {
        return tell(context, tips, TTM_TRACKACTIVATE, shown ? 1 : 0, tool(0, window, id));
    }

    @Builtin(
            name = "_GUIToolTip_TrackPosition",
            include = INCLUDE,
            doc = "Puts the tip that _GUIToolTip_TrackActivate shows at a place on the screen.")
    public int trackPosition(ScriptContext context, Object tips, int x, int y) {
        return tell(context, tips, TTM_TRACKPOSITION, 0, Message.words(x, y));
    }

    @Builtin(
            name = "_GUIToolTip_GetBubbleSize",
            include = INCLUDE,
            doc = "Returns the width of a tool's tip in the low word, and its height in the high one.")
    public int getBubbleSize(ScriptContext context, Object tips, long window, long id, @Default("17") int flags) {
        return (int) send(context, tips, TTM_GETBUBBLESIZE, 0, tool(flags, window, id));
    }

    @Builtin(name = "_GUIToolTip_GetBubbleWidth", include = INCLUDE, doc = "Returns the width of a tool's tip.")
    public int getBubbleWidth(ScriptContext context, Object tips, long window, long id, @Default("17") int flags) {
        return getBubbleSize(context, tips, window, id, flags) & 0xFFFF;
    }

    @Builtin(name = "_GUIToolTip_GetBubbleHeight", include = INCLUDE, doc = "Returns the height of a tool's tip.")
    public int getBubbleHeight(ScriptContext context, Object tips, long window, long id, @Default("17") int flags) {
        return getBubbleSize(context, tips, window, id, flags) >>> Short.SIZE;
    }

    @Builtin(
            name = "_GUIToolTip_AdjustRect",
            include = INCLUDE,
            doc = "Turns the $tagRECT of a tip's text into that of its window, or back, and returns it.")
    public Object adjustRect(ScriptContext context, Object tips, Object rectangle, @Default("True") boolean larger) {
        if (rectangle instanceof NativeStruct struct && struct.size() >= 4 * Integer.BYTES) {
            int[] sides = new int[4];
            struct.bytes().asIntBuffer().get(sides);
            struct.bytes().asIntBuffer().put(numbers(context, tips, TTM_ADJUSTRECT, larger ? 1 : 0, sides));
        }
        return rectangle;
    }

    @Builtin(
            name = "_GUIToolTip_GetMargin",
            include = INCLUDE,
            doc = "Returns the room left of, above, right of and below the text.")
    public ScriptArray getMargin(ScriptContext context, Object tips) {
        return array(numbers(context, tips, TTM_GETMARGIN, 0, new int[4]));
    }

    @Builtin(
            name = "_GUIToolTip_GetMarginEx",
            include = INCLUDE,
            doc = "Returns the room around the text as a $tagRECT.")
    @Needs(services = NativeMemory.class)
    public Object getMarginEx(ScriptContext context, Object tips) {
        return struct(context, "tagRECT", getMargin(context, tips).asList());
    }

    @Builtin(name = "_GUIToolTip_SetMargin", include = INCLUDE, doc = "Sets the room around the text.")
    public int setMargin(ScriptContext context, Object tips, int left, int top, int right, int bottom) {
        return tell(context, tips, TTM_SETMARGIN, 0, new int[] {left, top, right, bottom});
    }

    @Builtin(name = "_GUIToolTip_GetTitleText", include = INCLUDE, doc = "Returns the tips' title.")
    public String getTitleText(ScriptContext context, Object tips) {
        return Objects.requireNonNullElse(title(context, tips).text(), "");
    }

    @Builtin(name = "_GUIToolTip_GetTitleBitMap", include = INCLUDE, doc = "Returns the number of the title's icon.")
    public long getTitleBitMap(ScriptContext context, Object tips) {
        return title(context, tips).get("uTitleBitmap");
    }

    private Structure title(ScriptContext context, Object tips) {
        Structure title = new Structure("TTGETTITLE").set("dwSize", TITLE_SIZE).askForText();
        send(context, tips, TTM_GETTITLE, 0, title);
        return title;
    }

    private int tell(ScriptContext context, Object tips, int message, int wParam, Object lParam) {
        send(context, tips, message, wParam, lParam);
        return 0;
    }

    /** These messages do not say how long the text may be, so that is asked for apart. */
    private ScriptArray describe(ScriptContext context, Object tips, int message, int wParam, Structure tool) {
        boolean found = send(context, tips, message, wParam, tool) != 0;
        return describe(tool, found ? getText(context, tips, tool.get("holder"), tool.get("uId")) : "");
    }

    private static ScriptArray describe(Structure tool, String text) {
        List<Object> values = TOOL_FIELDS.stream()
                .map(field -> field.startsWith("h") ? new Pointer(tool.get(field)) : Values.narrow(tool.get(field)))
                .collect(Collectors.toCollection(ArrayList::new));
        values.add(values.size() - 1, text);
        return ScriptArray.copyOf(values);
    }

    /** A {@code TOOLINFO} with its first fields. */
    private static Structure tool(long... fields) {
        Structure tool = new Structure("TTTOOLINFOW").set("cbSize", TOOL_SIZE);
        IntStream.range(0, fields.length).forEach(i -> tool.set(TOOL_FIELDS.get(i), fields[i]));
        return tool;
    }

    private static Structure saying(Object text, Structure tool) {
        return Values.toText(text).equals("-1") ? tool.set("pszText", -1) : tool.setText(Values.toText(text));
    }
}
