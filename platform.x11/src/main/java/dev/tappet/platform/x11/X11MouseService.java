package dev.tappet.platform.x11;

import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.MouseService;
import dev.tappet.platform.x11.input.X11Mouse;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Opens {@link X11Mouse}, or its like on Wayland. */
@Component
public final class X11MouseService implements MouseService {
    private final DisplayServers servers;

    @Activate
    public X11MouseService(@Reference DisplayServers servers) {
        this.servers = servers;
    }

    @Override
    public Mouse open(Map<String, String> environment) {
        return servers.<Mouse>open(environment, X11Mouse::new, (wayland, xwayland) -> wayland.mouse(environment));
    }
}
