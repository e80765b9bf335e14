package dev.tappet.plugin.graphics.gdi;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.DesktopView;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.gui.HeldFont;
import dev.tappet.api.gui.OwnWindow;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.plugin.graphics.gdi.Device.Selected;
import dev.tappet.plugin.graphics.gdi.Device.Setting;
import java.util.function.Function;
import java.util.function.Supplier;

/** Device contexts, and their settings. */
@Dll(
        value = "gdi32",
        inert = @Dll.Inert(names = "GdiFlush", result = 1, cosmetic = true, why = "Nothing is held back."))
@Needs(services = {Bitmaps.class, OwnWindowService.class, DesktopView.class, ScreenService.class})
public final class Devices {
    private static final String READ_ONLY = "The screen and other programs' windows can be read but not drawn on.";
    private static final int DOTS_PER_INCH = 96;

    private Devices() {}

    /** Returns a device context for a window's client area, or for 0 the screen. */
    @Dll.Function("user32!GetDC user32!GetDCEx")
    @Support(level = PARTIAL, on = LINUX, lacks = READ_ONLY)
    public static long getDevice(ScriptContext context, long window) {
        OwnWindow own = context.service(OwnWindowService.class).find(context, window);
        return open(
                context,
                window,
                own == null ? onScreen(context, window, Window::client) : new Surface.OfOwnWindow(own));
    }

