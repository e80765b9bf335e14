package dev.tappet.plugin.user32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.DesktopView;
import dev.tappet.api.desktop.Window.State;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.gui.OwnWindow;
import dev.tappet.api.gui.OwnWindowService;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A window's styles, its procedure, and what a script attaches to it. */
@Dll("user32")
@Needs(value = "DllCallAddress", services = DesktopView.class, optionalServices = OwnWindowService.class)
public final class WindowData {
    private static final int PROCEDURE = -4;
    private static final int INSTANCE = -6;
    private static final int PARENT = -8;
    private static final int ID = -12;
    private static final int STYLE = -16;
    private static final int EX_STYLE = -20;
    private static final int USER_DATA = -21;
    private static final int INVALID_INDEX = 1413;
    private static final int OVERLAPPED_WINDOW = 0xCF_0000;
    private static final int EX_TOPMOST = 8;
    /** Stands for the procedure that a window had at first. No function has this address. */
    private static final long ORIGINAL = 0xFFFF_0001L;

    private static final String SUBCLASSING =
            "Only the script's own windows can be changed. A procedure hears of input after the control has reacted to it.";

    private WindowData() {}

    /** Returns a window's style, extended style, id, parent, procedure or attached number. */
    @Dll.Function("GetWindowLong* GetWindowLongPtr*")
    @Support(level = PARTIAL, on = LINUX, lacks = "Another program's window has the usual styles, with its state.")
    public static long getWindowLong(Hwnd window, int index) {
        return switch (index) {
            case STYLE -> Integer.toUnsignedLong(styleOf(window));
            case EX_STYLE -> exStyleOf(window);
            case ID -> WindowQueries.idOf(window);
            case PARENT -> window.parent();
            case PROCEDURE -> of(window).procedure;
            // AutoIt keeps a control's id there.
            case USER_DATA ->
                Objects.requireNonNullElse(of(window).userData, window.own() == null ? 0L : WindowQueries.idOf(window));
            case INSTANCE -> 0;
            default -> throw new DllError(INVALID_INDEX);
        };
    }

    /** Sets a window's style, extended style, procedure or attached number, and returns the one before. */
    @Dll.Function("SetWindowLong* SetWindowLongPtr*")
    @Support(level = PARTIAL, on = LINUX, lacks = SUBCLASSING)
    public static long setWindowLong(Hwnd window, int index, long value) {
        long before = getWindowLong(window, index);
        OwnWindow own = window.requireOwn();
        switch (index) {
            case STYLE -> own.setStyles((int) value, own.exStyle());
            case EX_STYLE -> own.setStyles(own.style(), (int) value);
            case USER_DATA -> of(window).userData = value;
            case PROCEDURE -> {
                of(window).procedure = value;
                install(window);
            }
            default -> throw DllError.unsupported("changing the value " + index);
        }
        return before;
    }

    /** Passes a message on to the procedure that SetWindowLong has returned, or calls any other function. */
    @Dll.Function("CallWindowProc*")
    public static long callWindowProc(
            ScriptContext context, long procedure, long window, long message, Buffer wParam, Buffer lParam) {
        if ((int) procedure != (int) ORIGINAL) {
            return Dlls.callBack(context, procedure, window, message, wParam.address(), lParam.address());
        }
        return DllError.require(Hwnd.ownOf(context, window), DllError.INVALID_WINDOW)
                .send(OwnWindow.Route.ORIGINAL, (int) message, wParam, lParam);
    }

    /** Has one of the script's windows do what it does by itself about a message. */
    @Dll.Function("DefWindowProc*")
    public static long defWindowProc(ScriptContext context, long window, int message, Buffer wParam, Buffer lParam) {
        return DllError.require(Hwnd.ownOf(context, window), DllError.INVALID_WINDOW)
                .send(OwnWindow.Route.DEFAULT, message, wParam, lParam);
    }

    /** Adds a function that takes a window's messages first, or changes its number. */
    @Dll.Function("comctl32!SetWindowSubclass")
    @Support(level = PARTIAL, on = LINUX, lacks = SUBCLASSING)
    public static boolean setWindowSubclass(Hwnd window, long function, long id, long data) {
        window.requireOwn();
        of(window).subclasses.put(new Subclass(function, id), data);
        install(window);
        return true;
    }

    /** Gives the number of a function that SetWindowSubclass has added. */
    @Dll.Function("comctl32!GetWindowSubclass")
    public static boolean getWindowSubclass(Hwnd window, long function, long id, Buffer data) {
        Long found = of(window).subclasses.get(new Subclass(function, id));
        return data.setLongs(found == null ? 0 : found) && found != null;
    }

