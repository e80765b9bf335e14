package dev.tappet.platform.x11;

import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.MouseService;
import dev.tappet.platform.x11.input.X11Mouse;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Opens {@link X11Mouse}. */
@Component
public final class X11MouseService implements MouseService {
    @Override
    public Mouse open(Map<String, String> environment) {
        return new X11Mouse(environment);
    }
}
