package dev.tappet.plugin.spy;

import dev.tappet.api.command.Invocation;
import dev.tappet.api.desktop.Clipboard;
import dev.tappet.api.desktop.ClipboardService;
import dev.tappet.api.desktop.ControlService;
import dev.tappet.api.desktop.Controls;
import dev.tappet.api.desktop.DesktopService;
import dev.tappet.api.desktop.DesktopSession;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.KeyboardService;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.MouseService;
import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.Screen;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.desktop.WindowService;
import dev.tappet.api.desktop.Windows;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The desktop's services. A platform may lack any of them, and {@code doctor} must still run. */
@Component(service = Services.class)
public final class Services {
    @Reference
    private volatile List<KeyboardService> keyboards = List.of();

    @Reference
    private volatile List<MouseService> mice = List.of();

    @Reference
    private volatile List<ScreenService> screens = List.of();

    @Reference
    private volatile List<ClipboardService> clipboards = List.of();

    @Reference
    private volatile List<WindowService> windows = List.of();

    @Reference
    private volatile List<ControlService> controls = List.of();

    Keyboard keyboard(Invocation invocation) {
        return open(keyboards, invocation);
    }

    Mouse mouse(Invocation invocation) {
        return open(mice, invocation);
    }

    Screen screen(Invocation invocation) {
        return open(screens, invocation);
    }

    Clipboard clipboard(Invocation invocation) {
        return open(clipboards, invocation);
    }

    Windows windows(Invocation invocation) {
        return open(windows, invocation);
    }

    Controls controls(Invocation invocation) {
        return open(controls, invocation);
    }

    /** The platform's provider ranks lowest, and so comes first. */
    private static <T extends DesktopSession> T open(
            List<? extends DesktopService<T>> providers, Invocation invocation) {
        return providers.stream()
                .findFirst()
                .orElseThrow(() -> new NoDesktopException(
                        "no plugin provides this on " + System.getProperty("os.name"), "see: tappet plugin list"))
                .open(invocation.environment());
    }
}
