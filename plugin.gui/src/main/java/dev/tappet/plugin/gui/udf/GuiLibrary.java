package dev.tappet.plugin.gui.udf;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.gui.control.Entries;
import dev.tappet.plugin.gui.control.ListItems;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.form.Target;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the functions of the Gui*.au3 includes share. Each takes a control's id or its handle, and sends it messages. */
abstract class GuiLibrary implements FunctionLibrary {
    static final String OWN_ONLY = "It works on the script's own controls, and not on another program's.";

    private final SharedDisplay display;

    GuiLibrary(SharedDisplay display) {
        this.display = display;
    }

    @Override
    public final boolean defaultMeansOmitted() {
        return true;
    }

    final Gui gui(ScriptContext context) {
        return Gui.of(context, display);
    }

    final Target target(ScriptContext context, Object control) {
        return gui(context).target(control);
    }

    /** A missing control answers 0. */
    final long send(ScriptContext context, Object control, int message, Object wParam, Object lParam) {
        return target(context, control).send(message, wParam, lParam);
    }

    /** Sends several messages in one go, or gives {@code failure} if there is no such control. */
    final <R> R with(ScriptContext context, Object control, R failure, Function<Target, R> work) {
        Target target = target(context, control);
        return target.exists() ? gui(context).call(() -> work.apply(target)) : failure;
    }

    final Entries entries(ScriptContext context, Object control) {
        return Entries.of(target(context, control));
    }

    /** Asks a list box or a combo box. A missing one answers -1. */
    final long ask(ScriptContext context, Object control, Entries.Request request, int index, Object argument) {
        Entries entries = entries(context, control);
        return entries.target().exists() ? entries.send(request, index, argument) : -1;
    }

    final ListItems rows(ScriptContext context, Object control) {
        return new ListItems(target(context, control));
    }

    /** Adds a control whose id is out of the way of the script's own, and returns its handle. */
    final Object create(ScriptContext context, Object window, Form.Request request, Consumer<PlacedControl> finish) {
        Gui gui = gui(context);
        Form form = gui.form(window);
        int id = form == null
                ? 0
                : gui.call(() -> gui.register(Gui.LIBRARY_IDS, free -> {
                    PlacedControl control = form.addExactly(request, free, null);
                    if (control != null) {
                        finish.accept(control);
                    }
                    return control;
                }));
        return id == 0 ? context.fail(1, 0) : new Pointer(gui.target(id).handle());
    }

    /** An array that starts with a count. */
    static ScriptArray counted(Object count, Stream<?> values) {
        return ScriptArray.copyOf(Stream.concat(Stream.of(count), values).toList());
    }
}
