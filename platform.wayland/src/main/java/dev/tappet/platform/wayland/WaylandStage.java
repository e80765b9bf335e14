package dev.tappet.platform.wayland;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.Window;
import dev.tappet.platform.freedesktop.Waits;
import dev.tappet.platform.freedesktop.atspi.Stage;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What controls need of a compositor. */
final class WaylandStage implements Stage {
    private static final long RECENT_MILLISECONDS = 1000;

    private final WaylandWindows windows;
    private final @Nullable Stage x11;
    private final Supplier<Keyboard> keyboards;
    private final Supplier<Mouse> mice;

    WaylandStage(WaylandWindows windows, @Nullable Stage x11, Supplier<Keyboard> keyboards, Supplier<Mouse> mice) {
        this.windows = windows;
        this.x11 = x11;
        this.keyboards = keyboards;
        this.mice = mice;
    }

    @Override
    public String busAddress() {
        return "";
    }

    /** A program that keeps sleeping has no events left to read. */
    @Override
    public void awaitInput(Window window) {
        if (windows.desk.millisecondsSinceInput() < RECENT_MILLISECONDS) {
            window.processId().ifPresentOrElse(Waits::untilIdle, windows.desk::awaitReading);
        }
    }

    @Override
    public boolean mayJoinBus(Window window) {
        return true;
    }

    @Override
    public boolean knowsPlace(Window window) {
        return windows.knowsPlace(window);
    }

    @Override
    public Area surface(Window window) {
        return x11 != null && isPlainX11(window) ? x11.surface(window) : window.client();
    }

    @Override
    public double scale(Window window) {
        return x11 != null && isPlainX11(window) ? 0 : windows.scaleOf(window);
    }

    @Override
    public boolean isActive(Window window) {
        windows.desk.ensureKeyboard();
        return windows.active()
                .filter(active -> active.handle() == window.handle())
                .isPresent();
    }

    @Override
    public Keyboard openKeyboard() {
        return keyboards.get();
    }

    @Override
    public Mouse openMouse() {
        return mice.get();
    }

    @Override
    public void close() {
        if (x11 != null) {
            x11.close();
        }
        windows.close();
    }

    private boolean isPlainX11(Window window) {
        return WaylandWindows.isOfX11(window) && windows.scaleOf(window) == 1;
    }
}
