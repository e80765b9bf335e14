package dev.tappet.plugin.windows;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Controls;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.input.api.ScriptInput;
import dev.tappet.plugin.windows.Desktops.Failure;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Operating the controls in a window. */
@Component(service = FunctionLibrary.class)
public final class ControlFunctions implements FunctionLibrary {
    private static final String NEEDS_ACTIVATING =
            "It activates another program's window, so it cannot reach a hidden one.";
    private static final long ENABLING_MILLISECONDS = 2000;
    private static final long ENABLING_POLL_MILLISECONDS = 25;
    private static final String FOUND = " Returns 1, or 0 on failure.";
    private static final String OWN_ONLY =
            "It works on a script's own controls only, since X11 programs do not allow it.";

    private final Desktops desktops;
    private final ScriptInput input;

    @Activate
    public ControlFunctions(@Reference Desktops desktops, @Reference ScriptInput input) {
        this.desktops = desktops;
        this.input = input;
    }

    @Builtin(name = "ControlGetHandle", doc = """
            Returns a control's handle, or sets @error to 1.
            In every Control function, a control is named by its class and number, as in "Edit2"; by its whole text; \
            by its id or handle; or by a description such as "[CLASS:Button; TEXT:OK]", with the properties CLASS, \
            CLASSNN, REGEXPCLASS, TEXT, NAME, ID, X, Y, W, H and INSTANCE. The empty text means the one with the \
            focus. "tappet spy" shows these names.""")
    public Object handle(ScriptContext context, Object title, String text, Object control) {
        return desktops.withControl(
                context,
                title,
                text,
                control,
                Failure.NO_HANDLE,
                target -> desktops.of(context).handleOf(new ControlWindow(target)));
    }

    @Builtin(name = "ControlGetText", doc = "Returns a control's caption or contents, or the empty text with @error 1.")
    public Object text(ScriptContext context, Object title, String text, Object control) {
        return desktops.withControl(
                context,
                title,
                text,
                control,
                Failure.EMPTY_AND_ERROR,
                target -> target.control().text());
    }

