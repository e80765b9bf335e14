package dev.tappet.platform.win32.input;

import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinDef.DWORD;
import com.sun.jna.platform.win32.WinUser.INPUT;
import com.sun.jna.platform.win32.WinUser.KEYBDINPUT;
import com.sun.jna.platform.win32.WinUser.MOUSEINPUT;
import dev.tappet.platform.win32.sdk.Failures;
import java.util.List;

/** {@code SendInput}. */
final class Injector {
    /** Marks an event as Tappet's, so that no script takes another's keys for the user's. */
    static final long SIGNATURE = 0x7A99E7;

    private Injector() {}

    /** No other input comes between the events of one call. */
    static void send(List<KeyEvent> events) {
        if (events.isEmpty()) {
            return;
        }
        Layout layout = Layout.active();
        INPUT[] inputs = (INPUT[]) new INPUT().toArray(events.size());
        for (int i = 0; i < inputs.length; i++) {
            KeyEvent event = events.get(i);
            inputs[i].type.setValue(INPUT.INPUT_KEYBOARD);
            inputs[i].input.setType("ki");
            KEYBDINPUT key = inputs[i].input.ki;
            key.wVk.setValue(event.isText() ? 0 : event.code());
            key.wScan.setValue(event.isText() ? event.code() : layout.scanCode(event.code()));
            key.dwFlags.setValue((event.isText() ? KEYBDINPUT.KEYEVENTF_UNICODE : 0)
                    | (event.extended() ? KEYBDINPUT.KEYEVENTF_EXTENDEDKEY : 0)
                    | (event.down() ? 0 : KEYBDINPUT.KEYEVENTF_KEYUP));
            key.dwExtraInfo.setValue(SIGNATURE);
        }
        inject(inputs);
    }

    static void sendMouse(int flags, int x, int y, int data) {
        INPUT[] inputs = (INPUT[]) new INPUT().toArray(1);
        inputs[0].type.setValue(INPUT.INPUT_MOUSE);
        inputs[0].input.setType("mi");
        MOUSEINPUT mouse = inputs[0].input.mi;
        mouse.dx.setValue(x);
        mouse.dy.setValue(y);
        mouse.mouseData.setValue(data);
        mouse.dwFlags.setValue(flags);
        mouse.dwExtraInfo.setValue(SIGNATURE);
        inject(inputs);
    }

    static boolean isDown(int virtualKey) {
        return User32.INSTANCE.GetAsyncKeyState(virtualKey) < 0;
    }

    private static void inject(INPUT[] inputs) {
        if (User32.INSTANCE
                        .SendInput(new DWORD(inputs.length), inputs, inputs[0].size())
                        .intValue()
                != inputs.length) {
            throw Failures.refusal("send input, as happens while the screen is locked");
        }
    }
}
