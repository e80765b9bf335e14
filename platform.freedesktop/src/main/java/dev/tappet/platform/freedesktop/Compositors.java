package dev.tappet.platform.freedesktop;

import dev.tappet.api.desktop.Clipboard;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.Screen;
import dev.tappet.api.desktop.Windows;
import dev.tappet.platform.freedesktop.atspi.Stage;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The back end for Wayland. A plugin uses one provider of each desktop service, so the one for X11 hands over to this where
 * an environment calls for it. It passes the means to open the same part on XWayland, which is empty if that is not running.
 */
public interface Compositors {
    Keyboard keyboard(Map<String, String> environment, Supplier<Optional<Keyboard>> xwayland);

    Mouse mouse(Map<String, String> environment);

    Screen screen(Map<String, String> environment);

    Clipboard clipboard(Map<String, String> environment, Supplier<Optional<Clipboard>> xwayland);

    Windows windows(Map<String, String> environment, Supplier<Optional<Windows>> xwayland);

    Stage stage(
            Map<String, String> environment,
            Supplier<Optional<Windows>> xwayland,
            Supplier<Optional<Stage>> stageOfX11);
}
