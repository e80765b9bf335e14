package dev.tappet.plugin.gui.udf;

import static dev.tappet.plugin.gui.form.RichMessages.EM_GETPARAFORMAT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETPARAFORMAT;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Target;
import dev.tappet.plugin.gui.form.TextFormat;
import dev.tappet.plugin.gui.form.TextFormat.Field;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What the functions share that work on the format of the selected paragraphs. An answer's values are separated by semicolons, and the last is
 * their scope: c for the caret's paragraph, a for all that are selected, or f for only the first of them.
 */
abstract class ParagraphLibrary extends RichLibrary {
    /** What a script's lengths are in. */
    static final class Unit implements RunState {
        static final Map<String, Integer> TWIPS = Map.of("in", 1440, "cm", 567, "mm", 57, "pt", 20, "tw", 1);

        String name = "in";

        static Unit of(ScriptContext context) {
            return context.state(Unit.class, Unit::new);
        }

        double twips() {
            return name.equals("mm") ? 56.7 : TWIPS.getOrDefault(name, 1);
        }

        int twips(double length) {
            return (int) Math.round(length * twips());
        }

        String written(int twips) {
            return String.format(
                    Locale.ROOT, twips() > 100 ? "%.2f" : name.equals("mm") ? "%.1f" : "%.0f", twips / twips());
        }

        @Override
        public boolean inUse() {
            return false;
        }

        @Override
        public void close() {}
    }

    ParagraphLibrary(SharedDisplay display) {
        super(display);
    }

    final Object tell(
            ScriptContext context, Object control, Function<TextFormat, List<String>> values, Field... fields) {
        return rich(context, control, "", edit -> {
            TextFormat format = format(edit);
            return String.join(";", values.apply(format)) + ";" + scope(edit, format, fields);
        });
    }

    /** {@code change} is given the format of the first selected paragraph. */
    final Object restyle(ScriptContext context, Object control, UnaryOperator<TextFormat> change) {
        return change(
                context,
                control,
                edit -> edit.send(
                        EM_SETPARAFORMAT, 0, change.apply(format(edit)).struct()));
    }

    static String scope(Target edit, TextFormat format, Field... fields) {
        return !hasSelection(edit) ? "c" : Stream.of(fields).allMatch(format::counts) ? "a" : "f";
    }

    static TextFormat format(Target edit) {
        int[] struct = TextFormat.PARAGRAPHS.struct();
        edit.send(EM_GETPARAFORMAT, 0, struct);
        return TextFormat.PARAGRAPHS.read(struct);
    }

    static int length(Unit unit, Object value, int error) {
        check(number(value, error) >= 0, error);
        return unit.twips(Values.toDouble(value));
    }

    static String letter(String letters, int index) {
        return String.valueOf(letters.charAt(index % letters.length()));
    }
}
