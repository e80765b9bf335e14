package dev.tappet.platform.win32.window;

import static com.sun.jna.platform.win32.WinUser.FLASHW_ALL;
import static com.sun.jna.platform.win32.WinUser.FLASHW_STOP;
import static com.sun.jna.platform.win32.WinUser.GA_ROOT;
import static com.sun.jna.platform.win32.WinUser.GWL_EXSTYLE;
import static com.sun.jna.platform.win32.WinUser.LWA_ALPHA;
import static com.sun.jna.platform.win32.WinUser.SWP_NOACTIVATE;
import static com.sun.jna.platform.win32.WinUser.SWP_NOMOVE;
import static com.sun.jna.platform.win32.WinUser.SWP_NOSIZE;
import static com.sun.jna.platform.win32.WinUser.SW_HIDE;
import static com.sun.jna.platform.win32.WinUser.SW_MAXIMIZE;
import static com.sun.jna.platform.win32.WinUser.SW_MINIMIZE;
import static com.sun.jna.platform.win32.WinUser.SW_RESTORE;
import static com.sun.jna.platform.win32.WinUser.SW_SHOW;
import static com.sun.jna.platform.win32.WinUser.WM_CLOSE;
import static com.sun.jna.platform.win32.WinUser.WS_DISABLED;
import static com.sun.jna.platform.win32.WinUser.WS_EX_LAYERED;
import static com.sun.jna.platform.win32.WinUser.WS_MAXIMIZE;
import static com.sun.jna.platform.win32.WinUser.WS_MINIMIZE;
import static com.sun.jna.platform.win32.WinUser.WS_VISIBLE;
import static dev.tappet.platform.win32.sdk.Constants.HWND_NOTOPMOST;
import static dev.tappet.platform.win32.sdk.Constants.HWND_TOPMOST;
import static dev.tappet.platform.win32.sdk.Constants.WS_EX_TOPMOST;

import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinUser.FLASHWINFO;
import com.sun.jna.platform.win32.WinUser.WINDOWINFO;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.system.SystemException;
import dev.tappet.platform.win32.input.PostedKeyboard;
import dev.tappet.platform.win32.input.Win32Keyboard;
import dev.tappet.platform.win32.process.Win32Processes;
import dev.tappet.platform.win32.screen.Win32Screen;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** A top-level window. */
record Win32Window(Handle window, String title, List<String> classNames) implements Window {
    private static final int OPAQUE = 255;
    private static final int POLLS = 20;
    private static final long POLL_NANOSECONDS = 10_000_000;

    /** Empty if it has gone. */
    static Optional<Window> of(Handle window) {
        String className = window.className();
        return className.isEmpty()
                ? Optional.empty()
                : Optional.of(new Win32Window(window, window.title(), List.of(className)));
    }

    @Override
    public long handle() {
        return window.value();
    }

    @Override
    public OptionalLong processId() {
        return OptionalLong.of(window.processId());
    }

    @Override
    public Area frame() {
        return Win32Screen.areaOf(window.info().rcWindow);
    }

    @Override
    public Area client() {
        return Win32Screen.areaOf(window.info().rcClient);
    }

    @Override
    public Set<State> states() {
        WINDOWINFO info = window.info();
        Map<State, Boolean> states = Map.of(
                State.VISIBLE, (info.dwStyle & WS_VISIBLE) != 0,
                State.ENABLED, (info.dwStyle & WS_DISABLED) == 0,
                State.MINIMIZED, (info.dwStyle & WS_MINIMIZE) != 0,
                State.MAXIMIZED, (info.dwStyle & WS_MAXIMIZE) != 0,
                State.ON_TOP, (info.dwExStyle & WS_EX_TOPMOST) != 0);
        return states.keySet().stream().filter(states::get).collect(Collectors.toSet());
    }

    @Override
    public void set(State state, boolean on) {
        switch (state) {
            case VISIBLE -> window.show(on ? SW_SHOW : SW_HIDE);
            case ENABLED -> window.enable(on);
            case MINIMIZED, MAXIMIZED -> {
                if (states().contains(state) != on) {
                    window.show(!on ? SW_RESTORE : state == State.MINIMIZED ? SW_MINIMIZE : SW_MAXIMIZE);
                }
            }
            case ON_TOP ->
                window.require(
                        User32.INSTANCE.SetWindowPos(
                                window.awake().hwnd(),
                                new Handle(on ? HWND_TOPMOST : HWND_NOTOPMOST).hwnd(),
                                0,
                                0,
                                0,
                                0,
                                SWP_NOMOVE | SWP_NOSIZE | SWP_NOACTIVATE),
                        "keep a window on top");
            case FLASHING -> {
                FLASHWINFO flash = new FLASHWINFO();
                flash.hWnd = window.awake().hwnd();
                flash.dwFlags = on ? FLASHW_ALL : FLASHW_STOP;
                flash.uCount = on ? 1 : 0;
                User32.INSTANCE.FlashWindowEx(flash);
            }
        }
    }

    @Override
    public void setFrame(Area frame) {
        window.move(frame);
    }

    @Override
    public void setTitle(String newTitle) {
        window.setText(newTitle);
    }

    @Override
    public void setOpacity(int opacity) {
        int style = window.info().dwExStyle;
        if (opacity < OPAQUE || (style & WS_EX_LAYERED) != 0) {
            // The result is the old style, so only where there was one does 0 mean failure.
            int before = User32.INSTANCE.SetWindowLong(window.awake().hwnd(), GWL_EXSTYLE, style | WS_EX_LAYERED);
            window.require(before != 0 || style == 0, "make a window transparent");
            window.require(
                    User32.INSTANCE.SetLayeredWindowAttributes(window.hwnd(), 0, (byte) opacity, LWA_ALPHA),
                    "make a window transparent");
        }
    }

    /** Windows lets only the program that the user last worked with change the foreground. */
    @Override
    public void activate() {
        set(State.MINIMIZED, false);
        if (!User32.INSTANCE.SetForegroundWindow(window.hwnd()) || !soon(this::isActive)) {
            Win32Keyboard.nudge();
            User32.INSTANCE.SetForegroundWindow(window.hwnd());
            soon(this::isActive);
        }
    }

    @Override
    public Optional<Keyboard> keyboard() {
        Handle focused = Handle.of(window.threadInfo().hwndFocus)
                .filter(found -> found.ancestor(GA_ROOT).equals(window))
                .orElse(window);
        return Optional.of(new PostedKeyboard(focused));
    }

    @Override
    public void close() {
        window.post(WM_CLOSE, 0, 0);
    }

    @Override
    public void kill() {
        long pid = window.processId();
        close();
        // Other scripts may share this process.
        if (!soon(() -> !window.exists()) && pid != Kernel32.INSTANCE.GetCurrentProcessId()) {
            try {
                new Win32Processes().terminate(pid);
                soon(() -> !window.exists());
            } catch (SystemException e) {
                throw new RefusedException(e.getMessage());
            }
        }
    }

    private boolean isActive() {
        return Handle.of(User32.INSTANCE.GetForegroundWindow())
                .filter(window::equals)
                .isPresent();
    }

    private static boolean soon(BooleanSupplier condition) {
        for (int i = 0; i < POLLS && !condition.getAsBoolean(); i++) {
            LockSupport.parkNanos(POLL_NANOSECONDS);
        }
        return condition.getAsBoolean();
    }
}
