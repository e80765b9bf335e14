package dev.tappet.platform.wayland;

import dev.tappet.api.desktop.Clipboard;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.Screen;
import dev.tappet.api.desktop.Windows;
import dev.tappet.platform.freedesktop.Compositors;
import dev.tappet.platform.freedesktop.atspi.Stage;
import dev.tappet.platform.wayland.wire.Wire;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Component;

/** Opens the parts of the desktop on the compositor that an environment names. */
@Component
public final class WaylandCompositors implements Compositors {
    private static final List<String> NAMING_A_DESKTOP =
            List.of("WAYLAND_DISPLAY", "XDG_RUNTIME_DIR", "DBUS_SESSION_BUS_ADDRESS");

    private final Map<List<String>, Desk> desks = new HashMap<>();

    @Override
    public Keyboard keyboard(Map<String, String> environment, Supplier<Optional<Keyboard>> xwayland) {
        return new WaylandKeyboard(enter(environment), xwayland);
    }

    @Override
    public Mouse mouse(Map<String, String> environment) {
        return new WaylandMouse(enter(environment));
    }

    @Override
    public Screen screen(Map<String, String> environment) {
        return new WaylandScreen(enter(environment));
    }

    @Override
    public Clipboard clipboard(Map<String, String> environment, Supplier<Optional<Clipboard>> xwayland) {
        return new WaylandClipboard(enter(environment), environment, xwayland);
    }

    @Override
    public Windows windows(Map<String, String> environment, Supplier<Optional<Windows>> xwayland) {
        return new WaylandWindows(enter(environment), environment, xwayland);
    }

    @Override
    public Stage stage(
            Map<String, String> environment,
            Supplier<Optional<Windows>> xwayland,
            Supplier<Optional<Stage>> stageOfX11) {
        Map<String, String> kept = Map.copyOf(environment);
        return new WaylandStage(
                new WaylandWindows(enter(kept), kept, xwayland),
                stageOfX11.get().orElse(null),
                () -> keyboard(kept, Optional::empty),
                () -> mouse(kept));
    }

    private synchronized Desk enter(Map<String, String> environment) {
        desks.values().removeIf(desk -> !desk.wire().isOpen());
        Desk desk = desks.computeIfAbsent(
                NAMING_A_DESKTOP.stream()
                        .map(name -> environment.getOrDefault(name, ""))
                        .toList(),
                unused -> new Desk(
                        environment,
                        Wire.open(environment)
                                .orElseThrow(
                                        () -> new NoDesktopException(
                                                "the Wayland compositor " + environment.get("WAYLAND_DISPLAY")
                                                        + " cannot be reached",
                                                "check WAYLAND_DISPLAY and XDG_RUNTIME_DIR, or use: tappet run --virtual-display"))));
        if (desk.enter()) {
            return desk;
        }
        desk.leave();
        return enter(environment);
    }
}
