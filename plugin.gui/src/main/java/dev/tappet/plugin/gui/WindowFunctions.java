package dev.tappet.plugin.gui;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.Styles.WS_CAPTION;
import static dev.tappet.plugin.gui.form.Styles.WS_CLIPSIBLINGS;
import static dev.tappet.plugin.gui.form.Styles.WS_MAXIMIZEBOX;
import static dev.tappet.plugin.gui.form.Styles.WS_MINIMIZEBOX;
import static dev.tappet.plugin.gui.form.Styles.WS_POPUP;
import static dev.tappet.plugin.gui.form.Styles.WS_SIZEBOX;
import static dev.tappet.plugin.gui.form.Styles.WS_SYSMENU;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.Option;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.gui.WindowPeer;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.SystemPictures;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.TabControl;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.Keys;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Pictures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** A script's windows. */
@Component(service = FunctionLibrary.class)
@Option(
        name = "GUIOnEventMode",
        initial = "0",
        doc = "With 1, events call the functions that were set for them, in place of waiting for GUIGetMsg.")
@Option(name = "GUICloseOnESC", initial = "1", doc = "With 1, the Esc key asks a window to close.")
@Option(
        name = "GUICoordMode",
        initial = "1",
        doc =
                "A new control's place counts from the last control's start (0), the window (1), or the last control's end (2).")
@Option(
        name = "GUIResizeMode",
        initial = "0",
        doc = "The docking of new controls, as for GUICtrlSetResizing. 0 is the default of each kind.")
@Option(name = "GUIDataSeparatorChar", initial = "|", doc = "The character between the items of a list's data.")
@Option(
        name = "GUIEventOptions",
        initial = "0",
        doc = "With 1, a window's buttons only tell the script, which then minimizes, restores or resizes it.",
        support =
                @Support(
                        level = PARTIAL,
                        on = LINUX,
                        lacks = "The window changes for a moment, and a drag of its border is not undone."))
@Option(
        name = "GUIToolkit",
        initial = "",
        doc =
                "What shows windows and dialogs on Windows: win32, which is the default, or swing. Set it before the first of them.")
public final class WindowFunctions implements FunctionLibrary {
    private static final String FEW_STYLES =
            "The styles for colour-keyed transparency, scroll bars and right-to-left layout have no effect.";
    private static final String WINDOW =
            " It acts on the current window unless given another, and returns 1, or 0 if there is none.";
    private static final int USUAL_SIZE = 400;
    private static final int USUAL_STYLE = WS_POPUP | WS_CAPTION | WS_SYSMENU | WS_MINIMIZEBOX;
    private static final int SHOW = 5;
    private static final int ENABLE = 64;
    private static final int DISABLE = 65;
    private static final int LOCK = 66;
    private static final int UNLOCK = 67;

    private final SharedDisplay display;

    @Activate
    public WindowFunctions(@Reference SharedDisplay display) {
        this.display = display;
    }

    @Builtin(name = "GUICreate", doc = """
            Makes a hidden window, which takes the controls to come, and returns its handle.
            The size is that of its client area. A position of -1 centres it. Show it with GUISetState.""")
    @Support(level = PARTIAL, on = LINUX, lacks = FEW_STYLES)
    public Object create(
            ScriptContext context,
            String title,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("-1") int left,
            @Default("-1") int top,
            @Default("-1") int style,
            @Default("-1") int exStyle,
            @Default("0") Object parent) {
        Gui gui = Gui.of(context, display);
        Form owner = parent == Keyword.DEFAULT ? null : gui.form(parent);
        int given = style == -1 ? USUAL_STYLE : style;
        WindowPeer.Plan plan = new WindowPeer.Plan(
                Form.SCRIPT_CLASS,
                title,
                new Area(left, top, width < 0 ? USUAL_SIZE : width, height < 0 ? USUAL_SIZE : height),
                given | WS_CLIPSIBLINGS | (States.has(given, WS_SIZEBOX | WS_MAXIMIZEBOX) ? WS_SYSMENU : 0),
                exStyle == -1 ? 0 : exStyle,
                parent == Keyword.DEFAULT ? 0 : Values.toLong(parent));
        gui.toolkit().require();
        return gui.call(() -> Optional.ofNullable(gui.open(plan, owner)))
                .<Object>map(Form::pointer)
                .orElseGet(() -> context.fail(1, 0));
    }

