package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_CHARFROMPOS;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_POSFROMCHAR;
import static dev.tappet.plugin.gui.form.DetailMessages.EM_GETRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.EM_SETRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.EM_SETRECTNP;
import static dev.tappet.plugin.gui.form.Messages.EM_GETFIRSTVISIBLELINE;
import static dev.tappet.plugin.gui.form.Messages.EM_LINEINDEX;
import static dev.tappet.plugin.gui.form.Messages.EM_LINELENGTH;
import static dev.tappet.plugin.gui.form.Messages.EM_LINESCROLL;
import static dev.tappet.plugin.gui.form.Messages.EM_SCROLL;
import static dev.tappet.plugin.gui.form.Messages.EM_SETSEL;
import static dev.tappet.plugin.gui.form.RichMessages.EM_EXLINEFROMCHAR;
import static dev.tappet.plugin.gui.form.RichMessages.EM_FINDTEXTEXW;
import static dev.tappet.plugin.gui.form.RichMessages.EM_FINDWORDBREAK;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETSCROLLPOS;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETZOOM;
import static dev.tappet.plugin.gui.form.RichMessages.EM_HIDESELECTION;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETSCROLLPOS;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETZOOM;
import static dev.tappet.plugin.gui.form.RichMessages.FR_DOWN;
import static dev.tappet.plugin.gui.form.RichMessages.FR_MATCHCASE;
import static dev.tappet.plugin.gui.form.RichMessages.FR_WHOLEWORD;
import static dev.tappet.plugin.gui.form.RichMessages.GT_USECRLF;
import static dev.tappet.plugin.gui.form.RichMessages.WBF_BREAKAFTER;
import static dev.tappet.plugin.gui.form.RichMessages.WBF_BREAKLINE;
import static dev.tappet.plugin.gui.form.RichMessages.WBF_ISWHITE;
import static dev.tappet.plugin.gui.form.RichMessages.WB_CLASSIFY;
import static dev.tappet.plugin.gui.form.RichMessages.WB_MOVEWORDLEFT;
import static dev.tappet.plugin.gui.form.RichMessages.WB_MOVEWORDRIGHT;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.Target;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiRichEdit.au3: the selection, searches, lines and scrolling. Offsets count from 0, and lines from 1. */
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class RichPlaceFunctions extends RichLibrary {
    /** The flags that say how Arabic is matched. */
    private static final int BEHAVIOURS = 0xE000_0000;

    private static final int WHOLE_ZOOM = 10_000;

    @Activate
    public RichPlaceFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetSel",
            include = INCLUDE,
            doc = "Returns the start and the end of the selection.")
    public Object getSel(ScriptContext context, Object control) {
        return rich(context, control, 0, edit -> array(selection(edit)));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetSelAA",
            include = INCLUDE,
            doc = "Returns the selection's anchor, and the end at which the caret is.")
    public Object getSelAA(ScriptContext context, Object control) {
        return rich(context, control, 0, edit -> {
            int[] range = selection(edit);
            check(range[1] > range[0], NOTHING_SELECTED);
            // Selecting nothing leaves the caret where it is.
            edit.send(EM_SETSEL, -1, 0);
            int caret = selection(edit)[0] == range[0] ? 0 : 1;
            edit.send(EM_SETSEL, range[1 - caret], range[caret]);
            return array(range[1 - caret], range[caret]);
        });
    }

    @Builtin(name = "_GUICtrlRichEdit_GetSelText", include = INCLUDE, doc = "Returns the selected text.")
    public Object getSelText(ScriptContext context, Object control) {
        return rich(context, control, false, edit -> {
            int[] range = selection(edit);
            return range[1] > range[0] ? text(edit, range[0], range[1]) : context.fail(NOTHING_SELECTED, -1);
        });
    }

    @Builtin(name = "_GUICtrlRichEdit_IsTextSelected", include = INCLUDE, doc = "Returns whether any text is selected.")
    public Object isTextSelected(ScriptContext context, Object control) {
        return rich(context, control, false, RichLibrary::hasSelection);
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetSel",
            include = INCLUDE,
            doc = "Selects from an anchor to the caret, where -1 is the end, and takes the focus.")
    public Object setSel(
            ScriptContext context, Object control, Object anchor, Object caret, @Default("False") Object hidden) {
        return change(
                context,
                control,
                edit -> select(context, edit, atLeast(-1, anchor, 102), atLeast(-1, caret, 103), flag(hidden, 104)));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GotoCharPos",
            include = INCLUDE,
            doc = "Puts the caret at an offset, or for -1 at the end, and takes the focus.")
    public Object gotoCharPos(ScriptContext context, Object control, Object offset) {
        return change(context, control, edit -> {
            int at = atLeast(-1, offset, 102);
            check(at <= length(edit, 0), 103);
            select(context, edit, at, at, false);
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_Deselect",
            include = INCLUDE,
            doc = "Selects nothing, and leaves the caret where it is.")
    public Object deselect(ScriptContext context, Object control) {
        return change(context, control, edit -> edit.send(EM_SETSEL, -1, 0));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_FindText",
            include = INCLUDE,
            doc = "Searches from the start of the selection, and returns the match's offset or -1.")
    public Object findText(
            ScriptContext context,
            Object control,
            String text,
            @Default("True") Object forward,
            @Default("False") Object matchCase,
            @Default("False") Object wholeWord,
            @Default("0") Object behaviour) {
        return rich(context, control, -1, edit -> {
            check(!text.isEmpty(), 102);
            boolean down = flag(forward, 103);
            return find(
                    edit,
                    text,
                    selection(edit)[0],
                    down ? -1 : 0,
                    options(matchCase, wholeWord, behaviour, 104) | (down ? FR_DOWN : 0))[0];
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_FindTextInRange",
            include = INCLUDE,
            doc = "Searches from one offset to another, and returns the match's start and end, which are -1 for none.")
    public Object findTextInRange(
            ScriptContext context,
            Object control,
            String text,
            @Default("0") Object start,
            @Default("-1") Object end,
            @Default("False") Object matchCase,
            @Default("False") Object wholeWord,
            @Default("0") Object behaviour) {
        return rich(context, control, 0, edit -> {
            check(!text.isEmpty(), 102);
            int from = atLeast(-1, start, 103);
            int to = atLeast(-1, end, 104);
            return array(find(
                    edit,
                    text,
                    from,
                    to,
                    options(matchCase, wholeWord, behaviour, 105) | (to == -1 || to >= from ? FR_DOWN : 0)));
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetCharPosOfNextWord",
            include = INCLUDE,
            doc = "Returns where the next word after an offset starts.")
    public Object getCharPosOfNextWord(ScriptContext context, Object control, Object offset) {
        return rich(
                context, control, 0, edit -> edit.send(EM_FINDWORDBREAK, WB_MOVEWORDRIGHT, (int) number(offset, 102)));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetCharPosOfPreviousWord",
            include = INCLUDE,
            doc = "Returns where the last word before an offset starts.")
    public Object getCharPosOfPreviousWord(ScriptContext context, Object control, Object offset) {
        return rich(
                context, control, 0, edit -> edit.send(EM_FINDWORDBREAK, WB_MOVEWORDLEFT, (int) number(offset, 102)));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetCharWordBreakInfo",
            include = INCLUDE,
            doc =
                    "Returns whether a line may break after a character (c), and whether that ends a word (d) or is white (w), and then its class.")
    public Object getCharWordBreakInfo(ScriptContext context, Object control, Object offset) {
        return rich(context, control, "", edit -> {
            int kind = edit.ask(EM_FINDWORDBREAK, WB_CLASSIFY, (int) number(offset, 102));
            return (States.has(kind, WBF_BREAKAFTER) ? "c" : "") + (States.has(kind, WBF_BREAKLINE) ? "d" : "")
                    + (States.has(kind, WBF_ISWHITE) ? "w" : "") + ";" + (kind & 0xF);
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetFirstCharPosOnLine",
            include = INCLUDE,
            doc = "Returns the offset at which a line starts, or the caret's.")
    public Object getFirstCharPosOnLine(ScriptContext context, Object control, @Default("-1") Object line) {
        return rich(
                context, control, 0, edit -> startOf(edit, Values.toInt(line) == -1 ? -1 : atLeast(1, line, 1021) - 1));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetLineLength",
            include = INCLUDE,
            doc = "Returns the length of a line, or for -1 of the caret's.")
    public Object getLineLength(ScriptContext context, Object control, Object line) {
        return rich(context, control, 0, edit -> {
            int index = Values.toInt(line) == -1 ? -1 : atLeast(1, line, 102) - 1;
            return edit.send(EM_LINELENGTH, Math.max(0, edit.ask(EM_LINEINDEX, index, 0)), 0);
        });
    }

    @Builtin(name = "_GUICtrlRichEdit_GetTextInLine", include = INCLUDE, doc = "Returns the text of a line.")
    public Object getTextInLine(ScriptContext context, Object control, Object line) {
        return rich(context, control, false, edit -> {
            int start = startOf(edit, atLeast(1, line, 1021) - 1);
            return text(edit, start, start + edit.ask(EM_LINELENGTH, start, 0));
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetLineNumberFromCharPos",
            include = INCLUDE,
            doc = "Returns the line that holds an offset.")
    public Object getLineNumberFromCharPos(ScriptContext context, Object control, Object offset) {
        return rich(context, control, 0, edit -> edit.send(EM_EXLINEFROMCHAR, 0, atLeast(0, offset, 102)) + 1);
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetNumberOfFirstVisibleLine",
            include = INCLUDE,
            doc = "Returns the first line in sight.")
    public Object getNumberOfFirstVisibleLine(ScriptContext context, Object control) {
        return rich(context, control, 0, edit -> edit.send(EM_GETFIRSTVISIBLELINE, 0, 0) + 1);
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetXYFromCharPos",
            include = INCLUDE,
            doc = "Returns the point at which an offset is.")
    public Object getXyFromCharPos(ScriptContext context, Object control, Object offset) {
        return rich(context, control, 0, edit -> {
            check(atLeast(0, offset, 1021) <= length(edit, GT_USECRLF), 1022);
            int[] point = new int[2];
            edit.send(EM_POSFROMCHAR, point, Values.toInt(offset));
            return array(point);
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetCharPosFromXY",
            include = INCLUDE,
            doc = "Returns the offset that is nearest to a point, or -1 outside the text's rectangle.")
    public Object getCharPosFromXy(ScriptContext context, Object control, Object x, Object y) {
        return rich(context, control, 0, edit -> {
            int[] point = {(int) number(x, 102), (int) number(y, 103)};
            int[] sides = numbers(context, control, EM_GETRECT, 0, new int[4]);
            return point[0] < sides[0] || point[0] > sides[2] || point[1] < sides[1] || point[1] > sides[3]
                    ? -1
                    : edit.ask(EM_CHARFROMPOS, 0, point);
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetRECT",
            include = INCLUDE,
            doc = "Returns the sides of the rectangle that the text is laid out in.")
    public Object getRect(ScriptContext context, Object control) {
        return rich(context, control, 0, edit -> array(numbers(context, control, EM_GETRECT, 0, new int[4])));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetRECT",
            include = INCLUDE,
            doc = "Sets sides of the rectangle that the text is laid out in, or with none puts back the usual one.")
    @Support(level = PARTIAL, on = LINUX, lacks = "The bottom stays the control's.")
    public Object setRect(
            ScriptContext context,
            Object control,
            @Default("Default") Object left,
            @Default("Default") Object top,
            @Default("Default") Object right,
            @Default("Default") Object bottom,
            @Default("True") boolean redraws) {
        List<Object> given = List.of(left, top, right, bottom);
        return change(context, control, edit -> {
            int[] sides = numbers(context, control, EM_GETRECT, 0, new int[4]);
            for (int i = 0; i < sides.length; i++) {
                sides[i] = isOmitted(given.get(i)) ? sides[i] : (int) positive(given.get(i), 1021 + i);
            }
            check(sides[0] < sides[2], 1025);
            check(sides[1] < sides[3], 1026);
            edit.send(
                    redraws ? EM_SETRECT : EM_SETRECTNP,
                    0,
                    given.stream().allMatch(RichLibrary::isOmitted) ? (Object) 0 : sides);
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetScrollPos",
            include = INCLUDE,
            doc = "Returns the point of the text that is in the upper left corner.")
    public Object getScrollPos(ScriptContext context, Object control) {
        return rich(context, control, 0, edit -> array(numbers(context, control, EM_GETSCROLLPOS, 0, 0, 0)));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetScrollPos",
            include = INCLUDE,
            doc = "Scrolls a point of the text to the upper left corner.")
    public Object setScrollPos(ScriptContext context, Object control, Object x, Object y) {
        return change(
                context,
                control,
                edit -> edit.send(EM_SETSCROLLPOS, 0, new int[] {atLeast(0, x, 102), atLeast(0, y, 103)}));
    }

    @Builtin(name = "_GUICtrlRichEdit_ScrollLines", include = INCLUDE, doc = "Scrolls down by a number of lines.")
    public Object scrollLines(ScriptContext context, Object control, Object lines) {
        return change(context, control, edit -> check(edit.tell(EM_LINESCROLL, 0, (int) number(lines, 102)), FAILED));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_ScrollLineOrPage",
            include = INCLUDE,
            doc = "Scrolls a line or a page, up or down (lu, ld, pu, pd), and returns by how many lines.")
    public Object scrollLineOrPage(ScriptContext context, Object control, String action) {
        return rich(context, control, 0, edit -> {
            check(action.length() == 2, 1021);
            int unit = "lp".indexOf(Character.toLowerCase(action.charAt(0)));
            int direction = "ud".indexOf(Character.toLowerCase(action.charAt(1)));
            check(unit >= 0, 1022);
            check(direction >= 0, 1023);
            return (int) (short) edit.ask(EM_SCROLL, 2 * unit + direction, 0);
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetZoom",
            include = INCLUDE,
            doc = "Returns how large the text is shown, in percent.")
    public Object getZoom(ScriptContext context, Object control) {
        return rich(context, control, 0, edit -> {
            int[] above = {0};
            int below = numbers(context, control, EM_GETZOOM, above, 0)[0];
            return String.format(Locale.ROOT, "%.2f", below == 0 ? 100 : 100.0 * above[0] / below);
        });
    }

    @Builtin(name = "_GUICtrlRichEdit_SetZoom", include = INCLUDE, doc = "Shows the text at 1.57 to 6,399 percent.")
    public Object setZoom(ScriptContext context, Object control, Object percent) {
        return change(context, control, edit -> {
            double factor = positive(percent, 1021) / 100;
            // Neither of the two numbers may have more than 16 bits.
            int below = factor > 3 ? 100 : WHOLE_ZOOM;
            check(factor < 64 && edit.tell(EM_SETZOOM, Math.round(factor * below), below), 1022);
        });
    }

    private void select(ScriptContext context, Target edit, int anchor, int caret, boolean hidden) {
        gui(context).call(() -> {
            edit.send(EM_SETSEL, anchor, caret);
            edit.toolkit().focus(edit.handle());
            return hidden && edit.tell(EM_HIDESELECTION, 1, 0);
        });
    }

    private static int startOf(Target edit, int index) {
        int start = edit.ask(EM_LINEINDEX, index, 0);
        check(start >= 0, 1022);
        return start;
    }

    private static int options(Object matchCase, Object wholeWord, Object behaviour, int firstError) {
        int flags =
                (flag(matchCase, firstError) ? FR_MATCHCASE : 0) | (flag(wholeWord, firstError + 1) ? FR_WHOLEWORD : 0);
        number(behaviour, (firstError + 2) * 10 + 1);
        check((Values.toInt(behaviour) & ~BEHAVIOURS) == 0, (firstError + 2) * 10 + 2);
        return flags | Values.toInt(behaviour);
    }

    private static int[] find(Target edit, String text, int from, int to, int flags) {
        Structure search = new Structure("FINDTEXTEXW")
                .set("chrg.cpMin", from)
                .set("chrg.cpMax", to)
                .setText(text);
        return edit.ask(EM_FINDTEXTEXW, flags, search) < 0
                ? new int[] {-1, -1}
                : new int[] {search.getInt("chrgText.cpMin"), search.getInt("chrgText.cpMax")};
    }
}
