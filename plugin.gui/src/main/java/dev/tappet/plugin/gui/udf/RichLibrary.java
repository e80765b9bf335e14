package dev.tappet.plugin.gui.udf;

import static dev.tappet.plugin.gui.form.RichMessages.CP_UNICODE;
import static dev.tappet.plugin.gui.form.RichMessages.EM_EXGETSEL;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETTEXTEX;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETTEXTLENGTHEX;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETTEXTRANGE;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETTEXTEX;
import static dev.tappet.plugin.gui.form.RichMessages.GTL_NUMCHARS;
import static dev.tappet.plugin.gui.form.RichMessages.GTL_PRECISE;
import static dev.tappet.plugin.gui.form.RichMessages.GT_USECRLF;
import static dev.tappet.plugin.gui.form.RichMessages.RICH_EDIT;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.Target;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the functions of GuiRichEdit.au3 share. They check their arguments, and each fault has its own {@code @error}. */
abstract class RichLibrary extends GuiLibrary {
    static final String INCLUDE = "GuiRichEdit.au3";
    static final int NO_RICH_EDIT = 101, FAILED = 700, NOTHING_SELECTED = -1;

    RichLibrary(SharedDisplay display) {
        super(display);
    }

    /** Works on a rich edit, or gives {@code failure} if that is none or a check fails. */
    final Object rich(ScriptContext context, Object control, Object failure, Function<Target, Object> work) {
        try {
            return work.apply(richEdit(gui(context), control));
        } catch (Rows.Refusal refusal) {
            return context.fail(refusal.error(), failure);
        }
    }

    /** As {@link #rich}, for a function that returns whether it worked. */
    final Object change(ScriptContext context, Object control, Consumer<Target> work) {
        return rich(context, control, false, edit -> {
            work.accept(edit);
            return true;
        });
    }

    static Target richEdit(Gui gui, Object control) {
        Target target = gui.target(control);
        check(target.toolkit().classOf(target.handle()).equalsIgnoreCase(RICH_EDIT), NO_RICH_EDIT);
        return target;
    }

    static void check(boolean holds, int error) {
        if (!holds) {
            throw new Rows.Refusal(error);
        }
    }

    static boolean isOmitted(Object argument) {
        return argument == Keyword.DEFAULT;
    }

    /** Only True and False will do. */
    static boolean flag(Object value, int error) {
        check(value instanceof Boolean, error);
        return Values.toBoolean(value);
    }

    /** A number, or a text that is one. */
    static double number(Object value, int error) {
        check(value instanceof Number || Values.toText(value).matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)"), error);
        return Values.toDouble(value);
    }

    static int atLeast(int least, Object value, int error) {
        check(number(value, error) >= least, error);
        return Values.toInt(value);
    }

    static double positive(Object value, int error) {
        check(number(value, error) > 0, error);
        return Values.toDouble(value);
    }

    /** The start and the end. */
    static int[] selection(Target edit) {
        int[] range = new int[2];
        edit.send(EM_EXGETSEL, 0, range);
        return range;
    }

    static boolean hasSelection(Target edit) {
        int[] range = selection(edit);
        return range[1] > range[0];
    }

    static int length(Target edit, int flags) {
        return edit.ask(EM_GETTEXTLENGTHEX, new int[] {flags | GTL_PRECISE | GTL_NUMCHARS, CP_UNICODE}, 0);
    }

    @SuppressWarnings("UnnecessaryStringBuilder") // The control fills it.
    static String text(Target edit, int flags) {
        int room = length(edit, flags & GT_USECRLF) + 1;
        StringBuilder text = new StringBuilder(room);
        edit.send(EM_GETTEXTEX, new int[] {room * Character.BYTES, flags, CP_UNICODE}, text);
        return text.toString();
    }

    /** An end of -1 is the text's. */
    static String text(Target edit, int start, int end) {
        int length = length(edit, 0);
        int to = end < 0 ? length : Math.min(end, length);
        Structure range = new Structure("TEXTRANGEW")
                .set("chrg.cpMin", start)
                .set("chrg.cpMax", to)
                .set("cchTextMax", to - start + 2L);
        if (to > start) {
            edit.send(EM_GETTEXTRANGE, 0, range.askForText());
        }
        return Objects.requireNonNullElse(range.text(), "");
    }

    static boolean isRtf(String text) {
        return text.startsWith("{\\rtf");
    }

    /** The bytes of RTF. What is beyond ASCII is spelled out, so that no code page can lose it. */
    static byte[] rtfBytes(String rtf) {
        return Pattern.compile("[^\\x00-\\x7F]")
                .matcher(rtf)
                .replaceAll(wide -> wide.group()
                        .chars()
                        .mapToObj(c -> "\\\\u" + (short) c + "?")
                        .collect(Collectors.joining()))
                .getBytes(StandardCharsets.US_ASCII);
    }

    /** Gives it plain text or RTF, as the {@code ST_} flags say. */
    static boolean put(Target edit, int flags, String text) {
        return edit.tell(
                EM_SETTEXTEX, new int[] {flags, isRtf(text) ? 0 : CP_UNICODE}, isRtf(text) ? rtfBytes(text) : text);
    }
}
