package dev.tappet.platform.win32.input;

import static com.sun.jna.platform.win32.WinUser.MAPVK_VK_TO_VSC;
import static com.sun.jna.platform.win32.WinUser.VK_LSHIFT;
import static com.sun.jna.platform.win32.WinUser.VK_RMENU;
import static com.sun.jna.platform.win32.WinUser.VK_SHIFT;

import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinDef.HKL;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.platform.win32.sdk.Dlls;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The keyboard layout of one thread. */
record Layout(HKL handle) {
    private static final int KEEP_DEAD_KEY_STATE = 4;
    private static final int TO_CHARACTER = 2;
    private static final int KEYS = 256;
    private static final byte DOWN = (byte) 0x80;

    /** Each program has its own, and keys are read by that of the program which gets them. */
    static Layout active() {
        return of(User32.INSTANCE.GetWindowThreadProcessId(User32.INSTANCE.GetForegroundWindow(), null));
    }

    static Layout of(int thread) {
        HKL layout = User32.INSTANCE.GetKeyboardLayout(thread);
        // A console window's thread tells none.
        return new Layout(layout == null ? User32.INSTANCE.GetKeyboardLayout(0) : layout);
    }

    /** The upper half names the keyboard, unless that is a variant such as Dvorak; the lower names the language. */
    int identifier() {
        int both = (int) Pointer.nativeValue(handle.getPointer());
        return both >>> 28 >= 0xE || both >>> 16 == 0 ? both & 0xFFFF : both >>> 16;
    }

    int scanCode(int virtualKey) {
        return User32.INSTANCE.MapVirtualKeyEx(virtualKey, MAPVK_VK_TO_VSC, handle);
    }

    Optional<Stroke> keyFor(int codePoint) {
        return Character.isBmpCodePoint(codePoint)
                ? Stroke.fromScan(User32.INSTANCE.VkKeyScanExW((char) codePoint, handle))
                : Optional.empty();
    }

    /** As {@link #keyFor}, but not a dead key, which would type nothing and change the next character. */
    Optional<Stroke> typing(int codePoint) {
        return keyFor(codePoint).filter(stroke -> {
            byte[] states = states(stroke.modifiers()::contains);
            char[] text = new char[8];
            int key = stroke.virtualKey();
            return Dlls.User.DLL.toUnicodeEx(key, scanCode(key), states, text, text.length, KEEP_DEAD_KEY_STATE, handle)
                            == 1
                    && text[0] == codePoint;
        });
    }

    /** What a key would type now. Windows remembers a dead key before it, and goes on doing so. */
    String typed(int virtualKey, Predicate<NamedKey> isDown) {
        byte[] states = states(isDown);
        states[NamedKey.CAPS_LOCK.virtualKey()] =
                (byte) (Dlls.User.DLL.getKeyState(NamedKey.CAPS_LOCK.virtualKey()) & 1);
        char[] text = new char[8];
        int length = Dlls.User.DLL.toUnicodeEx(
                virtualKey, scanCode(virtualKey), states, text, text.length, KEEP_DEAD_KEY_STATE, handle);
        return length <= 0 || Character.isISOControl(text[0]) ? "" : new String(text, 0, length);
    }

    /** The character of a key without Shift. */
    int symbolOf(int virtualKey) {
        return Character.toLowerCase(User32.INSTANCE.MapVirtualKeyEx(virtualKey, TO_CHARACTER, handle) & 0xFFFF);
    }

    /** The state of a keyboard on which only these modifiers are down. */
    static byte[] states(Predicate<NamedKey> isDown) {
        byte[] states = new byte[KEYS];
        for (Modifier modifier : Modifier.values()) {
            for (NamedKey key : List.of(modifier.left(), modifier.right())) {
                if (isDown.test(key)) {
                    states[key.virtualKey()] = DOWN;
                    states[eitherSide(key.virtualKey())] = DOWN;
                }
            }
        }
        return states;
    }

    /** Programs are told of Shift, and not of the left or the right one. */
    static int eitherSide(int virtualKey) {
        return virtualKey >= VK_LSHIFT && virtualKey <= VK_RMENU ? VK_SHIFT + (virtualKey - VK_LSHIFT) / 2 : virtualKey;
    }
}
