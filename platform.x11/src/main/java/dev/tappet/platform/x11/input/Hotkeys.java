package dev.tappet.platform.x11.input;

import dev.tappet.api.desktop.Registration;
import dev.tappet.platform.x11.wire.Connection;
import dev.tappet.platform.x11.wire.Core;
import dev.tappet.platform.x11.wire.Packet;
import dev.tappet.platform.x11.wire.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Claims chords with passive grabs. A grab takes the whole keyboard until its key is released, so the events are let
 * through one at a time, and a key that is not ours is handed back to the application.
 */
final class Hotkeys implements AutoCloseable {
    private static final int SYNC_KEYBOARD = 4;
    private static final int REPLAY_KEYBOARD = 5;
    private static final int ASYNCHRONOUS = 1;
    private static final int ALL_MODIFIERS = 0xFF;

    /** A keycode, with the state of all modifiers. */
    private record Grab(int keycode, int modifiers) {}

    private final Connection x;
    private final Map<Grab, Runnable> handlers = new ConcurrentHashMap<>();

    Hotkeys(Map<String, String> environment) {
        x = Connection.open(environment);
        x.listen("tappet-hotkeys", this::handle, () -> {});
    }

    /** Claims keys with modifiers, in every state of the locks. */
    Optional<Registration> claim(List<Integer> keycodes, int modifiers, int numLock, Runnable onPress) {
        List<Grab> grabs = keycodes.stream()
                .flatMap(keycode -> Stream.of(0, Keymap.CAPS_LOCK, numLock, Keymap.CAPS_LOCK | numLock)
                        .map(locks -> new Grab(keycode, modifiers | locks)))
                .distinct()
                .toList();
        Registration registration = () -> release(grabs, onPress);
        for (Grab grab : grabs) {
            handlers.put(grab, onPress);
            if (!x.attempt(
                    Core.GRAB_KEY,
                    0,
                    x.root(),
                    Words.shorts(grab.modifiers, Words.bytes(grab.keycode, ASYNCHRONOUS, 0, 0)),
                    0)) {
                registration.cancel();
                return Optional.empty();
            }
        }
        return Optional.of(registration);
    }

    boolean hasKey(int keycode) {
        return handlers.keySet().stream().anyMatch(grab -> grab.keycode == keycode);
    }

    @Override
    public void close() {
        x.close();
    }

    private void release(List<Grab> grabs, Runnable onPress) {
        for (Grab grab : grabs) {
            if (handlers.remove(grab, onPress)) {
                x.tell(Core.UNGRAB_KEY, grab.keycode, x.root(), grab.modifiers);
            }
        }
        x.sync();
    }

    private void handle(Packet event) {
        if (event.type() == Core.KEY_RELEASE) {
            x.tell(Core.ALLOW_EVENTS, SYNC_KEYBOARD, 0);
        } else if (event.type() == Core.KEY_PRESS) {
            Runnable handler = handlers.get(new Grab(event.u8(1), event.u16(28) & ALL_MODIFIERS));
            x.tell(Core.ALLOW_EVENTS, handler == null ? REPLAY_KEYBOARD : SYNC_KEYBOARD, 0);
            if (handler != null) {
                // Events that were held back must be through before the script's answer to this one.
                x.sync();
                handler.run();
            }
        }
    }
}
