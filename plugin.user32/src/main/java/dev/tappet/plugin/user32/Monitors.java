package dev.tappet.plugin.user32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.DesktopView;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.MouseService;
import dev.tappet.api.desktop.OpenSession;
import dev.tappet.api.desktop.Screen;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.dll.Text;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.Values;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Monitors, and the desktop's measures and colours. A monitor's handle is its number from 0x10001. */
@Dll(
        value = "user32",
        inert = {
            @Dll.Inert(
                    names = "ChangeDisplaySettings* ChangeDisplaySettingsEx*",
                    result = -1,
                    why = "The desktop's own settings choose a monitor's mode."),
            @Dll.Inert(
                    names = "SetSysColors LockWorkStation ExitWindowsEx",
                    why = "Only the desktop itself does that here."),
        })
@Needs(services = ScreenService.class)
public final class Monitors {
    private static final int FIRST_HANDLE = 0x1_0001;
    private static final int TO_PRIMARY = 1;
    private static final int NAME_LENGTH = 32;
    private static final int INVALID_ACTION = 1439;
    private static final int DOTS_PER_INCH = 96;
    /** The measures of Windows 10 that do not depend on the monitors, by their numbers. */
    private static final String MEASURES =
            " 2=17 3=17 4=23 5=1 6=1 7=3 8=3 9=17 10=17 11=32 12=32 13=32 14=32 15=20 19=1 20=17 21=17 28=136 29=39 30=36"
                    + " 31=22 32=8 33=8 34=136 35=39 36=4 37=4 38=75 39=75 43=5 45=2 46=2 49=16 50=16 51=23 52=22 53=22 54=19 55=19 63=1 68=4 69=4 71=15 72=15"
                    + " 75=1 81=1 83=1 84=1 ";
    /** Windows 10's, as {@code 0xRRGGBB}, by their numbers. */
    private static final int[] COLOURS = {
        0xC8C8C8, 0, 0x99B4D1, 0xBFCDDB, 0xF0F0F0, 0xFFFFFF, 0x646464, 0, 0, 0, 0xB4B4B4, 0xF4F7FC, 0xABABAB, 0x0078D7,
        0xFFFFFF, 0xF0F0F0, 0xA0A0A0, 0x6D6D6D, 0, 0, 0xFFFFFF, 0x696969, 0xE3E3E3, 0, 0xFFFFE1, 0, 0x0066CC, 0xB9D1EA,
        0xD7E4F2, 0x0078D7, 0xF0F0F0
    };

    private Monitors() {}

