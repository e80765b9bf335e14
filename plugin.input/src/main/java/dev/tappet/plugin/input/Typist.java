package dev.tappet.plugin.input;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.value.Values;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Carries out one {@code Send}. */
final class Typist {
    private final ScriptContext context;
    private final Keyboard keyboard;
    private final Set<Object> held;
    private final int keyDelay;
    private final int downDelay;

    Typist(ScriptContext context, RunInput input) {
        this(context, input.seize().keyboard(), input.held());
    }

    Typist(ScriptContext context, Keyboard keyboard, Set<Object> held) {
        this.context = context;
        this.keyboard = keyboard;
        this.held = held;
        this.keyDelay = Values.toInt(context.option("SendKeyDelay"));
        this.downDelay = Values.toInt(context.option("SendKeyDownDelay"));
    }

    void type(List<Step> steps, Runnable beforeEachKey) {
        keyboard.beginTyping(steps.stream().map(Step::key).toList());
        // A script that sets Caps Lock means it to stay so.
        boolean restoresCaps = Values.toInt(context.option("SendCapslockMode")) != 0
                && steps.stream().noneMatch(step -> step.key() == NamedKey.CAPS_LOCK)
                && keyboard.isLocked(NamedKey.CAPS_LOCK);
        try {
            if (restoresCaps) {
                keyboard.setLocked(NamedKey.CAPS_LOCK, false);
            }
            long left = steps.stream().mapToLong(Step::count).sum();
            for (Step step : steps) {
                for (int i = 0; i < step.count(); i++) {
                    beforeEachKey.run();
                    perform(step);
                    if (isPaste(step)) {
                        keyboard.awaitPaste();
                    }
                    if (keyDelay > 0) {
                        keyboard.flush();
                    }
                    // Handlers run only here, between keys, where no modifier of this string is down.
                    if (--left > 0) {
                        context.sleepWithinInput(keyDelay);
                    } else {
                        context.sleep(keyDelay);
                    }
                }
            }
        } finally {
            if (restoresCaps) {
                keyboard.setLocked(NamedKey.CAPS_LOCK, true);
            }
            keyboard.endTyping();
        }
    }

    private void perform(Step step) {
        Key key = step.key();
        List<NamedKey> modifiers = step.modifiers().isEmpty()
                ? List.of()
                : step.modifiers().stream()
                        .map(Modifier::left)
                        .filter(left -> !held.contains(left))
                        .toList();
        modifiers.forEach(keyboard::press);
        switch (step.action()) {
            case TAP -> tap(key);
            case DOWN -> {
                if (held.add(key) || key instanceof Key.Symbol) {
                    keyboard.press(key);
                }
            }
            case UP -> release(key);
            case LOCK_ON -> keyboard.setLocked((NamedKey) key, true);
            case LOCK_OFF -> keyboard.setLocked((NamedKey) key, false);
            case TOGGLE -> {
                // The key is pressed for programs that watch for it, though it may be set up to lock nothing.
                boolean wasOn = keyboard.isLocked((NamedKey) key);
                tap(key);
                keyboard.setLocked((NamedKey) key, !wasOn);
            }
        }
        for (int i = modifiers.size() - 1; i >= 0; i--) {
            keyboard.release(modifiers.get(i));
        }
    }

    private boolean isPaste(Step step) {
        Modifier needed = step.key() == NamedKey.INSERT ? Modifier.SHIFT : Modifier.CONTROL;
        boolean isPasteKey = step.key() == NamedKey.INSERT
                || (step.key() instanceof Key.Symbol symbol && Character.toLowerCase(symbol.codePoint()) == 'v');
        return isPasteKey && (step.modifiers().contains(needed) || held.contains(needed.left()));
    }

    private void tap(Key key) {
        keyboard.press(key);
        if (downDelay > 0) {
            keyboard.flush();
            long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(downDelay);
            for (long left = deadline - System.nanoTime(); left > 0; left = deadline - System.nanoTime()) {
                LockSupport.parkNanos(left);
                context.checkStopped();
            }
        }
        release(key);
    }

    private void release(Key key) {
        held.remove(key);
        keyboard.release(key);
    }
}
