package dev.tappet.platform.x11.input;

import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.platform.freedesktop.Keysyms;
import dev.tappet.platform.x11.wire.Clients;
import dev.tappet.platform.x11.wire.Connection;
import dev.tappet.platform.x11.wire.Core;
import dev.tappet.platform.x11.wire.Ping;
import dev.tappet.platform.x11.wire.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Types what the layout lacks, by lending meanings to unused keycodes. An application looks a keycode up only when it
 * gets round to the event, so a meaning may be taken back only once the application has caught up.
 */
final class BorrowedKeys {
    private static final long PING_MILLISECONDS = 3000;

    private final Connection x;
    private final Map<Key, Integer> lent = new HashMap<>();
    private final Set<Integer> changed = new HashSet<>();

    BorrowedKeys(Connection x) {
        this.x = x;
    }

    /**
     * The keycode for a key. If it has none yet, as many of the {@code coming} keys as fit get theirs too. The application
     * catches up first, since Xlib can miss a change that comes while it is still reading the keymap.
     */
    int keycode(Key key, Keymap keymap, Supplier<Stream<Key>> coming, Set<Integer> held) {
        if (!lent.containsKey(key)) {
            awaitApplication();
            lent.values().retainAll(held);
            List<Integer> free = keymap.unused().stream()
                    .filter(keycode -> !held.contains(keycode))
                    .toList();
            if (free.isEmpty()) {
                throw new RefusedException(
                        "the keyboard layout lacks a key that is to be sent, and has no unused key to stand in for it");
            }
            Iterator<Integer> keycodes = free.iterator();
            for (Key each : Stream.concat(Stream.of(key), coming.get())
                    .filter(other -> !lent.containsKey(other))
                    .distinct()
                    .limit(free.size())
                    .toList()) {
                int keycode = keycodes.next();
                bind(keycode, Keysyms.of(each));
                lent.put(each, keycode);
                changed.add(keycode);
            }
        }
        return Objects.requireNonNull(lent.get(key));
    }

    /** Restores every key that is not held down. */
    void giveBack(Set<Integer> held) {
        if (!held.containsAll(changed)) {
            awaitApplication();
        }
        changed.stream().filter(keycode -> !held.contains(keycode)).forEach(keycode -> bind(keycode, 0));
        changed.retainAll(held);
        lent.values().retainAll(held);
    }

    private void awaitApplication() {
        int focus = x.focus();
        if (focus <= Core.POINTER_ROOT || !Ping.await(x, focus, PING_MILLISECONDS)) {
            Clients.awaitIdle(x, focus, PING_MILLISECONDS);
        }
    }

    /** With one keysym the server would make a letter lower case, so it is given for both levels. */
    private void bind(int keycode, int keysym) {
        x.tell(Core.CHANGE_KEYBOARD_MAPPING, 1, Words.bytes(keycode, 2, 0, 0), keysym, keysym);
    }
}
