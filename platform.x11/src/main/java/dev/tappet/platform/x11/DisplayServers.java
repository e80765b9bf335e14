package dev.tappet.platform.x11;

import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.platform.freedesktop.Compositors;
import dev.tappet.platform.x11.wire.Connection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Chooses between X11 and Wayland for each environment. */
@Component(service = DisplayServers.class)
public final class DisplayServers {
    @Reference
    private volatile List<Compositors> backEnds = List.of();

    /** Opens a part of the desktop. An X server of its own, such as an Xvfb within a Wayland session, comes first. */
    <T> T open(
            Map<String, String> environment,
            Function<Map<String, String>, ? extends T> onX11,
            BiFunction<Compositors, Supplier<Optional<T>>, T> onWayland) {
        Optional<Compositors> wayland = backEnds.stream()
                .findFirst()
                .filter(unused ->
                        !environment.getOrDefault("WAYLAND_DISPLAY", "").isEmpty());
        Optional<Boolean> isXwayland =
                wayland.flatMap(unused -> DisplayServers.<Boolean>ifReachable(environment, DisplayServers::isXwayland)
                        .get());
        if (wayland.isEmpty() || !isXwayland.orElse(true)) {
            return onX11.apply(environment);
        }
        try {
            return onWayland.apply(wayland.get(), ifReachable(environment, onX11));
        } catch (NoDesktopException e) {
            // A sandbox may give access to XWayland alone.
            return DisplayServers.<T>ifReachable(environment, onX11).get().orElseThrow(() -> e);
        }
    }

    static <T> Supplier<Optional<T>> ifReachable(
            Map<String, String> environment, Function<Map<String, String>, ? extends T> onX11) {
        Map<String, String> kept = Map.copyOf(environment);
        return () -> {
            try {
                return Optional.of(onX11.apply(kept));
            } catch (NoDesktopException e) {
                return Optional.empty();
            }
        };
    }

    private static boolean isXwayland(Map<String, String> environment) {
        try (Connection x = Connection.open(environment)) {
            return x.isXwayland();
        }
    }
}
