package dev.tappet.plugin.input;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Macro;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.OpenSession;
import dev.tappet.api.desktop.Screen;
import dev.tappet.api.desktop.ScreenService;
import java.util.function.ToIntFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The primary monitor's size and mode. Without a display each is 0, since console scripts read them too. */
@Component(service = FunctionLibrary.class)
public final class ScreenMacros implements FunctionLibrary {
    private final ScreenService service;

    @Activate
    public ScreenMacros(@Reference ScreenService service) {
        this.service = service;
    }

    @Macro(name = "DesktopWidth", doc = "The width of the primary monitor, in pixels.")
    public int width(ScriptContext context) {
        return read(context, screen -> screen.monitors().get(0).width());
    }

    @Macro(name = "DesktopHeight", doc = "The height of the primary monitor, in pixels.")
    public int height(ScriptContext context) {
        return read(context, screen -> screen.monitors().get(0).height());
    }

    @Macro(name = "DesktopDepth", doc = "The screen's bits per pixel.")
    public int depth(ScriptContext context) {
        return read(context, Screen::bitsPerPixel);
    }

    @Macro(name = "DesktopRefresh", doc = "The screen's refresh rate in hertz, or 0 if it has none.")
    public int refreshRate(ScriptContext context) {
        return read(context, Screen::refreshRate);
    }

    private int read(ScriptContext context, ToIntFunction<Screen> figure) {
        try {
            return figure.applyAsInt(
                    context.state(OpenScreen.class, OpenScreen::new).get(context, service));
        } catch (NoDesktopException e) {
            context.warnOnce("the screen's size is given as 0: " + e.getMessage());
            return 0;
        }
    }

    private static final class OpenScreen extends OpenSession<Screen> {}
}