    /** Undoes SetWindowSubclass. */
    @Dll.Function("comctl32!RemoveWindowSubclass")
    public static boolean removeWindowSubclass(Hwnd window, long function, long id) {
        boolean removed = of(window).subclasses.remove(new Subclass(function, id)) != null;
        if (removed) {
            install(window);
        }
        return removed;
    }

    /** Passes a message on from a function that SetWindowSubclass has added. */
    @Dll.Function("comctl32!DefSubclassProc")
    public static long defSubclassProc(ScriptContext context, long window, int message, long wParam, long lParam) {
        Attached attached = Store.of(context).of(window);
        return attached.pass(context, window, attached.depth, message, wParam, lParam);
    }

    /** Attaches a number to a window under a name. */
    public static boolean setProp(Hwnd window, String name, long value) {
        of(window).properties.put(name, value);
        return true;
    }

    /** Returns what this script has attached to a window under a name. */
    public static long getProp(Hwnd window, String name) {
        return of(window).properties.getOrDefault(name, 0L);
    }

    /** Removes and returns what this script has attached to a window under a name. */
    public static long removeProp(Hwnd window, String name) {
        return Objects.requireNonNullElse(of(window).properties.remove(name), 0L);
    }

    static int styleOf(Hwnd window) {
        OwnWindow own = window.own();
        Set<State> states = window.window().states();
        return (own != null ? own.style() & ~0x3900_0000 : window.isChild() ? Hwnd.WS_CHILD : OVERLAPPED_WINDOW)
                | (states.contains(State.MINIMIZED) ? 0x2000_0000 : 0)
                | (states.contains(State.VISIBLE) ? 0x1000_0000 : 0)
                | (states.contains(State.ENABLED) ? 0 : 0x0800_0000)
                | (states.contains(State.MAXIMIZED) ? 0x0100_0000 : 0);
    }

    static int exStyleOf(Hwnd window) {
        OwnWindow own = window.own();
        return (own == null ? 0 : own.exStyle() & ~EX_TOPMOST) | (window.is(State.ON_TOP) ? EX_TOPMOST : 0);
    }

    static Attached of(Hwnd window) {
        return Store.of(window.context()).of(window.handle());
    }

    private static void install(Hwnd window) {
        Attached attached = of(window);
        boolean isPlain = attached.subclasses.isEmpty() && (int) attached.procedure == (int) ORIGINAL;
        window.requireOwn()
                .setProcedure(
                        isPlain
                                ? null
                                : (message, wParam, lParam) -> {
                                    try {
                                        return attached.pass(
                                                window.context(),
                                                window.handle(),
                                                attached.subclasses.size(),
                                                message,
                                                wParam,
                                                lParam);
                                    } catch (DllError e) {
                                        return Dlls.failed(window.context(), "a window's procedure", e, 0);
                                    }
                                });
    }

    private record Subclass(long function, long id) {}

    static final class Attached {
        private final Map<Subclass, Long> subclasses = new LinkedHashMap<>();
        private final Map<String, Long> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        private long procedure = ORIGINAL;
        private @Nullable Long userData;
        /** How many subclasses come after the one that has the message. */
        private int depth;

        int @Nullable [] layering;

        /** To the latest of the first {@code count} subclasses, or with none to the procedure. */
        private long pass(ScriptContext context, long window, int count, int message, long wParam, long lParam) {
            if (count == 0 || count > subclasses.size()) {
                return callWindowProc(
                        context,
                        procedure,
                        window,
                        message,
                        new Buffer(context, wParam, null, true),
                        new Buffer(context, lParam, null, true));
            }
            Map.Entry<Subclass, Long> next = List.copyOf(subclasses.entrySet()).get(count - 1);
            int outer = depth;
            depth = count - 1;
            try {
                return Dlls.callBack(
                        context,
                        next.getKey().function,
                        window,
                        message,
                        wParam,
                        lParam,
                        next.getKey().id,
                        next.getValue());
            } finally {
                depth = outer;
            }
        }
    }

    private static final class Store implements RunState {
        private final Map<Integer, Attached> byWindow = new HashMap<>();

        static Store of(ScriptContext context) {
            return context.state(Store.class, Store::new);
        }

        Attached of(long window) {
            return byWindow.computeIfAbsent((int) window, absent -> new Attached());
        }

        @Override
        public boolean inUse() {
            return !byWindow.isEmpty();
        }

        @Override
        public void close() {
            byWindow.clear();
        }
    }
}
