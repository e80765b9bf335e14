package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.TextFormat;
import dev.tappet.plugin.gui.form.TextFormat.Field;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiRichEdit.au3: what a rich edit keeps of a paragraph for other programs, and does not show. */
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class RichPrintFunctions extends ParagraphLibrary {
    /** Each of these is in the order of its values, or of its bits. */
    private static final List<String> EFFECTS = words("r2l kpt kpn fpg sln pwo hyp sbs - - - - - - row"),
            COLOURS = words("blk blu cyn grn mag red yel whi dbl dcn dgn dmg drd dyl dgy lgy"),
            LINES = words("none 0.75 1.5 2.25 3 4.5 6 0.75d 1.5d 2.25d 0.75g 0.75gd"),
            SHADINGS = words("non dhz dvt ddd dud dgr dtr lhz lvt ldd lud lgr ltr");

    private static final String SIDES = "lrtbio";
    private static final int AUTOMATIC_COLOUR = 0x40;

    @Activate
    public RichPrintFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetParaAttributes",
            include = INCLUDE,
            doc = "Returns the settings for printing, such as fpg+ and kpt-, and the scope.")
    public Object getParaAttributes(ScriptContext context, Object control) {
        return rich(context, control, "", edit -> {
            TextFormat format = format(edit);
            return Stream.of("fpg hyp kpt kpn pwo r2l row sbs sln".split(" ", -1))
                            .map(name -> name + (format.has(effect(name)) != name.equals("hyp") ? "+;" : "-;"))
                            .collect(Collectors.joining())
                    + (hasSelection(edit) ? "f" : "c");
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetParaAttributes",
            include = INCLUDE,
            doc = "Turns settings for printing on or off, as in +fpg;-hyp.")
    public Object setParaAttributes(ScriptContext context, Object control, String changes) {
        return restyle(context, control, old -> {
            TextFormat format = TextFormat.PARAGRAPHS;
            for (String change : changes.toLowerCase(Locale.ROOT).split(";", -1)) {
                check(change.length() == 4, 1023);
                check(change.startsWith("+") || change.startsWith("-"), 1021);
                check(EFFECTS.contains(change.substring(1)), 1022);
                // The bit for hyphens forbids them.
                format = format.withEffects(
                        effect(change.substring(1)), change.startsWith("+") != change.endsWith("hyp"));
            }
            return format;
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetParaBorder",
            include = INCLUDE,
            doc = "Returns the border's sides, line, colour and distance from the text, and the scope.")
    public Object getParaBorder(ScriptContext context, Object control) {
        return tell(
                context,
                control,
                format -> {
                    int border = format.get(Field.BORDERS);
                    return List.of(
                            IntStream.range(0, SIDES.length())
                                    .filter(i -> States.has(border, 1 << i))
                                    .mapToObj(i -> letter(SIDES, i))
                                    .collect(Collectors.joining()),
                            LINES.get((border >> 8 & 0xF) % LINES.size()),
                            States.has(border, AUTOMATIC_COLOUR) ? "aut" : COLOURS.get(border >> 12),
                            Unit.of(context).written(format.get(Field.BORDER_SPACE)));
                },
                Field.BORDERS);
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetParaBorder",
            include = INCLUDE,
            doc = "Sets a border's sides, line, colour and distance. It is kept for other programs, and not shown.")
    public Object setParaBorder(
            ScriptContext context,
            Object control,
            @Default("Default") Object sides,
            @Default("Default") Object line,
            @Default("Default") Object colour,
            @Default("Default") Object space) {
        return restyle(context, control, old -> {
            TextFormat kept = Values.toText(sides).isEmpty() ? TextFormat.PARAGRAPHS : old;
            int border = kept.get(Field.BORDERS);
            if (!isOmitted(sides)) {
                check(Values.toText(sides).matches("[" + SIDES + "]*"), 102);
                border = (border & ~0x3F)
                        | Values.toText(sides)
                                .chars()
                                .distinct()
                                .map(side -> 1 << SIDES.indexOf(side))
                                .sum();
            }
            border = chosen(border, 8, LINES, line, 103);
            border = "aut".equalsIgnoreCase(Values.toText(colour))
                    ? border | AUTOMATIC_COLOUR
                    : chosen(isOmitted(colour) ? border : border & ~AUTOMATIC_COLOUR, 12, COLOURS, colour, 104);
            return TextFormat.PARAGRAPHS
                    .with(Field.BORDERS, border)
                    .with(
                            Field.BORDER_SPACE,
                            isOmitted(space) ? kept.get(Field.BORDER_SPACE) : length(Unit.of(context), space, 105));
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetParaShading",
            include = INCLUDE,
            doc = "Returns the shading's percentage, pattern and two colours, and the scope.")
    public Object getParaShading(ScriptContext context, Object control) {
        return tell(
                context,
                control,
                format -> {
                    int style = format.get(Field.SHADING_STYLE);
                    return List.of(
                            Integer.toString(format.get(Field.SHADING_WEIGHT)),
                            SHADINGS.get((style & 0xF) % SHADINGS.size()),
                            COLOURS.get(style >> 4 & 0xF),
                            COLOURS.get(style >> 8 & 0xF));
                },
                Field.SHADING_STYLE);
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetParaShading",
            include = INCLUDE,
            doc = "Sets a shading's percentage, pattern and two colours. It is kept for other programs, and not shown.")
    public Object setParaShading(
            ScriptContext context,
            Object control,
            @Default("Default") Object percent,
            @Default("Default") Object pattern,
            @Default("Default") Object foreground,
            @Default("Default") Object background) {
        return restyle(context, control, old -> {
            int weight = isOmitted(percent) ? old.get(Field.SHADING_WEIGHT) : atLeast(0, percent, 1021);
            check(isOmitted(percent) || weight <= 100, 1022);
            int style = chosen(
                    chosen(old.get(Field.SHADING_STYLE), 0, SHADINGS, pattern, 103), 4, COLOURS, foreground, 104);
            return TextFormat.PARAGRAPHS
                    .with(Field.SHADING_WEIGHT, weight)
                    .with(Field.SHADING_STYLE, chosen(style, 8, COLOURS, background, 105));
        });
    }

    /** Puts the index of a name into four bits, unless that is left out. */
    private static int chosen(int bits, int shift, List<String> names, Object name, int error) {
        int index = isOmitted(name)
                ? bits >> shift & 0xF
                : names.indexOf(Values.toText(name).toLowerCase(Locale.ROOT).replaceFirst("^\\.", "0."));
        check(index >= 0, error);
        return (bits & ~(0xF << shift)) | index << shift;
    }

    private static int effect(String name) {
        return 1 << (Short.SIZE + EFFECTS.indexOf(name));
    }

    private static List<String> words(String all) {
        return List.of(all.split(" ", -1));
    }
}
