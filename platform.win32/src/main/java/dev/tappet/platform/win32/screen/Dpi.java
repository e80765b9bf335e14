package dev.tappet.platform.win32.screen;

import static dev.tappet.platform.win32.sdk.Constants.DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE;
import static dev.tappet.platform.win32.sdk.Constants.DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE_V2;

import dev.tappet.platform.win32.sdk.Dlls;
import java.util.function.Supplier;

/**
 * Which pixels a thread counts in. Scripts lay out their windows for 96 dots an inch, so Windows is left to scale those,
 * as it does AutoIt's. The rest of the desktop is counted in its real pixels.
 */
public final class Dpi {
    private static final long UNAWARE = -1;
    private static final long UNAWARE_GDISCALED = -5;

    private Dpi() {}

    /** Does some work with no scaling, whatever the scale of each monitor. */
    public static <T> T physically(Supplier<T> work) {
        long before = choose(DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE_V2, DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE);
        try {
            return work.get();
        } finally {
            Dlls.User.DLL.setThreadDpiAwarenessContext(before);
        }
    }

    /** Has this thread's windows scaled, with sharp text where Windows can do that. Returns what undoes it. */
    public static Runnable scaleWindows() {
        long before = choose(UNAWARE_GDISCALED, UNAWARE);
        return () -> Dlls.User.DLL.setThreadDpiAwarenessContext(before);
    }

    private static long choose(long newer, long older) {
        long before = Dlls.User.DLL.setThreadDpiAwarenessContext(newer);
        return before != 0 ? before : Dlls.User.DLL.setThreadDpiAwarenessContext(older);
    }
}
