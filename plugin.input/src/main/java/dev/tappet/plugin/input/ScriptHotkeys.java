package dev.tappet.plugin.input;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Chord;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.Registration;
import dev.tappet.api.value.ScriptFunction;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run's hotkeys. */
final class ScriptHotkeys {
    private record Hotkey(Runnable onPress, Registration registration) {}

    private final ScriptContext context;
    private final Map<Chord, Hotkey> byChord = new HashMap<>();
    private String lastPressed = "";

    ScriptHotkeys(ScriptContext context) {
        this.context = context;
    }

    /** Returns whether the chord could be had. */
    boolean set(Keyboard keyboard, Chord chord, String spelling, ScriptFunction handler) {
        remove(chord);
        return claim(
                keyboard,
                chord,
                () -> context.post(() -> {
                    if (byChord.containsKey(chord)) {
                        lastPressed = spelling;
                        handler.call();
                    }
                }));
    }

    /** Returns whether it was set. */
    boolean remove(Chord chord) {
        Hotkey old = byChord.remove(chord);
        if (old != null) {
            old.registration.cancel();
        }
        return old != null;
    }

    /** Lets these chords through to applications while {@code action} runs. */
    void bypass(Keyboard keyboard, Stream<Chord> chords, Runnable action) {
        Map<Chord, Hotkey> suspended = new HashMap<>(byChord);
        suspended.keySet().retainAll(chords.collect(Collectors.toSet()));
        suspended.values().forEach(hotkey -> hotkey.registration.cancel());
        action.run();
        suspended.forEach((chord, hotkey) -> {
            if (byChord.remove(chord, hotkey)) {
                claim(keyboard, chord, hotkey.onPress);
            }
        });
    }

    String lastPressed() {
        return lastPressed;
    }

    boolean inUse() {
        return !byChord.isEmpty();
    }

    private boolean claim(Keyboard keyboard, Chord chord, Runnable onPress) {
        Optional<Registration> registration = keyboard.claim(chord, onPress);
        registration.ifPresent(claimed -> byChord.put(chord, new Hotkey(onPress, claimed)));
        return registration.isPresent();
    }
}
