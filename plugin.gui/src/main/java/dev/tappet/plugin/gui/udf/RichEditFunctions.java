package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.FULL;
import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_GETPASSWORDCHAR;
import static dev.tappet.plugin.gui.form.Messages.EM_SETMODIFY;
import static dev.tappet.plugin.gui.form.Messages.EM_SETPASSWORDCHAR;
import static dev.tappet.plugin.gui.form.Messages.EM_SETSEL;
import static dev.tappet.plugin.gui.form.Messages.WM_PASTE;
import static dev.tappet.plugin.gui.form.Messages.WM_SETREDRAW;
import static dev.tappet.plugin.gui.form.RichMessages.CP_UNICODE;
import static dev.tappet.plugin.gui.form.RichMessages.EM_EXLIMITTEXT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETREDONAME;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETUNDONAME;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETEVENTMASK;
import static dev.tappet.plugin.gui.form.RichMessages.GT_USECRLF;
import static dev.tappet.plugin.gui.form.RichMessages.ST_KEEPUNDO;
import static dev.tappet.plugin.gui.form.RichMessages.ST_SELECTION;
import static dev.tappet.plugin.gui.form.Styles.ES_MULTILINE;
import static dev.tappet.plugin.gui.form.Styles.ES_READONLY;
import static dev.tappet.plugin.gui.form.Styles.WS_EX_CLIENTEDGE;
import static dev.tappet.plugin.gui.form.Styles.WS_TABSTOP;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.CodePages;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.States;
import java.util.List;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiRichEdit.au3: the control, its text, undo and the clipboard. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        [GuiRichEdit.au3 _GUICtrlRichEdit_ message]
        AutoDetectURL := lresult 0x45B(hwnd edit(control), bool onOrOff(detects)) | True; False with error 700 if result <> 0 \
            | Says whether addresses in the text become links as it changes.
        CanPaste := lresult 0x432(hwnd edit(control)) | result <> 0; False if result = -1 | Returns whether the clipboard has something to paste.
        CanPasteSpecial := lresult 0x432(hwnd edit(control)) | result <> 0; False if result = -1 \
            | Returns whether the clipboard has something to paste.
        CanRedo := lresult 0x455(hwnd edit(control)) | result <> 0; False if result = -1 | Returns whether something can be redone.
        CanUndo := lresult 0xC6(hwnd edit(control)) | result <> 0; False if result = -1 | Returns whether something can be undone.
        Redo := lresult 0x454(hwnd edit(control)) | result <> 0; False if result = -1 | Does again what was last undone.
        Undo := lresult 0xC7(hwnd edit(control)) | result <> 0; False if result = -1 | Undoes the last change.
        EmptyUndoBuffer := lresult 0xCD(hwnd edit(control)) | True; False if result = -1 | Forgets what could be undone.
        SetUndoLimit := lresult 0x452(hwnd edit(control), int count(steps)) | True; False if result = -1 | Sets how many changes can be undone.
        Copy := lresult 0x301(hwnd edit(control)) | True; False if result = -1 | Copies the selection to the clipboard.
        Cut := lresult 0x300(hwnd edit(control)) | True; False if result = -1 | Moves the selection to the clipboard.
        Paste := lresult 0x302(hwnd edit(control)) | True; False if result = -1 | Replaces the selection with the clipboard's text.
        IsModified := lresult 0xB8(hwnd edit(control)) | result <> 0; False if result < -1 | Returns whether the text has been changed.
        SetModified := lresult 0xB9(hwnd edit(control), bool onOrOff(modified) = True) | True; False if result = -1 \
            | Sets or clears the mark that the text has been changed.
        SetReadOnly := lresult 0xCF(hwnd edit(control), bool onOrOff(readOnly) = True) | True; False with error 700 | Forbids or allows typing.
        HideSelection := lresult 0x43F(hwnd edit(control), bool onOrOff(hides) = True) | 0; False if result = -1 | Hides or shows the selection.
        PauseRedraw := lresult 0xB(hwnd edit(control), int 0) | 0; False if result = -1 | Holds back its painting.
        ScrollToCaret := lresult 0xB7(hwnd edit(control)) | True; False if result = -1 | Scrolls the caret into sight.
        GetLineCount := lresult 0xBA(hwnd edit(control)) | result; 0 | Returns the number of lines, as they are wrapped.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class RichEditFunctions extends RichLibrary {
    private static final List<String> STEPS = List.of("Unknown", "Typing", "Delete", "Drag and drop", "Cut", "Paste");
    private static final int WANT_RETURN = 0x1000, USUAL_SIZE = 150, LEAST_LIMIT = 65_536;

    @Activate
    public RichEditFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    /** A script that has used no window has no rich edit. */
    static Object edit(ScriptContext context, Object control) {
        Gui gui = context.state(Gui.class, () -> {
            throw new Rows.Refusal(NO_RICH_EDIT);
        });
        return richEdit(gui, control).handle();
    }

    static Object onOrOff(ScriptContext context, Object value) {
        return flag(value, 102);
    }

    static Object count(ScriptContext context, Object value) {
        return atLeast(0, value, 102);
    }

    @Builtin(
            name = "_GUICtrlRichEdit_Create",
            include = INCLUDE,
            doc = "Adds one with plain text or RTF to a window, and returns its handle.")
    @Support(level = PARTIAL, lacks = "It embeds no OLE objects.")
    public Object create(
            ScriptContext context,
            Object window,
            Object text,
            int x,
            int y,
            @Default("150") int width,
            @Default("150") int height,
            @Default("-1") int style,
            @Default("-1") int exStyle) {
        int error = gui(context).form(window) == null
                ? 1
                : !Values.isText(text)
                        ? 2
                        : width == 0 || width < -1
                                ? 105
                                : height == 0 || height < -1 ? 106 : style < -1 ? 107 : exStyle < -1 ? 108 : 0;
        if (error != 0) {
            return context.fail(error, 0);
        }
        int given = style == -1 ? ES_MULTILINE : style;
        return create(
                context,
                window,
                new Form.Request(
                        ControlType.RICH_EDIT,
                        "",
                        new Area(x, y, width == -1 ? USUAL_SIZE : width, height == -1 ? USUAL_SIZE : height),
                        given
                                | (States.has(given, ES_MULTILINE) ? WANT_RETURN : 0)
                                | (States.has(given, ES_READONLY) ? 0 : WS_TABSTOP),
                        exStyle == -1 ? WS_EX_CLIENTEDGE : exStyle),
                edit -> {
                    put(edit.target(), 0, Values.toText(text));
                    edit.target().send(EM_SETMODIFY, 0, 0);
                });
    }

    @Builtin(name = "_GUICtrlRichEdit_Destroy", include = INCLUDE, doc = "Deletes it, and sets the variable to 0.")
    public boolean destroy(ScriptContext context, dev.tappet.api.value.Reference control) {
        return destroy(context, control, ControlType.RICH_EDIT);
    }

    @Builtin(name = "_GUICtrlRichEdit_GetVersion", include = INCLUDE, doc = "Returns 4.1, the version of the control.")
    @Support(level = FULL)
    public double getVersion() {
        return 4.1;
    }

    @Builtin(name = "_GUICtrlRichEdit_SetText", include = INCLUDE, doc = "Replaces everything with plain text or RTF.")
    public Object setText(ScriptContext context, Object control, String text) {
        return change(context, control, edit -> put(edit, 0, text));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_AppendText",
            include = INCLUDE,
            doc = "Adds plain text or RTF at the end, and takes the focus.")
    public Object appendText(ScriptContext context, Object control, String text) {
        return change(
                context,
                control,
                edit -> check(
                        gui(context).call(() -> {
                            int end = length(edit, 0);
                            edit.send(EM_SETSEL, end, end);
                            edit.toolkit().focus(edit.handle());
                            return put(edit, ST_SELECTION, text);
                        }),
                        FAILED));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_InsertText",
            include = INCLUDE,
            doc = "Inserts plain text or RTF at the caret, or after the selection.")
    public Object insertText(ScriptContext context, Object control, String text) {
        return change(context, control, edit -> {
            check(!text.isEmpty(), 102);
            if (hasSelection(edit)) {
                edit.send(EM_SETSEL, -1, 0);
            }
            check(put(edit, ST_SELECTION, text), 103);
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_ReplaceText",
            include = INCLUDE,
            doc = "Replaces the selection with plain text or RTF.")
    public Object replaceText(ScriptContext context, Object control, String text, @Default("True") Object undoable) {
        return change(context, control, edit -> {
            boolean keeps = flag(undoable, 103);
            check(hasSelection(edit), NOTHING_SELECTED);
            put(edit, ST_SELECTION | (keeps ? ST_KEEPUNDO : 0), text);
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetText",
            include = INCLUDE,
            doc = "Returns the text, or what a code page can hold of it. Its paragraphs end with CR, or else CR LF.")
    public Object getText(
            ScriptContext context,
            Object control,
            @Default("False") Object withLineFeeds,
            @Default("0") Object codePage,
            @Default("") String substitute) {
        return rich(context, control, "", edit -> {
            String text = text(edit, flag(withLineFeeds, 102) ? GT_USECRLF : 0);
            int page = (int) number(codePage, 103);
            check(!text.isEmpty(), FAILED);
            java.nio.charset.CharsetEncoder encoder =
                    CodePages.charset(page == 0 ? CP_UNICODE : page).newEncoder();
            return encoder.canEncode(text)
                    ? text
                    : text.codePoints()
                            .mapToObj(Character::toString)
                            .map(each -> encoder.canEncode(each) ? each : (substitute + "?").substring(0, 1))
                            .collect(Collectors.joining());
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetTextLength",
            include = INCLUDE,
            doc = "Returns the text's length in bytes, or else in characters.")
    public Object getTextLength(
            ScriptContext context,
            Object control,
            @Default("True") Object exact,
            @Default("False") Object inCharacters,
            @Default("1") int withLineFeeds) {
        return rich(context, control, 0, edit -> {
            flag(exact, 102);
            return length(edit, withLineFeeds & GT_USECRLF) * (flag(inCharacters, 103) ? 1 : Character.BYTES);
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetTextInRange",
            include = INCLUDE,
            doc = "Returns the text between two offsets. An end of -1 is the text's.")
    public Object getTextInRange(ScriptContext context, Object control, Object start, Object end) {
        return rich(context, control, false, edit -> {
            int from = atLeast(0, start, 102);
            int to = atLeast(-1, end, 1031);
            check(to == -1 || to > from, 1032);
            return text(edit, from, to);
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_PasteSpecial",
            include = INCLUDE,
            doc = "Replaces the selection with the clipboard's text, and embeds no objects.")
    public Object pasteSpecial(ScriptContext context, Object control, @Default("True") boolean withObjects) {
        return change(context, control, edit -> edit.send(WM_PASTE, 0, 0));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetNextUndo",
            include = INCLUDE,
            doc = "Returns the kind of change that would be undone, by its name or number.")
    public Object getNextUndo(ScriptContext context, Object control, @Default("True") Object byName) {
        return rich(context, control, "", edit -> step(edit.ask(EM_GETUNDONAME), byName));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetNextRedo",
            include = INCLUDE,
            doc = "Returns the kind of change that would be redone, by its name or number.")
    public Object getNextRedo(ScriptContext context, Object control, @Default("True") Object byName) {
        return rich(context, control, "", edit -> step(edit.ask(EM_GETREDONAME), byName));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetLimitOnText",
            include = INCLUDE,
            doc = "Sets how many characters the user may enter, which is at least 65,536.")
    public Object setLimitOnText(ScriptContext context, Object control, Object limit) {
        return change(
                context, control, edit -> edit.send(EM_EXLIMITTEXT, 0, Math.max(LEAST_LIMIT, atLeast(0, limit, 102))));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetEventMask",
            include = INCLUDE,
            doc = "Says with $ENM_ flags which notifications its window gets.")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks =
                    "It sends none for protected text, dropped files or objects, and the answer to $EN_MSGFILTER does not count.")
    public Object setEventMask(ScriptContext context, Object control, Object mask) {
        return change(context, control, edit -> edit.send(EM_SETEVENTMASK, 0, (int) number(mask, 102)));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetPasswordChar",
            include = INCLUDE,
            doc = "Returns the character that hides the text, if any.")
    public Object getPasswordChar(ScriptContext context, Object control) {
        return rich(
                context,
                control,
                0,
                edit -> Character.toString(edit.ask(EM_GETPASSWORDCHAR)).replace("\0", ""));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetPasswordChar",
            include = INCLUDE,
            doc = "Names the character that hides the text, or with none shows it.")
    public Object setPasswordChar(ScriptContext context, Object control, @Default("*") Object mark) {
        return change(context, control, edit -> {
            check(Values.isText(mark), 102);
            edit.send(EM_SETPASSWORDCHAR, (int) (Values.toText(mark) + '\0').charAt(0), 0);
        });
    }

    @Builtin(name = "_GUICtrlRichEdit_ResumeRedraw", include = INCLUDE, doc = "Lets its painting go on.")
    public Object resumeRedraw(ScriptContext context, Object control) {
        return rich(context, control, false, edit -> {
            edit.send(WM_SETREDRAW, 1, 0);
            return gui(context).call(() -> edit.toolkit().repaint(edit.handle())) ? 1 : 0;
        });
    }

    private static Object step(int kind, Object byName) {
        return flag(byName, 102) ? STEPS.get(kind < STEPS.size() ? kind : 0) : (Object) kind;
    }
}
