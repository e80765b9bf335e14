package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.gui.form.Messages.EM_GETSEL;
import static dev.tappet.plugin.gui.form.Messages.EM_REPLACESEL;
import static dev.tappet.plugin.gui.form.Messages.EM_SCROLLCARET;
import static dev.tappet.plugin.gui.form.Messages.EM_SETSEL;
import static dev.tappet.plugin.gui.form.Styles.BS_DEFPUSHBUTTON;
import static dev.tappet.plugin.gui.form.Styles.WS_CAPTION;
import static dev.tappet.plugin.gui.form.Styles.WS_SYSMENU;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.GuiEvent;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.Target;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The dialog that finds and replaces text in an edit. It is a window of the script, so either toolkit shows it. */
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class EditSearch extends GuiLibrary {
    @Activate
    public EditSearch(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlEdit_Find",
            include = EditFunctions.INCLUDE,
            doc = "Opens a dialog that finds text in an edit, or also replaces it, and waits until that is closed.")
    @Needs({
        "Opt",
        "GUICreate",
        "GUICtrlCreateLabel",
        "GUICtrlCreateInput",
        "GUICtrlCreateCheckbox",
        "GUICtrlCreateButton",
        "GUICtrlRead",
        "GUICtrlSetData",
        "GUISetState",
        "GUIGetMsg",
        "GUIDelete"
    })
    public int find(ScriptContext context, Object control, @Default("False") boolean replaces) {
        Target edit = target(context, control);
        Form current = gui(context).current();
        if (current == null || !edit.exists()) {
            return 0;
        }
        Object mode = context.call("Opt", "GUIOnEventMode", 0);
        Object coordinates = context.call("Opt", "GUICoordMode", 1);
        Object window = context.call(
                "GUICreate",
                replaces ? "Replace" : "Find",
                360,
                replaces ? 136 : 108,
                -1,
                -1,
                WS_CAPTION | WS_SYSMENU,
                -1,
                current.pointer());
        try {
            run(context, edit, window, replaces);
        } finally {
            context.call("GUIDelete", window);
            context.call("Opt", "GUICoordMode", coordinates);
            context.call("Opt", "GUIOnEventMode", mode);
            gui(context).setCurrent(current);
        }
        return 0;
    }

    private static void run(ScriptContext context, Target edit, Object window, boolean replaces) {
        int top = replaces ? 68 : 40;
        context.call("GUICtrlCreateLabel", "Find what:", 8, 13, 74, 16);
        Object wanted = context.call(
                "GUICtrlCreateInput", selected(edit).lines().findFirst().orElse(""), 84, 10, 180, 21);
        if (replaces) {
            context.call("GUICtrlCreateLabel", "Replace with:", 8, 41, 74, 16);
        }
        Object replacement = replaces ? context.call("GUICtrlCreateInput", "", 84, 38, 180, 21) : 0;
        Object whole = context.call("GUICtrlCreateCheckbox", "Match &whole word only", 8, top, 200, 20);
        Object exact = context.call("GUICtrlCreateCheckbox", "Match &case", 8, top + 22, 200, 20);
        Object outcome = context.call("GUICtrlCreateLabel", "", 8, top + 47, 256, 16);
        Object next = context.call("GUICtrlCreateButton", "&Find Next", 274, 8, 78, 24, BS_DEFPUSHBUTTON);
        Object replace = replaces ? context.call("GUICtrlCreateButton", "&Replace", 274, 36, 78, 24) : next;
        Object close = context.call("GUICtrlCreateButton", "Close", 274, top - 4, 78, 24);
        context.call("GUISetState");
        while (context.call("GUIGetMsg", 1) instanceof ScriptArray event) {
            Object id = event.get(0);
            if (id.equals(close)
                    || (Values.toInt(id) == GuiEvent.CLOSE && event.get(1).equals(window))) {
                return;
            }
            String text =
                    id.equals(next) || id.equals(replace) ? Values.toText(context.call("GUICtrlRead", wanted)) : "";
            if (!text.isEmpty()) {
                Pattern pattern = Pattern.compile(
                        (isChecked(context, whole) ? "(?U)(?<!\\w)%s(?!\\w)" : "%s").formatted(Pattern.quote(text)),
                        isChecked(context, exact) ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
                if (!id.equals(next) && pattern.matcher(selected(edit)).matches()) {
                    edit.send(EM_REPLACESEL, 1, Values.toText(context.call("GUICtrlRead", replacement)));
                }
                context.call("GUICtrlSetData", outcome, selectNext(edit, pattern) ? "" : "The text was not found.");
            }
        }
    }

    /** It goes on from the start when it has reached the end. */
    private static boolean selectNext(Target edit, Pattern pattern) {
        String text = edit.text();
        Matcher found = pattern.matcher(text);
        if (!found.find(Math.min(text.length(), selection(edit)[1])) && !found.find(0)) {
            return false;
        }
        edit.send(EM_SETSEL, found.start(), found.end());
        edit.send(EM_SCROLLCARET, 0, 0);
        return true;
    }

    private static String selected(Target edit) {
        int[] span = selection(edit);
        return edit.text().substring(span[0], span[1]);
    }

    private static int[] selection(Target edit) {
        int[] start = {0};
        int[] end = {0};
        edit.send(EM_GETSEL, start, end);
        return new int[] {start[0], end[0]};
    }

    private static boolean isChecked(ScriptContext context, Object box) {
        return Values.toInt(context.call("GUICtrlRead", box)) == States.CHECKED;
    }
}
