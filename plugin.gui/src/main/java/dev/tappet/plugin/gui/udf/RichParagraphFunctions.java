package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.FULL;
import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_SETTABSTOPS;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Numbering;
import dev.tappet.plugin.gui.form.Target;
import dev.tappet.plugin.gui.form.TextFormat;
import dev.tappet.plugin.gui.form.TextFormat.Field;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiRichEdit.au3: how paragraphs are laid out. */
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class RichParagraphFunctions extends ParagraphLibrary {
    private static final String ALIGNMENTS = " lrcjw", TAB_KINDS = "lcrdb", LEADERS = " .-_t=";
    private static final Pattern NUMBER = Pattern.compile("(\\(?)(\\d{1,4}|[a-z]+|[A-Z]+)([.)]?)");
    private static final Pattern TAB = Pattern.compile("([\\d.]*)(.?)(.*)");

    @Activate
    public RichParagraphFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(name = "_GUICtrlRichEdit_GetSpaceUnit", include = INCLUDE, doc = "Returns the unit of lengths.")
    @Support(level = FULL)
    public String getSpaceUnit(ScriptContext context) {
        return Unit.of(context).name;
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetSpaceUnit",
            include = INCLUDE,
            doc = "Sets the unit of lengths: in, which it is at first, cm, mm, pt or tw.")
    @Support(level = FULL)
    public boolean setSpaceUnit(ScriptContext context, String unit) {
        if (!Unit.TWIPS.containsKey(unit.toLowerCase(Locale.ROOT))) {
            return context.fail(1, false);
        }
        Unit.of(context).name = unit.toLowerCase(Locale.ROOT);
        return true;
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetParaAlignment",
            include = INCLUDE,
            doc = "Returns l, r, c or j, and the scope.")
    public Object getParaAlignment(ScriptContext context, Object control) {
        return tell(
                context, control, format -> List.of(letter(ALIGNMENTS, format.get(Field.ALIGNMENT))), Field.ALIGNMENT);
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetParaAlignment",
            include = INCLUDE,
            doc = "Aligns paragraphs left (l), right (r), in the centre (c) or on both sides (j).")
    public Object setParaAlignment(ScriptContext context, Object control, String alignment) {
        return restyle(context, control, old -> {
            check(alignment.matches("(?i)[lrcjw]"), 102);
            return TextFormat.PARAGRAPHS.with(
                    Field.ALIGNMENT, Math.min(4, ALIGNMENTS.indexOf(alignment.toLowerCase(Locale.ROOT))));
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetParaIndents",
            include = INCLUDE,
            doc = "Returns the indents on the left, on the right and of the first line, and the scope.")
    public Object getParaIndents(ScriptContext context, Object control) {
        return tell(
                context,
                control,
                format -> IntStream.of(leftOf(format), format.get(Field.RIGHT_INDENT), -format.get(Field.OFFSET))
                        .mapToObj(Unit.of(context)::written)
                        .toList(),
                Field.START_INDENT,
                Field.RIGHT_INDENT,
                Field.OFFSET);
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetParaIndents",
            include = INCLUDE,
            doc =
                    "Sets the indents on the left, on the right and of the first line. A text with a sign is added to the left one.")
    public Object setParaIndents(
            ScriptContext context,
            Object control,
            @Default("Default") Object left,
            @Default("Default") Object right,
            @Default("Default") Object first) {
        Unit unit = Unit.of(context);
        return restyle(context, control, old -> {
            boolean isAdded = isOmitted(left)
                    || (Values.isText(left) && Values.toText(left).matches("[-+].*"));
            int body = (isOmitted(left) ? 0 : unit.twips(number(left, 1021))) + (isAdded ? leftOf(old) : 0);
            int end = isOmitted(right) ? old.get(Field.RIGHT_INDENT) : unit.twips(number(right, 103));
            int offset = isOmitted(first) ? old.get(Field.OFFSET) : -unit.twips(number(first, 104));
            check(body >= 0, 1022);
            check(body >= offset, 200);
            return TextFormat.PARAGRAPHS
                    .with(Field.START_INDENT, body - offset)
                    .with(Field.RIGHT_INDENT, end)
                    .with(Field.OFFSET, offset);
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetParaSpacing",
            include = INCLUDE,
            doc = "Returns the space between lines, before paragraphs and after them, each with its scope.")
    public Object getParaSpacing(ScriptContext context, Object control) {
        Unit unit = Unit.of(context);
        return rich(context, control, "", edit -> {
            TextFormat format = format(edit);
            String between = switch (format.get(Field.SPACING_RULE)) {
                case 0 -> "1 line";
                case 1 -> "1.5 lines";
                case 2 -> "2 lines";
                case 5 -> String.format(Locale.ROOT, "%.2f lines", format.get(Field.LINE_SPACING) / 20.0);
                default -> unit.written(format.get(Field.LINE_SPACING));
            };
            return String.join(
                    ";",
                    between,
                    scope(edit, format, Field.LINE_SPACING),
                    unit.written(format.get(Field.SPACE_BEFORE)),
                    scope(edit, format, Field.SPACE_BEFORE),
                    unit.written(format.get(Field.SPACE_AFTER)),
                    scope(edit, format, Field.SPACE_AFTER));
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetParaSpacing",
            include = INCLUDE,
            doc = "Sets the space between lines, as a length or as in \"1.5 lines\", and before and after paragraphs.")
    @Support(level = PARTIAL, on = LINUX, lacks = "Lines are never closer than usual.")
    public Object setParaSpacing(
            ScriptContext context,
            Object control,
            @Default("Default") Object between,
            @Default("Default") Object before,
            @Default("Default") Object after) {
        Unit unit = Unit.of(context);
        return restyle(context, control, old -> {
            TextFormat format = TextFormat.PARAGRAPHS;
            if (!isOmitted(between) && Values.toText(between).matches("(?i)[\\d.]+ *lines?")) {
                int twentieths = (int) (Values.toDouble(between) * 20);
                int rule = List.of(20, 30, 40).indexOf(twentieths);
                format = format.with(Field.SPACING_RULE, rule < 0 ? 5 : rule)
                        .with(Field.LINE_SPACING, rule < 0 ? twentieths : 0);
            } else if (!isOmitted(between)) {
                format = format.with(Field.SPACING_RULE, 4).with(Field.LINE_SPACING, length(unit, between, 1021));
            }
            format = isOmitted(before) ? format : format.with(Field.SPACE_BEFORE, length(unit, before, 103));
            return isOmitted(after) ? format : format.with(Field.SPACE_AFTER, length(unit, after, 104));
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetParaNumbering",
            include = INCLUDE,
            doc = "Returns how the first number is written, Roman if it is that, the space after it, and the scope.")
    public Object getParaNumbering(ScriptContext context, Object control) {
        return tell(
                context,
                control,
                format -> {
                    int kind = format.get(Field.NUMBERING);
                    int space = format.get(Field.NUMBERING_TAB);
                    String first = kind == 0
                            ? ""
                            : kind == Numbering.BULLET
                                    ? "."
                                    : Numbering.label(format, format.get(Field.NUMBERING_START));
                    return List.of(
                            first + " ".repeat(space / sizeOfSpace(target(context, control))),
                            kind >= Numbering.SMALL_ROMAN ? "Roman" : "",
                            Unit.of(context).written(space));
                },
                Field.NUMBERING,
                Field.NUMBERING_START,
                Field.NUMBERING_STYLE,
                Field.NUMBERING_TAB);
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetParaNumbering",
            include = INCLUDE,
            doc =
                    "Numbers paragraphs from a first one such as 1) or (b). A full stop gives bullets, = skips a paragraph, and nothing ends the list.")
    public Object setParaNumbering(
            ScriptContext context,
            Object control,
            String first,
            @Default("Default") Object space,
            @Default("False") Object roman) {
        String style = first.stripTrailing();
        return restyle(context, control, old -> {
            int tab = isOmitted(space)
                    ? (first.length() - style.length()) * sizeOfSpace(target(context, control))
                    : length(Unit.of(context), space, 103);
            TextFormat format = TextFormat.PARAGRAPHS.with(Field.NUMBERING_TAB, tab);
            boolean isRoman = flag(roman, 104);
            return switch (style) {
                case "" -> TextFormat.PARAGRAPHS.with(Field.NUMBERING, 0);
                case "." -> format.with(Field.NUMBERING, Numbering.BULLET);
                case "=" -> format.with(Field.NUMBERING_STYLE, Numbering.UNNUMBERED);
                default -> numbered(format, style, isRoman);
            };
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetParaTabStops",
            include = INCLUDE,
            doc = "Returns the number of tab stops, each with its kind and leader, and the scope.")
    public Object getParaTabStops(ScriptContext context, Object control) {
        return tell(
                context,
                control,
                format -> Stream.concat(
                                Stream.of(Integer.toString(format.tabs().length)),
                                IntStream.of(format.tabs())
                                        .mapToObj(tab -> Unit.of(context).written(tab & 0xFF_FFFF)
                                                + letter(TAB_KINDS, tab >> 24 & 0xF)
                                                + letter(LEADERS, tab >>> 28)))
                        .toList(),
                Field.TABS);
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetParaTabStops",
            include = INCLUDE,
            doc = "Sets tab stops, as in 1l;2.5r. with a position, a kind and a leader each.")
    @Support(level = PARTIAL, on = LINUX, lacks = "Leaders and bars are kept but not drawn.")
    public Object setParaTabStops(ScriptContext context, Object control, String stops) {
        return restyle(context, control, old -> {
            String[] each = stops.isEmpty() ? new String[0] : stops.split(";", -1);
            check(each.length <= TextFormat.MOST_TABS, 1024);
            int[] tabs = new int[each.length];
            for (int i = 0; i < tabs.length; i++) {
                context.setExtended(i + 1);
                Matcher tab = TAB.matcher(each[i]);
                check(tab.matches(), 1021);
                int position = Unit.of(context).twips(positive(tab.group(1), 1021));
                check(TAB_KINDS.contains(tab.group(2)), 1022);
                check(tab.group(3).length() <= 1 && LEADERS.contains(tab.group(3)), 1023);
                tabs[i] = (position & 0xFF_FFFF)
                        | TAB_KINDS.indexOf(tab.group(2)) << 24
                        | LEADERS.indexOf(tab.group(3)) << 28;
            }
            context.setExtended(0);
            return TextFormat.PARAGRAPHS.withTabs(tabs);
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetTabStops",
            include = INCLUDE,
            doc = "Sets the whole control's tab stops: one every so far, or those that semicolons separate.")
    public Object setTabStops(ScriptContext context, Object control, Object stops, @Default("True") Object redraws) {
        return rich(context, control, false, edit -> {
            flag(redraws, 103);
            check(Values.isText(stops) || stops instanceof Number, 1021);
            check(!Values.toText(stops).isEmpty(), 1023);
            // They are in dialog units, of which the usual font has 64 to the inch.
            int[] units = Stream.of(Values.toText(stops).split(";", -1))
                    .mapToInt(stop ->
                            Unit.of(context).twips(positive(stop, Values.isText(stops) ? 1022 : 1024)) * 64 / 1440)
                    .toArray();
            return edit.tell(EM_SETTABSTOPS, units.length, units);
        });
    }

    private static TextFormat numbered(TextFormat format, String first, boolean isRoman) {
        Matcher parts = NUMBER.matcher(first);
        check(parts.matches(), 102);
        char sample = parts.group(2).charAt(0);
        int kind = Character.isDigit(sample)
                ? Numbering.ARABIC
                : (isRoman ? Numbering.SMALL_ROMAN : Numbering.SMALL_LETTER) + (Character.isUpperCase(sample) ? 1 : 0);
        int start = IntStream.range(0, 10_000)
                .filter(number -> Numbering.digits(kind, number).equals(parts.group(2)))
                .findFirst()
                .orElse(-1);
        check(start >= 0, 102);
        int around = switch (parts.group(1) + parts.group(3)) {
            case ")" -> 0;
            case "()" -> Numbering.BRACKETS;
            case "." -> Numbering.PERIOD;
            default -> Numbering.PLAIN;
        };
        return format.with(Field.NUMBERING, kind)
                .with(Field.NUMBERING_START, start)
                .with(Field.NUMBERING_STYLE, around);
    }

    /** A space after a number stands for the font's size. */
    private static int sizeOfSpace(Target edit) {
        return Math.max(1, RichCharacterFunctions.format(edit).get(Field.HEIGHT));
    }

    private static int leftOf(TextFormat format) {
        return format.get(Field.START_INDENT) + format.get(Field.OFFSET);
    }
}
