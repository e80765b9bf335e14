package dev.tappet.platform.win32.window;

import static com.sun.jna.platform.win32.WinUser.GA_ROOT;

import com.sun.jna.platform.win32.User32;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.desktop.Windows;
import dev.tappet.platform.win32.sdk.Dlls;
import java.util.List;
import java.util.Optional;

/** The top-level windows. */
public final class Win32Windows implements Windows {
    @Override
    public List<Window> list() {
        return Handle.within(null).stream()
                .map(Win32Window::of)
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public Optional<Window> active() {
        return Handle.of(User32.INSTANCE.GetForegroundWindow()).flatMap(Win32Window::of);
    }

    @Override
    public Optional<Window> withHandle(long handle) {
        return ownerOf(handle).filter(window -> window.handle() == handle);
    }

    @Override
    public Optional<Window> ownerOf(long controlHandle) {
        return Handle.of(User32.INSTANCE.GetAncestor(new Handle(controlHandle).hwnd(), GA_ROOT))
                .flatMap(Win32Window::of);
    }

    @Override
    public Optional<Window> desktop() {
        return Handle.of(Dlls.User.DLL.getShellWindow()).flatMap(Win32Window::of);
    }

    @Override
    public void close() {}
}
