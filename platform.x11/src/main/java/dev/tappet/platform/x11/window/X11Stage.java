package dev.tappet.platform.x11.window;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.desktop.Windows;
import dev.tappet.platform.freedesktop.atspi.Stage;
import dev.tappet.platform.x11.input.X11Keyboard;
import dev.tappet.platform.x11.input.X11Mouse;
import dev.tappet.platform.x11.wire.Ping;
import dev.tappet.platform.x11.wire.Property;
import dev.tappet.platform.x11.wire.X11Session;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What controls need of an X server. */
public final class X11Stage extends X11Session implements Stage {
    private static final long PING_MILLISECONDS = 2000;

    private @Nullable Windows windows;

    public X11Stage(Map<String, String> environment) {
        super(environment);
    }

    @Override
    public String busAddress() {
        return Property.of(x, x.root(), "AT_SPI_BUS").text();
    }

    @Override
    public void awaitInput(Window window) {
        Ping.await(x, (int) window.handle(), PING_MILLISECONDS);
    }

    /** Every toolkit that speaks AT-SPI takes pings, but for Java's. */
    @Override
    public boolean mayJoinBus(Window window) {
        Property protocols = Property.of(x, (int) window.handle(), "WM_PROTOCOLS");
        return protocols.contains(x.atom("_NET_WM_PING")) || protocols.contains(x.atom("WM_TAKE_FOCUS"));
    }

    @Override
    public Area surface(Window window) {
        return Geometry.of(x, (int) window.handle());
    }

    @Override
    public boolean isActive(Window window) {
        if (windows == null) {
            windows = new X11Windows(environment);
        }
        return windows.active()
                .filter(active -> active.handle() == window.handle())
                .isPresent();
    }

    @Override
    public Keyboard openKeyboard() {
        return new X11Keyboard(environment);
    }

    @Override
    public Mouse openMouse() {
        return new X11Mouse(environment);
    }

    @Override
    protected void letGo() {
        if (windows != null) {
            windows.close();
        }
    }
}
