package dev.tappet.platform.win32.input;

import static dev.tappet.platform.win32.sdk.Constants.HC_ACTION;
import static dev.tappet.platform.win32.sdk.Constants.LLKHF_INJECTED;
import static dev.tappet.platform.win32.sdk.Constants.LLKHF_UP;
import static dev.tappet.platform.win32.sdk.Constants.LLMHF_INJECTED;

import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinDef.LPARAM;
import com.sun.jna.platform.win32.WinDef.LRESULT;
import com.sun.jna.platform.win32.WinDef.WPARAM;
import com.sun.jna.platform.win32.WinUser;
import com.sun.jna.platform.win32.WinUser.HHOOK;
import com.sun.jna.platform.win32.WinUser.HOOKPROC;
import com.sun.jna.platform.win32.WinUser.KBDLLHOOKSTRUCT;
import com.sun.jna.platform.win32.WinUser.LowLevelKeyboardProc;
import com.sun.jna.platform.win32.WinUser.LowLevelMouseProc;
import com.sun.jna.platform.win32.WinUser.MSLLHOOKSTRUCT;
import dev.tappet.api.desktop.InputEvent;
import dev.tappet.api.desktop.InputWatch;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Registration;
import dev.tappet.platform.win32.sdk.Failures;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All input, through low-level hooks. */
public final class Win32InputWatch implements InputWatch {
    private static final int VK_PACKET = 0xE7;
    private static final int EXTENDED = 1;
    private static final int MOVE = 0x200;
    private static final int WHEEL = 0x20A;
    private static final int EXTRA_DOWN = 0x20B;
    private static final int NOTCH = 120;
    // The messages of the first three buttons come in threes: down, up and double click.
    private static final List<Mouse.Button> BUTTONS =
            List.of(Mouse.Button.LEFT, Mouse.Button.RIGHT, Mouse.Button.MIDDLE);

    private final List<Consumer<InputEvent>> listeners = new CopyOnWriteArrayList<>();
    private final MessageThread thread = new MessageThread(id -> {});
    // Windows holds these two only by their addresses.
    private final LowLevelKeyboardProc keyboardCallback = this::onKey;
    private final LowLevelMouseProc mouseCallback = this::onMouse;
    private final List<HHOOK> hooks = new ArrayList<>();
    private final Set<NamedKey> down = EnumSet.noneOf(NamedKey.class);
    private int turned;

    public Win32InputWatch() {
        try {
            hook(WinUser.WH_KEYBOARD_LL, keyboardCallback);
            hook(WinUser.WH_MOUSE_LL, mouseCallback);
        } catch (RefusedException e) {
            close();
            throw e;
        }
    }

    @Override
    public Registration watch(Consumer<InputEvent> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    @Override
    public void close() {
        hooks.forEach(hook -> thread.call(() -> User32.INSTANCE.UnhookWindowsHookEx(hook)));
        hooks.clear();
        thread.close();
    }

    private void hook(int kind, HOOKPROC callback) {
        hooks.add(thread.call(() -> {
            HHOOK made = User32.INSTANCE.SetWindowsHookEx(kind, callback, Kernel32.INSTANCE.GetModuleHandle(null), 0);
            if (made == null) {
                throw Failures.refusal("watch the user's input");
            }
            return made;
        }));
    }

    private LRESULT onKey(int code, WPARAM message, KBDLLHOOKSTRUCT event) {
        if (code == HC_ACTION) {
            boolean isDown = (event.flags & LLKHF_UP) == 0;
            boolean isText = event.vkCode == VK_PACKET;
            Layout layout = Layout.active();
            Key key = isText ? new Key.Symbol(event.scanCode) : keyOf(event, layout);
            Set<Modifier> modifiers = modifiers();
            // Ctrl with Alt is AltGr.
            boolean types = !modifiers.contains(Modifier.WIN)
                    && modifiers.contains(Modifier.CONTROL) == modifiers.contains(Modifier.ALT);
            String text = !isDown
                    ? ""
                    : isText
                            ? Character.toString(event.scanCode)
                            : types ? layout.typed(event.vkCode, down::contains) : "";
            if (isDown && key instanceof NamedKey named) {
                down.add(named);
            } else {
                down.remove(key);
            }
            tell(new InputEvent.KeyChange(
                    key, isDown, text, modifiers, isText ? 0 : event.scanCode, (event.flags & LLKHF_INJECTED) != 0));
        }
        return pass(code, message, event);
    }

    private LRESULT onMouse(int code, WPARAM message, MSLLHOOKSTRUCT event) {
        int kind = code == HC_ACTION ? message.intValue() : 0;
        Point place = new Point(event.pt.x, event.pt.y);
        boolean isSynthetic = (event.flags & LLMHF_INJECTED) != 0;
        int detail = event.mouseData >> Short.SIZE;
        if (kind == MOVE) {
            tell(new InputEvent.Motion(place, isSynthetic));
        } else if (kind > MOVE && kind < WHEEL) {
            tell(new InputEvent.ButtonChange(
                    BUTTONS.get((kind - MOVE - 1) / 3), (kind - MOVE) % 3 != 2, place, modifiers(), isSynthetic));
        } else if (kind == WHEEL) {
            // A touchpad reports parts of a notch.
            for (turned += detail; Math.abs(turned) >= NOTCH; turned -= Integer.signum(turned) * NOTCH) {
                tell(new InputEvent.Wheel(turned > 0, place, isSynthetic));
            }
        } else if (kind == EXTRA_DOWN || kind == EXTRA_DOWN + 1) {
            tell(new InputEvent.ButtonChange(
                    detail == 1 ? Mouse.Button.BACK : Mouse.Button.FORWARD,
                    kind == EXTRA_DOWN,
                    place,
                    modifiers(),
                    isSynthetic));
        }
        return pass(code, message, event);
    }

    /** A release can go unseen, as that of Ctrl+Alt+Del does, so Windows is asked too. */
    private Set<Modifier> modifiers() {
        down.removeIf(key -> !Injector.isDown(key.virtualKey()));
        return Stream.of(Modifier.values())
                .filter(modifier -> down.contains(modifier.left()) || down.contains(modifier.right()))
                .collect(Collectors.toSet());
    }

    private static Key keyOf(KBDLLHOOKSTRUCT event, Layout layout) {
        if (event.vkCode == NamedKey.ENTER.virtualKey() && (event.flags & EXTENDED) != 0) {
            return NamedKey.NUMPAD_ENTER;
        }
        return Stream.of(NamedKey.values())
                .filter(key -> key.virtualKey() == event.vkCode)
                .map(Key.class::cast)
                .findFirst()
                .orElseGet(() -> new Key.Symbol(layout.symbolOf(event.vkCode)));
    }

    private void tell(InputEvent event) {
        listeners.forEach(listener -> listener.accept(event));
    }

    private static LRESULT pass(int code, WPARAM message, Structure event) {
        return User32.INSTANCE.CallNextHookEx(null, code, message, new LPARAM(Pointer.nativeValue(event.getPointer())));
    }
}
