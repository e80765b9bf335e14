package dev.tappet.platform.x11;

import dev.tappet.api.desktop.Clipboard;
import dev.tappet.api.desktop.ClipboardService;
import dev.tappet.platform.x11.clipboard.X11Clipboard;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Opens {@link X11Clipboard}, or its like on Wayland. */
@Component
public final class X11ClipboardService implements ClipboardService {
    private final DisplayServers servers;

    @Activate
    public X11ClipboardService(@Reference DisplayServers servers) {
        this.servers = servers;
    }

    @Override
    public Clipboard open(Map<String, String> environment) {
        return servers.<Clipboard>open(
                environment, X11Clipboard::new, (wayland, xwayland) -> wayland.clipboard(environment, xwayland));
    }
}
