package dev.tappet.platform.win32.input;

import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.NamedKey;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Turns presses and releases of keys into events, and remembers what is down. It calls nothing of Windows. */
final class Keystrokes {
    /** A code that no key has. Between a modifier's press and its release, it keeps a menu from opening. */
    private static final int UNASSIGNED_KEY = 0xE8;

    private final IntFunction<Optional<Stroke>> layout;
    private final Consumer<KeyEvent> events;
    private final Map<Key, List<KeyEvent>> down = new LinkedHashMap<>();

    /** Modifiers that are down only because the latest character needed them. */
    private final Deque<KeyEvent> borrowed = new ArrayDeque<>();

    Keystrokes(IntFunction<Optional<Stroke>> layout, Consumer<KeyEvent> events) {
        this.layout = layout;
        this.events = events;
    }

    void press(Key key) {
        returnBorrowed();
        if (key instanceof Key.Symbol symbol) {
            strokeFor(symbol).ifPresent(stroke -> stroke.modifiers().forEach(this::borrow));
        }
        List<KeyEvent> presses = pressesOf(key);
        presses.forEach(events);
        down.put(key, presses);
    }

    /** The layout may have changed since the press, so what was pressed is what is released. */
    void release(Key key) {
        List<KeyEvent> presses = down.remove(key);
        (presses == null ? pressesOf(key) : presses).forEach(press -> events.accept(press.up()));
        returnBorrowed();
    }

    /** Lifts each modifier that is down but was not pressed here. */
    void liftOthers(Predicate<NamedKey> isDown) {
        List<NamedKey> others = Stream.of(Modifier.values())
                .flatMap(modifier -> Stream.of(modifier.left(), modifier.right()))
                .filter(key -> !down.containsKey(key) && isDown.test(key))
                // Windows itself holds the left Control key for as long as AltGr is down.
                .filter(key -> key != NamedKey.LEFT_CONTROL || !down.containsKey(NamedKey.RIGHT_ALT))
                .toList();
        if (!others.isEmpty()) {
            events.accept(KeyEvent.down(UNASSIGNED_KEY));
            events.accept(KeyEvent.down(UNASSIGNED_KEY).up());
            others.forEach(key -> events.accept(KeyEvent.down(key).up()));
        }
    }

    void returnBorrowed() {
        while (!borrowed.isEmpty()) {
            events.accept(borrowed.pop().up());
        }
    }

    void releaseAll() {
        List<Key> keys = new ArrayList<>(down.keySet());
        Collections.reverse(keys);
        keys.forEach(this::release);
    }

    boolean holds(Key key) {
        return down.containsKey(key);
    }

    boolean holds(Modifier modifier) {
        return holds(modifier.left()) || holds(modifier.right());
    }

    /** Whether a key that is pressed now is a shortcut, and not text. */
    boolean isInShortcut() {
        return holds(Modifier.CONTROL) || holds(Modifier.ALT) || holds(Modifier.WIN);
    }

    private void borrow(NamedKey modifier) {
        if (!holds(modifier) && !(modifier == NamedKey.LEFT_SHIFT && holds(Modifier.SHIFT))) {
            borrowed.push(KeyEvent.down(modifier));
            events.accept(KeyEvent.down(modifier));
        }
    }

    private Optional<Stroke> strokeFor(Key.Symbol symbol) {
        return layout.apply(symbol.codePoint())
                .or(() -> isInShortcut() ? Stroke.forShortcut(symbol.codePoint()) : Optional.empty());
    }

    private List<KeyEvent> pressesOf(Key key) {
        if (!(key instanceof Key.Symbol symbol)) {
            return List.of(KeyEvent.down((NamedKey) key));
        }
        return strokeFor(symbol)
                .map(stroke -> List.of(KeyEvent.down(stroke.virtualKey())))
                .orElseGet(() -> Character.toString(symbol.codePoint())
                        .chars()
                        .mapToObj(unit -> new KeyEvent(unit, true, false, true))
                        .toList());
    }
}
