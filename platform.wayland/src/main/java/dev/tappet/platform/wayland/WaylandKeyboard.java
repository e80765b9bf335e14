package dev.tappet.platform.wayland;

import dev.tappet.api.desktop.Chord;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.desktop.Registration;
import dev.tappet.platform.wayland.wlroots.VirtualKeys;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The keyboard. It knows only its own keys and locks: the user's are told to no program but the active one. */
final class WaylandKeyboard extends DeskSession<Keyboard> implements Keyboard {
    private static final String HEARING = "hear keys that are meant for another";

    private final Deque<Key> pressed = new ArrayDeque<>();

    WaylandKeyboard(Desk desk, Supplier<Optional<Keyboard>> xwayland) {
        super(desk, xwayland);
    }

    @Override
    public Optional<String> caveat() {
        return xwayland()
                .map(
                        unused ->
                                "on Wayland, hotkeys, _IsPressed and the emergency stop key work only while a program on XWayland is active");
    }

    @Override
    public Optional<String> limits() {
        return Optional.of(desk.without(VirtualKeys.PROTOCOL).orElse("keys can be sent")
                + "; Wayland lets no program hear or block the user's keys");
    }

    @Override
    public void beginTyping(List<Key> keys) {
        desk.keys().expect(keys);
    }

    @Override
    public void endTyping() {
        desk.keys().sync();
    }

    @Override
    public void press(Key key) {
        desk.keys().change(key, true);
        pressed.remove(key);
        pressed.push(key);
        desk.noteInput();
    }

    @Override
    public void release(Key key) {
        pressed.remove(key);
        desk.keys().change(key, false);
        desk.noteInput();
    }

    /** Nothing waits on this side. */
    @Override
    public void flush() {}

    @Override
    public void awaitPaste() {
        desk.awaitReading();
    }

    @Override
    public boolean isDown(Key key) {
        return pressed.contains(key)
                || xwayland().orElseThrow(() -> forbidden(HEARING)).isDown(key);
    }

    @Override
    public boolean isLocked(NamedKey lock) {
        return desk.keys().isLocked(lock);
    }

    @Override
    public void setLocked(NamedKey lock, boolean on) {
        desk.keys().setLocked(lock, on);
    }

    @Override
    public int layout() {
        return 0;
    }

    @Override
    public Optional<Registration> claim(Chord chord, Runnable onPress) {
        return xwayland().orElseThrow(() -> forbidden(HEARING)).claim(chord, onPress);
    }

    @Override
    public Registration watch(Chord chord, Runnable onPress) {
        return xwayland().orElseThrow(() -> forbidden(HEARING)).watch(chord, onPress);
    }

    @Override
    public void setInputBlocked(boolean blocked) {
        if (blocked) {
            throw forbidden("block the user's input");
        }
    }

    @Override
    void letGo() {
        List.copyOf(pressed).forEach(this::release);
    }
}