    /** Returns a device context for a window with its frame. */
    @Dll.Function("user32!GetWindowDC")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "For the script's own window it covers only the client area. " + READ_ONLY)
    public static long getWindowDevice(ScriptContext context, long window) {
        return context.service(OwnWindowService.class).find(context, window) == null
                ? open(context, window, onScreen(context, window, Window::frame))
                : getDevice(context, window);
    }

    /** Fills a PAINTSTRUCT for the whole client area, and returns its device context. */
    @Dll.Function("user32!BeginPaint")
    public static long beginPaint(ScriptContext context, long window, Buffer paint) {
        long handle = getDevice(context, window);
        paint.setLongs(handle, 0);
        Geometry.write(Dlls.held(context, handle, Device.class).surface().bounds(), paint.plus(12));
        return handle;
    }

    /** Releases the device context of a PAINTSTRUCT. */
    @Dll.Function("user32!EndPaint")
    public static boolean endPaint(ScriptContext context, long window, Buffer paint) {
        return deleteDC(context, paint.getLong(0));
    }

    /** Fills a RECT with the whole client area, which is what WM_PAINT always asks for here. */
    @Dll.Function("user32!GetUpdateRect")
    public static boolean getUpdateRect(ScriptContext context, long window, Buffer rect) {
        return Geometry.write(onScreen(context, window, Window::client).bounds(), rect);
    }

    /** Releases a window's device context. */
    @Dll.Function("user32!ReleaseDC")
    public static boolean release(ScriptContext context, long window, long device) {
        return deleteDC(context, device);
    }

    /** Returns the window of a device context, or 0. */
    @Dll.Function("user32!WindowFromDC")
    public static long windowOf(Device device) {
        return Math.max(0, device.window);
    }

    /** Returns a device context into which a bitmap can be selected. */
    public static long createCompatibleDC(ScriptContext context) {
        Selected<Bitmap> bitmap = Stock.select(context, Stock.BITMAP, Bitmap.class);
        return Dlls.open(
                context,
                new Device(
                        context, -1, new Selected<>(bitmap.handle(), new Surface.OfBitmap(context, bitmap.object()))));
    }

    /** Releases a device context. */
    public static boolean deleteDC(ScriptContext context, long device) {
        return Dlls.close(context, device, Device.class);
    }

    /** Returns a fact about the screen, by its number. */
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "It knows the screen's size, depth and rate, and always gives 96 dots to the inch.")
    public static int getDeviceCaps(ScriptContext context, Device device, int fact) {
        Supplier<Area> monitor =
                () -> Surface.OfScreen.screen(context).monitors().get(0);
        return switch (fact) {
            case 2, 14 -> 1;
            case 4, 6 -> (int) Math.round(getDeviceCaps(context, device, fact + 4) * 25.4 / DOTS_PER_INCH);
            case 8, 118 -> monitor.get().width();
            case 10, 117 -> monitor.get().height();
            case 12 -> Integer.SIZE;
            case 24 -> -1;
            case 88, 90 -> DOTS_PER_INCH;
            case 116 -> Surface.OfScreen.screen(context).refreshRate();
            default -> throw DllError.unsupported("the fact " + fact);
        };
    }

    /** Makes a pen, a brush, a font or a bitmap a device's present one, and returns the one before. A region becomes its clip. */
    public static long selectObject(ScriptContext context, Device device, long handle) {
        Object object = Dlls.held(context, handle, Object.class);
        if (object instanceof Region region) {
            return Regions.extSelectClipRgn(device, region, 5);
        }
        long before = getCurrentObject(device, Tools.getObjectType(context, handle));
        if (object instanceof GdiObject.Pen pen) {
            device.state.pen = new Selected<>(handle, pen);
        } else if (object instanceof GdiObject.Brush brush) {
            device.state.brush = new Selected<>(handle, brush);
        } else if (object instanceof HeldFont font) {
            device.state.font = new Selected<>(handle, Tools.logical(font));
        } else {
            DllError.check(device.window == -1, DllError.INVALID_PARAMETER);
            device.state.surface = new Selected<>(handle, new Surface.OfBitmap(context, (Bitmap) object));
        }
        return before;
    }

    /** Returns a device's pen (1), brush (2), font (6) or bitmap (7). */
    public static long getCurrentObject(Device device, int type) {
        return switch (type) {
            case 1 -> device.state.pen.handle();
            case 2 -> device.state.brush.handle();
            case 6 -> device.state.font.handle();
            case 7 -> device.state.surface.handle();
            default -> throw new DllError(DllError.INVALID_PARAMETER);
        };
    }

    /** Saves a device's settings, and returns the number for RestoreDC. */
    public static int saveDC(Device device) {
        device.saved.push(device.state.copy());
        return device.saved.size();
    }

    /** Goes back to saved settings, by their number or by a negative one from the latest. */
    public static boolean restoreDC(Device device, int number) {
        int level = number < 0 ? device.saved.size() + 1 + number : number;
        DllError.check(level > 0 && level <= device.saved.size(), DllError.INVALID_PARAMETER);
        while (device.saved.size() >= level) {
            device.state = device.saved.pop();
        }
        return true;
    }

    /** Sets the COLORREF of text, and returns the setting before. */
    @Dll.Function(failure = -1)
    public static int setTextColor(Device device, int value) {
        return device.set(Setting.TEXT_COLOUR, value);
    }

    /** Returns what SetTextColor has set. */
    @Dll.Function(failure = -1)
    public static int getTextColor(Device device) {
        return device.get(Setting.TEXT_COLOUR);
    }

    /** Sets the COLORREF behind text and hatches, and returns the setting before. */
    @Dll.Function(failure = -1)
    public static int setBkColor(Device device, int value) {
        return device.set(Setting.BACK_COLOUR, value);
    }

    /** Returns what SetBkColor has set. */
    @Dll.Function(failure = -1)
    public static int getBkColor(Device device) {
        return device.get(Setting.BACK_COLOUR);
    }

    /** Sets whether the colour behind text is painted (2) or not (1), and returns the setting before. */
    public static int setBkMode(Device device, int value) {
        return device.set(Setting.BACK_MODE, value);
    }

    /** Returns what SetBkMode has set. */
    public static int getBkMode(Device device) {
        return device.get(Setting.BACK_MODE);
    }

    /** Sets the COLORREF of the stock pen DC_PEN, and returns the setting before. */
    @Dll.Function(failure = -1)
    public static int setDCPenColor(Device device, int value) {
        return device.set(Setting.PEN_COLOUR, value);
    }

    /** Sets the COLORREF of the stock brush DC_BRUSH, and returns the setting before. */
    @Dll.Function(failure = -1)
    public static int setDCBrushColor(Device device, int value) {
        return device.set(Setting.BRUSH_COLOUR, value);
    }

    /** Sets how the pen mixes with what is there, and returns the setting before. */
    public static int setROP2(Device device, int value) {
        return device.set(Setting.MIX, value);
    }

    /** Returns what SetROP2 has set. */
    public static int getROP2(Device device) {
        return device.get(Setting.MIX);
    }

    /** Sets whether polygons are filled alternately (1) or by winding (2), and returns the setting before. */
    public static int setPolyFillMode(Device device, int value) {
        return device.set(Setting.FILL_MODE, value);
    }

    /** Returns what SetPolyFillMode has set. */
    public static int getPolyFillMode(Device device) {
        return device.get(Setting.FILL_MODE);
    }

    /** Sets how pictures are stretched, where 4 is smoothly, and returns the setting before. */
    public static int setStretchBltMode(Device device, int value) {
        return device.set(Setting.STRETCH_MODE, value);
    }

    /** Returns what SetStretchBltMode has set. */
    public static int getStretchBltMode(Device device) {
        return device.get(Setting.STRETCH_MODE);
    }

    /** Sets how text lies at its point, and returns the setting before. */
    @Dll.Function(failure = -1)
    public static int setTextAlign(Device device, int value) {
        return device.set(Setting.ALIGNMENT, value);
    }

    /** Returns what SetTextAlign has set. */
    @Dll.Function(failure = -1)
    public static int getTextAlign(Device device) {
        return device.get(Setting.ALIGNMENT);
    }

    /** Sets whether arcs go against the clock (1) or with it (2), and returns the setting before. */
    public static int setArcDirection(Device device, int value) {
        return device.set(Setting.ARC_DIRECTION, value);
    }

    /** Returns what SetArcDirection has set. */
    public static int getArcDirection(Device device) {
        return device.get(Setting.ARC_DIRECTION);
    }

    /** Moves the origin of the script's coordinates on the surface, and gives the one before. */
    public static boolean setViewportOrgEx(Device device, int x, int y, Buffer before) {
        return before.setInts(device.set(Setting.VIEWPORT_X, x), device.set(Setting.VIEWPORT_Y, y));
    }

    /** Says which of the script's coordinates lie at the origin, and gives those before. */
    public static boolean setWindowOrgEx(Device device, int x, int y, Buffer before) {
        return before.setInts(device.set(Setting.WINDOW_X, x), device.set(Setting.WINDOW_Y, y));
    }

    /** Is as SetWindowOrgEx, by a distance. */
    public static boolean offsetWindowOrgEx(Device device, int x, int y, Buffer before) {
        return setWindowOrgEx(device, device.get(Setting.WINDOW_X) + x, device.get(Setting.WINDOW_Y) + y, before);
    }

    /** Gives what SetWindowOrgEx has set. */
    public static boolean getWindowOrgEx(Device device, Buffer origin) {
        return origin.setInts(device.get(Setting.WINDOW_X), device.get(Setting.WINDOW_Y));
    }

    private static long open(ScriptContext context, long window, Surface surface) {
        return Dlls.open(context, new Device(context, window, new Selected<>(0, surface)));
    }

    private static Surface onScreen(ScriptContext context, long handle, Function<Window, Area> part) {
        if (handle == 0) {
            return new Surface.OfScreen(
                    context, () -> Surface.OfScreen.screen(context).monitors().get(0));
        }
        Window window = context.service(DesktopView.class)
                .withHandle(context, handle)
                .orElseThrow(() -> new DllError(DllError.INVALID_WINDOW));
        return new Surface.OfScreen(context, () -> part.apply(window));
    }
}
