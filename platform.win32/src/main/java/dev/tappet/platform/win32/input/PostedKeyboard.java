package dev.tappet.platform.win32.input;

import static com.sun.jna.platform.win32.WinUser.VK_MENU;
import static com.sun.jna.platform.win32.WinUser.WM_CHAR;
import static com.sun.jna.platform.win32.WinUser.WM_KEYDOWN;
import static com.sun.jna.platform.win32.WinUser.WM_KEYUP;
import static com.sun.jna.platform.win32.WinUser.WM_SYSKEYDOWN;
import static com.sun.jna.platform.win32.WinUser.WM_SYSKEYUP;
import static dev.tappet.platform.win32.sdk.Constants.WM_NULL;

import com.sun.jna.platform.win32.User32;
import dev.tappet.api.desktop.Chord;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Registration;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.window.Handle;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/**
 * Types into one window by posting messages to it. A program reads the modifiers from its thread's record and not from
 * the message, so this thread shares that record while it types.
 */
public final class PostedKeyboard implements Keyboard {
    private static final long SETTLING_NANOSECONDS = 2_000_000;
    private static final int SETTLING_ROUNDS = 8;

    private final Handle target;
    private final Layout layout;
    private final Keystrokes keystrokes = new Keystrokes(this::strokeFor, this::post);
    private final Set<Integer> modifiers = new HashSet<>();
    private final Handle.Attachment attachment;
    private final byte[] statesBefore = Layout.states(key -> false);
    private boolean keysInFlight;

    public PostedKeyboard(Handle target) {
        this.target = target;
        this.layout = Layout.of(target.thread());
        this.attachment = target.attach();
        User32.INSTANCE.GetKeyboardState(statesBefore);
    }

    @Override
    public void beginTyping(List<Key> keys) {
        publishModifiers();
    }

    @Override
    public void endTyping() {
        keystrokes.returnBorrowed();
    }

    @Override
    public void press(Key key) {
        keystrokes.press(key);
    }

    @Override
    public void release(Key key) {
        keystrokes.release(key);
    }

    @Override
    public void flush() {}

    @Override
    public boolean isDown(Key key) {
        return keystrokes.holds(key);
    }

    @Override
    public boolean isLocked(NamedKey lock) {
        return false;
    }

    @Override
    public void setLocked(NamedKey lock, boolean on) {
        if (on) {
            throw refusal();
        }
    }

    @Override
    public int layout() {
        return layout.identifier();
    }

    @Override
    public Optional<Registration> claim(Chord chord, Runnable onPress) {
        return Optional.empty();
    }

    @Override
    public Registration watch(Chord chord, Runnable onPress) {
        throw refusal();
    }

    @Override
    public void setInputBlocked(boolean blocked) {
        throw refusal();
    }

    @Override
    public void close() {
        try (attachment) {
            keystrokes.releaseAll();
            settle();
            Dlls.User.DLL.setKeyboardState(statesBefore);
        } catch (RefusedException | VanishedException e) {
            // The keys have closed the window, or it no longer answers.
        }
    }

    /** Text that needs a modifier goes as a character, which cannot lose a race with the modifier's state. */
    private Optional<Stroke> strokeFor(int codePoint) {
        return layout.typing(codePoint).filter(stroke -> stroke.modifiers().isEmpty() || keystrokes.isInShortcut());
    }

    private void post(KeyEvent event) {
        if (!event.down() && !target.exists()) {
            return;
        } else if (event.isText()) {
            if (event.down()) {
                settle();
                target.post(WM_CHAR, event.code(), 1);
            }
            return;
        }
        if (Combination.modifierOf(event.code()) != 0 && modifiers.contains(event.code()) != event.down()) {
            if (!attachment.isShared()) {
                throw new RefusedException("this window can get Ctrl, Alt and Shift only from Send");
            }
            settle();
            if (!modifiers.remove(event.code())) {
                modifiers.add(event.code());
            }
            publishModifiers();
        }
        boolean withAlt = modifiers.stream()
                        .map(Layout::eitherSide)
                        .collect(Collectors.toSet())
                        .contains(VK_MENU)
                && !keystrokes.holds(Modifier.CONTROL);
        if (event.down()) {
            // This keeps the program from falling behind by more than settling can make up.
            target.awake();
        }
        int message = withAlt ? (event.down() ? WM_SYSKEYDOWN : WM_SYSKEYUP) : (event.down() ? WM_KEYDOWN : WM_KEYUP);
        target.post(
                message, Layout.eitherSide(event.code()), event.messageBits(layout.scanCode(event.code()), withAlt));
        keysInFlight = true;
    }

    private void publishModifiers() {
        Dlls.User.DLL.setKeyboardState(Layout.states(key -> modifiers.contains(key.virtualKey())));
    }

    /**
     * Lets the program take the keys so far, before a character could overtake them or their modifiers change. Nothing
     * tells when it has, but each answer shows that it is back at its queue, however busy the machine is.
     */
    private void settle() {
        for (int round = 0; keysInFlight && round < SETTLING_ROUNDS && target.exists(); round++) {
            target.send(WM_NULL, 0, 0);
            LockSupport.parkNanos(SETTLING_NANOSECONDS);
        }
        keysInFlight = false;
    }

    private static RefusedException refusal() {
        return new RefusedException("this can be done to the keyboard, but not to one window");
    }
}
