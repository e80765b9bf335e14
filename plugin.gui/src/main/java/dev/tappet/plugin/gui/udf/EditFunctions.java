package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.FULL;
import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_CHARFROMPOS;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_GETCUEBANNER;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_GETMARGINS;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_POSFROMCHAR;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_SETTABSTOPS;
import static dev.tappet.plugin.gui.form.DetailMessages.EM_GETRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.EM_SETRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.EM_SHOWBALLOONTIP;
import static dev.tappet.plugin.gui.form.Messages.EM_GETLINE;
import static dev.tappet.plugin.gui.form.Messages.EM_GETSEL;
import static dev.tappet.plugin.gui.form.Messages.EM_LINEINDEX;
import static dev.tappet.plugin.gui.form.Messages.EM_LINELENGTH;
import static dev.tappet.plugin.gui.form.Messages.EM_REPLACESEL;
import static dev.tappet.plugin.gui.form.Messages.EM_SETMARGINS;
import static dev.tappet.plugin.gui.form.Messages.EM_SETPASSWORDCHAR;
import static dev.tappet.plugin.gui.form.Messages.EM_SETSEL;
import static dev.tappet.plugin.gui.form.Messages.WM_GETTEXTLENGTH;
import static dev.tappet.plugin.gui.form.Styles.ES_MULTILINE;
import static dev.tappet.plugin.gui.form.Styles.WS_EX_CLIENTEDGE;
import static dev.tappet.plugin.gui.form.Styles.WS_TABSTOP;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Message;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.gui.ScriptMessages;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.Target;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiEdit.au3. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        _GUICtrlEdit_CanUndo(control) | GuiEdit.au3 | message 0xC6 \
            | lresult(hwnd control) | result <> 0 | Returns whether typing can be undone.
        _GUICtrlEdit_GetFirstVisibleLine(control) | GuiEdit.au3 | message 0xCE \
            | lresult(hwnd control) | result | Returns the index of the first line in sight.
        _GUICtrlEdit_GetLimitText(control) | GuiEdit.au3 | message 0xD5 \
            | lresult(hwnd control) | result | Returns how many characters can be typed.
        _GUICtrlEdit_GetLineCount(control) | GuiEdit.au3 | message 0xBA \
            | lresult(hwnd control) | result | Returns the number of lines.
        _GUICtrlEdit_GetModify(control) | GuiEdit.au3 | message 0xB8 \
            | lresult(hwnd control) | result <> 0 | Returns whether the text has been changed.
        _GUICtrlEdit_GetTextLen(control) | GuiEdit.au3 | message 0x0E \
            | lresult(hwnd control) | result | Returns the length of the text.
        _GUICtrlEdit_LineFromChar(control, offset = -1) | GuiEdit.au3 | message 0xC9 \
            | lresult(hwnd control, int offset) | result | Returns the line that holds an offset, or the caret.
        _GUICtrlEdit_LineIndex(control, line = -1) | GuiEdit.au3 | message 0xBB \
            | lresult(hwnd control, int line) | result | Returns the offset at which a line starts, or -1.
        _GUICtrlEdit_LineScroll(control, across, down) | GuiEdit.au3 | message 0xB6 \
            | lresult(hwnd control, int across, int down) | result <> 0 | Scrolls down by a number of lines.
        _GUICtrlEdit_ReplaceSel(control, text, undoable = True) | GuiEdit.au3 | message 0xC2 \
            | lresult(hwnd control, bool undoable, wstr text) | 0 | Replaces the selected text.
        _GUICtrlEdit_Scroll(control, direction) | GuiEdit.au3 | message 0xB5 \
            | lresult(hwnd control, int direction) | result \
            | Scrolls by a line or a page, or to the caret, as an $SB_ constant says.
        _GUICtrlEdit_SetCueBanner(control, text, whileFocused = False) | GuiEdit.au3 | message 0x1501 \
            | lresult(hwnd control, bool whileFocused, wstr text) | result <> 0 \
            | Sets the hint that an empty input shows.
        _GUICtrlEdit_SetLimitText(control, limit) | GuiEdit.au3 | message 0xC5 \
            | lresult(hwnd control, int limit) | 0 | Sets how many characters can be typed.
        _GUICtrlEdit_SetModify(control, modified) | GuiEdit.au3 | message 0xB9 \
            | lresult(hwnd control, bool modified) | 0 | Sets or clears the mark that the text has been changed.
        _GUICtrlEdit_SetReadOnly(control, readOnly) | GuiEdit.au3 | message 0xCF \
            | lresult(hwnd control, bool readOnly) | result <> 0 | Forbids or allows typing.
        _GUICtrlEdit_SetSel(control, start, end) | GuiEdit.au3 | message 0xB1 \
            | lresult(hwnd control, int start, int end) | 0 \
            | Selects part of the text. An end of -1 is the text's, and a start of -1 selects nothing.
        _GUICtrlEdit_SetText(control, text) | GuiEdit.au3 | message 0x0C \
            | lresult(hwnd control, int 0, wstr text) | 0 | Replaces the whole text.
        _GUICtrlEdit_Undo(control) | GuiEdit.au3 | message 0xC7 \
            | lresult(hwnd control) | result <> 0 | Undoes the last typing.
        _GUICtrlEdit_EmptyUndoBuffer(control) | GuiEdit.au3 | message 0xCD \
            | lresult(hwnd control) | 0 | Forgets what could be undone.
        _GUICtrlEdit_GetPasswordChar(control) | GuiEdit.au3 | message 0xD2 \
            | lresult(hwnd control) | result | Returns the code of the character that hides the text, or 0.
        [GuiEdit.au3 _GUICtrlEdit_ message]
        FmtLines := lresult 0xC8(hwnd control, bool marked = False) | Says whether its text is read with CR CR LF where a line is wrapped, and returns that.
        GetRECT := lresult 0xB2(hwnd control, int 0, out $tagRECT area) | area.* | Returns the sides of the room for the text.
        GetRECTEx := lresult 0xB2(hwnd control, int 0, out $tagRECT area) | area | Returns the sides of that room as a $tagRECT.
        SetRECT := lresult 0xB3(hwnd control, int 0, struct* sides(area)) | 0 | Sets the room for an edit's text, from an array of its sides.
        SetRECTEx := lresult 0xB3(hwnd control, int 0, struct* area) | 0 | Sets that room from a $tagRECT.
        SetRECTNP := lresult 0xB4(hwnd control, int 0, struct* sides(area)) | 0 | Is as _GUICtrlEdit_SetRECT, and need not paint at once.
        SetRectNPEx := lresult 0xB4(hwnd control, int 0, struct* area) | 0 | Is as _GUICtrlEdit_SetRECTEx, and need not paint at once.
        HideBalloonTip := lresult 0x1504(hwnd control) | result <> 0 | Removes the tip.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class EditFunctions extends GuiLibrary {
    static final String INCLUDE = "GuiEdit.au3";

    private static final int USUAL_STYLE = 3150020, BALLOON_SIZE = 32;

    @Activate
    public EditFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(name = "_GUICtrlEdit_Create", include = INCLUDE, doc = "Adds one to a window, and returns its handle.")
    @Support(level = FULL)
    public Object create(
            ScriptContext context,
            Object window,
            String text,
            int x,
            int y,
            @Default("150") int width,
            @Default("150") int height,
            @Default("3150020") int style,
            @Default("512") int exStyle) {
        ControlType type = States.has(style, ES_MULTILINE) ? ControlType.EDIT : ControlType.INPUT;
        return create(
                context,
                window,
                new Form.Request(
                        type,
                        text,
                        new Area(x, y, width, height),
                        style == -1 ? USUAL_STYLE : style | WS_TABSTOP,
                        exStyle == -1 ? WS_EX_CLIENTEDGE : exStyle),
                edit -> edit.setLimit(0, 0));
    }

    @Builtin(name = "_GUICtrlEdit_AppendText", include = INCLUDE, doc = "Adds text at the end, and scrolls to it.")
    public int appendText(ScriptContext context, Object control, String text) {
        return insertText(context, control, text, -1);
    }

    @Builtin(name = "_GUICtrlEdit_InsertText", include = INCLUDE, doc = "Inserts text at an offset, or at the end.")
    public int insertText(ScriptContext context, Object control, String text, @Default("-1") int index) {
        return with(context, control, 0, edit -> {
            int at = index == -1 ? edit.ask(WM_GETTEXTLENGTH) : index;
            edit.send(EM_SETSEL, at, at);
            edit.send(EM_REPLACESEL, 1, text);
            return 0;
        });
    }

    @Builtin(name = "_GUICtrlEdit_GetText", include = INCLUDE, doc = "Returns the whole text.")
    public String getText(ScriptContext context, Object control) {
        return with(context, control, "", Target::text);
    }

    @Builtin(name = "_GUICtrlEdit_GetSel", include = INCLUDE, doc = "Returns the start and the end of the selection.")
    public ScriptArray getSel(ScriptContext context, Object control) {
        int[] start = {0};
        int[] end = {0};
        send(context, control, EM_GETSEL, start, end);
        return ScriptArray.of((long) start[0], (long) end[0]);
    }

    @Builtin(name = "_GUICtrlEdit_GetLine", include = INCLUDE, doc = "Returns a line, counted from 0.")
    public String getLine(ScriptContext context, Object control, int line) {
        int length = (int) lineLength(context, control, line);
        String text = target(context, control).receive(EM_GETLINE, line, length);
        return text.substring(0, Math.min(length, text.length()));
    }

    @Builtin(name = "_GUICtrlEdit_LineLength", include = INCLUDE, doc = "Returns the length of a line.")
    public long lineLength(ScriptContext context, Object control, @Default("-1") int line) {
        long start = send(context, control, EM_LINEINDEX, line, 0);
        return send(context, control, EM_LINELENGTH, start, 0);
    }

    @Builtin(
            name = "_GUICtrlEdit_SetPasswordChar",
            include = INCLUDE,
            doc = "Names the character that hides the text, or for 0 shows the text.")
    @Support(level = PARTIAL, on = LINUX, lacks = "It hides only the text of an input that was made with $ES_PASSWORD.")
    public int setPasswordChar(ScriptContext context, Object control, @Default("0") String mark) {

        send(context, control, EM_SETPASSWORDCHAR, mark.isEmpty() || mark.equals("0") ? 0 : (int) mark.charAt(0), 0);
        with(context, control, false, edit -> edit.toolkit().repaint(edit.handle()));

        return 0;
    }

    @Builtin(name = "_GUICtrlEdit_GetCueBanner", include = INCLUDE, doc = "Returns the hint that an empty input shows.")
    public String getCueBanner(ScriptContext context, Object control) {
        return cue(context, control, EM_GETCUEBANNER);
    }

    @Builtin(name = "_GUICtrlEdit_GetMargins", include = INCLUDE, doc = "Returns the left and the right margin.")
    public ScriptArray getMargins(ScriptContext context, Object control) {
        return halves(send(context, control, EM_GETMARGINS, 0, 0));
    }

    @Builtin(
            name = "_GUICtrlEdit_SetMargins",
            include = INCLUDE,
            doc = "Sets the left margin (1), the right one (2) or both.")
    public int setMargins(
            ScriptContext context,
            Object control,
            @Default("1") int which,
            @Default("65535") int left,
            @Default("65535") int right) {
        send(context, control, EM_SETMARGINS, which, Message.words(left, right));
        return 0;
    }

    @Builtin(name = "_GUICtrlEdit_PosFromChar", include = INCLUDE, doc = "Returns the point at which a character is.")
    public ScriptArray posFromChar(ScriptContext context, Object control, int offset) {
        return halves(send(context, control, EM_POSFROMCHAR, offset, 0));
    }

    @Builtin(
            name = "_GUICtrlEdit_CharFromPos",
            include = INCLUDE,
            doc = "Returns the offset and the line of the character nearest to a point.")
    public ScriptArray charFromPos(ScriptContext context, Object control, int x, int y) {
        return halves(send(context, control, EM_CHARFROMPOS, 0, Message.words(x, y)));
    }

    @Builtin(
            name = "_GUICtrlEdit_SetTabStops",
            include = INCLUDE,
            doc = "Sets an edit's tab stops, from an array that starts with their number.")
    @Support(level = PARTIAL, on = LINUX, lacks = "They are all as far apart as the first is from the edge.")
    public boolean setTabStops(ScriptContext context, Object control, Object stops) {
        return send(context, control, EM_SETTABSTOPS, uncounted(stops).length, uncounted(stops)) != 0;
    }

    @Builtin(
            name = "_GUICtrlEdit_SetPadding",
            include = INCLUDE,
            doc = "Makes the room for an edit's text smaller on every side.")
    public int setPadding(ScriptContext context, Object control, int across, int down) {
        int[] sides = numbers(context, control, EM_GETRECT, 0, new int[4]);
        numbers(
                context,
                control,
                EM_SETRECT,
                0,
                sides[0] + across,
                sides[1] + down,
                sides[2] - across,
                sides[3] - down);
        return 0;
    }

    @Builtin(
            name = "_GUICtrlEdit_ShowBalloonTip",
            include = INCLUDE,
            doc = "Shows a tip at the caret, with the icon that a $TTI_ constant names.")
    @Needs(services = {Handles.class, Bitmaps.class, NativeMemory.class})
    public boolean showBalloonTip(
            ScriptContext context, Object control, String title, String text, @Default("0") int icon) {
        NativeStruct tip = Rows.room(
                context,
                "dword;ptr;ptr;int;int;wchar[%d];wchar[%d]".formatted(title.length() + 1, text.length() + 1),
                false);
        long titleAt = tip.address(context).address() + BALLOON_SIZE;
        List<Object> values =
                List.of(BALLOON_SIZE, titleAt, titleAt + (title.length() + 1L) * Character.BYTES, icon, 0, title, text);
        IntStream.range(0, values.size()).forEach(i -> tip.setValue(i + 1, values.get(i)));
        return ScriptMessages.send(gui(context), control, EM_SHOWBALLOONTIP, 0, tip) != 0;
    }

    static int[] sides(ScriptContext context, Object area) {
        return Arrays.copyOf(
                area instanceof ScriptArray array ? ints(context, array.asList().toArray()) : new int[0], 4);
    }
}
