package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.Window;
import dev.tappet.platform.freedesktop.dbus.Call;
import dev.tappet.platform.freedesktop.dbus.Reply;
import java.util.List;
import java.util.Set;

/** Turns a program's coordinates, which are within its window and may be scaled, into the desktop's. */
record Placement(Stage stage, Window window, Accessible frame) {
    /** For scrolling an object into sight by the shortest way. */
    static final int ANYWHERE = 6;

    static Call.Unsigned coordinates(Accessible object) {
        // Qt's coordinates within a window are wrong, and those of Gecko and LibreOffice count the title bar.
        return new Call.Unsigned(measuresOnScreen(object) ? 0 : 1);
    }

    static Call request(Accessible object) {
        return object.request("Component", "GetExtents", coordinates(object));
    }

    static Area areaIn(Reply extents) {
        Reply box = extents.part(0);
        return new Area(box.number(0), box.number(1), box.number(2), box.number(3));
    }

    /** An object's place as its program gives it. */
    static Area reported(Accessible object) {
        return areaIn(object.checked(object.program().call(request(object))));
    }

    /** Toolkits that report scaled coordinates mostly scale by whole numbers, and do not all count the same borders. */
    static int scale(Area real, Area reported) {
        return reported.width() <= 0 ? 1 : Math.max(1, Math.round((float) real.width() / reported.width()));
    }

    Area onDesktop(Area area) {
        Area real = stage.surface(window);
        Area whole = reported(
                frame.toolkit() == Toolkit.SWING
                        ? frame.children().stream().findFirst().orElse(frame)
                        : frame);
        double scale = stage.scale(window) > 0 ? stage.scale(window) : scale(real, whole);
        // What has never been laid out is reported far away.
        if (area.x() <= Short.MIN_VALUE || area.y() <= Short.MIN_VALUE || area.width() < 0) {
            return new Area(real.x(), real.y(), 0, 0);
        }
        Area within =
                measuresOnScreen(frame) || frame.toolkit() == Toolkit.SWING ? area.relativeTo(whole.origin()) : area;
        Point origin = real.origin();
        if (frame.toolkit() == Toolkit.GTK_3) {
            // The frame counts its title bar too.
            within = within.relativeTo(
                    Point.ZERO.minus(areaIn(frame.call("Component", "GetExtents", new Call.Unsigned(1)))
                            .origin()));
        }
        if (whole.width() * scale < real.width()) {
            // GTK 3 measures from the edge of the window's shadow, and GTK 4 from inside it.
            origin = window.client().origin();
        } else if (stage.scale(window) > 0 && frame.toolkit() != Toolkit.GTK_4) {
            origin = origin.minus(shadow(whole, real, scale));
        }
        return new Area(
                origin.x() + times(within.x(), scale),
                origin.y() + times(within.y(), scale),
                times(within.width(), scale),
                times(within.height(), scale));
    }

    /** A compositor tells a window's place without its shadow, which is where the first of its parts begins. */
    private Point shadow(Area whole, Area real, double scale) {
        List<Area> parts = whole.width() * scale <= real.width() + 1
                ? List.of()
                : frame.children().stream()
                        .map(Placement::reported)
                        .map(part -> part.relativeTo(whole.origin()))
                        .filter(part -> part.x() >= 0 && part.width() > 1)
                        .toList();
        return new Point(
                times(parts.stream().mapToInt(Area::x).min().orElse(0), scale),
                times(parts.stream().mapToInt(Area::y).min().orElse(0), scale));
    }

    private static int times(int length, double scale) {
        return (int) Math.round(length * scale);
    }

    private static boolean measuresOnScreen(Accessible object) {
        return Set.of(Toolkit.QT, Toolkit.GECKO, Toolkit.GTK_3).contains(object.toolkit());
    }
}
