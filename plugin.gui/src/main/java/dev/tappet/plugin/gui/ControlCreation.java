package dev.tappet.plugin.gui;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.Widget;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The steps that creating any control takes. Each returns its id, or 0 with {@code @error} 1. */
final class ControlCreation {
    private ControlCreation() {}

    /** A control with a place in the current window. */
    static int placed(ScriptContext context, Gui gui, Area place, Function<Form, PositionedWidget> factory) {
        int mode = gui.option("GUICoordMode");
        int docking = gui.option("GUIResizeMode");
        return in(context, gui, gui.current(), form -> {
            PositionedWidget control = factory.apply(form);
            form.add(control, place, mode);
            control.setDocking(docking);
            return control;
        });
    }

    static int in(ScriptContext context, Gui gui, @Nullable Form form, Function<Form, Widget> factory) {
        return form == null || !gui.hasFreeId()
                ? context.fail(1, 0)
                : gui.events().call(() -> gui.register(factory.apply(form)));
    }
}
