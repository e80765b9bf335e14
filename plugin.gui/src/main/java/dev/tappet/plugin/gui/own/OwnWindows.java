package dev.tappet.plugin.gui.own;

import static dev.tappet.plugin.gui.form.RichMessages.RICH_EDIT;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.gui.OwnWindow;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.look.Fonts;
import dev.tappet.plugin.gui.swing.SwingToolkit;
import dev.tappet.plugin.gui.swing.SwingWindow;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Font;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Finds and makes the script's windows for other plugins. */
@Component
public final class OwnWindows implements OwnWindowService {
    private final SharedDisplay display;

    @Activate
    public OwnWindows(@Reference SharedDisplay display) {
        this.display = display;
    }

    @Override
    public @Nullable OwnWindow find(ScriptContext context, long handle) {
        Gui gui = Gui.of(context, display);
        Form form = gui.form(handle);
        if (form != null && form.peer() instanceof SwingWindow window) {
            return new Own(context, handle, form, window, null);
        }
        Widget widget =
                !gui.forms().isEmpty() && gui.toolkit() instanceof SwingToolkit swing ? swing.widgetOf(handle) : null;
        Form holder = widget == null ? null : gui.form(widget.window().handle());
        return widget == null || holder == null ? null : new Own(context, handle, holder, widget.window(), widget);
    }

    @Override
    public OptionalLong sendToScript(ScriptContext context, Errand errand) {
        return Neighbours.carries(errand.message()) ? Neighbours.send(context, errand) : OptionalLong.empty();
    }

    @Override
    public long focused(ScriptContext context) {
        Gui gui = Gui.of(context, display);
        return gui.forms().isEmpty() ? 0 : gui.call(gui.toolkit()::focused);
    }

    @Override
    public long create(ScriptContext context, long window, ControlPeer.Plan plan) {
        Gui gui = Gui.of(context, display);
        Form form = gui.form(window);
        ControlType type = Stream.of(ControlType.values())
                .filter(known ->
                        known.className().equalsIgnoreCase(plan.className().replaceFirst("(?i)^RichEdit.*", RICH_EDIT)))
                .findFirst()
                .orElse(null);
        if (form == null || type == null) {
            return 0;
        }
        Form.Request request = new Form.Request(type, plan.text(), plan.place(), plan.style(), plan.exStyle());
        int id = gui.call(() -> gui.register(
                plan.id() > 0 ? plan.id() : Gui.LIBRARY_IDS, free -> form.addExactly(request, free, null)));
        return id == 0 ? 0 : gui.target(id).handle();
    }

    @Override
    public Font fontOf(ScriptContext context, @Nullable Lettering lettering) {
        display.isAvailable(context);
        return Fonts.of(lettering);
    }

    Gui gui(ScriptContext context) {
        return Gui.of(context, display);
    }
}
