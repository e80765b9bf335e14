package dev.tappet.plugin.imagesearch;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.OpenSession;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.Screen;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.desktop.WindowService;
import dev.tappet.api.desktop.Windows;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.Values;
import java.util.Optional;
import java.util.function.Function;

/** The screen and the places of windows, as each run sees them. */
final class Desktop {
    private static final int FROM_FRAME = 0;
    private static final int FROM_CLIENT = 2;

    private final ScreenService screens;
    private final WindowService windows;

    Desktop(ScreenService screens, WindowService windows) {
        this.screens = screens;
        this.windows = windows;
    }

    /** All monitors. Its pictures share one buffer, and the top byte of their pixels means nothing. */
    Scene screen(ScriptContext context) {
        OpenScreen open = context.state(OpenScreen.class, OpenScreen::new);
        Screen screen = open.get(context, screens);
        Area bounds = screen.bounds();
        return new Scene(
                "the screen", bounds.x(), bounds.y(), bounds.width(), bounds.height(), (x, y, width, height) -> {
                    if (open.buffer.length < width * height) {
                        open.buffer = new int[width * height];
                    }
                    screen.capture(new Area(x, y, width, height), open.buffer);
                    return new Bitmap(width, height, open.buffer);
                });
    }

    /** Where coordinates start under an option such as PixelCoordMode. Without such a window, the active one counts. */
    Point origin(ScriptContext context, String option, long handle) {
        int mode = Values.toInt(context.option(option));
        if (mode != FROM_FRAME && mode != FROM_CLIENT) {
            return Point.ZERO;
        }
        Windows all = windowsOf(context);
        Optional<Window> window = (handle == 0 ? Optional.<Window>empty() : all.withHandle(handle)).or(all::active);
        return areaOf(window, mode == FROM_FRAME ? Window::frame : Window::client)
                .map(Area::origin)
                .orElse(Point.ZERO);
    }

    Optional<Area> frameOf(ScriptContext context, long handle) {
        return areaOf(windowsOf(context).withHandle(handle), Window::frame);
    }

    private Windows windowsOf(ScriptContext context) {
        return context.state(OpenWindows.class, OpenWindows::new).get(context, windows);
    }

    private static Optional<Area> areaOf(Optional<Window> window, Function<Window, Area> part) {
        try {
            return window.map(part);
        } catch (VanishedException e) {
            return Optional.empty();
        }
    }

    private static final class OpenScreen extends OpenSession<Screen> {
        int[] buffer = new int[0];
    }

    private static final class OpenWindows extends OpenSession<Windows> {}
}
