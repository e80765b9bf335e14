package dev.tappet.platform.x11.input;

import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.platform.freedesktop.Keysyms;
import dev.tappet.platform.x11.wire.Packet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What each key gives, in each group and with which modifiers. It is immutable. */
final class Keymap {
    static final int SHIFT = 1;
    static final int CAPS_LOCK = 2;

    static final int ANY_GROUP = -1;

    // Keycodes as Linux numbers them.
    private static final int KEY_102ND = 94;
    private static final int KEY_RIGHT_ALT = 108;
    private static final int LAST_COMMON_KEY = 135;

    /** One way to get a keysym. */
    record Stroke(int keycode, int group, int modifiers) {}

    /** A key type: the modifiers that matter, and the level that each combination of them selects. */
    private record Type(int mask, Map<Integer, Integer> levels) {}

    private final Packet source;
    private final List<Type> types = new ArrayList<>();
    private final int[] placeOfKey = new int[256];
    private final Map<Integer, List<Stroke>> strokes = new HashMap<>();
    private final int[] modifiersOfKey = new int[256];
    private final List<Integer> unused = new ArrayList<>();

    /** Reads the reply to an XKB GetMap for key types, symbols and the modifier map. */
    Keymap(Packet reply) {
        source = reply;
        int at = 40;

        for (int type = 0; type < reply.u8(15); type++) {
            types.add(new Type(reply.u8(at), levelsOfType(reply, at)));
            at += 8 + reply.u8(at + 5) * (reply.u8(at + 6) == 0 ? 8 : 12);
        }
        for (int key = 0; key < reply.u8(20); key++) {
            readKey(reply, at, reply.u8(17) + key);
            at += 8 + 4 * reply.u16(at + 6);
        }
        for (int entry = 0; entry < reply.u8(33); entry++) {
            modifiersOfKey[reply.u8(at + 2 * entry)] = reply.u8(at + 2 * entry + 1);
        }
        // Toolkits treat the lowest keycode as no key.
        unused.removeIf(keycode -> keycode == reply.u8(10) || modifiersOfKey[keycode] != 0);
    }

    boolean isFrom(Packet reply) {
        return source.saysTheSameAs(reply);
    }

    /** The easiest way to type a key while {@code group} is active, or {@code null} if the keymap lacks it. */
    @Nullable
    Stroke find(Key key, int group) {
        if (key == NamedKey.OEM_102) {
            return new Stroke(KEY_102ND, ANY_GROUP, 0);
        }
        int usable = SHIFT | levelThree() | numLock();
        Stroke best = null;
        for (Stroke stroke : strokes.getOrDefault(Keysyms.of(key), List.of())) {
            if ((stroke.modifiers & ~usable) == 0 && (best == null || effort(stroke, group) < effort(best, group))) {
                best = stroke;
            }
        }
        if (best == null && (key == NamedKey.RIGHT_ALT || key == NamedKey.BREAK)) {
            // Many layouts make the right Alt key AltGr, and Break is Pause with Ctrl.
            return key == NamedKey.BREAK ? find(NamedKey.PAUSE, group) : new Stroke(KEY_RIGHT_ALT, ANY_GROUP, 0);
        }
        return best;
    }

    /** What a key gives with the modifiers and the group of an event's state, or 0. */
    int keysym(int keycode, int state) {
        int at = placeOfKey[keycode];
        int groups = at == 0 ? 0 : source.u8(at + 4) & 0x0F;
        if (groups == 0) {
            return 0;
        }
        int group = (state >> 13 & 3) % groups;
        Type type = types.get(source.u8(at + group));
        int width = source.u8(at + 5);
        return source.s32(at
                + 8
                + 4 * (group * width + Math.min(width - 1, type.levels.getOrDefault(state & type.mask, 0))));
    }

    /** The keycodes that mean nothing. */
    List<Integer> unused() {
        return unused;
    }

    /** The mask of the modifiers that a key sets. */
    int modifiersOf(int keycode) {
        return modifiersOfKey[keycode];
    }

    int mask(Modifier modifier) {
        return modifiersOfKey[plainKey(Keysyms.of(modifier.left()))];
    }

    int levelThree() {
        return modifiersOfKey[plainKey(Keysyms.LEVEL_3_SHIFT)];
    }

    int numLock() {
        return modifiersOfKey[plainKey(Keysyms.of(NamedKey.NUM_LOCK))];
    }

    /** The keycodes to hold for a stroke. */
    List<Integer> keysToHold(Stroke stroke) {
        List<Integer> keycodes = new ArrayList<>(2);
        if ((stroke.modifiers & SHIFT) != 0) {
            keycodes.add(plainKey(Keysyms.of(NamedKey.LEFT_SHIFT)));
        }
        if ((stroke.modifiers & levelThree()) != 0) {
            keycodes.add(plainKey(Keysyms.LEVEL_3_SHIFT));
        }
        return keycodes;
    }

    private int plainKey(int keysym) {
        for (Stroke stroke : strokes.getOrDefault(keysym, List.of())) {
            if (stroke.modifiers == 0) {
                return stroke.keycode;
            }
        }
        return 0;
    }

    /** A change of group costs most. Remote desktops and games may not know the keys that keyboards seldom have. */
    private static int effort(Stroke stroke, int group) {
        boolean isRare = stroke.keycode > LAST_COMMON_KEY || stroke.keycode == KEY_102ND;
        return (stroke.group == group || stroke.group == ANY_GROUP ? 0 : 16)
                + (isRare ? 8 : 0)
                + Integer.bitCount(stroke.modifiers);
    }

    /** The level that each combination of modifiers selects. */
    private static Map<Integer, Integer> levelsOfType(Packet reply, int at) {
        Map<Integer, Integer> levels = new LinkedHashMap<>(Map.of(0, 0));
        for (int i = 0; i < reply.u8(at + 5); i++) {
            int entry = at + 8 + 8 * i;
            if (reply.u8(entry) != 0) {
                levels.put(reply.u8(entry + 1), reply.u8(entry + 2));
            }
        }
        return levels;
    }

    private void readKey(Packet reply, int at, int keycode) {
        placeOfKey[keycode] = at;
        int groups = reply.u8(at + 4) & 0x0F;
        int width = reply.u8(at + 5);
        int[] keysyms = reply.words(at + 8, reply.u16(at + 6));
        boolean isUsed = false;
        for (int group = 0; group < groups; group++) {
            for (Map.Entry<Integer, Integer> level :
                    types.get(reply.u8(at + group)).levels.entrySet()) {
                int keysym = level.getValue() < width ? keysyms[group * width + level.getValue()] : 0;
                if (keysym != 0) {
                    isUsed = true;
                    strokes.computeIfAbsent(Keysyms.canonical(keysym), unusedKey -> new ArrayList<>())
                            .add(new Stroke(keycode, groups == 1 ? ANY_GROUP : group, level.getKey()));
                }
            }
        }
        if (!isUsed) {
            unused.add(keycode);
        }
    }
}
