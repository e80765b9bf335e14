package dev.tappet.plugin.user32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.DesktopView;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.desktop.Window.State;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.dll.Text;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.value.Values;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finding windows, and asking about them. */
@Dll("user32")
@Needs(services = DesktopView.class, optionalServices = OwnWindowService.class)
public final class WindowQueries {
    private static final int NO_SUCH_CONTROL = 1421;
    private static final int GA_PARENT = 1;
    private static final int GA_ROOT = 2;
    private static final int GW_OWNER = 4;
    private static final int GW_CHILD = 5;
    private static final int SKIP_INVISIBLE = 1;
    private static final int SKIP_DISABLED = 2;

    private WindowQueries() {}

    /** Tells whether a handle is that of a window or a control. */
    public static boolean isWindow(Hwnd window) {
        return true;
    }

    /** Tells whether a window takes UTF-16, as all do here. */
    public static boolean isWindowUnicode(Hwnd window) {
        return true;
    }

    /** Tells whether a window and those that hold it are shown. */
    public static boolean isWindowVisible(Hwnd window) {
        return window.is(State.VISIBLE)
                && (!window.isChild() || isWindowVisible(Hwnd.of(window.context(), window.parent())));
    }

    /** Tells whether a window takes input. */
    public static boolean isWindowEnabled(Hwnd window) {
        return window.is(State.ENABLED);
    }

    /** Tells whether a window is minimized. */
    public static boolean isIconic(Hwnd window) {
        return window.is(State.MINIMIZED);
    }

    /** Tells whether a window is maximized. */
    public static boolean isZoomed(Hwnd window) {
        return window.is(State.MAXIMIZED);
    }

    /** Tells whether the second window lies within the first. */
    public static boolean isChild(long parent, Hwnd window) {
        return window.isChild()
                && ((int) window.parent() == (int) parent
                        || isChild(parent, Hwnd.of(window.context(), window.parent())));
    }

    /** Returns the desktop's background. */
    public static long getDesktopWindow(ScriptContext context) {
        return Hwnd.desktop(context);
    }

    /** Returns the window that has the title "Program Manager". */
    @Needs("WinGetHandle")
    public static long getShellWindow(ScriptContext context) {
        return Values.toLong(context.call("WinGetHandle", "[CLASS:Progman]"));
    }

    /** Returns the active window. */
    public static long getForegroundWindow(ScriptContext context) {
        return context.service(DesktopView.class)
                .active(context)
                .map(Window::handle)
                .orElse(0L);
    }

    /** Returns the active window if it is the script's. */
    public static long getActiveWindow(ScriptContext context) {
        long active = getForegroundWindow(context);
        return Hwnd.ownOf(context, active) == null ? 0 : active;
    }

    /** Returns the script's control that has the keyboard, or else its active window. */
    public static long getFocus(ScriptContext context) {
        OwnWindowService service = context.findService(OwnWindowService.class);
        long control = service == null ? 0 : service.focused(context);
        return control == 0 ? getActiveWindow(context) : control;
    }

    /** Returns the window that holds or owns another. */
    @Support(level = PARTIAL, on = LINUX, lacks = "For another program's control it gives the top-level window.")
    public static long getParent(Hwnd window) {
        return window.parent();
    }

    /** Returns a window's parent (1), the top-level window that it is in (2), or the last owner of that (3). */
    public static long getAncestor(Hwnd window, int which) {
        if (which == GA_PARENT) {
            return window.isChild() ? window.parent() : Hwnd.desktop(window.context());
        }
        return window.parent() == 0 || (which == GA_ROOT && !window.isChild())
                ? window.handle()
                : getAncestor(Hwnd.of(window.context(), window.parent()), which);
    }

    /** Returns the first (0), last (1), next (2) or previous (3) of a window's siblings, its owner (4) or its first child (5). */
    public static long getWindow(Hwnd window, int which) {
        if (which == GW_OWNER) {
            return window.isChild() ? 0 : window.parent();
        }
        List<Long> row = (which == GW_CHILD
                        ? window.children()
                        : window.isChild()
                                ? Hwnd.of(window.context(), window.parent()).children()
                                : Hwnd.all(window.context()))
                .stream().map(Window::handle).toList();
        int index = switch (which) {
            case 0, GW_CHILD -> 0;
            case 1 -> row.size() - 1;
            case 2, 3 -> row.contains(window.handle()) ? row.indexOf(window.handle()) + (which == 2 ? 1 : -1) : -1;
            default -> -1;
        };
        return index >= 0 && index < row.size() ? row.get(index) : 0;
    }

