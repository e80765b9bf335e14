package dev.tappet.platform.win32.screen;

import static com.sun.jna.platform.win32.WinUser.SM_CXVIRTUALSCREEN;
import static com.sun.jna.platform.win32.WinUser.SM_CYVIRTUALSCREEN;
import static com.sun.jna.platform.win32.WinUser.SM_XVIRTUALSCREEN;
import static com.sun.jna.platform.win32.WinUser.SM_YVIRTUALSCREEN;
import static dev.tappet.platform.win32.sdk.Constants.BITSPIXEL;
import static dev.tappet.platform.win32.sdk.Constants.VREFRESH;

import com.sun.jna.platform.win32.GDI32;
import com.sun.jna.platform.win32.User32;
import com.sun.jna.platform.win32.WinDef.HDC;
import com.sun.jna.platform.win32.WinDef.LPARAM;
import com.sun.jna.platform.win32.WinDef.RECT;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The monitors, through GDI. */
public final class Win32Screen implements Screen {
    private @Nullable Canvas canvas;

    /** A rectangle around all monitors. */
    public static Area desktop() {

        User32 user = User32.INSTANCE;
        return Dpi.physically(() -> new Area(
                user.GetSystemMetrics(SM_XVIRTUALSCREEN),
                user.GetSystemMetrics(SM_YVIRTUALSCREEN),
                user.GetSystemMetrics(SM_CXVIRTUALSCREEN),
                user.GetSystemMetrics(SM_CYVIRTUALSCREEN)));
    }

    public static Area areaOf(RECT rectangle) {
        return new Area(
                rectangle.left, rectangle.top, rectangle.right - rectangle.left, rectangle.bottom - rectangle.top);
    }

    @Override
    public Area bounds() {
        return desktop();
    }

    @Override
    public List<Area> monitors() {
        Area whole = desktop();
        List<Area> monitors = new ArrayList<>();
        Dpi.physically(() -> User32.INSTANCE.EnumDisplayMonitors(
                null,
                null,
                (monitor, context, place, unused) -> {
                    // The primary monitor is the one at the origin.
                    monitors.add(place.left == 0 && place.top == 0 ? 0 : monitors.size(), areaOf(place));
                    return 1;
                },
                new LPARAM()));
        return monitors.isEmpty() ? List.of(whole) : monitors;
    }

    @Override
    public int bitsPerPixel() {
        return withScreen(screen -> GDI32.INSTANCE.GetDeviceCaps(screen, BITSPIXEL));
    }

    @Override
    public int refreshRate() {
        int hertz = withScreen(screen -> GDI32.INSTANCE.GetDeviceCaps(screen, VREFRESH));
        // 1 stands for the hardware's default.
        return hertz == 1 ? 0 : hertz;
    }

    @Override
    public void capture(Area area, int[] pixels) {
        Area whole = desktop();
        Point last = area.origin().plus(new Point(area.width() - 1, area.height() - 1));
        if (area.width() < 1
                || area.height() < 1
                || !whole.contains(area.origin())
                || !whole.contains(last)
                || (long) area.width() * area.height() > pixels.length) {
            throw new IllegalArgumentException(area + " is not within the desktop, or does not fit the array");
        }
        Canvas fitting = canvas;
        if (fitting == null || fitting.width() < area.width() || fitting.height() < area.height()) {
            int width = Math.max(area.width(), fitting == null ? 0 : fitting.width());
            int height = Math.max(area.height(), fitting == null ? 0 : fitting.height());
            close();
            fitting = withScreen(screen -> Canvas.create(screen, width, height));
            canvas = fitting;
        }
        Canvas target = fitting;
        withScreen(screen -> target.copy(screen, area)).read(area.width(), area.height(), pixels);
    }

    @Override
    public void close() {
        if (canvas != null) {
            canvas.delete();
            canvas = null;
        }
    }

    private static <T> T withScreen(Function<HDC, T> work) {
        return Dpi.physically(() -> withContext(work));
    }

    private static <T> T withContext(Function<HDC, T> work) {
        HDC screen = User32.INSTANCE.GetDC(null);
        if (screen == null) {
            throw new RefusedException("cannot reach the screen");
        }
        try {
            return work.apply(screen);
        } finally {
            User32.INSTANCE.ReleaseDC(null, screen);
        }
    }
}
