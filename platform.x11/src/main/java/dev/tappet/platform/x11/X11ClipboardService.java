package dev.tappet.platform.x11;

import dev.tappet.api.desktop.Clipboard;
import dev.tappet.api.desktop.ClipboardService;
import dev.tappet.platform.x11.clipboard.X11Clipboard;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Opens {@link X11Clipboard}. */
@Component
public final class X11ClipboardService implements ClipboardService {
    @Override
    public Clipboard open(Map<String, String> environment) {
        return new X11Clipboard(environment);
    }
}
