package dev.tappet.plugin.user32;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** RECT and POINT. */
@Dll("user32")
public final class Rects {
    private Rects() {}

    /** Fills a RECT. */
    public static boolean setRect(Buffer rect, int left, int top, int right, int bottom) {
        return !rect.isNull() && rect.setInts(left, top, right, bottom);
    }

    /** Copies a RECT. */
    public static boolean copyRect(Buffer to, Buffer from) {
        return to.setInts(from.ints(4));
    }

    /** Tells whether two RECTs are the same. */
    public static boolean equalRect(Buffer first, Buffer second) {
        return read(first).equals(read(second));
    }

    /** Tells whether a RECT has no area. */
    public static boolean isRectEmpty(Buffer rect) {
        return rect.isNull() || isEmpty(read(rect));
    }

    /** Tells whether a POINT is in a RECT. It may be given as one number or as two. */
    public static boolean ptInRect(Buffer rect, Object... point) {
        return read(rect).contains(pointOf(point));
    }

    /** Moves a RECT. */
    public static boolean offsetRect(Buffer rect, int right, int down) {
        return write(read(rect).relativeTo(new Point(-right, -down)), rect);
    }

    /** Makes a RECT larger on each side. */
    public static boolean inflateRect(Buffer rect, int across, int down) {
        Area area = read(rect);
        return write(
                new Area(area.x() - across, area.y() - down, area.width() + 2 * across, area.height() + 2 * down),
                rect);
    }

    /** Fills a RECT with what two have in common, and tells whether that is anything. */
    public static boolean intersectRect(Buffer into, Buffer first, Buffer second) {
        return writeUnlessEmpty(overlap(read(first), read(second)), into);
    }

    /** Fills a RECT with the smallest that holds two, and tells whether that is anything. */
    public static boolean unionRect(Buffer into, Buffer first, Buffer second) {
        Area one = read(first);
        Area other = read(second);
        return writeUnlessEmpty(
                isEmpty(one) ? other : isEmpty(other) ? one : combine(one, other, Math::min, Math::max), into);
    }

    /** Fills a RECT with the first less the second if that is a rectangle, and otherwise with the first. */
    public static boolean subtractRect(Buffer into, Buffer first, Buffer second) {
        Area whole = read(first);
        Area cut = overlap(whole, read(second));
        int[] edges = first.ints(4);
        for (int axis = 0; axis < 2 && !isEmpty(cut); axis++) {
            int[] taken = edgesOf(cut);
            if (axis == 0 ? cut.height() == whole.height() : cut.width() == whole.width()) {
                if (taken[axis] == edges[axis]) {
                    edges[axis] = taken[axis + 2];
                } else if (taken[axis + 2] == edges[axis + 2]) {
                    edges[axis + 2] = taken[axis];
                }
            }
        }
        return writeUnlessEmpty(areaOf(edges), into);
    }

    static Area read(Buffer rect) {
        return areaOf(rect.ints(4));
    }

    static boolean write(Area area, Buffer rect) {
        DllError.check(!rect.isNull(), DllError.NO_ACCESS);
        return rect.setInts(edgesOf(area));
    }

    /** Scripts from the days of 32 bits pass a POINT as two numbers. */
    static Point pointOf(Object[] arguments) {
        long packed = Dlls.integer(arguments, 0);
        return new Point(
                (int) packed, (int) (arguments.length > 1 ? Dlls.integer(arguments, 1) : packed >> Integer.SIZE));
    }

    static Area overlap(Area one, Area other) {
        return combine(one, other, Math::max, Math::min);
    }

    static boolean isEmpty(Area area) {
        return area.width() <= 0 || area.height() <= 0;
    }

    private static Area combine(Area one, Area other, IntBinaryOperator near, IntBinaryOperator far) {
        return areaOf(IntStream.range(0, 4)
                .map(i -> (i < 2 ? near : far).applyAsInt(edgesOf(one)[i], edgesOf(other)[i]))
                .toArray());
    }

    private static boolean writeUnlessEmpty(Area area, Buffer rect) {
        return write(isEmpty(area) ? new Area(0, 0, 0, 0) : area, rect) && !isEmpty(area);
    }

    private static int[] edgesOf(Area area) {
        return new int[] {area.x(), area.y(), area.x() + area.width(), area.y() + area.height()};
    }

    private static Area areaOf(int[] edges) {
        return new Area(edges[0], edges[1], edges[2] - edges[0], edges[3] - edges[1]);
    }
}
