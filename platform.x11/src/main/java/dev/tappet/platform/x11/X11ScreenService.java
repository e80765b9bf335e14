package dev.tappet.platform.x11;

import dev.tappet.api.desktop.Screen;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.platform.x11.screen.X11Screen;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Opens {@link X11Screen}, or its like on Wayland. */
@Component
public final class X11ScreenService implements ScreenService {
    private final DisplayServers servers;

    @Activate
    public X11ScreenService(@Reference DisplayServers servers) {
        this.servers = servers;
    }

    @Override
    public Screen open(Map<String, String> environment) {
        return servers.<Screen>open(environment, X11Screen::new, (wayland, xwayland) -> wayland.screen(environment));
    }
}
