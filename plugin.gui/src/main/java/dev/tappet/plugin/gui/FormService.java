package dev.tappet.plugin.gui;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.plugin.gui.api.CustomControl;
import dev.tappet.plugin.gui.api.Forms;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.control.CustomElement;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.look.ScriptQuestions;
import dev.tappet.plugin.gui.look.Ui;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lets other plugins add controls. They are Swing's, whichever toolkit shows their window. */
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
        Gui gui = Gui.of(context, display);
        if (gui.current() == null) {
            return context.fail(1, 0);
        }
        display.require(context);
        AtomicReference<Runnable> report = new AtomicReference<>(() -> {});
        CustomControl control = Ui.call(
                context.thread(),
                () -> factory.apply(() -> Objects.requireNonNull(report.get()).run()));
        return ControlCreation.placed(
                context,
                gui,
                new Form.Request(ControlType.CUSTOM, "", place, -1, -1),
                form -> CustomElement.maker(context, form, control),
                placed -> report.set(((CustomElement) placed).attach(context, control)));
    }

    @Override
    public <T extends CustomControl, R> Optional<R> with(
            ScriptContext context, int id, Class<T> type, Function<T, R> action) {
        return Gui.of(context, display)
                .with(
                        id,
                        CustomElement.class,
                        Optional.empty(),
                        element -> element.use(control -> Optional.of(control)
                                .filter(type::isInstance)
                                .map(type::cast)
                                .map(action)));
    }

    @Override
    public <T> T ask(ScriptContext context, Supplier<T> work, T unanswered) {
        return questions.ask(context.thread(), work, unanswered);
    }
}
