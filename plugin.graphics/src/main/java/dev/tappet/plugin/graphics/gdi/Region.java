package dev.tappet.plugin.graphics.gdi;

import dev.tappet.api.dll.DllError;
import java.awt.Shape;
import java.awt.geom.Area;

/** A set of pixels. */
final class Region implements GdiObject {
    Area area;

    Region(Shape shape) {
        area = new Area(shape);
    }

    /** Empty (1), a rectangle (2), or anything else (3). */
    static int kindOf(Area area) {
        return area.isEmpty() ? 1 : area.isRectangular() ? 2 : 3;
    }

    /** By one of the {@code RGN_} modes. */
    static Area combine(Area first, Area second, int mode) {
        Area result = new Area(first);
        switch (mode) {
            case 1 -> result.intersect(second);
            case 2 -> result.add(second);
            case 3 -> result.exclusiveOr(second);
            case 4 -> result.subtract(second);
            default -> DllError.check(mode == 5, DllError.INVALID_PARAMETER);
        }
        return result;
    }
}
