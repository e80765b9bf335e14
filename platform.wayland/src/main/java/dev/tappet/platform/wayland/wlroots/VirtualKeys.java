package dev.tappet.platform.wayland.wlroots;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.platform.freedesktop.Keysyms;
import dev.tappet.platform.wayland.device.KeyCodes;
import dev.tappet.platform.wayland.device.Keys;
import dev.tappet.platform.wayland.device.Seat;
import dev.tappet.platform.wayland.wire.SharedMemory;
import dev.tappet.platform.wayland.wire.Wire;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A keyboard with a layout of its own, so that the user's does not matter. Its first group is the US layout. The other three
 * hold whichever further characters are being typed, on the same keys, since some programs ignore keys that are rare.
 */
public final class VirtualKeys implements Keys {
    public static final String PROTOCOL = "zwp_virtual_keyboard_manager_v1";

    private static final int SET_KEYMAP = 0;
    private static final int KEY = 1;
    private static final int MODIFIERS = 2;
    private static final int SHIFT = 1;
    private static final int FIRST_KEYCODE = 8;
    private static final int GROUP_SIZE = KeyCodes.PLAIN.length() - 1;
    private static final int MOST_EXTRAS = 3 * GROUP_SIZE;
    private static final Map<Modifier, Integer> MASKS =
            Map.of(Modifier.SHIFT, SHIFT, Modifier.CONTROL, 4, Modifier.ALT, 8, Modifier.WIN, 64);
    private static final Map<NamedKey, Integer> LOCKS = Map.of(NamedKey.CAPS_LOCK, 2, NamedKey.NUM_LOCK, 16);

    private record Stroke(int code, int group, int modifiers) {}

    private final Wire wire;
    private final int id;
    private final Map<Key, Stroke> down = new HashMap<>();
    private final Set<NamedKey> locked = EnumSet.noneOf(NamedKey.class);
    private List<Key> extras = List.of();
    private List<Key> coming = List.of();
    private List<Integer> state = List.of(0, 0, 0);

    public VirtualKeys(Wire wire, Seat seat) {
        this.wire = wire;
        this.id = wire.create(wire.bind(PROTOCOL, 1), 0, event -> {}, seat.id(), Wire.NEW);
        sendKeymap();
    }

    @Override
    public synchronized void expect(List<Key> keys) {
        coming = keys;
    }

    @Override
    public synchronized void change(Key key, boolean isDown) {
        Stroke stroke = down.remove(key);
        if (stroke != null) {
            press(stroke, false);
            sendState(0);
        }
        if (isDown) {
            stroke = strokeOf(key);
            // A modifier's own key goes down before it counts.
            if (key instanceof Key.Symbol) {
                down.put(key, stroke);
                sendState(stroke.group);
            }
            press(stroke, true);
            down.put(key, stroke);
            sendState(stroke.group);
        }
    }

    @Override
    public synchronized boolean isLocked(NamedKey lock) {
        return locked.contains(lock);
    }

    @Override
    public synchronized void setLocked(NamedKey lock, boolean on) {
        locked.remove(lock);
        if (on) {
            locked.add(lock);
        }
        sendState(0);
    }

    @Override
    public void sync() {
        wire.sync();
    }

    private Stroke strokeOf(Key key) {
        if (key instanceof NamedKey named) {
            int mask = Stream.of(Modifier.values())
                    .filter(modifier -> modifier.left() == named || modifier.right() == named)
                    .mapToInt(modifier -> MASKS.getOrDefault(modifier, 0))
                    .sum();
            return new Stroke(KeyCodes.of(named), 0, mask);
        }
        int point = ((Key.Symbol) key).codePoint();
        if (!isExtra(key)) {
            int plain = KeyCodes.PLAIN.indexOf(point);
            return plain >= 0
                    ? new Stroke(KeyCodes.typing(plain), 0, 0)
                    : new Stroke(KeyCodes.typing(KeyCodes.SHIFTED.indexOf(point)), 0, SHIFT);
        }
        if (!extras.contains(key)) {
            extras = Stream.concat(Stream.of(key), coming.stream().dropWhile(other -> !other.equals(key)))
                    .filter(VirtualKeys::isExtra)
                    .distinct()
                    .limit(MOST_EXTRAS)
                    .toList();
            sendKeymap();
        }
        int index = extras.indexOf(key);
        return new Stroke(KeyCodes.typing(index % GROUP_SIZE), 1 + index / GROUP_SIZE, 0);
    }

    private static boolean isExtra(Key key) {
        return key instanceof Key.Symbol symbol && (symbol.codePoint() < ' ' || symbol.codePoint() > '~');
    }

    private void press(Stroke stroke, boolean isDown) {
        wire.send(id, KEY, VirtualPointer.now(), stroke.code, isDown ? 1 : 0);
    }

    private void sendState(int group) {
        List<Integer> now = List.of(
                down.values().stream().mapToInt(Stroke::modifiers).reduce(0, (one, other) -> one | other),
                locked.stream().mapToInt(lock -> LOCKS.getOrDefault(lock, 0)).sum(),
                group);
        if (!now.equals(state)) {
            wire.send(id, MODIFIERS, now.get(0), 0, now.get(1), group);
            state = now;
        }
    }

    private void sendKeymap() {
        Map<Integer, String> symbols = new TreeMap<>();
        for (NamedKey key : NamedKey.values()) {
            symbols.put(
                    KeyCodes.of(key), key == NamedKey.TAB ? "[Tab, ISO_Left_Tab]" : "[" + hex(Keysyms.of(key)) + "]");
        }
        for (int i = 0; i < KeyCodes.PLAIN.length(); i++) {
            StringBuilder groups = new StringBuilder(
                    "[" + hex(KeyCodes.PLAIN.charAt(i)) + ", " + hex(KeyCodes.SHIFTED.charAt(i)) + "]");
            for (int extra = i; extra < extras.size() && i < GROUP_SIZE; extra += GROUP_SIZE) {
                groups.append(", [").append(hex(Keysyms.of(extras.get(extra)))).append(']');
            }
            symbols.put(KeyCodes.typing(i), groups.toString());
        }
        byte[] text = """
                xkb_keymap {
                xkb_keycodes { minimum = 8; maximum = 255; %s };
                xkb_types { include "complete" };
                xkb_compat { include "complete" };
                xkb_symbols { %s
                modifier_map Shift { <K42>, <K54> }; modifier_map Lock { <K58> }; modifier_map Control { <K29>, <K97> };
                modifier_map Mod1 { <K56>, <K100> }; modifier_map Mod2 { <K69> }; modifier_map Mod4 { <K125>, <K126> }; };
                };
                \0""".formatted(
                        symbols.keySet().stream()
                                .map(code -> "<K" + code + "> = " + (code + FIRST_KEYCODE) + ";")
                                .collect(Collectors.joining()),
                        symbols.entrySet().stream()
                                .map(key -> "key <K" + key.getKey() + "> { " + key.getValue() + " };")
                                .collect(Collectors.joining()))
                .getBytes(UTF_8);
        try (SharedMemory memory = SharedMemory.create(text.length)) {
            memory.contents().write(0, text, 0, text.length);
            wire.send(id, SET_KEYMAP, 1, memory.descriptor(), text.length);
        }
        state = List.of();
    }

    private static String hex(int keysym) {
        return "0x" + Integer.toHexString(keysym);
    }
}
