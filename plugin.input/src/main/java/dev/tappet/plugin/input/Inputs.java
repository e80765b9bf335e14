package dev.tappet.plugin.input;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Chord;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.KeyboardService;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.MouseService;
import dev.tappet.plugin.input.api.ScriptInput;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Gives each run its {@link RunInput}. */
@Component(service = {Inputs.class, ScriptInput.class})
public final class Inputs implements ScriptInput {
    private final KeyboardService keyboards;
    private final MouseService mice;

    @Activate
    public Inputs(@Reference KeyboardService keyboards, @Reference MouseService mice) {
        this.keyboards = keyboards;
        this.mice = mice;
    }

    RunInput of(ScriptContext context) {
        return context.state(RunInput.class, () -> new RunInput(context, keyboards, mice));
    }

    @Override
    public void type(ScriptContext context, Object keys, boolean raw) {
        RunInput input = of(context);
        List<Step> steps = KeySyntax.parse(keys, raw);
        Stream<Chord> chords = steps.stream().map(step -> new Chord(step.modifiers(), step.key()));
        input.hotkeys().bypass(input.keyboard(), chords, () -> new Typist(context, input).type(steps, () -> {}));
    }

    @Override
    public void type(ScriptContext context, Object keys, boolean raw, Keyboard keyboard) {
        new Typist(context, keyboard, new HashSet<>()).type(KeySyntax.parse(keys, raw), () -> {});
    }

    @Override
    public void beforeEachKey(ScriptContext context, @Nullable Runnable action) {
        of(context).setBeforeEachKey(action);
    }

    @Override
    public Mouse mouse(ScriptContext context) {
        return of(context).seize().mouse();
    }

    @Override
    public void click(ScriptContext context, Mouse.Button button, int clicks) {
        RunInput input = of(context).seize();
        for (int i = 0; i < clicks; i++) {
            input.mouse().press(button);
            input.hold("MouseClickDownDelay");
            input.mouse().release(button);
            input.pause("MouseClickDelay");
        }
    }
}
