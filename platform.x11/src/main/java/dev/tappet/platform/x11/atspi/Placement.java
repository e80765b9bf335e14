package dev.tappet.platform.x11.atspi;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.Window;
import dev.tappet.platform.x11.window.Geometry;
import dev.tappet.platform.x11.wire.Connection;
import dev.tappet.platform.x11.wire.Ping;

/** Turns a program's coordinates, which are within its window and may be scaled, into the desktop's. */
record Placement(Connection x, Window window, Accessible frame) {
    private static final long PING_MILLISECONDS = 2000;

    /** Toolkits that report scaled coordinates scale by whole numbers. */
    static int scale(Area real, Area reported) {
        return reported.width() <= 0 ? 1 : Math.max(1, Math.round((float) real.width() / reported.width()));
    }

    Area onDesktop(Area area) {
        Area real = Geometry.of(x, (int) window.handle());
        Area reported = Accessible.areaIn(frame.call("Component", "GetExtents", Accessible.WINDOW_COORDINATES));
        int scale = scale(real, reported);
        // GTK 3 measures from the edge of the window's shadow, and GTK 4 from inside it.
        Point origin = reported.width() * scale < real.width() ? window.client().origin() : real.origin();
        // What has never been laid out is reported far away.
        boolean isPlaced = area.x() > Short.MIN_VALUE && area.y() > Short.MIN_VALUE;
        return isPlaced
                ? new Area(
                        origin.x() + area.x() * scale,
                        origin.y() + area.y() * scale,
                        area.width() * scale,
                        area.height() * scale)
                : new Area(origin.x(), origin.y(), 0, 0);
    }

    /** Keys and clicks reach the program by another road than our questions, and must be there first. */
    static void awaitInput(Connection x, Window window) {
        Ping.await(x, (int) window.handle(), PING_MILLISECONDS);
    }
}
