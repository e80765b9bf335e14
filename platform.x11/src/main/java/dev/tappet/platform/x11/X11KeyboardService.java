package dev.tappet.platform.x11;

import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.KeyboardService;
import dev.tappet.platform.x11.input.X11Keyboard;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Opens {@link X11Keyboard}, or its like on Wayland. */
@Component
public final class X11KeyboardService implements KeyboardService {
    private final DisplayServers servers;

    @Activate
    public X11KeyboardService(@Reference DisplayServers servers) {
        this.servers = servers;
    }

    @Override
    public Keyboard open(Map<String, String> environment) {
        return servers.<Keyboard>open(
                environment, X11Keyboard::new, (wayland, xwayland) -> wayland.keyboard(environment, xwayland));
    }
}
