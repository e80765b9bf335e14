package dev.tappet.plugin.user32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.DesktopView;
import dev.tappet.api.desktop.Window.State;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Text;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.OwnWindow;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.picture.Bitmap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Changing windows. */
@Dll(
        value = "user32",
        inert = {
            @Dll.Inert(
                    names = "LockWindowUpdate DrawMenuBar DrawAnimatedRects ValidateRect ValidateRgn",
                    result = 1,
                    cosmetic = true,
                    why = "Swing decides by itself when and how to paint."),
            @Dll.Inert(
                    names =
                            "SetProcessDPIAware SetProcessDpiAwarenessContext AllowSetForegroundWindow AttachThreadInput"
                                    + " ChangeWindowMessageFilter ChangeWindowMessageFilterEx",
                    result = 1,
                    cosmetic = true,
                    why = "What it allows needs no permission here."),
            @Dll.Inert(
                    names =
                            "uxtheme!SetWindowTheme uxtheme!SetThemeAppProperties uxtheme!GetThemeAppProperties uxtheme!IsThemeActive"
                                    + " uxtheme!IsAppThemed uxtheme!OpenThemeData uxtheme!GetWindowTheme dwmapi!DwmSetWindowAttribute"
                                    + " dwmapi!DwmExtendFrameIntoClientArea dwmapi!DwmEnableBlurBehindWindow shcore!SetProcessDpiAwareness",
                    cosmetic = true,
                    why = "It answers as a Windows whose themes are off."),
            @Dll.Inert(
                    names =
                            "uxtheme!CloseThemeData uxtheme!GetThemeColor uxtheme!DrawThemeBackground uxtheme!DrawThemeText uxtheme!DrawThemeTextEx",
                    result = 0x8007_0006,
                    cosmetic = true,
                    why = "It answers as a Windows whose themes are off."),
            @Dll.Inert(names = "SetParent", why = "A window cannot be moved into another here."),
            @Dll.Inert(
                    names = "RegisterClass* RegisterClassEx* UnregisterClass*",
                    why = "Only the standard classes of controls can be made here."),
        })
@Needs(services = DesktopView.class, optionalServices = OwnWindowService.class)
public final class WindowChanges {
    private static final int NO_SIZE = 1;
    private static final int NO_MOVE = 2;
    private static final int NO_ORDER = 4;
    private static final int NO_ACTIVATION = 0x10;
    private static final int SHOW = 0x40;
    private static final int HIDE = 0x80;
    private static final int SW_MINIMIZE = 6;
    private static final int SW_SHOW_INACTIVE = 8;
    private static final int SW_RESTORE = 9;
    private static final int NO_SUCH_CLASS = 1407;

    private WindowChanges() {}

    /** Does what an @SW_ macro says, and returns whether the window was shown before. */
    @Dll.Function("ShowWindow ShowWindowAsync")
    public static boolean showWindow(Hwnd window, int command) {
        boolean was = window.is(State.VISIBLE);
        OwnWindow own = window.own();
        if (own != null) {
            own.show(command);
            return was;
        }
        window.window().set(State.VISIBLE, command != 0);
        switch (window.isChild() ? 0 : command) {
            case 2, SW_MINIMIZE, 7, 11 -> window.window().set(State.MINIMIZED, true);
            case 3 -> window.window().set(State.MAXIMIZED, true);
            case 1, 4, SW_RESTORE ->
                window.window().set(window.is(State.MINIMIZED) ? State.MINIMIZED : State.MAXIMIZED, false);
            default -> {}
        }
        return was;
    }

    /** Shows or hides a window. */
    @Support(level = PARTIAL, on = LINUX, lacks = "It does so at once, with no animation.")
    public static boolean animateWindow(Hwnd window, int milliseconds, int flags) {
        boolean hides = (flags & 0x1_0000) != 0;
        return showWindow(window, hides ? 0 : (flags & 0x2_0000) != 0 ? 5 : SW_SHOW_INACTIVE) == hides;
    }

    /** Minimizes a window. */
    public static boolean closeWindow(Hwnd window) {
        showWindow(window, SW_MINIMIZE);
        return true;
    }

    /** Restores a minimized window. */
    public static boolean openIcon(Hwnd window) {
        return window.is(State.MINIMIZED) && showWindow(window, SW_RESTORE);
    }

