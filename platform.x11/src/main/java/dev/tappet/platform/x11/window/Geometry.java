package dev.tappet.platform.x11.window;

import dev.tappet.api.desktop.Area;
import dev.tappet.platform.x11.wire.Connection;
import dev.tappet.platform.x11.wire.Core;
import dev.tappet.platform.x11.wire.Packet;
import dev.tappet.platform.x11.wire.Property;

/** Where windows are. */
public final class Geometry {
    private Geometry() {}

    /** The X window itself, on the desktop. */
    public static Area of(Connection x, int window) {
        Packet size = x.query(Core.GET_GEOMETRY, 0, window);
        Packet place = x.query(Core.TRANSLATE_COORDINATES, 0, window, x.root(), 0);
        return new Area(place.s16(12), place.s16(14), size.u16(16), size.u16(18));
    }

    /** Without the shadow that a program draws around its own decorations. */
    static Area client(Connection x, int window) {
        return grow(of(x, window), Property.of(x, window, "_GTK_FRAME_EXTENTS"), -1);
    }

    static Area frame(Connection x, int window) {
        return grow(client(x, window), Property.of(x, window, "_NET_FRAME_EXTENTS"), 1);
    }

    /** Extents are left, right, top and bottom. */
    static Area grow(Area area, Property extents, int sign) {
        return new Area(
                area.x() - sign * extents.word(0),
                area.y() - sign * extents.word(2),
                area.width() + sign * (extents.word(0) + extents.word(1)),
                area.height() + sign * (extents.word(2) + extents.word(3)));
    }
}
