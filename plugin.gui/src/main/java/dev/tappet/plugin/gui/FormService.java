package dev.tappet.plugin.gui;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.plugin.gui.api.CustomControl;
import dev.tappet.plugin.gui.api.Forms;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.look.ScriptQuestions;
import dev.tappet.plugin.gui.widget.PluginWidget;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lets other plugins add controls. */
@Component
public final class FormService implements Forms {
    private final SharedDisplay display;
    private final ScriptQuestions questions = new ScriptQuestions();

    @Activate
    public FormService(@Reference SharedDisplay display) {
        this.display = display;
    }

    @Override
    public int add(ScriptContext context, Area place, Function<Runnable, CustomControl> factory) {
        return ControlCreation.placed(context, Gui.of(context, display), place, form -> {
            AtomicReference<Runnable> report = new AtomicReference<>(() -> {});
            PluginWidget widget = new PluginWidget(
                    form,
                    factory.apply(() -> Objects.requireNonNull(report.get()).run()));
            report.set(widget::fire);
            return widget;
        });
    }

    @Override
    public <T extends CustomControl, R> Optional<R> with(
            ScriptContext context, int id, Class<T> type, Function<T, R> action) {
        return Gui.of(context, display)
                .with(
                        id,
                        PluginWidget.class,
                        Optional.empty(),
                        widget -> Optional.of(widget.control())
                                .filter(type::isInstance)
                                .map(type::cast)
                                .map(action));
    }

    @Override
    public <T> T ask(ScriptContext context, Supplier<T> work, T unanswered) {
        return questions.ask(context.thread(), work, unanswered);
    }
}