    @Builtin(name = "GUIDelete", doc = "Deletes a window and its controls." + WINDOW)
    public int delete(ScriptContext context, @Nullable Object window) {
        return Gui.of(context, display).change(window, Form::delete);
    }

    @Builtin(name = "GUISwitch", doc = """
            Makes a window, and optionally one of its tab pages, take the controls to come.
            Returns the handle of the window that did before, or a null handle if there is no such window.""")
    public Object switchTo(ScriptContext context, Object window, @Default("0") int tabItem) {
        Gui gui = Gui.of(context, display);
        Form before = gui.current();
        Form form = gui.form(window);
        if (form == null) {
            return Pointer.NULL;
        }
        gui.setCurrent(form);
        if (gui.element(tabItem) instanceof TabControl.Page page) {
            form.openPage(page);
        }
        return before == null ? Pointer.NULL : before.pointer();
    }

    @Builtin(
            name = "GUISetState",
            doc = "Shows, hides, minimises, maximises, restores, enables or disables a window, by an @SW_ macro."
                    + WINDOW)
    public int setState(ScriptContext context, @Default("5") int flag, @Nullable Object window) {
        Gui gui = Gui.of(context, display);
        Form form = gui.form(window);
        if (flag == ENABLE || flag == DISABLE) {
            return gui.change(window, found -> found.peer().setEnabled(flag == ENABLE));
        } else if (flag == LOCK || flag == UNLOCK) {
            return gui.change(window, found -> found.peer().setLocked(flag == LOCK));
        } else if (form != null) {
            form.show(flag < 0 ? SHOW : flag);
        }
        return form == null ? 0 : 1;
    }

    @Builtin(name = "GUISetBkColor", doc = "Sets a window's background to 0xRRGGBB." + WINDOW)
    public int setBackground(ScriptContext context, int background, @Nullable Object window) {
        return Gui.of(context, display).change(window, form -> form.peer().setBackground(background));
    }

    @Builtin(name = "GUISetFont", doc = "Sets the font of the controls to come, as GUICtrlSetFont does." + WINDOW)
    public int setFont(
            ScriptContext context,
            double size,
            @Default("0") int weight,
            @Default("0") int attribute,
            @Default("") String fontName,
            @Nullable Object window,
            @Default("2") int quality) {
        return Gui.of(context, display)
                .change(window, form -> form.setFont(new Lettering(size, weight, attribute, fontName, quality)));
    }

    @Builtin(name = "GUICtrlSetDefColor", doc = "Sets the text colour of the controls to come." + WINDOW)
    public int setDefaultColour(ScriptContext context, int colour, @Nullable Object window) {
        return Gui.of(context, display).change(window, form -> form.setDefaultColour(colour));
    }

    @Builtin(name = "GUICtrlSetDefBkColor", doc = "Sets the background of the controls to come." + WINDOW)
    public int setDefaultBackground(ScriptContext context, int colour, @Nullable Object window) {
        return Gui.of(context, display).change(window, form -> form.setDefaultBackground(colour));
    }

    @Builtin(
            name = "GUISetCoord",
            doc = "Sets the cell from which the next control's place is counted; see the option GUICoordMode." + WINDOW)
    public int setCoordinates(
            ScriptContext context,
            int left,
            int top,
            @Default("-1") int width,
            @Default("-1") int height,
            @Nullable Object window) {
        return Gui.of(context, display)
                .change(window, form -> form.placement().set(new Area(left, top, width, height)));
    }

    @Builtin(
            name = "GUISetCursor",
            doc =
                    "Sets the pointer's shape over a window, by the numbers of MouseGetCursor. With override, that goes for its controls too."
                            + WINDOW)
    public int setCursor(
            ScriptContext context, @Default("2") int cursor, @Default("0") int override, @Nullable Object window) {
        return Gui.of(context, display).change(window, form -> {
            form.peer().setCursor(cursor);
            form.peer().setCursorOverrides(override == 1);
        });
    }

