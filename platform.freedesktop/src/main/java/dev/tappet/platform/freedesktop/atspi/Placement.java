package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.Window;

/** Turns a program's coordinates, which are within its window and may be scaled, into the desktop's. */
record Placement(Stage stage, Window window, Accessible frame) {

    /** Toolkits that report scaled coordinates scale by whole numbers. */
    static int scale(Area real, Area reported) {
        return reported.width() <= 0 ? 1 : Math.max(1, Math.round((float) real.width() / reported.width()));
    }

    Area onDesktop(Area area) {
        Area real = stage.surface(window);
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
}
