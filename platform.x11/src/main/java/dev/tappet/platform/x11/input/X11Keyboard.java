package dev.tappet.platform.x11.input;

import dev.tappet.api.desktop.Chord;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Registration;
import dev.tappet.platform.freedesktop.Layouts;
import dev.tappet.platform.x11.wire.Clients;
import dev.tappet.platform.x11.wire.Core;
import dev.tappet.platform.x11.wire.Ping;
import dev.tappet.platform.x11.wire.Property;
import dev.tappet.platform.x11.wire.X11Session;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keyboard. Keys are looked up in the live keymap at the start of each burst. */
public final class X11Keyboard extends X11Session implements Keyboard {
    private static final String SCROLL_LOCK = "Scroll Lock";
    private static final long PASTE_MILLISECONDS = 500;
    private static final int KEYCODES = 256;

    private final FakeInput input = new FakeInput(x);
    private final Xkb xkb = new Xkb(x);
    private final BorrowedKeys borrowed = new BorrowedKeys(x);
    // For each key that is down, the keycodes that it holds, in the order of pressing. Keys can share a Shift.
    private final Map<Key, List<Integer>> pressed = new LinkedHashMap<>();
    private final Map<Integer, Integer> holders = new HashMap<>();
    private Keymap keymap;
    private Xkb.State before = new Xkb.State(0, 0);
    private int group;
    private boolean numLockBorrowed;
    private int bursts;
    private List<Key> coming = List.of();
    private int progress;
    private @Nullable Hotkeys hotkeys;
    private @Nullable Devices devices;

    public X11Keyboard(Map<String, String> environment) {
        super(environment, FakeInput.EXTENSION, Xkb.EXTENSION, Devices.EXTENSION);
        keymap = xkb.keymap();
    }

    @Override
    public void beginTyping(List<Key> keys) {
        coming = keys;
        progress = 0;
        if (bursts++ == 0) {
            // The core keyboard takes on the keymap of whichever device was used last, so XTEST's is used first.
            keymap.unused().stream()
                    .filter(keycode -> !holders.containsKey(keycode))
                    .limit(1)
                    .forEach(keycode -> input.key(keycode, false));
            refresh();
            group = before.group();
        }
        // A hotkey that is still down would keep the keyboard from the application.
        lift(keycode -> hotkeys != null && hotkeys.hasKey(keycode));
        lift(keycode -> keymap.modifiersOf(keycode) != 0);
    }

    @Override
    public void endTyping() {
        if (--bursts == 0) {
            useGroup(before.group());
            if (numLockBorrowed) {
                numLockBorrowed = false;
                xkb.lockModifiers(keymap.numLock(), false);
            }
            borrowed.giveBack(holders.keySet());
            coming = List.of();
        }
        x.sync();
        x.dropEvents();
    }

    @Override
    public void press(Key key) {
        if (progress < coming.size() && coming.get(progress).equals(key)) {
            progress++;
        }
        List<Integer> again = pressed.remove(key);
        if (again != null) {
            letGoOf(again);
        }
        List<Integer> keycodes = prepare(key);
        pressed.put(key, keycodes);
        for (int keycode : keycodes) {
            if (holders.merge(keycode, 1, Integer::sum) == 1) {
                if (devices != null) {
                    devices.expect(keycode);
                }
                input.key(keycode, true);
            }
        }
    }

    @Override
    public void release(Key key) {
        List<Integer> keycodes = pressed.remove(key);
        if (keycodes != null) {
            letGoOf(keycodes);
            return;
        }
        // The same key may have been pressed under another name, as "A" for "a".
        Keymap.Stroke stroke = keymap.find(key, group);
        if (stroke != null) {
            pressed.entrySet().stream()
                    .filter(entry -> last(entry.getValue()) == stroke.keycode())
                    .map(Map.Entry::getKey)
                    .toList()
                    .forEach(this::release);
            input.key(stroke.keycode(), false);
        }
    }

    @Override
    public void flush() {
        x.flush();
    }

    @Override
    public void awaitPaste() {
        // The program asks for the formats, then for the text, and goes on reading keys while it waits for each.
        int focus = x.focus();
        Clients.awaitIdle(x, focus, PASTE_MILLISECONDS);
        if (Ping.await(x, focus, PASTE_MILLISECONDS)) {
            Clients.awaitIdle(x, focus, PASTE_MILLISECONDS);
        }
    }

    @Override
    public boolean isDown(Key key) {
        refreshIfIdle();
        Keymap.Stroke stroke = keymap.find(key, before.group());
        return stroke != null && keysDown().get(stroke.keycode());
    }

    @Override
    public boolean isLocked(NamedKey lock) {
        return lock == NamedKey.SCROLL_LOCK
                ? xkb.isLit(SCROLL_LOCK)
                : (xkb.state().locks() & lockMask(lock)) != 0;
    }