    /** Lets a window take input or not, and returns whether it was disabled before. */
    public static boolean enableWindow(Hwnd window, boolean enabled) {
        boolean was = window.is(State.ENABLED);
        window.window().set(State.ENABLED, enabled);
        return !was;
    }

    /** Sets a window's title, or a control's text. */
    public static boolean setWindowText(Hwnd window, String title) {
        window.window().setTitle(title);
        return true;
    }

    /** Moves and sizes a window. */
    public static boolean moveWindow(Hwnd window, int x, int y, int width, int height) {
        window.window().setFrame(new Area(x, y, width, height));
        return true;
    }

    /** Moves, sizes, shows or hides a window, and keeps it on top (-1) or no longer (-2). */
    @Support(level = PARTIAL, on = LINUX, lacks = "It cannot put a window behind another.")
    public static boolean setWindowPos(Hwnd window, int after, int x, int y, int width, int height, int flags) {
        if ((flags & (NO_MOVE | NO_SIZE)) != (NO_MOVE | NO_SIZE)) {
            Area place = window.place();
            boolean moves = (flags & NO_MOVE) == 0;
            boolean sizes = (flags & NO_SIZE) == 0;
            moveWindow(
                    window,
                    moves ? x : place.x(),
                    moves ? y : place.y(),
                    sizes ? width : place.width(),
                    sizes ? height : place.height());
        }
        if ((flags & (SHOW | HIDE)) != 0) {
            showWindow(window, (flags & SHOW) == 0 ? 0 : SW_SHOW_INACTIVE);
        }
        if ((flags & NO_ORDER) == 0 && !window.isChild()) {
            if (after < 0) {
                window.window().set(State.ON_TOP, after == -1);
            }
            if (after <= 0 && (flags & NO_ACTIVATION) == 0) {
                setForegroundWindow(window);
            }
        }
        return true;
    }

    /** Starts a batch for DeferWindowPos, or ends one. Each change is made at once. */
    @Dll.Function("BeginDeferWindowPos EndDeferWindowPos")
    public static long beginDeferWindowPos() {
        return 1;
    }

    /** Is as SetWindowPos, and returns the batch. */
    public static long deferWindowPos(
            long batch, Hwnd window, int after, int x, int y, int width, int height, int flags) {
        return setWindowPos(window, after, x, y, width, height, flags) ? batch : 0;
    }

    /** Places and shows a window as a WINDOWPLACEMENT says. */
    public static boolean setWindowPlacement(Hwnd window, Buffer placement) {
        window.window().setFrame(Rects.read(placement.plus(28)));
        showWindow(window, placement.getInt(8));
        return true;
    }

    /** Makes a window the active one, and returns whether it has become that. */
    @Dll.Function("SetForegroundWindow BringWindowToTop SwitchToThisWindow")
    public static boolean setForegroundWindow(Hwnd window) {
        return window.view().activate(window.context(), window.window());
    }

    /** Makes one of the script's windows the active one, and returns the one that was. */
    public static long setActiveWindow(Hwnd window) {
        long before = WindowQueries.getActiveWindow(window.context());
        setForegroundWindow(window);
        return before;
    }

    /** Gives a control the keyboard, and returns the script's one that had it. */
    public static long setFocus(Hwnd window) {
        long before = WindowQueries.getFocus(window.context());
        OwnWindow own = window.own();
        if (own != null) {
            own.focus();
        } else {
            DllError.check(
                    window.control().map(Control::focus).orElseGet(() -> setForegroundWindow(window)),
                    DllError.ACCESS_DENIED);
        }
        return before;
    }

    /** Has a window ask for attention, or stop that. It returns whether the window is active. */
    public static boolean flashWindow(Hwnd window, boolean flashes) {
        window.window().set(State.FLASHING, flashes);
        return WindowQueries.getForegroundWindow(window.context()) == window.handle();
    }

    /** Is as FlashWindow, for a FLASHWINFO. */
    @Support(level = PARTIAL, on = LINUX, lacks = "The desktop decides how, and for how long.")
    public static boolean flashWindowEx(ScriptContext context, Buffer request) {
        return flashWindow(Hwnd.of(context, request.getLong(8)), request.getInt(16) != 0);
    }

