package dev.tappet.plugin.graphics.gdi;

import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.DllError;
import java.awt.Rectangle;
import java.awt.geom.Path2D;

/** Rectangles and points as GDI takes them. */
final class Geometry {
    private Geometry() {}

    /** The edges may come in either order. */
    static Rectangle between(int left, int top, int right, int bottom) {
        return new Rectangle(
                Math.min(left, right), Math.min(top, bottom), Math.abs(right - left), Math.abs(bottom - top));
    }

    static Rectangle read(Buffer rect) {
        int[] edges = rect.ints(4);
        return between(edges[0], edges[1], edges[2], edges[3]);
    }

    static boolean write(Rectangle box, Buffer rect) {
        return rect.setInts(box.x, box.y, box.x + box.width, box.y + box.height);
    }

    static Path2D through(Buffer points, int count, int windingRule) {
        DllError.check(count > 1, DllError.INVALID_PARAMETER);
        int[] numbers = points.ints(2 * count);
        Path2D path = new Path2D.Double(windingRule);
        path.moveTo(numbers[0], numbers[1]);
        for (int i = 2; i < numbers.length; i += 2) {
            path.lineTo(numbers[i], numbers[i + 1]);
        }
        return path;
    }

    /** For {@code ALTERNATE} (1) and {@code WINDING} (2). */
    static int windingRule(int fillMode) {
        return fillMode == 2 ? Path2D.WIND_NON_ZERO : Path2D.WIND_EVEN_ODD;
    }
}
