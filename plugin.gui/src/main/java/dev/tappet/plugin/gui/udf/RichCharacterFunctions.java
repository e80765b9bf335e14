package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.gui.form.RichMessages.CFE_SUBSCRIPT;
import static dev.tappet.plugin.gui.form.RichMessages.CFE_SUPERSCRIPT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETCHARFORMAT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETBKGNDCOLOR;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETCHARFORMAT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETFONTSIZE;
import static dev.tappet.plugin.gui.form.RichMessages.SCF_SELECTION;
import static dev.tappet.plugin.gui.form.RichMessages.SCF_WORD;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Target;
import dev.tappet.plugin.gui.form.TextFormat;
import dev.tappet.plugin.gui.form.TextFormat.Field;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiRichEdit.au3: the format of the selected characters, or with none selected of what is entered next. */
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class RichCharacterFunctions extends RichLibrary {
    /** In the order of their bits. */
    private static final List<String> EFFECTS =
            List.of("bo it un st pr li sm al hi ou sh em im di re - sb sp".split(" ", -1));

    private static final String TOLD = "bo di em hi im it li ou pr re sh sm st sb sp un al";
    private static final double TWIPS_A_POINT = 20;

    @Activate
    public RichCharacterFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetCharAttributes",
            include = INCLUDE,
            doc = "Returns the selection's effects, such as bo+ if it is all bold and it~ if it is partly italic.")
    public Object getCharAttributes(ScriptContext context, Object control) {
        return rich(context, control, "", edit -> {
            check(hasSelection(edit), NOTHING_SELECTED);
            TextFormat format = format(edit);
            return Stream.of(TOLD.split(" ", -1))
                    .map(name -> !format.counts(1 << EFFECTS.indexOf(name))
                            ? name + "~"
                            : format.has(1 << EFFECTS.indexOf(name)) ? name + "+" : "")
                    .collect(Collectors.joining());
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetCharAttributes",
            include = INCLUDE,
            doc = "Turns effects on or off, as in +bo-it, for the selection or for its whole words.")
    public Object setCharAttributes(
            ScriptContext context, Object control, String changes, @Default("False") Object wholeWords) {
        return change(context, control, edit -> {
            int scope = SCF_SELECTION | (flag(wholeWords, 103) ? SCF_WORD : 0);
            TextFormat format = TextFormat.CHARACTERS;
            for (int at = 0; at < changes.length(); at += 3) {
                int bit = EFFECTS.indexOf(
                        (changes + "  ").substring(at + 1, at + 3).toLowerCase(Locale.ROOT));
                check(changes.charAt(at) == '+' || changes.charAt(at) == '-', 1022);
                check(bit >= 0, 1023);
                // Raised and lowered text exclude each other.
                format = format.withEffects(1 << bit >= CFE_SUBSCRIPT ? CFE_SUBSCRIPT | CFE_SUPERSCRIPT : 0, false)
                        .withEffects(1 << bit, changes.charAt(at) == '+');
            }
            edit.send(EM_SETCHARFORMAT, scope, format.struct());
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetCharColor",
            include = INCLUDE,
            doc = "Returns the text's colour as 0xBBGGRR. For the usual one, @extended is 1.")
    public Object getCharColor(ScriptContext context, Object control) {
        return colour(context, control, Field.COLOUR);
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetCharBkColor",
            include = INCLUDE,
            doc = "Returns the colour behind the text as 0xBBGGRR. If it has none, @extended is 1.")
    public Object getCharBkColor(ScriptContext context, Object control) {
        return colour(context, control, Field.BACKGROUND);
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetCharColor",
            include = INCLUDE,
            doc = "Gives the text a colour, 0xBBGGRR, or else the usual one.")
    public Object setCharColor(ScriptContext context, Object control, @Default("Default") Object colour) {
        return change(
                context, control, edit -> apply(edit, TextFormat.CHARACTERS.withColour(Field.COLOUR, checked(colour))));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetCharBkColor",
            include = INCLUDE,
            doc = "Puts a colour, 0xBBGGRR, behind the text, or else none.")
    public Object setCharBkColor(ScriptContext context, Object control, @Default("Default") Object colour) {
        return change(
                context,
                control,
                edit -> apply(edit, TextFormat.CHARACTERS.withColour(Field.BACKGROUND, checked(colour))));
    }

    @Builtin(name = "_GUICtrlRichEdit_GetBkColor", include = INCLUDE, doc = "Returns the control's colour as 0xBBGGRR.")
    public Object getBkColor(ScriptContext context, Object control) {
        return rich(
                context,
                control,
                0,
                edit -> gui(context).call(() -> {
                    // It tells its colour only when it is given another.
                    int colour = edit.ask(EM_SETBKGNDCOLOR, 0, 0);
                    edit.send(EM_SETBKGNDCOLOR, 0, colour);
                    return colour;
                }));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetBkColor",
            include = INCLUDE,
            doc = "Gives the control a colour, 0xBBGGRR, or else the usual one.")
    public Object setBkColor(ScriptContext context, Object control, @Default("Default") Object colour) {
        return change(
                context, control, edit -> edit.send(EM_SETBKGNDCOLOR, isOmitted(colour) ? 1 : 0, checked(colour)));
    }

    @Builtin(
            name = "_GUICtrlRichEdit_GetFont",
            include = INCLUDE,
            doc = "Returns the font's size, name and character set. A size that varies is 0, and a name empty.")
    public Object getFont(ScriptContext context, Object control) {
        return rich(context, control, 0, edit -> {
            TextFormat format = format(edit);
            return ScriptArray.of(
                    format.counts(Field.HEIGHT) ? (Object) (format.get(Field.HEIGHT) / TWIPS_A_POINT) : (Object) 0,
                    format.counts(Field.FACE) ? format.face() : "",
                    format.get(Field.CHARSET));
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_SetFont",
            include = INCLUDE,
            doc = "Sets the font's size, name, character set and language. What is left out stays.")
    public Object setFont(
            ScriptContext context,
            Object control,
            @Default("Default") Object points,
            @Default("Default") Object name,
            @Default("Default") Object charset,
            @Default("Default") Object language) {
        return change(context, control, edit -> {
            TextFormat format = isOmitted(points)
                    ? TextFormat.CHARACTERS
                    : TextFormat.CHARACTERS.with(Field.HEIGHT, (int) (positive(points, 102) * TWIPS_A_POINT));
            check(isOmitted(name) || Values.toText(name).matches("[\\p{L} ]+"), 103);
            format = isOmitted(name) ? format : format.withFace(Values.toText(name));
            format = isOmitted(charset) ? format : format.with(Field.CHARSET, (int) number(charset, 104));
            apply(edit, isOmitted(language) ? format : format.with(Field.LOCALE, (int) number(language, 105)));
        });
    }

    @Builtin(
            name = "_GUICtrlRichEdit_ChangeFontSize",
            include = INCLUDE,
            doc = "Adds points to the sizes in the selection, and rounds them to usual sizes.")
    public Object changeFontSize(ScriptContext context, Object control, Object points) {
        return change(context, control, edit -> {
            number(points, 102);
            check(hasSelection(edit), NOTHING_SELECTED);
            edit.send(EM_SETFONTSIZE, Values.toInt(points), 0);
        });
    }

    private Object colour(ScriptContext context, Object control, Field field) {
        return rich(context, control, 0, edit -> {
            int colour = format(edit).colour(field);
            context.setExtended(colour == -1 ? 1 : 0);
            return Math.max(0, colour);
        });
    }

    private static int checked(Object colour) {
        check(isOmitted(colour) || (Values.toInt(colour) & ~Bitmap.RGB) == 0, 1022);
        return isOmitted(colour) ? -1 : Values.toInt(colour);
    }

    static TextFormat format(Target edit) {
        int[] struct = TextFormat.CHARACTERS.struct();
        edit.send(EM_GETCHARFORMAT, SCF_SELECTION, struct);
        return TextFormat.CHARACTERS.read(struct);
    }

    private static void apply(Target edit, TextFormat format) {
        edit.send(EM_SETCHARFORMAT, SCF_SELECTION, format.struct());
    }
}
