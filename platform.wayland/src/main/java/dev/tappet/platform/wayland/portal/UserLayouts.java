package dev.tappet.platform.wayland.portal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Pointer;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.platform.freedesktop.Keysyms;
import dev.tappet.platform.freedesktop.Natives;
import dev.tappet.platform.wayland.device.Seat;
import dev.tappet.platform.wayland.wire.SharedMemory;
import dev.tappet.platform.wayland.wire.Wire;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** What the user's keyboard layouts can type. Which of them is active is told only to the program that has the focus. */
final class UserLayouts {
    private static final int FIRST_KEYCODE = 8;
    private static final int LAST_KEYCODE = 255;
    // Plain, with Shift, and with AltGr.
    private static final int LEVELS = 3;

    private final List<Map<Integer, Integer>> keysymsOfLayouts = new ArrayList<>();
    private final Map<Integer, Integer> codes = new HashMap<>();

    UserLayouts(Wire wire, Seat seat) {
        CompletableFuture<String> text = new CompletableFuture<>();
        int keyboard = wire.create(
                seat.id(),
                1,
                event -> {
                    if (event.opcode() == 0) {
                        event.number();
                        try (SharedMemory memory = SharedMemory.received(event.descriptor(), event.number())) {
                            text.complete(memory.contents().getString(0, UTF_8.name()));
                        }
                    }
                },
                Wire.NEW);
        String source = wire.await(text);
        wire.send(keyboard, 0);
        try {
            read(source);
        } catch (LinkageError e) {
            throw new RefusedException(
                    "keys cannot be sent without libxkbcommon.so.0; install the package libxkbcommon0");
        }
    }

    /** A keysym that every layout has for a character, in the form in which they have it. */
    Optional<Integer> keysymOf(Key key) {
        List<Integer> forms = keysymsOfLayouts.stream()
                .map(layout -> layout.getOrDefault(Keysyms.of(key), 0))
                .distinct()
                .toList();
        return forms.size() == 1 && forms.get(0) != 0 ? Optional.of(forms.get(0)) : Optional.empty();
    }

    /** The key that has a character without Shift, in the first layout that has it. */
    Optional<Integer> codeOf(Key key) {
        return Optional.ofNullable(codes.get(Keysyms.of(key)));
    }

    private void read(String source) {
        long context = Xkb.contextNew(0);
        long keymap = Xkb.keymapNewFromString(context, (source + '\0').getBytes(UTF_8), 1, 0);
        for (int layout = 0; keymap != 0 && layout < Xkb.keymapNumLayouts(keymap); layout++) {
            Map<Integer, Integer> keysyms = new HashMap<>();
            for (int keycode = FIRST_KEYCODE; keycode <= LAST_KEYCODE; keycode++) {
                for (int level = 0; level < LEVELS; level++) {
                    long[] found = {0};
                    if (Xkb.keymapKeyGetSymsByLevel(keymap, keycode, layout, level, found) == 1) {
                        int keysym = new Pointer(found[0]).getInt(0);
                        keysyms.putIfAbsent(Keysyms.canonical(keysym), keysym);
                        if (level == 0) {
                            codes.putIfAbsent(Keysyms.canonical(keysym), keycode - FIRST_KEYCODE);
                        }
                    }
                }
            }
            keysymsOfLayouts.add(keysyms);
        }
        Xkb.keymapUnref(keymap);
        Xkb.contextUnref(context);
    }

    /** The functions of libxkbcommon. */
    private static final class Xkb {
        static {
            Natives.bind(Xkb.class, "libxkbcommon.so.0", "xkb_");
        }

        static native long contextNew(int flags);

        static native void contextUnref(long context);

        static native long keymapNewFromString(long context, byte[] text, int format, int flags);

        static native int keymapNumLayouts(long keymap);

        static native int keymapKeyGetSymsByLevel(long keymap, int keycode, int layout, int level, long[] keysyms);

        static native void keymapUnref(long keymap);
    }
}
