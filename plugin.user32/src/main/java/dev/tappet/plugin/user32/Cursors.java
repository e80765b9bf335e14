package dev.tappet.plugin.user32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.DesktopView;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.value.Values;
import java.util.List;
import java.util.stream.Stream;

/** The pointer's look over the script's windows. A cursor's handle is the number by which Windows loads it. */
@Dll(
        value = "user32",
        inert = {
            @Dll.Inert(names = "ClipCursor SetSystemCursor", why = "A program cannot do that to the pointer here."),
            @Dll.Inert(
                    names = "LoadCursorFromFile* CreateCursor",
                    why = "Only the standard cursors can be shown here."),
        })
@Needs(services = DesktopView.class, optionalServices = OwnWindowService.class)
public final class Cursors {
    private static final int ARROW = 32_512;
    private static final int HIDDEN = 16;
    /** In the order of {@code MouseGetCursor}'s numbers. */
    private static final List<Integer> STANDARD = List.of(
            32_649, 32_650, ARROW, 32_515, 32_651, 32_513, 32_641, 32_648, 32_640, 32_646, 32_643, 32_645, 32_642,
            32_644, 32_516, 32_514);

    private Cursors() {}

    /** Returns one of the standard cursors. */
    @Dll.Function("LoadCursor*")
    public static long loadCursor(long instance, int number) {
        DllError.check(instance == 0 && STANDARD.contains(number), 1814);
        return number;
    }

    /** Tells whether a handle is a cursor's. The standard ones need no releasing. */
    public static boolean destroyCursor(int cursor) {
        return loadCursor(0, cursor) != 0;
    }

    /** Sets the pointer's look over the script's windows, and returns the one before. */
    @Support(level = PARTIAL, on = LINUX, lacks = "The look stays until it is set again.")
    public static long setCursor(ScriptContext context, int cursor) {
        Look look = Look.of(context);
        long before = look.cursor;
        look.cursor = cursor;
        look.apply(context);
        return before;
    }

    /** Returns what SetCursor has set. */
    public static long getCursor(ScriptContext context) {
        return Look.of(context).cursor;
    }

    /** Counts up or down, and returns the count. While that is negative, the pointer is hidden over the script's windows. */
    public static int showCursor(ScriptContext context, boolean shown) {
        Look look = Look.of(context);
        look.shown += shown ? 1 : -1;
        look.apply(context);
        return look.shown;
    }

    /** Fills a CURSORINFO with the pointer's look and place. */
    @Needs({"MouseGetCursor", "user32!GetCursorPos"})
    public static boolean getCursorInfo(ScriptContext context, Buffer information) {
        int look = Values.toInt(context.call("MouseGetCursor"));
        context.call("user32!GetCursorPos", information.plus(16));
        return information.plus(4).setInts(1)
                && information.plus(8).setLongs(look >= 0 && look < STANDARD.size() ? STANDARD.get(look) : ARROW);
    }

    /** Notes a window as the one that follows the pointer, and returns the one before. */
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "A window follows the pointer outside itself only while a button is held.")
    public static long setCapture(Hwnd window) {
        Look look = Look.of(window.context());
        long before = look.capture;
        look.capture = window.requireOwn().handle();
        return before;
    }

    /** Returns the window that SetCapture has noted. */
    public static long getCapture(ScriptContext context) {
        return Look.of(context).capture;
    }

    /** Undoes SetCapture. */
    public static boolean releaseCapture(ScriptContext context) {
        Look.of(context).capture = 0;
        return true;
    }

    private static final class Look implements RunState {
        private int cursor = ARROW;
        private int shown;
        private long capture;

        static Look of(ScriptContext context) {
            return context.state(Look.class, Look::new);
        }

        void apply(ScriptContext context) {
            context.service(DesktopView.class).windows(context).stream()
                    .flatMap(window -> Stream.ofNullable(Hwnd.ownOf(context, window.handle())))
                    .forEach(own -> own.setCursor(shown < 0 || cursor == 0 ? HIDDEN : STANDARD.indexOf(cursor)));
        }

        @Override
        public boolean inUse() {
            return cursor != ARROW || shown != 0 || capture != 0;
        }

        @Override
        public void close() {}
    }
}
