package dev.tappet.platform.win32.input;

import dev.tappet.api.desktop.Chord;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Registration;
import dev.tappet.platform.win32.sdk.Dlls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keyboard, through {@code SendInput}. */
public final class Win32Keyboard implements Keyboard {
    private static final int LARGEST_BATCH = 256;

    private final List<KeyEvent> pending = new ArrayList<>();
    private final Keystrokes keystrokes =
            new Keystrokes(codePoint -> Layout.active().typing(codePoint), pending::add);

    /** The locks as this burst has left them. Windows tells their state only once it has got round to the keys. */
    private final Map<NamedKey, Boolean> locks = new HashMap<>();

    private @Nullable Listener listener;

    /** Has Windows take this process for the one that the user last worked with, which may then change the foreground. */
    public static void nudge() {
        KeyEvent alt = KeyEvent.down(NamedKey.LEFT_ALT);
        Injector.send(List.of(alt, alt.up(), alt, alt.up()));
    }

    @Override
    public void beginTyping(List<Key> keys) {
        flush();
        keystrokes.liftOthers(key -> Injector.isDown(key.virtualKey()));
    }

    @Override
    public void endTyping() {
        keystrokes.returnBorrowed();
        locks.clear();
        flush();
    }

    @Override
    public void press(Key key) {
        if (key == NamedKey.CAPS_LOCK || key == NamedKey.NUM_LOCK || key == NamedKey.SCROLL_LOCK) {
            locks.put((NamedKey) key, !isLocked((NamedKey) key));
        }
        keystrokes.press(key);
    }

    @Override
    public void release(Key key) {
        keystrokes.release(key);
        if (pending.size() >= LARGEST_BATCH) {
            flush();
        }
    }

    @Override
    public void flush() {
        List<KeyEvent> events = List.copyOf(pending);
        pending.clear();
        Injector.send(events);
    }

    @Override
    public boolean isDown(Key key) {
        flush();
        return combination(new Chord(Set.of(), key))
                .filter(found -> Injector.isDown(found.virtualKey()))
                .isPresent();
    }

    @Override
    public boolean isLocked(NamedKey lock) {
        Boolean known = locks.get(lock);
        return known != null ? known : (Dlls.User.DLL.getKeyState(lock.virtualKey()) & 1) != 0;
    }

    @Override
    public void setLocked(NamedKey lock, boolean on) {
        if (isLocked(lock) != on) {
            press(lock);
            release(lock);
        }
    }

    @Override
    public int layout() {
        return Layout.active().identifier();
    }

    @Override
    public Optional<Registration> claim(Chord chord, Runnable onPress) {
        return combination(chord).flatMap(found -> listener().claim(found, onPress));
    }

    @Override
    public Registration watch(Chord chord, Runnable onPress) {
        return listener()
                .watch(
                        combination(chord).orElseThrow(() -> new RefusedException("the keyboard has no such key")),
                        onPress);
    }

    @Override
    public void setInputBlocked(boolean blocked) {
        listener().setBlocked(blocked);
    }

    @Override
    public void close() {
        Listener listening = listener;
        listener = null;
        try (listening) {
            keystrokes.releaseAll();
            flush();
        } catch (RefusedException e) {
            // The screen is locked, and Windows forgets what was down when it is unlocked.
        }
    }

    private Listener listener() {
        if (listener == null) {
            listener = new Listener();
        }
        return listener;
    }

    private static Optional<Combination> combination(Chord chord) {
        return Combination.of(chord, codePoint -> Layout.active().keyFor(codePoint));
    }
}