    /** Returns a measure of the desktop, or 0. */
    @Needs(services = MouseService.class)
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "The sizes of frames, bars and icons are those of Windows 10, and not the desktop's.")
    public static int getSystemMetrics(ScriptContext context, int index) {
        return switch (index) {
            case 0 -> monitors(context).get(0).width();
            case 1 -> monitors(context).get(0).height();
            case 16, 61 -> workArea(context, 0).width();
            case 17, 62 -> workArea(context, 0).height() - (index == 17 ? getSystemMetrics(context, 4) : 0);
            case 23 ->
                context.state(Buttons.class, Buttons::new)
                                .get(context, context.service(MouseService.class))
                                .isSwapped()
                        ? 1
                        : 0;
            case 76 -> screen(context).bounds().x();
            case 77 -> screen(context).bounds().y();
            case 59, 78 -> screen(context).bounds().width();
            case 60, 79 -> screen(context).bounds().height();
            case 80 -> monitors(context).size();
            default -> {
                int at = MEASURES.indexOf(" " + index + "=");
                yield at < 0 ? 0 : Values.toInt(MEASURES.substring(MEASURES.indexOf('=', at) + 1));
            }
        };
    }

    /** Returns one of the desktop's colours as a COLORREF. */
    @Support(level = PARTIAL, on = LINUX, lacks = "They are Windows 10's, which the script's windows follow.")
    public static int getSysColor(int index) {
        return index >= 0 && index < COLOURS.length ? Bitmap.swapped(COLOURS[index]) : 0;
    }

    /** Returns 96, since a script's windows are scaled for it. */
    @Dll.Function("GetDpiForSystem GetDpiForWindow")
    public static int getDpi() {
        return DOTS_PER_INCH;
    }

    /** Returns the milliseconds within which two clicks are one double click. */
    public static int getDoubleClickTime() {
        return 500;
    }

    /** Gives the work area, the fonts of frames and icons, and some settings of the pointer and of effects. */
    @Dll.Function("SystemParametersInfo*")
    @Support(level = PARTIAL, on = LINUX, lacks = "It changes no setting, and reads only the common ones.")
    public static boolean systemParametersInfo(ScriptContext context, int action, int size, Buffer value) {
        int font = 28 + NAME_LENGTH * value.unit();
        switch (action) {
            case 0x30 -> Rects.write(workArea(context, 0), value);
            case 0x1F -> writeFont(value);
            case 0x29 -> {
                value.plus(4).setInts(1, 17, 17, 36, 22);
                value.plus(24 + font).setInts(22, 22);
                value.plus(32 + 2 * font).setInts(19, 19);
                IntStream.of(24, 32 + font, 40 + 2 * font, 40 + 3 * font, 40 + 4 * font)
                        .forEach(offset -> writeFont(value.plus(offset)));
            }
            // The wheel's lines, the time of a hover, and the delay of a menu.
            case 0x68 -> value.setInts(3);
            case 0x66, 0x6A -> value.setInts(400);
            // Full dragging, smooth fonts and flat menus are on, and animations and shadows are off.
            case 0x26, 0x4A, 0x1022 -> value.setInts(1);
            case 0x1002, 0x1004, 0x1012, 0x1016, 0x1024, 0x1042 -> value.setInts(0);
            default -> throw new DllError(INVALID_ACTION, "the action 0x%X is not supported here".formatted(action));
        }
        return true;
    }

    /** Calls back for each monitor, or each that meets a RECT, until that returns 0. */
    @Needs("DllCallAddress")
    public static boolean enumDisplayMonitors(
            ScriptContext context, long device, Buffer within, long callback, long data) {
        List<Area> monitors = monitors(context);
        NativeStruct rect = context.service(NativeMemory.class).create(context, "int[4]");
        Buffer place = new Buffer(context, rect.address(context).address(), rect.bytes(), false);
        return IntStream.range(0, monitors.size())
                .filter(i -> within.isNull() || !Rects.isEmpty(Rects.overlap(Rects.read(within), monitors.get(i))))
                .allMatch(i -> Rects.write(monitors.get(i), place)
                        && (int) Dlls.callBack(context, callback, FIRST_HANDLE + i, device, place.address(), data)
                                != 0);
    }

    /** Fills a MONITORINFO, and the name if there is room for it. */
    public static boolean getMonitorInfo(ScriptContext context, int monitor, Text information) {
        int index = monitor - FIRST_HANDLE;
        DllError.check(index >= 0 && index < monitors(context).size(), 1461);
        information.plus(40).put(nameOf(index), information.getInt(0) > 40 ? NAME_LENGTH : 0);
        return Rects.write(monitors(context).get(index), information.plus(4))
                && Rects.write(workArea(context, index), information.plus(20))
                && information.plus(36).setInts(index == 0 ? 1 : 0);
    }

    /** Returns the monitor that has most of a RECT. With none it returns 0, the primary one (1) or the nearest (2). */
    public static long monitorFromRect(ScriptContext context, Buffer rect, int otherwise) {
        return monitorOf(context, Rects.read(rect), otherwise);
    }

    /** Is as MonitorFromRect, for a POINT. */
    public static long monitorFromPoint(ScriptContext context, long point, int otherwise) {
        return monitorOf(context, new Area((int) point, (int) (point >> Integer.SIZE), 1, 1), otherwise);
    }

    /** Is as MonitorFromRect, for a window. */
    @Needs(services = DesktopView.class, optionalServices = OwnWindowService.class)
    public static long monitorFromWindow(ScriptContext context, long handle, int otherwise) {
        Hwnd window = Hwnd.find(context, handle);
        return window != null
                ? monitorOf(context, window.window().frame(), otherwise)
                : otherwise == 0 ? 0 : FIRST_HANDLE;
    }

    /** Fills a DEVMODE with a monitor's present mode, which is the only one that is listed. */
    @Support(level = PARTIAL, on = LINUX, lacks = "It lists only the present mode.")
    public static boolean enumDisplaySettings(ScriptContext context, String name, int mode, Text settings) {
        List<Area> monitors = monitors(context);
        int index = name.isEmpty()
                ? 0
                : IntStream.range(0, monitors.size())
                        .filter(i -> nameOf(i).equalsIgnoreCase(name))
                        .findFirst()
                        .orElse(-1);
        DllError.check(index >= 0 && mode <= 0 && mode >= -2, DllError.NO_MORE_FILES);
        int name32 = NAME_LENGTH * settings.unit();
        Area monitor = monitors.get(index);
        return settings.plus(name32 + 8).setInts(0x7C_0020, monitor.x(), monitor.y())
                && settings.plus(2 * name32 + 40)
                        .setInts(
                                screen(context).bitsPerPixel(),
                                monitor.width(),
                                monitor.height(),
                                0,
                                screen(context).refreshRate());
    }

    /** Fills a DISPLAY_DEVICE with a monitor's name and whether it is the primary one. */
    public static boolean enumDisplayDevices(ScriptContext context, String adapter, int index, Text device) {
        DllError.check(
                adapter.isEmpty() && index >= 0 && index < monitors(context).size(), DllError.NO_MORE_FILES);
        device.plus(4).put(nameOf(index), NAME_LENGTH);
        device.plus(4 + NAME_LENGTH * device.unit()).put("Monitor " + (index + 1));
        return device.plus(4 + 160 * device.unit()).setInts(index == 0 ? 5 : 1);
    }

    private static long monitorOf(ScriptContext context, Area area, int otherwise) {
        List<Area> overlaps = monitors(context).stream()
                .map(monitor -> Rects.overlap(monitor, area))
                .toList();
        // Where two do not meet, a negative side is the gap between them.
        Area best = Collections.max(
                overlaps,
                Comparator.comparingDouble(part -> Rects.isEmpty(part)
                        ? -Math.hypot(Math.min(0, part.width()), Math.min(0, part.height()))
                        : (double) part.width() * part.height()));
        return !Rects.isEmpty(best) || otherwise > TO_PRIMARY
                ? FIRST_HANDLE + overlaps.indexOf(best)
                : otherwise == TO_PRIMARY ? FIRST_HANDLE : 0;
    }

    private static void writeFont(Buffer font) {
        font.setInts(-12, 0, 0, 0, 400, 0x0100_0000, 0);
        font.plus(28).put("Segoe UI");
    }

    private static String nameOf(int index) {
        return "\\\\.\\DISPLAY" + (index + 1);
    }

    private static Area workArea(ScriptContext context, int index) {
        Area usable =
                Rects.overlap(monitors(context).get(index), screen(context).workArea());
        return Rects.isEmpty(usable) ? monitors(context).get(index) : usable;
    }

    private static List<Area> monitors(ScriptContext context) {
        return screen(context).monitors();
    }

    private static Screen screen(ScriptContext context) {
        return context.state(Screens.class, Screens::new).get(context, context.service(ScreenService.class));
    }

    private static final class Screens extends OpenSession<Screen> {}

    private static final class Buttons extends OpenSession<Mouse> {}
}
