package dev.tappet.plugin.gui;

import dev.tappet.api.ScriptContext;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.PlacedControl;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The steps that creating any control takes. Each returns its id, or 0 with {@code @error} 1. */
final class ControlCreation {
    private ControlCreation() {}

    /** A control with a place in the current window. {@code finish} runs on the toolkit's thread. */
    static int placed(
            ScriptContext context,
            Gui gui,
            Form.Request request,
            Function<Form, Form.Maker> maker,
            Consumer<PlacedControl> finish) {
        int mode = gui.option("GUICoordMode");
        int docking = gui.option("GUIResizeMode");
        return in(context, gui, gui.current(), (form, id) -> {
            PlacedControl control = form.add(request, id, mode, maker.apply(form));
            if (control != null) {
                control.setDocking(docking);
                finish.accept(control);
            }
            return control;
        });
    }

    static int in(ScriptContext context, Gui gui, @Nullable Form form, Factory factory) {
        int id = form == null ? 0 : gui.call(() -> gui.register(free -> factory.create(form, free)));
        return id == 0 ? context.fail(1, 0) : id;
    }

    interface Factory {
        @Nullable
        Element create(Form form, int id);
    }
}
