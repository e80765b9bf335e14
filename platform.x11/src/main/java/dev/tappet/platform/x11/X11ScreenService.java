package dev.tappet.platform.x11;

import dev.tappet.api.desktop.Screen;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.platform.x11.screen.X11Screen;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Opens {@link X11Screen}. */
@Component
public final class X11ScreenService implements ScreenService {
    @Override
    public Screen open(Map<String, String> environment) {
        return new X11Screen(environment);
    }
}
