package dev.tappet.platform.x11;

import dev.tappet.api.desktop.ControlService;
import dev.tappet.api.desktop.Controls;
import dev.tappet.platform.freedesktop.atspi.AtspiControls;
import dev.tappet.platform.x11.window.X11Stage;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Opens {@link AtspiControls}. */
@Component
public final class X11ControlService implements ControlService {
    @Override
    public Controls open(Map<String, String> environment) {
        return new AtspiControls(environment, new X11Stage(environment));
    }
}
