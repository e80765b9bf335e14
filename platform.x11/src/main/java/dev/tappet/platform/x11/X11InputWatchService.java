package dev.tappet.platform.x11;

import dev.tappet.api.desktop.InputWatch;
import dev.tappet.api.desktop.InputWatchService;
import dev.tappet.platform.x11.input.X11InputWatch;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Opens {@link X11InputWatch}. */
@Component
public final class X11InputWatchService implements InputWatchService {
    @Override
    public InputWatch open(Map<String, String> environment) {
        return new X11InputWatch(environment);
    }
}