    /** Returns a window's first child, or for 0 the foremost window. */
    public static long getTopWindow(ScriptContext context, @Nullable Hwnd window) {
        return first((window == null ? Hwnd.all(context) : window.children()).stream());
    }

    /** Returns the foremost window with a class and a title. Either may be a null pointer. */
    public static long findWindow(ScriptContext context, @Nullable String className, @Nullable String title) {
        return findWindowEx(context, null, 0, className, title);
    }

    /** Is as FindWindow, among a window's controls and after one of them. */
    public static long findWindowEx(
            ScriptContext context,
            @Nullable Hwnd parent,
            long after,
            @Nullable String className,
            @Nullable String title) {
        Stream<Window> candidates = (parent == null ? Hwnd.all(context) : parent.children()).stream();
        return first((after == 0
                        ? candidates
                        : candidates
                                .dropWhile(window -> (int) window.handle() != (int) after)
                                .skip(1))
                .filter(window ->
                        className == null || window.classNames().stream().anyMatch(className::equalsIgnoreCase))
                .filter(window -> title == null || window.title().equalsIgnoreCase(title)));
    }

    /** Calls back for each top-level window, until that returns 0. */
    @Needs("DllCallAddress")
    public static boolean enumWindows(ScriptContext context, long callback, long data) {
        return enumChildWindows(context, null, callback, data);
    }

    /** Calls back for each of a window's controls, until that returns 0. */
    @Needs("DllCallAddress")
    public static boolean enumChildWindows(ScriptContext context, @Nullable Hwnd parent, long callback, long data) {
        return (parent == null ? Hwnd.all(context) : parent.children())
                .stream().allMatch(window -> (int) Dlls.callBack(context, callback, window.handle(), data) != 0);
    }

    /** Is as EnumWindows, since there is one desktop. */
    @Needs("DllCallAddress")
    public static boolean enumDesktopWindows(ScriptContext context, long desktop, long callback, long data) {
        return enumWindows(context, callback, data);
    }

    /** Returns the control or the window at a POINT on the desktop. */
    public static long windowFromPoint(ScriptContext context, Object... point) {
        Point at = Rects.pointOf(point);
        Hwnd top = Hwnd.find(
                context,
                first(Hwnd.all(context).stream()
                        .filter(window -> isAt(window, at, SKIP_INVISIBLE)
                                && !window.states().contains(State.MINIMIZED))));
        return top == null ? Hwnd.desktop(context) : childAt(top, at, SKIP_INVISIBLE | SKIP_DISABLED);
    }

    /** Returns the control at a POINT in a window's client area, or else that window. */
    @Dll.Function("ChildWindowFromPoint ChildWindowFromPointEx RealChildWindowFromPoint")
    public static long childWindowFromPoint(Hwnd parent, long point, int skipped) {
        Area client = parent.window().client();
        Point at = new Point(client.x() + (int) point, client.y() + (int) (point >> Integer.SIZE));
        return client.contains(at) ? childAt(parent, at, skipped) : 0;
    }

    /** Returns a control's id. */
    @Dll.Function("GetDlgCtrlID")
    public static int idOf(Hwnd control) {
        return control.control().map(Control::id).orElse(0);
    }

    /** Returns a window's control with an id. */
    public static long getDlgItem(Hwnd parent, int id) {
        long found = first(parent.children().stream()
                .filter(child -> parent.view()
                        .controlOf(child)
                        .filter(control -> control.id() == id)
                        .isPresent()));
        DllError.check(found != 0, NO_SUCH_CONTROL);
        return found;
    }

    /** Copies the name of a window's class. */
    @Dll.Function("GetClassName* RealGetWindowClass*")
    public static int getClassName(Hwnd window, Text name, int room) {
        return name.put(
                window.handle() == Hwnd.desktop(window.context())
                        ? "#32769"
                        : window.window().classNames().get(0),
                room);
    }