    /** Makes a window see-through (flag 2), or cuts out of it what has a COLORREF (flag 1). */
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks =
                    "A colour is cut out only of the script's windows with no title bar, as they look then and when shown.")
    public static boolean setLayeredWindowAttributes(Hwnd window, int colour, int opacity, int flags) {
        if ((flags & 2) != 0) {
            window.window().setOpacity(opacity & 0xFF);
        }
        WindowData.of(window).layering = new int[] {colour, opacity & 0xFF, flags};
        if ((flags & 1) != 0) {
            window.requireOwn().setColourKey(Bitmap.swapped(colour));
        }
        return true;
    }

    /** Gives what SetLayeredWindowAttributes has set. */
    public static boolean getLayeredWindowAttributes(Hwnd window, Buffer colour, Buffer opacity, Buffer flags) {
        int[] layering = DllError.require(WindowData.of(window).layering, DllError.INVALID_PARAMETER);
        if (!opacity.isNull()) {
            opacity.write(new byte[] {(byte) layering[1]});
        }
        return colour.setInts(layering[0]) && flags.setInts(layering[2]);
    }

    /** Gives 0, since no compositor of Windows draws the frames. It returns 0. */
    @Dll.Function("dwmapi!DwmIsCompositionEnabled")
    public static void isCompositionEnabled(Buffer enabled) {
        enabled.setInts(0);
    }

    /** Has one of the script's windows painted again, which erases what was drawn on it if asked to. */
    @Dll.Function("InvalidateRect InvalidateRgn")
    @Support(level = PARTIAL, on = LINUX, lacks = "It acts on the whole window.")
    public static boolean invalidate(@Nullable Hwnd window, long part, boolean erase) {
        OwnWindow own = window == null ? null : window.own();
        if (own != null) {
            own.invalidate(erase && part == 0);
        }
        return true;
    }

    /** Is as InvalidateRect. */
    @Support(level = PARTIAL, on = LINUX, lacks = "It acts on the whole window.")
    public static boolean redrawWindow(@Nullable Hwnd window, long part, long region, int flags) {
        return (flags & 3) == 0 || invalidate(window, part | region, (flags & 4) != 0);
    }

    /** Shows what has been drawn on a window. */
    public static boolean updateWindow(Hwnd window) {
        Optional.ofNullable(window.own()).ifPresent(OwnWindow::drawn);
        return true;
    }

    /** Adds a control of a standard class to one of the script's windows. */
    @Needs(services = OwnWindowService.class)
    @Support(level = PARTIAL, on = LINUX, lacks = "It makes only the controls that the GUICtrlCreate functions can.")
    public static long createWindowEx(
            ScriptContext context,
            int exStyle,
            String className,
            String text,
            int style,
            int x,
            int y,
            int width,
            int height,
            long parent,
            int id) {
        long made = context.service(OwnWindowService.class)
                .create(
                        context,
                        parent,
                        new ControlPeer.Plan(
                                className, text, id, new Area(x, y, width, height), style, exStyle, null, false));
        if (made == 0) {
            throw new DllError(NO_SUCH_CLASS, "no window of the class " + className + " can be made there");
        }
        return made;
    }

    /** Deletes one of the script's windows or controls. */
    public static boolean destroyWindow(Hwnd window) {
        DllError.require(window.own(), DllError.ACCESS_DENIED).destroy();
        return true;
    }

    /** Has files that are dropped on one of the script's windows come as WM_DROPFILES. */
    @Dll.Function("shell32!DragAcceptFiles")
    public static void dragAcceptFiles(Hwnd window, boolean accepts) {
        window.requireOwn().setAcceptsFiles(accepts);
    }

    /** Copies the path of a dropped file, and returns its length. For -1 it returns the number of files. */
    @Dll.Function("shell32!DragQueryFile*")
    public static int dragQueryFile(Buffer drop, int index, Text path, int room) {
        Buffer list = drop.plus(drop.getInt(0));
        List<String> files = (drop.getInt(16) == 0 ? list.asAnsi() : list.asWide()).texts();
        if (index == -1) {
            return files.size();
        }
        DllError.check(index >= 0 && index < files.size(), DllError.INVALID_PARAMETER);
        return path.isNull() ? files.get(index).length() : path.put(files.get(index), room);
    }

    /** Fills a POINT with where files were dropped. */
    @Dll.Function("shell32!DragQueryPoint")
    public static boolean dragQueryPoint(Buffer drop, Buffer point) {
        return point.setInts(drop.plus(Integer.BYTES).ints(2));
    }

    /** Frees the list of dropped files. */
    @Dll.Function("shell32!DragFinish")
    public static void dragFinish(ScriptContext context, long drop) {
        context.service(NativeMemory.class).free(context, drop);
    }
}
