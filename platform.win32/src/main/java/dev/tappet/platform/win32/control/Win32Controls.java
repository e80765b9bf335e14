package dev.tappet.platform.win32.control;

import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Controls;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.window.Handle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Child windows and menu bars. */
public final class Win32Controls implements Controls {
    @Override
    public Optional<List<Control>> of(Window window) {
        Handle top = new Handle(window.handle());
        if (!top.exists()) {
            throw new VanishedException();
        }
        List<Control> controls = new ArrayList<>();
        for (Handle child : Handle.within(top)) {
            String className = child.className();
            if (!className.isEmpty()) {
                controls.add(new Win32Control(child, className));
            }
        }
        return Optional.of(controls);
    }

    @Override
    public Optional<List<Item>> menuOf(Window window) {
        Handle top = new Handle(window.handle());
        return Optional.of(MenuEntry.in(top, Dlls.User.DLL.getMenu(top.hwnd())));
    }

    @Override
    public void close() {}
}
