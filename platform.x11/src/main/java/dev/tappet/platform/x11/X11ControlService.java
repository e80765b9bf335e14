package dev.tappet.platform.x11;

import dev.tappet.api.desktop.ControlService;
import dev.tappet.api.desktop.Controls;
import dev.tappet.platform.freedesktop.atspi.AtspiControls;
import dev.tappet.platform.freedesktop.atspi.Stage;
import dev.tappet.platform.x11.window.X11Stage;
import dev.tappet.platform.x11.window.X11Windows;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Opens {@link AtspiControls}. */
@Component
public final class X11ControlService implements ControlService {
    private final DisplayServers servers;

    @Activate
    public X11ControlService(@Reference DisplayServers servers) {
        this.servers = servers;
    }

    @Override
    public Controls open(Map<String, String> environment) {
        return new AtspiControls(
                environment,
                servers.<Stage>open(
                        environment,
                        X11Stage::new,
                        (wayland, xwayland) -> wayland.stage(
                                environment, DisplayServers.ifReachable(environment, X11Windows::new), xwayland)));
    }
}
