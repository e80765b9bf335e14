package dev.tappet.plugin.flatbutton;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Include;
import dev.tappet.api.Needs;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.api.Forms;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The functions of GuiFlatButton.au3. An id of -1 means the control that was created last. */
@Component(service = FunctionLibrary.class)
@Include(
        name = FlatButtonFunctions.INCLUDE,
        source = "GuiFlatButton.au3",
        includes = {
            "ButtonConstants.au3",
            "GUIConstantsEx.au3",
            "SendMessage.au3",
            "WinAPI.au3",
            "WinAPIIcons.au3",
            "WinAPIRes.au3",
            "WinAPIShellEx.au3",
            "WindowsConstants.au3"
        })
public final class FlatButtonFunctions implements FunctionLibrary {
    static final String INCLUDE = "GuiFlatButton.au3";

    private static final String DONE =
            " Returns 1, 0 if the script has made no flat button, or -1 if the id is not that of one.";

    private final Forms forms;

    @Activate
    public FlatButtonFunctions(@Reference Forms forms) {
        this.forms = forms;
    }

    @Builtin(name = "GuiFlatButton_Create", include = INCLUDE, doc = """
            Adds a flat button to the current window, and returns its id. A size of -1 fits the text.
            The styles are $BS_LEFT, $BS_RIGHT, $BS_TOP, $BS_BOTTOM, $BS_MULTILINE, and $BS_TOOLBUTTON for a picture \
            above the text. A picture is set with GUICtrlSetImage or $BM_SETIMAGE.""")
    public int create(
            ScriptContext context,
            String text,
            int x,
            int y,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("0") int style) {
        Made made = made(context);
        Palette palette = made.defaults;
        int id = forms.add(
                context, new Area(x, y, width, height), onClick -> new FlatButton(text, style, palette, onClick));
        made.any |= id != 0;
        return id;
    }

    @Builtin(name = "GuiFlatButton_Read", include = INCLUDE, doc = "Returns a flat button's text.")
    public Object read(ScriptContext context, int id) {
        return ask(context, id, FlatButton::caption);
    }

    @Builtin(name = "GuiFlatButton_SetData", include = INCLUDE, doc = "Sets a flat button's text." + DONE)
    public Object setData(ScriptContext context, int id, String text) {
        return ask(context, id, button -> {
            button.setCaption(text);
            return 1;
        });
    }

    @Builtin(
            name = "GuiFlatButton_SetBkColor",
            include = INCLUDE,
            doc = "Sets the normal background to 0xRRGGBB." + DONE)
    public Object setBackground(ScriptContext context, int id, int colour) {
        return recolour(context, id, palette -> palette.with(Palette.BACKGROUND, colour));
    }

    @Builtin(name = "GuiFlatButton_SetColor", include = INCLUDE, doc = "Sets the normal colour of the text." + DONE)
    public Object setColour(ScriptContext context, int id, int colour) {
        return recolour(context, id, palette -> palette.with(Palette.TEXT, colour));
    }

    @Builtin(name = "GuiFlatButton_SetColors", include = INCLUDE, doc = """
            Sets the normal background, text and border, from which the other states' colours then follow. -1 is \
            automatic, and a border of -2 is not seen.""" + DONE)
    public Object setColours(
            ScriptContext context,
            int id,
            @Default("-1") int background,
            @Default("-1") int text,
            @Default("-1") int border) {
        return recolour(
                context,
                id,
                before -> Palette.PLAIN
                        .with(Palette.BACKGROUND, background)
                        .with(Palette.TEXT, text)
                        .with(Palette.BORDER, border));
    }

    @Builtin(name = "GuiFlatButton_SetColorsEx", include = INCLUDE, doc = """
            Sets background, text and border for the normal, focused, hovered and pressed states, from an array of \
            twelve. Anything else gives 0.""" + DONE)
    public Object setAllColours(ScriptContext context, int id, Object colours) {
        return paletteOf(colours)
                .map(palette -> recolour(context, id, before -> palette))
                .orElse(0);
    }

