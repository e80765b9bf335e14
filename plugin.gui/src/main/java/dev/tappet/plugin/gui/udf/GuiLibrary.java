package dev.tappet.plugin.gui.udf;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.look.Fonts;
import dev.tappet.plugin.gui.widget.Choices;
import dev.tappet.plugin.gui.widget.StatusBarWidget;
import java.awt.Rectangle;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the functions of the Gui*.au3 includes share. Each takes a control's id or its handle. */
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

    /** Sends a message, as the originals do. A missing control answers 0. */
    final long send(ScriptContext context, Object control, int message, Object wParam, Object lParam) {
        return gui(context).with(control, PositionedWidget.class, 0L, widget -> widget.send(message, wParam, lParam));
    }

    /** Asks a list box or a combo box. A missing one answers -1. */
    final long ask(ScriptContext context, Object control, Choices.Request request, int index, Object argument) {
        return gui(context).with(control, Choices.class, -1L, choices -> choices.answer(request, index, argument));
    }

    /** Returns whether the control exists. */
    final <W> boolean change(ScriptContext context, Object control, Class<W> type, Consumer<W> change) {
        return gui(context).with(control, type, false, widget -> {
            change.accept(widget);
            return true;
        });
    }

    /** Adds a control whose id is out of the way of the script's own, and returns its handle. */
    final Object create(ScriptContext context, Object window, Area place, Function<Form, PositionedWidget> factory) {
        Gui gui = gui(context);
        Form form = gui.form(window);
        if (form == null) {
            return context.fail(1, 0);
        }
        return gui.events().call(() -> {
            PositionedWidget control = factory.apply(form);
            control.setFont(Fonts.standard());
            form.addAt(
                    control,
                    control instanceof StatusBarWidget bar
                            ? bar.bottom()
                            : new Rectangle(place.x(), place.y(), place.width(), place.height()));
            gui.register(control, Gui.LIBRARY_IDS);
            return new Pointer(control.handle());
        });
    }

    /** An array that starts with a count. */
    static ScriptArray counted(Object count, Stream<?> values) {
        return ScriptArray.copyOf(Stream.concat(Stream.of(count), values).toList());
    }
}
