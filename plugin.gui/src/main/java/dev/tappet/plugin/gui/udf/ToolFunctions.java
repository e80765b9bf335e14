package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.gui.form.ControlMessages.BTNS_SEP;
import static dev.tappet.plugin.gui.form.ControlMessages.TBIF_IMAGE;
import static dev.tappet.plugin.gui.form.ControlMessages.TBIF_LPARAM;
import static dev.tappet.plugin.gui.form.ControlMessages.TBIF_SIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TBIF_STATE;
import static dev.tappet.plugin.gui.form.ControlMessages.TBIF_STYLE;
import static dev.tappet.plugin.gui.form.ControlMessages.TBIF_TEXT;
import static dev.tappet.plugin.gui.form.ControlMessages.TBSTATE_ENABLED;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_ADDBUTTONSW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_AUTOSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_COMMANDTOINDEX;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_DELETEBUTTON;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETBUTTON;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETBUTTONINFOW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETBUTTONTEXTW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_INSERTBUTTONW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETBUTTONINFOW;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.gui.ScriptMessages;
import dev.tappet.plugin.gui.display.SharedDisplay;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiToolbar.au3: the buttons, which most functions name by their commands. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        _GUICtrlToolbar_CommandToIndex(control, id) | GuiToolbar.au3 | message 0x419 \
            | lresult(hwnd control, int id) | result | Returns the index of a button, or -1.
        _GUICtrlToolbar_SetCmdID(control, index, id) | GuiToolbar.au3 | message 0x42A \
            | lresult(hwnd control, int index, int id) | result <> 0 | Sets the command of the button at an index.
        _GUICtrlToolbar_MoveButton(control, from, to) | GuiToolbar.au3 | message 0x452 \
            | lresult(hwnd control, int from, int to) | result <> 0 | Moves a button from one index to another.
        _GUICtrlToolbar_GetButtonState(control, id) | GuiToolbar.au3 | message 0x412 \
            | lresult(hwnd control, int id) | result | Returns a button's $TBSTATE_ flags.
        _GUICtrlToolbar_SetButtonState(control, id, state) | GuiToolbar.au3 | message 0x411 \
            | lresult(hwnd control, int id, int state) | result <> 0 | Sets a button's $TBSTATE_ flags.
        _GUICtrlToolbar_GetButtonBitmap(control, id) | GuiToolbar.au3 | message 0x42C \
            | lresult(hwnd control, int id) | result | Returns the index of a button's picture.
        _GUICtrlToolbar_SetButtonBitMap(control, id, image) | GuiToolbar.au3 | message 0x42B \
            | lresult(hwnd control, int id, int image) | result <> 0 | Gives a button a picture.
        _GUICtrlToolbar_EnableButton(control, id, on = True) | GuiToolbar.au3 | message 0x401 \
            | lresult(hwnd control, int id, bool on) | result <> 0 | Makes a button enabled, or not.
        _GUICtrlToolbar_IsButtonEnabled(control, id) | GuiToolbar.au3 | message 0x409 \
            | lresult(hwnd control, int id) | result <> 0 | Returns whether a button is enabled.
        _GUICtrlToolbar_CheckButton(control, id, on = True) | GuiToolbar.au3 | message 0x402 \
            | lresult(hwnd control, int id, bool on) | result <> 0 | Makes a button checked, or not.
        _GUICtrlToolbar_IsButtonChecked(control, id) | GuiToolbar.au3 | message 0x40A \
            | lresult(hwnd control, int id) | result <> 0 | Returns whether a button is checked.
        _GUICtrlToolbar_PressButton(control, id, on = True) | GuiToolbar.au3 | message 0x403 \
            | lresult(hwnd control, int id, bool on) | result <> 0 | Makes a button pressed, or not.
        _GUICtrlToolbar_IsButtonPressed(control, id) | GuiToolbar.au3 | message 0x40B \
            | lresult(hwnd control, int id) | result <> 0 | Returns whether a button is pressed.
        _GUICtrlToolbar_HideButton(control, id, on = True) | GuiToolbar.au3 | message 0x404 \
            | lresult(hwnd control, int id, bool on) | result <> 0 | Makes a button hidden, or not.
        _GUICtrlToolbar_IsButtonHidden(control, id) | GuiToolbar.au3 | message 0x40C \
            | lresult(hwnd control, int id) | result <> 0 | Returns whether a button is hidden.
        _GUICtrlToolbar_SetIndeterminate(control, id, on = True) | GuiToolbar.au3 | message 0x405 \
            | lresult(hwnd control, int id, bool on) | result <> 0 | Makes a button grey, or not.
        _GUICtrlToolbar_IsButtonIndeterminate(control, id) | GuiToolbar.au3 | message 0x40D \
            | lresult(hwnd control, int id) | result <> 0 | Returns whether a button is grey.
        _GUICtrlToolbar_HighlightButton(control, id, on = True) | GuiToolbar.au3 | message 0x406 \
            | lresult(hwnd control, int id, bool on) | result <> 0 | Makes a button highlighted, or not.
        _GUICtrlToolbar_IsButtonHighlighted(control, id) | GuiToolbar.au3 | message 0x40E \
            | lresult(hwnd control, int id) | result <> 0 | Returns whether a button is highlighted.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class ToolFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiToolbar.au3";
    private static final int INFO_SIZE = 48, LONGEST_TEXT = 4096;

    @Activate
    public ToolFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlToolbar_AddButton",
            include = INCLUDE,
            doc = "Adds a button, with the indexes of its picture and its text.")
    public boolean addButton(
            ScriptContext context,
            Object control,
            int id,
            int image,
            @Default("0") int text,
            @Default("0") int style,
            @Default("4") int state,
            @Default("0") long parameter) {
        return add(
                context,
                control,
                TB_ADDBUTTONSW,
                1,
                image,
                id,
                state | style << Byte.SIZE,
                0,
                (int) parameter,
                (int) (parameter >> Integer.SIZE),
                text,
                text >> (Integer.SIZE - 1));
    }

    @Builtin(name = "_GUICtrlToolbar_AddButtonSep", include = INCLUDE, doc = "Adds a gap.")
    public int addButtonSep(ScriptContext context, Object control, @Default("6") int width) {
        addButton(context, control, 0, width, 0, BTNS_SEP, TBSTATE_ENABLED, 0);
        return 0;
    }

    @Builtin(name = "_GUICtrlToolbar_InsertButton", include = INCLUDE, doc = "Inserts a button.")
    public boolean insertButton(
            ScriptContext context,
            Object control,
            int index,
            int id,
            int image,
            @Default("") String text,
            @Default("0") int style,
            @Default("4") int state,
            @Default("0") long parameter) {
        return add(
                        context,
                        control,
                        TB_INSERTBUTTONW,
                        index,
                        image,
                        id,
                        state | style << Byte.SIZE,
                        0,
                        (int) parameter,
                        (int) (parameter >> Integer.SIZE),
                        -1,
                        -1)
                && (text.isEmpty() || setButtonText(context, control, id, text));
    }

    @Builtin(name = "_GUICtrlToolbar_DeleteButton", include = INCLUDE, doc = "Deletes a button.")
    public boolean deleteButton(ScriptContext context, Object control, int id) {
        long index = send(context, control, TB_COMMANDTOINDEX, id, 0);
        return index < 0 ? context.fail(-1, false) : send(context, control, TB_DELETEBUTTON, index, 0) != 0;
    }

    @Builtin(
            name = "_GUICtrlToolbar_IndexToCommand",
            include = INCLUDE,
            doc = "Returns the command of the button at an index.")
    public int indexToCommand(ScriptContext context, Object control, int index) {
        return numbers(context, control, TB_GETBUTTON, index, new int[8])[1];
    }

    @Builtin(name = "_GUICtrlToolbar_GetButtonText", include = INCLUDE, doc = "Returns a button's text.")
    public String getButtonText(ScriptContext context, Object control, int id) {
        // AutoIt sets @error whenever it has found a text.
        String text = target(context, control).receive(TB_GETBUTTONTEXTW, id, LONGEST_TEXT);
        return text.isEmpty() ? text : context.fail(1, text);
    }

    @Builtin(name = "_GUICtrlToolbar_SetButtonText", include = INCLUDE, doc = "Sets a button's text.")
    public boolean setButtonText(ScriptContext context, Object control, int id, String text) {
        return send(context, control, TB_SETBUTTONINFOW, id, info(TBIF_TEXT).setText(text)) != 0;
    }

    @Builtin(
            name = "_GUICtrlToolbar_GetButtonInfo",
            include = INCLUDE,
            doc = "Returns a button's picture, state, style, width and parameter.")
    public ScriptArray getButtonInfo(ScriptContext context, Object control, int id) {
        Structure info = info(TBIF_IMAGE | TBIF_STATE | TBIF_STYLE | TBIF_SIZE | TBIF_LPARAM);
        send(context, control, TB_GETBUTTONINFOW, id, info);
        int looks = info.getInt("looks");
        return ScriptArray.of(
                info.getInt("iImage"),
                looks & 0xFF,
                looks >> Byte.SIZE & 0xFF,
                looks >>> Short.SIZE,
                info.get("lParam"));
    }

    @Builtin(name = "_GUICtrlToolbar_GetButtonInfoEx", include = INCLUDE, doc = "Returns a button's $tagTBBUTTONINFO.")
    @Needs(services = {Handles.class, Bitmaps.class, NativeMemory.class})
    public NativeStruct getButtonInfoEx(ScriptContext context, Object control, int id) {
        NativeStruct info = struct(
                context,
                "tagTBBUTTONINFO",
                List.of(INFO_SIZE, TBIF_IMAGE | TBIF_STATE | TBIF_STYLE | TBIF_SIZE | TBIF_LPARAM));
        ScriptMessages.send(gui(context), control, TB_GETBUTTONINFOW, id, info);
        return info;
    }

    @Builtin(
            name = "_GUICtrlToolbar_SetButtonInfo",
            include = INCLUDE,
            doc =
                    "Sets a button's picture unless that is -3, and its state, style, width and parameter unless they are -1.")
    public boolean setButtonInfo(
            ScriptContext context,
            Object control,
            int id,
            @Default("-3") int image,
            @Default("-1") int state,
            @Default("-1") int style,
            @Default("-1") int width,
            @Default("-1") long parameter) {
        int mask = (image == -3 ? 0 : TBIF_IMAGE)
                | (state == -1 ? 0 : TBIF_STATE)
                | (style == -1 ? 0 : TBIF_STYLE)
                | (width == -1 ? 0 : TBIF_SIZE)
                | (parameter == -1 ? 0 : TBIF_LPARAM);
        return send(
                        context,
                        control,
                        TB_SETBUTTONINFOW,
                        id,
                        info(mask)
                                .set("iImage", image)
                                .set("lParam", parameter)
                                .set("looks", Message.words((state & 0xFF) | style << Byte.SIZE, width)))
                != 0;
    }

    @Builtin(
            name = "_GUICtrlToolbar_SetButtonInfoEx",
            include = INCLUDE,
            doc = "Changes a button as a $tagTBBUTTONINFO says.")
    @Needs(services = {Handles.class, Bitmaps.class, NativeMemory.class})
    public boolean setButtonInfoEx(ScriptContext context, Object control, int id, Object info) {
        return ScriptMessages.send(gui(context), control, TB_SETBUTTONINFOW, id, MenuRows.sized(context, info)) != 0;
    }

    @Builtin(name = "_GUICtrlToolbar_GetButtonStyle", include = INCLUDE, doc = "Returns a button's $BTNS_ flags.")
    public Object getButtonStyle(ScriptContext context, Object control, int id) {
        return getButtonInfo(context, control, id).get(2);
    }

    @Builtin(name = "_GUICtrlToolbar_SetButtonStyle", include = INCLUDE, doc = "Sets a button's $BTNS_ flags.")
    public boolean setButtonStyle(ScriptContext context, Object control, int id, int style) {
        return setButtonInfo(context, control, id, -3, -1, style, -1, -1);
    }

    @Builtin(
            name = "_GUICtrlToolbar_GetButtonParam",
            include = INCLUDE,
            doc = "Returns the number attached to a button.")
    public Object getButtonParam(ScriptContext context, Object control, int id) {
        return getButtonInfo(context, control, id).get(4);
    }

    @Builtin(name = "_GUICtrlToolbar_SetButtonParam", include = INCLUDE, doc = "Attaches a number to a button.")
    public boolean setButtonParam(ScriptContext context, Object control, int id, long parameter) {
        return setButtonInfo(context, control, id, -3, -1, -1, -1, parameter);
    }

    @Builtin(name = "_GUICtrlToolbar_GetButtonRect", include = INCLUDE, doc = "Returns the sides of a button.")
    public ScriptArray getButtonRect(ScriptContext context, Object control, int id) {
        return array(numbers(context, control, TB_GETRECT, id, new int[4]));
    }

    @Builtin(
            name = "_GUICtrlToolbar_GetButtonRectEx",
            include = INCLUDE,
            doc = "Returns the sides of a button as a $tagRECT.")
    @Needs(services = NativeMemory.class)
    public NativeStruct getButtonRectEx(ScriptContext context, Object control, int id) {
        return struct(context, "tagRECT", getButtonRect(context, control, id).asList());
    }

    private boolean add(ScriptContext context, Object control, int message, int wParam, int... button) {
        boolean added = send(context, control, message, wParam, button) != 0;
        send(context, control, TB_AUTOSIZE, 0, 0);
        return added;
    }

    private static Structure info(int mask) {
        return new Structure("TBBUTTONINFOW").set("cbSize", INFO_SIZE).set("dwMask", mask);
    }
}