    @Builtin(
            name = "GuiFlatButton_SetDefaultColors",
            include = INCLUDE,
            doc = "Sets the normal colours of the buttons to come; -1 leaves one as it is. Returns 1.")
    public int setDefaultColours(
            ScriptContext context, @Default("-1") int background, @Default("-1") int text, @Default("-1") int border) {
        Made made = made(context);
        int[] given = {background, text, border};
        for (int part = 0; part < given.length; part++) {
            made.defaults = given[part] == Palette.AUTOMATIC ? made.defaults : made.defaults.with(part, given[part]);
        }
        return 1;
    }

    @Builtin(
            name = "GuiFlatButton_SetDefaultColorsEx",
            include = INCLUDE,
            doc =
                    "Sets all twelve colours of the buttons to come. Returns 1, -1 for no array, or -2 for another length.")
    public int setAllDefaultColours(ScriptContext context, Object colours) {
        Optional<Palette> palette = paletteOf(colours);
        palette.ifPresent(given -> made(context).defaults = given);
        return palette.isPresent() ? 1 : colours instanceof ScriptArray ? -2 : -1;
    }

    @Builtin(name = "GuiFlatButton_GetState", include = INCLUDE, doc = "Returns what GUICtrlGetState does.")
    @Needs("GUICtrlGetState")
    public Object state(ScriptContext context, int id) {
        return delegate(context, "GUICtrlGetState", id);
    }

    @Builtin(name = "GuiFlatButton_SetState", include = INCLUDE, doc = "Does what GUICtrlSetState does." + DONE)
    @Needs("GUICtrlSetState")
    public Object setState(ScriptContext context, int id, int state) {
        return delegate(context, "GUICtrlSetState", id, state);
    }

    @Builtin(
            name = "GuiFlatButton_GetPos",
            include = INCLUDE,
            doc = "Returns a flat button's x and y on the screen, and its width and height.")
    public Object position(ScriptContext context, int id) {
        return ask(context, id, FlatButton::place);
    }

    @Builtin(
            name = "GuiFlatButton_SetPos",
            include = INCLUDE,
            doc = "Moves or resizes a flat button within its window. Default leaves a measure as it is." + DONE)
    @Needs("GUICtrlSetPos")
    public Object setPosition(
            ScriptContext context,
            int id,
            Object left,
            @Default("Default") Object top,
            @Default("Default") Object width,
            @Default("Default") Object height) {
        return delegate(context, "GUICtrlSetPos", id, left, top, width, height);
    }

    @Builtin(name = "GuiFlatButton_Delete", include = INCLUDE, doc = "Deletes a flat button." + DONE)
    @Needs("GUICtrlDelete")
    public Object delete(ScriptContext context, int id, @Default("False") boolean isDestroy) {
        return delegate(context, "GUICtrlDelete", id);
    }

    @Builtin(
            name = "GuiFlatButton_Remove",
            include = INCLUDE,
            doc = "Returns 1. The original forgets a slot of its table of buttons, and here there is no table.")
    public int remove(int index) {
        return 1;
    }

    private Object ask(ScriptContext context, int id, Function<FlatButton, Object> action) {
        return forms.with(context, id, FlatButton.class, action).orElseGet(() -> made(context).any ? -1 : 0);
    }

    private Object recolour(ScriptContext context, int id, UnaryOperator<Palette> change) {
        return ask(context, id, button -> {
            button.recolour(change);
            return 1;
        });
    }

    /** Calls a built-in whose first argument is the id, if that is a flat button's. */
    private Object delegate(ScriptContext context, String builtIn, Object... arguments) {
        Object found = ask(context, Values.toInt(arguments[0]), button -> 1);
        return found.equals(1) ? context.requireFunction(builtIn).call(arguments) : found;
    }

    private static Optional<Palette> paletteOf(Object colours) {
        return colours instanceof ScriptArray array && array.dimensions() == 1 && array.size() == Palette.SIZE
                ? Optional.of(
                        new Palette(array.asList().stream().map(Values::toInt).toList()))
                : Optional.empty();
    }

    private static Made made(ScriptContext context) {
        return context.state(Made.class, Made::new);
    }

    /** Whether a script has made a flat button, and the colours for its next. */
    private static final class Made implements RunState {
        private Palette defaults = Palette.PLAIN;
        private boolean any;

        @Override
        public boolean inUse() {
            return any || !defaults.equals(Palette.PLAIN);
        }

        @Override
        public void close() {}
    }
}
