package dev.tappet.plugin.input;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.KeyboardService;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.MouseService;
import dev.tappet.api.desktop.OpenSession;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Registration;
import dev.tappet.api.value.Values;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run's hold on the keyboard and the mouse. Closing it lets go of everything. */
final class RunInput implements RunState {
    static final String STOP_KEY_OPTION = "EmergencyStopKey";

    private static final int STOPPED_EXIT_CODE = 130;

    private final ScriptContext context;
    private final KeyboardService keyboards;
    private final MouseService mice;
    private final OpenSession<Keyboard> keyboard = new OpenSession<>() {};
    private final OpenSession<Mouse> mouse = new OpenSession<>() {};
    private final Set<Object> held = new HashSet<>();
    private final ScriptHotkeys hotkeys;
    private String stopKey = "";
    private Registration stopWatch = () -> {};
    private boolean blocked;
    private @Nullable Runnable beforeEachKey;

    RunInput(ScriptContext context, KeyboardService keyboards, MouseService mice) {
        this.context = context;
        this.keyboards = keyboards;
        this.mice = mice;
        this.hotkeys = new ScriptHotkeys(context);
    }

    Keyboard keyboard() {
        return keyboard.get(context, keyboards);
    }

    Mouse mouse() {
        return mouse.get(context, mice);
    }

    ScriptHotkeys hotkeys() {
        return hotkeys;
    }

    /** The keys and buttons that the script keeps down on purpose. */
    Set<Object> held() {
        return held;
    }

    void beforeEachKey() {
        if (beforeEachKey != null) {
            keyboard().flush();
            beforeEachKey.run();
        }
    }

    void setBeforeEachKey(@Nullable Runnable action) {
        beforeEachKey = action;
    }

    /** Returns whether that changed anything. */
    boolean setBlocked(boolean block) {
        boolean changes = block != blocked;
        if (changes) {
            seize().keyboard().setInputBlocked(block);
            blocked = block;
        }
        return changes;
    }

    /** Called before the script takes the keyboard or the mouse, so that the user can take them back. */
    RunInput seize() {
        String wanted = Values.toText(context.option(STOP_KEY_OPTION));
        if (!wanted.equals(stopKey)) {
            stopWatch.cancel();
            Runnable stop = () -> context.post(() -> {
                context.warnOnce("the script was ended by the emergency stop key, " + wanted);
                context.exit(STOPPED_EXIT_CODE);
            });
            try {
                KeySyntax.chord(wanted)
                        .ifPresent(chord -> stopWatch = keyboard().watch(chord, stop));
            } catch (RefusedException e) {
                context.warnOnce("the emergency stop key " + wanted + " will not work: " + e.getMessage());
            }
            stopKey = wanted;
        }
        return this;
    }

    /** Waits for as long as an option says. */
    void pause(String option) {
        context.sleep(Values.toInt(context.option(option)));
    }

    /** As {@link #pause}, while a button is down. */
    void hold(String option) {
        context.sleepWithinInput(Values.toInt(context.option(option)));
    }

    @Override
    public boolean inUse() {
        return blocked || beforeEachKey != null || !held.isEmpty() || hotkeys.inUse();
    }

    @Override
    public void pause() {
        takeHold(false);
    }

    @Override
    public void resume() {
        takeHold(true);
    }

    /** Presses or lifts all that the script holds, and blocks or frees the user's input if the script has blocked it. */
    private void takeHold(boolean taken) {
        List<Key> keys =
                held.stream().filter(Key.class::isInstance).map(Key.class::cast).toList();
        if (!keys.isEmpty()) {
            keyboard().beginTyping(keys);
            try {
                keys.forEach(taken ? keyboard()::press : keyboard()::release);
            } finally {
                keyboard().endTyping();
            }
        }
        held.stream()
                .filter(Mouse.Button.class::isInstance)
                .map(Mouse.Button.class::cast)
                .forEach(taken ? button -> mouse().press(button) : button -> mouse().release(button));
        if (blocked) {
            keyboard().setInputBlocked(taken);
        }
    }

    @Override
    public void close() {
        try {
            mouse.close();
        } finally {
            keyboard.close();
        }
    }
}