    @Builtin(name = "ControlSetText", doc = "Replaces the contents of a text field. The flag has no effect." + FOUND)
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks =
                    "In another program it changes only a field or a slider, and in some toolkits it activates the window.")
    public Object setText(
            ScriptContext context, Object title, String text, Object control, Object newText, @Default("0") int flag) {
        return desktops.changeControl(
                context, title, text, control, target -> target.control().setText(Secret.reveal(newText)));
    }

    @Builtin(name = "ControlGetPos", doc = """
            Returns x, y, width and height of a control within its window's client area, or 0 with @error 1.""")
    public Object position(ScriptContext context, Object title, String text, Object control) {
        return desktops.withControl(
                context, title, text, control, Failure.ZERO_AND_ERROR, target -> Desktops.toArray(target.place()));
    }

    @Builtin(name = "ControlFocus", doc = "Gives a control the keyboard focus." + FOUND)
    @Support(level = PARTIAL, on = LINUX, lacks = NEEDS_ACTIVATING)
    public Object focus(ScriptContext context, Object title, String text, Object control) {
        return desktops.withControl(
                context,
                title,
                text,
                control,
                Failure.ZERO,
                target -> target.control().focus() && takeFocus(context, target.window()) ? 1 : 0);
    }

    @Builtin(name = "ControlGetFocus", doc = """
            Returns the class and number of the control that has the focus, or the empty text with @error 1.""")
    public Object focused(ScriptContext context, Object title, @Default("") String text) {
        return desktops.attempt(
                context,
                Failure.EMPTY_AND_ERROR,
                finder -> finder.window(title, text).flatMap(window -> {
                    List<Control> controls = finder.desktop().controlsOf(window);
                    return IntStream.range(0, controls.size())
                            .filter(i -> controls.get(i).isFocused())
                            .mapToObj(Controls.numberedNames(controls)::get)
                            .reduce((outer, inner) -> inner);
                }));
    }

    @Builtin(name = "ControlClick", doc = """
            Clicks a control, in its middle or at a place within it. Returns 1, or 0 on failure.
            Buttons are named as for MouseClick.""")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks =
                    "In another program only a button is clicked in the background; for other controls the window is activated and the pointer borrowed.")
    public Object click(
            ScriptContext context,
            Object title,
            String text,
            Object control,
            @Default("left") String button,
            @Default("1") int clicks,
            @Default("Default") Object x,
            @Default("Default") Object y) {
        return desktops.attempt(
                context,
                Failure.ZERO,
                finder -> finder.control(title, text, control)
                        .flatMap(target -> input.mouse(context)
                                .buttonNamed(button.equals("Default") ? "" : button)
                                .map(found ->
                                        click(context, target, found, clicks < 0 ? 1 : clicks, offset(target, x, y))
                                                ? 1
                                                : 0)));
    }

    @Builtin(name = "ControlSend", doc = """
            Types keys, written as for Send, into a control. Returns 1, or 0 on failure.
            With an empty control they go to the window. On X11 programs ignore keys that are addressed to them, so \
            the window is active while they are typed, and the one before is then activated again.""")
    @Support(level = PARTIAL, on = LINUX, lacks = NEEDS_ACTIVATING)
    public Object send(
            ScriptContext context, Object title, String text, Object control, Object keys, @Default("0") int flag) {
        Runnable typing = () -> input.type(context, keys, flag == 1);
        Function<Target, Object> intoControl =
                target -> typeDirectly(context, target.control().keyboard(), keys, flag == 1)
                        ? 1
                        : typeInto(context, target.window(), () -> {
                            if (!target.control().focus()) {
                                throw new RefusedException("this "
                                        + target.control().className() + " control does not take the keyboard focus");
                            }
                            typing.run();
                        });
        if (control != Keyword.DEFAULT && !Values.toText(control).isEmpty()) {
            return desktops.withControl(context, title, text, control, Failure.ZERO, intoControl);
        }
        return desktops.withWindow(
                context,
                title,
                text,
                Failure.ZERO,
                window -> window instanceof ControlWindow child
                        ? intoControl.apply(child.target())
                        : typeDirectly(context, window.keyboard(), keys, flag == 1)
                                ? 1
                                : typeInto(context, window, typing));
    }

    @Builtin(
            name = "ControlMove",
            doc = "Moves a control within its window, and resizes it if a size is given." + FOUND)
    @Support(level = PARTIAL, on = LINUX, lacks = OWN_ONLY)
    public Object move(
            ScriptContext context,
            Object title,
            String text,
            Object control,
            Object x,
            Object y,
            @Default("Default") Object width,
            @Default("Default") Object height) {
        return desktops.changeControl(
                context,
                title,
                text,
                control,
                target -> new ControlWindow(target).setFrame(Desktops.changed(target.place(), x, y, width, height)));
    }

    @Builtin(name = "ControlShow", doc = "Shows a hidden control." + FOUND)
    @Support(level = PARTIAL, on = LINUX, lacks = OWN_ONLY)
    public Object show(ScriptContext context, Object title, String text, Object control) {
        return desktops.changeControl(
                context, title, text, control, target -> target.control().setVisible(true));
    }

    @Builtin(name = "ControlHide", doc = "Hides a control." + FOUND)
    @Support(level = PARTIAL, on = LINUX, lacks = OWN_ONLY)
    public Object hide(ScriptContext context, Object title, String text, Object control) {
        return desktops.changeControl(
                context, title, text, control, target -> target.control().setVisible(false));
    }

    @Builtin(name = "ControlEnable", doc = "Enables a greyed control." + FOUND)
    @Support(level = PARTIAL, on = LINUX, lacks = OWN_ONLY)
    public Object enable(ScriptContext context, Object title, String text, Object control) {
        return desktops.changeControl(
                context, title, text, control, target -> target.control().setEnabled(true));
    }

    @Builtin(name = "ControlDisable", doc = "Greys a control out." + FOUND)
    @Support(level = PARTIAL, on = LINUX, lacks = OWN_ONLY)
    public Object disable(ScriptContext context, Object title, String text, Object control) {
        return desktops.changeControl(
                context, title, text, control, target -> target.control().setEnabled(false));
    }

    @Builtin(name = "ControlCommand", doc = """
            Asks or tells a control something. On failure the result is 0 and @error is 1.
            Any control: IsVisible, IsEnabled, SendCommandID. Buttons: IsChecked, Check, UnCheck. Lists and combo \
            boxes, counted from 0: GetCount, FindString, SelectString, SetCurrentSelection, GetCurrentSelection, \
            AddString, DelString, ShowDropDown, HideDropDown. Text fields, counted from 1: GetLineCount, GetLine, \
            GetCurrentLine, GetCurrentCol, GetSelected, EditPaste. Tabs: CurrentTab, TabLeft, TabRight.""")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "AddString, DelString and SendCommandID fail on another program's controls.")
    public Object command(
            ScriptContext context,
            Object title,
            String text,
            Object control,
            String command,
            @Default("") String option) {
        return desktops.attempt(
                context,
                Failure.ZERO_AND_ERROR,
                finder -> finder.control(title, text, control)
                        .flatMap(target -> ControlCommands.run(target.control(), command, option)));
    }

    @Builtin(name = "ControlListView", doc = """
            Asks or tells a list with columns something. On failure the result is 0 and @error is 1.
            Rows and columns count from 0. The commands are GetItemCount, GetSubItemCount, GetText (row, column), \
            FindItem (text, column), IsSelected (row), GetSelected (1 for all, joined by |), GetSelectedCount, Select \
            and DeSelect (first, last), SelectAll, SelectClear, SelectInvert and ViewChange.""")
    @Support(level = PARTIAL, on = LINUX, lacks = "ViewChange fails.")
    public Object listView(
            ScriptContext context,
            Object title,
            String text,
            Object control,
            String command,
            @Default("") String option1,
            @Default("") String option2) {
        return desktops.attempt(
                context,
                Failure.ZERO_AND_ERROR,
                finder -> finder.control(title, text, control)
                        .flatMap(target -> ListCommands.run(target.control(), command, option1, option2)));
    }

    @Builtin(name = "ControlTreeView", doc = """
            Asks or tells a tree something. On failure @error is 1.
            An item is a path of texts or positions from 0, such as "Fruit|#2". The commands are Exists, GetText, \
            GetItemCount, Select, GetSelected (1 for positions), Expand, Collapse, IsChecked, Check and Uncheck.""")
    public Object treeView(
            ScriptContext context,
            Object title,
            String text,
            Object control,
            String command,
            @Default("") String option) {
        return desktops.withControl(
                context,
                title,
                text,
                control,
                Failure.ZERO_AND_ERROR,
                target -> TreeCommands.run(context, target.control(), command, option));
    }

    private static @Nullable Point offset(Target target, Object x, Object y) {
        if (x == Keyword.DEFAULT && y == Keyword.DEFAULT) {
            return null;
        }
        Area bounds = target.control().bounds();
        return new Point(
                x == Keyword.DEFAULT ? bounds.width() / 2 : Values.toInt(x),
                y == Keyword.DEFAULT ? bounds.height() / 2 : Values.toInt(y));
    }

    private boolean click(
            ScriptContext context, Target target, Mouse.Button button, int clicks, @Nullable Point offset) {
        Control control = target.control();
        // Programs enable a button a moment after a field has changed. One that stays greyed ignores the click.
        if (!context.await(control::isEnabled, ENABLING_POLL_MILLISECONDS, ENABLING_MILLISECONDS)
                || control.click(button, clicks, offset)) {
            return true;
        }
        if (!control.isVisible() || !desktops.activate(context, target.window())) {
            return false;
        }
        Mouse mouse = input.mouse(context);
        Point before = mouse.position();
        Area bounds = control.bounds();
        mouse.moveTo(offset == null ? bounds.centre() : bounds.origin().plus(offset));
        input.click(context, button, clicks);
        mouse.moveTo(before);
        return true;
    }

    /** Toolkits activate the window when a control takes the focus, and the next keys must not overtake that. */
    private boolean takeFocus(ScriptContext context, Window window) {
        return desktops.of(context).isActive(window) || desktops.activate(context, window);
    }

    private boolean typeDirectly(ScriptContext context, Optional<Keyboard> direct, Object keys, boolean raw) {
        direct.ifPresent(keyboard -> {
            try (keyboard) {
                input.type(context, keys, raw, keyboard);
            }
        });
        return direct.isPresent();
    }

    private int typeInto(ScriptContext context, Window window, Runnable typing) {
        Desktop desktop = desktops.of(context);
        Optional<Window> before = desktop.active().filter(active -> active.handle() != window.handle());
        if (!takeFocus(context, window)) {
            throw new RefusedException("keys cannot be sent to a window that cannot be activated");
        }
        typing.run();
        // If the keys opened a dialog, that keeps the focus.
        before.filter(other -> desktop.isActive(window))
                .flatMap(other -> desktop.withHandle(other.handle()))
                .ifPresent(other -> desktops.activate(context, other));
        return 1;
    }
}
