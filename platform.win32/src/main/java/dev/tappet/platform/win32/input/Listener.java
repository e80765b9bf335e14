package dev.tappet.platform.win32.input;

import static com.sun.jna.platform.win32.WinUser.SM_SWAPBUTTON;
import static com.sun.jna.platform.win32.WinUser.WH_KEYBOARD_LL;
import static com.sun.jna.platform.win32.WinUser.WH_MOUSE_LL;
import static dev.tappet.platform.win32.sdk.Constants.HC_ACTION;
import static dev.tappet.platform.win32.sdk.Constants.LLKHF_INJECTED;
import static dev.tappet.platform.win32.sdk.Constants.LLKHF_UP;
import static dev.tappet.platform.win32.sdk.Constants.LLMHF_INJECTED;
import static dev.tappet.platform.win32.sdk.Constants.VK_LBUTTON;
import static dev.tappet.platform.win32.sdk.Constants.VK_RBUTTON;
import static dev.tappet.platform.win32.sdk.Constants.WM_LBUTTONUP;

import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinDef.LPARAM;
import com.sun.jna.platform.win32.WinDef.LRESULT;
import com.sun.jna.platform.win32.WinDef.WPARAM;
import com.sun.jna.platform.win32.WinUser.HHOOK;
import com.sun.jna.platform.win32.WinUser.HOOKPROC;
import com.sun.jna.platform.win32.WinUser.KBDLLHOOKSTRUCT;
import com.sun.jna.platform.win32.WinUser.LowLevelKeyboardProc;
import com.sun.jna.platform.win32.WinUser.LowLevelMouseProc;
import com.sun.jna.platform.win32.WinUser.MSLLHOOKSTRUCT;
import dev.tappet.api.desktop.Registration;
import dev.tappet.platform.win32.sdk.Failures;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Hotkeys, watched chords and blocking. It blocks with hooks, since {@code BlockInput} needs an administrator and would
 * also shut out the emergency stop key.
 */
final class Listener implements AutoCloseable {
    private record Watch(Combination combination, Runnable onPress) {}

    private final Map<Integer, Runnable> claims = new ConcurrentHashMap<>();
    private final List<Watch> watches = new CopyOnWriteArrayList<>();
    private final UserKeys userKeys = new UserKeys();
    private final MessageThread thread =
            new MessageThread(id -> claims.getOrDefault(id, () -> {}).run());

    // Windows holds these two only by their addresses.
    private final LowLevelKeyboardProc keyboardCallback = this::onKey;
    private final LowLevelMouseProc mouseCallback = Listener::onMouse;

    private @Nullable HHOOK keyboardHook;
    private @Nullable HHOOK mouseHook;
    private volatile boolean blocked;

    Optional<Registration> claim(Combination combination, Runnable onPress) {
        // Ids must stay below 0xC000.
        int id = (combination.modifiers() << Byte.SIZE) | combination.virtualKey();
        if (!thread.call(
                () -> User32.INSTANCE.RegisterHotKey(null, id, combination.modifiers(), combination.virtualKey()))) {
            return Optional.empty();
        }
        claims.put(id, onPress);
        return Optional.of(() -> unclaim(id));
    }

    Registration watch(Combination combination, Runnable onPress) {
        Watch watch = new Watch(combination, onPress);
        watches.add(watch);
        updateHooks();
        return () -> {
            watches.remove(watch);
            updateHooks();
        };
    }

    void setBlocked(boolean block) {
        blocked = block;
        updateHooks();
    }

    @Override
    public void close() {
        try {
            watches.clear();
            setBlocked(false);
            List.copyOf(claims.keySet()).forEach(this::unclaim);
        } finally {
            thread.close();
        }
    }

    private void unclaim(int id) {
        if (claims.remove(id) != null) {
            thread.call(() -> User32.INSTANCE.UnregisterHotKey(null, id));
        }
    }

    /** A hook slows all input on the machine, so each is there only while it is needed. */
    private void updateHooks() {
        keyboardHook = update(keyboardHook, blocked || !watches.isEmpty(), WH_KEYBOARD_LL, keyboardCallback);
        mouseHook = update(mouseHook, blocked, WH_MOUSE_LL, mouseCallback);
    }

    private @Nullable HHOOK update(@Nullable HHOOK hook, boolean wanted, int kind, HOOKPROC callback) {
        if (hook != null && !wanted) {
            thread.call(() -> User32.INSTANCE.UnhookWindowsHookEx(hook));
            return null;
        }
        return hook != null || !wanted
                ? hook
                : thread.call(() -> {
                    HHOOK made = User32.INSTANCE.SetWindowsHookEx(
                            kind, callback, Kernel32.INSTANCE.GetModuleHandle(null), 0);
                    if (made == null) {
                        throw Failures.refusal("watch the user's input");
                    }
                    return made;
                });
    }

    private LRESULT onKey(int code, WPARAM message, KBDLLHOOKSTRUCT key) {
        boolean down = (key.flags & LLKHF_UP) == 0;
        if (code == HC_ACTION && key.dwExtraInfo.longValue() != Injector.SIGNATURE) {
            userKeys.take(key.vkCode, down, key.time)
                    .ifPresent(pressed -> watches.stream()
                            .filter(watch -> watch.combination().equals(pressed))
                            .forEach(watch -> watch.onPress().run()));
        }
        // Releases get through, or a key that was down when blocking began would stick.
        return passUnless(blocked && down && (key.flags & LLKHF_INJECTED) == 0, code, message, key);
    }

    private static LRESULT onMouse(int code, WPARAM message, MSLLHOOKSTRUCT mouse) {
        // The message names the primary button, but the state is that of the physical one.
        boolean endsDrag = message.intValue() == WM_LBUTTONUP
                && Injector.isDown(User32.INSTANCE.GetSystemMetrics(SM_SWAPBUTTON) == 0 ? VK_LBUTTON : VK_RBUTTON);
        return passUnless(!endsDrag && (mouse.flags & LLMHF_INJECTED) == 0, code, message, mouse);
    }

    private static LRESULT passUnless(boolean swallow, int code, WPARAM message, Structure event) {
        return swallow && code == HC_ACTION
                ? new LRESULT(1)
                : User32.INSTANCE.CallNextHookEx(
                        null, code, message, new LPARAM(Pointer.nativeValue(event.getPointer())));
    }
}