    @Needs(
            services = Bitmaps.class,
            optionalServices = {SystemPictures.class, OwnWindowService.class})
    @Builtin(name = "GUISetIcon", doc = "Sets a window's icon from a picture file." + WINDOW)
    @Support(level = PARTIAL, on = LINUX, lacks = Pictures.NO_PROGRAM_ICONS)
    public int setIcon(ScriptContext context, String file, @Default("-1") Object icon, @Nullable Object window) {
        Gui gui = Gui.of(context, display);
        Bitmap large = gui.form(window) == null ? null : Pictures.readNamed(context, file, icon, 32);
        Bitmap small = large == null ? null : Pictures.readNamed(context, file, icon, 16);
        return large == null || small == null
                ? 0
                : gui.change(window, form -> form.peer().setIcon(large, small));
    }

    @Builtin(name = "GUISetHelp", doc = "Names a command that F1 runs." + WINDOW)
    @Needs(optional = "Run")
    public int setHelp(ScriptContext context, String command, @Nullable Object window) {
        ScriptFunction run = context.function("Run");
        return run == null ? 0 : Gui.of(context, display).change(window, form -> form.setHelp(() -> run.call(command)));
    }

    @Builtin(name = "GUISetStyle", doc = "Changes a window's styles; -1 leaves one as it is." + WINDOW)
    @Support(level = PARTIAL, on = LINUX, lacks = FEW_STYLES)
    public int setStyle(ScriptContext context, int style, @Default("-1") int exStyle, @Nullable Object window) {
        return Gui.of(context, display)
                .change(
                        window,
                        form -> form.peer()
                                .setStyles(
                                        style == -1 ? form.peer().style() : style | WS_CLIPSIBLINGS,
                                        exStyle == -1 ? form.peer().exStyle() : exStyle));
    }

    @Builtin(name = "GUIGetStyle", doc = "Returns a window's style and extended style, or 0 with @error 1.")
    public Object style(ScriptContext context, @Nullable Object window) {
        Form form = Gui.of(context, display).form(window);
        return form == null
                ? context.fail(1, 0)
                : form.gui()
                        .call(() ->
                                ScriptArray.of(form.peer().style(), form.peer().exStyle()));
    }

    @Builtin(name = "GUIStartGroup", doc = "Starts a new group of radio buttons." + WINDOW)
    public int startGroup(ScriptContext context, @Nullable Object window) {
        return Gui.of(context, display).change(window, Form::startGroup);
    }

    @Builtin(name = "GUISetAccelerators", doc = """
            Makes keys operate controls. Each row of the array holds a key, written as for HotKeySet, and a control's \
            id. Anything but an array removes them.""" + WINDOW)
    public int setAccelerators(ScriptContext context, Object accelerators, @Nullable Object window) {
        Gui gui = Gui.of(context, display);
        List<WindowPeer.Accelerator> table = new ArrayList<>();
        if (gui.form(window) != null && accelerators instanceof ScriptArray rows) {
            if (rows.dimensions() != 2 || rows.bound(1) < 2) {
                return 0;
            }
            for (int i = 0; i < rows.bound(0); i++) {
                String written = Values.toText(rows.get(i, 0));
                WindowPeer.Accelerator key = Keys.parse(written, Values.toInt(rows.get(i, 1)));
                if (key != null) {
                    table.add(key);
                } else if (!written.isEmpty()) {
                    context.warnOnce("the accelerator " + written + " is not a key, and was left out");
                }
            }
        }
        return gui.change(window, form -> form.peer().setAccelerators(table));
    }

    @Builtin(name = "GUIGetCursorInfo", doc = """
            Returns the pointer's x and y within a window, whether each of its two buttons is down, and the id of the \
            control under it. With no such window the result is 0 and @error is 1.""")
    public Object cursorInfo(ScriptContext context, @Nullable Object window) {
        Gui gui = Gui.of(context, display);
        Form form = gui.form(window);
        if (form == null) {
            return context.fail(1, 0);
        }
        gui.setCurrent(form);
        WindowPeer.Pointing now = gui.call(() -> form.peer().pointing());
        return ScriptArray.of(now.at().x(), now.at().y(), now.primary() ? 1 : 0, now.secondary() ? 1 : 0, now.id());
    }
}
