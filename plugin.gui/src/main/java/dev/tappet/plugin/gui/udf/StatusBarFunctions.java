package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_GETBORDERS;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_GETICON;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_GETRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_GETTIPTEXTW;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_SETBKCOLOR;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_SETICON;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_SETMINHEIGHT;
import static dev.tappet.plugin.gui.form.Messages.SB_GETPARTS;
import static dev.tappet.plugin.gui.form.Messages.SB_GETTEXTLENGTHW;
import static dev.tappet.plugin.gui.form.Messages.WM_SIZE;
import static dev.tappet.plugin.gui.form.Styles.WS_CLIPSIBLINGS;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.SystemPictures;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.ScriptMessages;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.swing.SwingToolkit;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiStatusBar.au3: the looks and the places of the parts. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        _GUICtrlStatusBar_IsSimple(control) | GuiStatusBar.au3 | message 0x40E \
            | lresult(hwnd control) | result <> 0 | Returns whether one text takes the place of the parts.
        _GUICtrlStatusBar_SetSimple(control, simple = True) | GuiStatusBar.au3 | message 0x409 \
            | lresult(hwnd control, bool simple) | 0 | Has one text take the place of the parts, or not.
        _GUICtrlStatusBar_GetTextFlags(control, part) | GuiStatusBar.au3 | message 0x40C \
            | lresult(hwnd control, int part) | result | Returns a text's length, and in the high word its $SBT_ flags.
        _GUICtrlStatusBar_SetTipText(control, part, text) | GuiStatusBar.au3 | message 0x411 \
            | lresult(hwnd control, int part, wstr text) | 0 | Sets the tip of a part.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class StatusBarFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiStatusBar.au3";
    private static final int LONGEST_TIP = 4096, SW_SHOW = 5, AT_BOTTOM_LEFT = 834;

    @Activate
    public StatusBarFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(name = "_GUICtrlStatusBar_GetTextLength", include = INCLUDE, doc = "Returns the length of a part's text.")
    public long getTextLength(ScriptContext context, Object control, int part) {
        return send(context, control, SB_GETTEXTLENGTHW, part, 0) & 0xFFFF;
    }

    @Builtin(
            name = "_GUICtrlStatusBar_GetTextLengthEx",
            include = INCLUDE,
            doc = "Returns the $SBT_ flags of a part's text.")
    public int getTextLengthEx(ScriptContext context, Object control, int part) {
        return (int) send(context, control, SB_GETTEXTLENGTHW, part, 0) >> Short.SIZE;
    }

    @Builtin(name = "_GUICtrlStatusBar_GetTipText", include = INCLUDE, doc = "Returns the tip of a part.")
    public String getTipText(ScriptContext context, Object control, int part) {
        return target(context, control).receive(SB_GETTIPTEXTW, Message.words(part, LONGEST_TIP), LONGEST_TIP);
    }

    @Builtin(
            name = "_GUICtrlStatusBar_GetParts",
            include = INCLUDE,
            doc = "Returns the number of parts, and their right edges.")
    public ScriptArray getParts(ScriptContext context, Object control) {
        int count = (int) send(context, control, SB_GETPARTS, 0, 0);
        return counted(
                count,
                IntStream.of(numbers(context, control, SB_GETPARTS, count, new int[count]))
                        .boxed());
    }

    @Builtin(name = "_GUICtrlStatusBar_GetIcon", include = INCLUDE, doc = "Returns the handle of a part's icon.")
    public Pointer getIcon(ScriptContext context, Object control, @Default("0") int part) {
        return new Pointer(send(context, control, SB_GETICON, part, 0));
    }

    @Builtin(
            name = "_GUICtrlStatusBar_SetIcon",
            include = INCLUDE,
            doc =
                    "Gives a part an icon, or for -1 none. With a file, the icon is an index into that, and its new handle is returned.")
    @Needs(
            services = {Handles.class, Bitmaps.class},
            optionalServices = {SystemPictures.class, NativeMemory.class, OwnWindowService.class},
            optional = {"DllCall", "shell32!ExtractIconExW"})
    public Object setIcon(
            ScriptContext context, Object control, int part, @Default("-1") long icon, @Default("") String file) {
        long handle = file.isEmpty() || icon == -1 ? icon : loadIcon(context, file, (int) icon);
        if (handle == 0 && !file.isEmpty()) {
            return context.fail(11, false);
        }
        boolean done = ScriptMessages.send(gui(context), control, SB_SETICON, part, handle) != 0;
        return done && !file.isEmpty() ? new Pointer(handle) : done;
    }

    @Builtin(
            name = "_GUICtrlStatusBar_GetBorders",
            include = INCLUDE,
            doc = "Returns the widths of the border at the sides, at the top, and between parts.")
    public ScriptArray getBorders(ScriptContext context, Object control) {
        return array(numbers(context, control, SB_GETBORDERS, 0, 0, 0, 0));
    }

    @Builtin(
            name = "_GUICtrlStatusBar_GetBordersHorz",
            include = INCLUDE,
            doc = "Returns the width of the border at the sides.")
    public Object getBordersHorz(ScriptContext context, Object control) {
        return getBorders(context, control).get(0);
    }

    @Builtin(
            name = "_GUICtrlStatusBar_GetBordersVert",
            include = INCLUDE,
            doc = "Returns the width of the border at the top.")
    public Object getBordersVert(ScriptContext context, Object control) {
        return getBorders(context, control).get(1);
    }

    @Builtin(
            name = "_GUICtrlStatusBar_GetBordersRect",
            include = INCLUDE,
            doc = "Returns the width of the border between parts.")
    public Object getBordersRect(ScriptContext context, Object control) {
        return getBorders(context, control).get(2);
    }

    @Builtin(name = "_GUICtrlStatusBar_GetRect", include = INCLUDE, doc = "Returns the sides of a part.")
    public ScriptArray getRect(ScriptContext context, Object control, int part) {
        return array(sides(context, control, part));
    }

    @Builtin(
            name = "_GUICtrlStatusBar_GetRectEx",
            include = INCLUDE,
            doc = "Returns the sides of a part as a $tagRECT.")
    @Needs(services = NativeMemory.class)
    public NativeStruct getRectEx(ScriptContext context, Object control, int part) {
        return struct(context, "tagRECT", getRect(context, control, part).asList());
    }

    @Builtin(name = "_GUICtrlStatusBar_GetWidth", include = INCLUDE, doc = "Returns the width of a part.")
    public int getWidth(ScriptContext context, Object control, int part) {
        return sides(context, control, part)[2] - sides(context, control, part)[0];
    }

    @Builtin(
            name = "_GUICtrlStatusBar_GetHeight",
            include = INCLUDE,
            doc = "Returns the height within a part's borders.")
    public int getHeight(ScriptContext context, Object control) {
        return sides(context, control, 0)[3]
                - sides(context, control, 0)[1]
                - 2 * Values.toInt(getBordersVert(context, control));
    }

    @Builtin(name = "_GUICtrlStatusBar_SetMinHeight", include = INCLUDE, doc = "Sets the least height of the parts.")
    public int setMinHeight(ScriptContext context, Object control, int height) {

        send(context, control, SB_SETMINHEIGHT, height, 0);
        send(context, control, WM_SIZE, 0, 0);

        return 0;
    }

    @Builtin(name = "_GUICtrlStatusBar_SetBkColor", include = INCLUDE, doc = "Sets the background to 0xBBGGRR.")
    public int setBkColor(ScriptContext context, Object control, int colour) {
        send(context, control, SB_SETBKCOLOR, 0, colour);
        return 0;
    }

    @Builtin(
            name = "_GUICtrlStatusBar_ShowHide",
            include = INCLUDE,
            doc = "Shows or hides it, as @SW_SHOW or @SW_HIDE says, and returns 1 if it was shown.")
    public Object showHide(ScriptContext context, Object control, int state) {
        return state == 0 || state == SW_SHOW ? show(context, control, state != 0) : context.fail(1, false);
    }

    @Builtin(
            name = "_GUICtrlStatusBar_EmbedControl",
            include = INCLUDE,
            doc = "Lays a control over a part: centred across (1), centred down (2), or filling it (4).")
    public int embedControl(ScriptContext context, Object control, int part, Object other, @Default("4") int fit) {

        int[] sides = sides(context, control, part);
        Gui gui = gui(context);
        gui.with(other, PlacedControl.class, false, guest -> {
            if (gui.element(control) instanceof PlacedControl bar) {
                Area room = new Area(
                        bar.place().x() + sides[0] + 2,
                        bar.place().y() + sides[1] + 2,
                        sides[2] - sides[0] - 4,
                        sides[3] - sides[1] - 4);
                Area own = guest.place();
                bar.peer()
                        .setStyles(
                                bar.peer().style() | WS_CLIPSIBLINGS, bar.peer().exStyle());
                guest.setDocking(AT_BOTTOM_LEFT);
                guest.setPlace(
                        States.has(fit, 4)
                                ? room
                                : new Area(
                                        room.x() + (fit & 1) * (room.width() - own.width()) / 2,
                                        room.y() + (fit >> 1 & 1) * (room.height() - own.height()) / 2,
                                        own.width(),
                                        own.height()));
                guest.peer().raise();
            }
            return true;
        });

        return 0;
    }

    private int[] sides(ScriptContext context, Object control, int part) {
        return numbers(context, control, SB_GETRECT, part, new int[4]);
    }

    /** The handle of an icon that the toolkit can show, or 0. */
    private long loadIcon(ScriptContext context, String file, int index) {
        if (gui(context).toolkit() instanceof SwingToolkit) {
            return Values.toLong(ImageFunctions.load(context, file, index, true, 16, 16));
        }
        ScriptArray answer = Rows.call(
                context,
                "shell32.dll",
                "uint",
                "ExtractIconExW",
                "wstr",
                file,
                "int",
                index,
                "ptr",
                0,
                "handle*",
                0,
                "uint",
                1);
        return answer == null ? 0 : Values.toLong(answer.get(4));
    }
}