    @Override
    public void setLocked(NamedKey lock, boolean on) {
        if (lock == NamedKey.SCROLL_LOCK) {
            xkb.light(SCROLL_LOCK, on);
        } else {
            xkb.lockModifiers(lockMask(lock), on);
            numLockBorrowed &= lock != NamedKey.NUM_LOCK;
            before = new Xkb.State(
                    before.group(), on ? before.locks() | lockMask(lock) : before.locks() & ~lockMask(lock));
        }
    }

    @Override
    public int layout() {
        return Layouts.id(
                Property.of(x, x.root(), "_XKB_RULES_NAMES").text(), xkb.state().group());
    }

    @Override
    public Optional<Registration> claim(Chord chord, Runnable onPress) {
        refreshIfIdle();
        Keymap.Stroke stroke = keymap.find(chord.key(), before.group());
        if (stroke == null) {
            return Optional.empty();
        }
        List<Integer> keycodes = new ArrayList<>(List.of(stroke.keycode()));
        Keymap.Stroke otherEnter = chord.key() == NamedKey.ENTER ? keymap.find(NamedKey.NUMPAD_ENTER, 0) : null;
        if (otherEnter != null) {
            keycodes.add(otherEnter.keycode());
        }
        if (hotkeys == null) {
            hotkeys = new Hotkeys(environment);
        }
        return hotkeys.claim(keycodes, mask(chord, stroke), keymap.numLock(), onPress);
    }

    @Override
    public Registration watch(Chord chord, Runnable onPress) {
        refreshIfIdle();
        Keymap.Stroke stroke = keymap.find(chord.key(), before.group());
        if (stroke == null) {
            throw new RefusedException("the keyboard has no such key");
        }
        return devices().watch(stroke.keycode(), mask(chord, stroke), keymap, onPress);
    }

    @Override
    public void setInputBlocked(boolean blocked) {
        if (blocked) {
            devices().block();
            // The release of a key that is down now would never arrive.
            lift(keycode -> true);
            x.sync();
        } else {
            devices().unblock();
        }
    }

    @Override
    protected void letGo() {
        try {
            List<Key> keys = new ArrayList<>(pressed.keySet());
            Collections.reverse(keys);
            keys.forEach(this::release);
            borrowed.giveBack(Set.of());
            x.sync();
            if (devices != null) {
                devices.unblock();
            }
        } finally {
            if (hotkeys != null) {
                hotkeys.close();
            }
            if (devices != null) {
                devices.close();
            }
        }
    }

    /** Sets the group and Num Lock for a key, and returns the keycodes to press. */
    private List<Integer> prepare(Key key) {
        Keymap.Stroke stroke = keymap.find(key, group);
        if (stroke == null) {
            Supplier<Stream<Key>> missing = () ->
                    coming.subList(progress, coming.size()).stream().filter(other -> keymap.find(other, group) == null);
            return List.of(borrowed.keycode(key, keymap, missing, holders.keySet()));
        }
        if (stroke.group() != Keymap.ANY_GROUP) {
            useGroup(stroke.group());
        }
        if ((stroke.modifiers() & keymap.numLock() & ~before.locks()) != 0 && !numLockBorrowed) {
            numLockBorrowed = true;
            xkb.lockModifiers(keymap.numLock(), true);
        }
        List<Integer> keycodes = keymap.keysToHold(stroke);
        keycodes.add(stroke.keycode());
        return keycodes;
    }

    private void letGoOf(List<Integer> keycodes) {
        for (int i = keycodes.size() - 1; i >= 0; i--) {
            if (holders.computeIfPresent(keycodes.get(i), (keycode, count) -> count == 1 ? null : count - 1) == null) {
                input.key(keycodes.get(i), false);
            }
        }
    }

    private void useGroup(int wanted) {
        if (group != wanted) {
            group = wanted;
            xkb.lockGroup(wanted);
        }
    }

    private void lift(IntPredicate which) {
        keysDown().stream()
                .filter(keycode -> !holders.containsKey(keycode))
                .filter(which)
                .forEach(keycode -> input.key(keycode, false));
    }

    private BitSet keysDown() {
        return BitSet.valueOf(x.query(Core.QUERY_KEYMAP, 0).bytes(8, KEYCODES / 8));
    }

    private void refresh() {
        keymap = xkb.keymap();
        before = xkb.state();
    }

    /** Within a burst the keymap and the group are of our own making. */
    private void refreshIfIdle() {
        if (bursts == 0) {
            refresh();
        }
    }

    private int mask(Chord chord, Keymap.Stroke stroke) {
        return chord.modifiers().stream()
                .mapToInt(keymap::mask)
                .reduce(stroke.modifiers() & ~keymap.numLock(), (a, b) -> a | b);
    }

    private int lockMask(NamedKey lock) {
        return lock == NamedKey.CAPS_LOCK ? Keymap.CAPS_LOCK : keymap.numLock();
    }

    private Devices devices() {
        if (devices == null) {
            devices = new Devices(environment);
        }
        return devices;
    }

    private static int last(List<Integer> keycodes) {
        return keycodes.get(keycodes.size() - 1);
    }
}
