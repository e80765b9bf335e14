package dev.tappet.platform.x11;

import dev.tappet.api.desktop.WindowService;
import dev.tappet.api.desktop.Windows;
import dev.tappet.platform.x11.window.X11Windows;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Opens {@link X11Windows}, or its like on Wayland. */
@Component
public final class X11WindowService implements WindowService {
    private final DisplayServers servers;

    @Activate
    public X11WindowService(@Reference DisplayServers servers) {
        this.servers = servers;
    }

    @Override
    public Windows open(Map<String, String> environment) {
        return servers.<Windows>open(
                environment, X11Windows::new, (wayland, xwayland) -> wayland.windows(environment, xwayland));
    }
}