    /** Copies a window's title, or a control's text. */
    public static int getWindowText(Hwnd window, Text title, int room) {
        return title.put(window.window().title(), room);
    }

    /** Returns the length of a window's title. */
    @Dll.Function("GetWindowTextLength*")
    public static int getWindowTextLength(Hwnd window) {
        return window.window().title().length();
    }

    /** Gives and returns the id of a window's process, which here also stands for its thread. */
    public static int getWindowThreadProcessId(Hwnd window, Buffer process) {
        int id = (int) window.window().processId().orElse(0);
        process.setInts(id);
        return id;
    }

    /** Fills a RECT with a window's place on the desktop. */
    public static boolean getWindowRect(Hwnd window, Buffer rect) {
        return Rects.write(window.window().frame(), rect);
    }

    /** Fills a RECT with the size of a window's client area. */
    public static boolean getClientRect(Hwnd window, Buffer rect) {
        Area client = window.window().client();
        return Rects.write(client.relativeTo(client.origin()), rect);
    }

    /** Turns a POINT in a window's client area into one on the desktop. */
    public static boolean clientToScreen(Hwnd window, Buffer point) {
        mapWindowPoints(window, null, point, 1);
        return true;
    }

    /** Turns a POINT on the desktop into one in a window's client area. */
    public static boolean screenToClient(Hwnd window, Buffer point) {
        mapWindowPoints(null, window, point, 1);
        return true;
    }

    /** Turns POINTs in one window into those in another, where 0 is the desktop, and returns the shift. */
    public static int mapWindowPoints(@Nullable Hwnd from, @Nullable Hwnd to, Buffer points, int count) {
        Point shift = originOf(from).minus(originOf(to));
        int[] numbers = points.ints(2 * count);
        points.setInts(IntStream.range(0, numbers.length)
                .map(i -> numbers[i] + (i % 2 == 0 ? shift.x() : shift.y()))
                .toArray());
        return (int) Message.words(shift.x(), shift.y());
    }

    /** Fills a WINDOWINFO. */
    public static boolean getWindowInfo(Hwnd window, Buffer information) {
        Area frame = window.window().frame();
        Area client = window.window().client();
        int border = client.x() - frame.x();
        return Rects.write(frame, information.plus(4))
                && Rects.write(client, information.plus(20))
                && information
                        .plus(36)
                        .setInts(
                                WindowData.styleOf(window),
                                WindowData.exStyleOf(window),
                                getForegroundWindow(window.context()) == window.handle() ? 1 : 0,
                                border,
                                border);
    }

    /** Fills a WINDOWPLACEMENT. */
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "For a maximized window it gives the present place, and not the one to go back to.")
    public static boolean getWindowPlacement(Hwnd window, Buffer placement) {
        return placement.setInts(
                        44, 0, window.is(State.MINIMIZED) ? 2 : window.is(State.MAXIMIZED) ? 3 : 1, -1, -1, -1, -1)
                && Rects.write(window.place(), placement.plus(28));
    }

    private static Point originOf(@Nullable Hwnd window) {
        return window == null ? Point.ZERO : window.window().client().origin();
    }

    /** The smallest one, since a group lies around what it holds. */
    private static long childAt(Hwnd parent, Point at, int skipped) {
        return parent.children().stream()
                .filter(child -> isAt(child, at, skipped))
                .min(Comparator.comparingLong(
                        child -> (long) child.frame().width() * child.frame().height()))
                .map(Window::handle)
                .orElse(parent.handle());
    }

    private static boolean isAt(Window window, Point at, int skipped) {
        try {
            Set<State> states = window.states();
            return ((skipped & SKIP_INVISIBLE) == 0 || states.contains(State.VISIBLE))
                    && ((skipped & SKIP_DISABLED) == 0 || states.contains(State.ENABLED))
                    && window.frame().contains(at);
        } catch (VanishedException e) {
            return false;
        }
    }

    private static long first(Stream<Window> windows) {
        return windows.findFirst().map(Window::handle).orElse(0L);
    }
}
