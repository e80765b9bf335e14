package dev.tappet.plugin.gui.udf;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.WindowMessages;
import dev.tappet.plugin.gui.widget.EditMessages;
import dev.tappet.plugin.gui.widget.EditWidget;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiEdit.au3. */
@Component(service = FunctionLibrary.class)
public final class EditFunctions extends GuiLibrary {
    static final String INCLUDE = "GuiEdit.au3";
    private static final int MULTILINE = 0x4;

    @Activate
    public EditFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(name = "_GUICtrlEdit_Create", include = INCLUDE, doc = "Adds one to a window, and returns its handle.")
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
        return create(
                context,
                window,
                new Area(x, y, width, height),
                form -> new EditWidget(
                        new PositionedWidget.Spec(form, text, style, exStyle), (style & MULTILINE) != 0));
    }

    @Builtin(name = "_GUICtrlEdit_AppendText", include = INCLUDE, doc = "Adds text at the end, and scrolls to it.")
    public int appendText(ScriptContext context, Object control, String text) {
        change(context, control, EditWidget.class, edit -> edit.append(text));
        return 0;
    }

    @Builtin(name = "_GUICtrlEdit_InsertText", include = INCLUDE, doc = "Inserts text at an offset, or at the end.")
    public int insertText(ScriptContext context, Object control, String text, @Default("-1") int index) {
        if (index == -1) {
            return appendText(context, control, text);
        }
        setSel(context, control, index, index);
        return replaceSel(context, control, text, true);
    }

    @Builtin(name = "_GUICtrlEdit_ReplaceSel", include = INCLUDE, doc = "Replaces the selected text.")
    public int replaceSel(ScriptContext context, Object control, String text, @Default("True") boolean undoable) {
        send(context, control, EditMessages.REPLACE_SELECTION, 0, text);
        return 0;
    }

    @Builtin(name = "_GUICtrlEdit_GetText", include = INCLUDE, doc = "Returns the whole text.")
    public String getText(ScriptContext context, Object control) {
        return gui(context).with(control, EditWidget.class, "", EditWidget::text);
    }

    @Builtin(name = "_GUICtrlEdit_SetText", include = INCLUDE, doc = "Replaces the whole text.")
    public int setText(ScriptContext context, Object control, String text) {
        send(context, control, WindowMessages.SET_TEXT, 0, text);
        return 0;
    }

    @Builtin(name = "_GUICtrlEdit_GetTextLen", include = INCLUDE, doc = "Returns the length of the text.")
    public long getTextLen(ScriptContext context, Object control) {
        return send(context, control, WindowMessages.GET_TEXT_LENGTH, 0, 0);
    }

    @Builtin(name = "_GUICtrlEdit_GetSel", include = INCLUDE, doc = "Returns the start and the end of the selection.")
    public ScriptArray getSel(ScriptContext context, Object control) {
        Control.Span span = gui(context).with(control, EditWidget.class, new Control.Span(0, 0), EditWidget::selection);
        return ScriptArray.of((long) span.start(), (long) span.end());
    }

    @Builtin(
            name = "_GUICtrlEdit_SetSel",
            include = INCLUDE,
            doc = "Selects part of the text. An end of -1 is the text's, and a start of -1 selects nothing.")
    public int setSel(ScriptContext context, Object control, int start, int end) {
        send(context, control, EditMessages.SET_SELECTION, start, end);
        return 0;
    }

    @Builtin(name = "_GUICtrlEdit_GetLine", include = INCLUDE, doc = "Returns a line, counted from 0.")
    public String getLine(ScriptContext context, Object control, int line) {
        return gui(context).with(control, EditWidget.class, "", edit -> edit.line(line));
    }

    @Builtin(name = "_GUICtrlEdit_GetLineCount", include = INCLUDE, doc = "Returns the number of lines.")
    public long getLineCount(ScriptContext context, Object control) {
        return send(context, control, EditMessages.GET_LINE_COUNT, 0, 0);
    }

    @Builtin(
            name = "_GUICtrlEdit_GetFirstVisibleLine",
            include = INCLUDE,
            doc = "Returns the index of the first line in sight.")
    public long getFirstVisibleLine(ScriptContext context, Object control) {
        return send(context, control, EditMessages.GET_FIRST_VISIBLE_LINE, 0, 0);
    }

    @Builtin(
            name = "_GUICtrlEdit_LineFromChar",
            include = INCLUDE,
            doc = "Returns the line that holds an offset, or the caret.")
    public long lineFromChar(ScriptContext context, Object control, @Default("-1") int offset) {
        return send(context, control, EditMessages.LINE_FROM_CHARACTER, offset, 0);
    }

    @Builtin(
            name = "_GUICtrlEdit_LineIndex",
            include = INCLUDE,
            doc = "Returns the offset at which a line starts, or -1.")
    public long lineIndex(ScriptContext context, Object control, @Default("-1") int line) {
        return send(context, control, EditMessages.LINE_INDEX, line, 0);
    }

    @Builtin(name = "_GUICtrlEdit_LineLength", include = INCLUDE, doc = "Returns the length of a line.")
    public long lineLength(ScriptContext context, Object control, @Default("-1") int line) {
        return send(context, control, EditMessages.LINE_LENGTH, lineIndex(context, control, line), 0);
    }

    @Builtin(name = "_GUICtrlEdit_LineScroll", include = INCLUDE, doc = "Scrolls down by a number of lines.")
    public boolean lineScroll(ScriptContext context, Object control, int across, int down) {
        return send(context, control, EditMessages.LINE_SCROLL, across, down) != 0;
    }

    @Builtin(
            name = "_GUICtrlEdit_Scroll",
            include = INCLUDE,
            doc = "Scrolls by a line or a page, or to the caret, as an $SB_ constant says.")
    public long scroll(ScriptContext context, Object control, int direction) {
        return send(context, control, EditMessages.SCROLL, direction, 0);
    }

    @Builtin(name = "_GUICtrlEdit_GetModify", include = INCLUDE, doc = "Returns whether the text has been changed.")
    public boolean getModify(ScriptContext context, Object control) {
        return send(context, control, EditMessages.GET_MODIFY, 0, 0) != 0;
    }

    @Builtin(
            name = "_GUICtrlEdit_SetModify",
            include = INCLUDE,
            doc = "Sets or clears the mark that the text has been changed.")
    public int setModify(ScriptContext context, Object control, boolean modified) {
        send(context, control, EditMessages.SET_MODIFY, modified, 0);
        return 0;
    }

    @Builtin(name = "_GUICtrlEdit_GetLimitText", include = INCLUDE, doc = "Returns how many characters can be typed.")
    public long getLimitText(ScriptContext context, Object control) {
        return send(context, control, EditMessages.GET_LIMIT, 0, 0);
    }

    @Builtin(name = "_GUICtrlEdit_SetLimitText", include = INCLUDE, doc = "Sets how many characters can be typed.")
    public int setLimitText(ScriptContext context, Object control, int limit) {
        send(context, control, EditMessages.SET_LIMIT, limit, 0);
        return 0;
    }

    @Builtin(name = "_GUICtrlEdit_SetReadOnly", include = INCLUDE, doc = "Forbids or allows typing.")
    public boolean setReadOnly(ScriptContext context, Object control, boolean readOnly) {
        return send(context, control, EditMessages.SET_READ_ONLY, readOnly, 0) != 0;
    }

    @Builtin(name = "_GUICtrlEdit_SetCueBanner", include = INCLUDE, doc = "Sets the hint that an empty input shows.")
    public boolean setCueBanner(
            ScriptContext context, Object control, String text, @Default("False") boolean whileFocused) {
        return send(context, control, EditMessages.SET_CUE_BANNER, whileFocused, text) != 0;
    }

    @Builtin(name = "_GUICtrlEdit_CanUndo", include = INCLUDE, doc = "Returns whether typing can be undone.")
    public boolean canUndo(ScriptContext context, Object control) {
        return send(context, control, EditMessages.CAN_UNDO, 0, 0) != 0;
    }

    @Builtin(name = "_GUICtrlEdit_Undo", include = INCLUDE, doc = "Undoes the last typing.")
    public boolean undo(ScriptContext context, Object control) {
        return send(context, control, EditMessages.UNDO, 0, 0) != 0;
    }
}
