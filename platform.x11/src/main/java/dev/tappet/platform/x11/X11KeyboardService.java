package dev.tappet.platform.x11;

import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.KeyboardService;
import dev.tappet.platform.x11.input.X11Keyboard;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Opens {@link X11Keyboard}. */
@Component
public final class X11KeyboardService implements KeyboardService {
    @Override
    public Keyboard open(Map<String, String> environment) {
        return new X11Keyboard(environment);
    }
}
