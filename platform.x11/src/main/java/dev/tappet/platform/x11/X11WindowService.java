package dev.tappet.platform.x11;

import dev.tappet.api.desktop.WindowService;
import dev.tappet.api.desktop.Windows;
import dev.tappet.platform.x11.window.X11Windows;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Opens {@link X11Windows}. */
@Component
public final class X11WindowService implements WindowService {
    @Override
    public Windows open(Map<String, String> environment) {
        return new X11Windows(environment);
    }
}
