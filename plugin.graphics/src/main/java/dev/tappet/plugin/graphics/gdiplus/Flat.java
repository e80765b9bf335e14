package dev.tappet.plugin.graphics.gdiplus;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.handle.Handles;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What the functions of gdiplus.dll share. Each returns a status, which is 0 unless it says otherwise. */
abstract class Flat {
    static final int GENERIC_ERROR = 1,
            INVALID_PARAMETER = 2,
            OUT_OF_MEMORY = 3,
            WIN32_ERROR = 7,
            WRONG_STATE = 8,
            FILE_NOT_FOUND = 10,
            UNKNOWN_FORMAT = 13,
            FAMILY_NOT_FOUND = 14,
            PROPERTY_NOT_FOUND = 19;
    static final float DOTS_PER_INCH = 96;

    private static final int MOST_ITEMS = 1 << 24;

    Flat() {}

    /** Fails the call with {@link #INVALID_PARAMETER} unless something holds. */
    static void check(boolean holds) {
        DllError.check(holds, DllError.INVALID_PARAMETER);
    }

    /** Stores a new handle of something, and returns the status. */
    static int give(ScriptContext context, Buffer made, Object resource) {
        check(!made.isNull());
        long handle = resource instanceof Picture picture && !picture.reserve() ? 0 : open(context, resource);
        made.setLongs(handle);
        return handle == 0 ? OUT_OF_MEMORY : 0;
    }

    static long open(ScriptContext context, Object resource) {
        return context.service(Handles.class)
                .open(context, resource, Flat.class)
                .address();
    }

    static void store(Buffer into, double... values) {
        ByteBuffer bytes = into.bytes(values.length * Float.BYTES);
        Arrays.stream(values).forEach(value -> bytes.putFloat((float) value));
    }

    static void store(Buffer into, Rectangle2D box) {
        store(into, box.getX(), box.getY(), box.getWidth(), box.getHeight());
    }

    static void store(Buffer into, List<? extends Point2D> points) {
        ByteBuffer bytes = into.bytes(points.size() * 2 * Float.BYTES);
        points.forEach(point -> bytes.putFloat((float) point.getX()).putFloat((float) point.getY()));
    }

    static void answer(Buffer into, boolean value) {
        into.setInts(value ? 1 : 0);
    }

    static int[] ints(Buffer list, int count) {
        check(count >= 0 && count < MOST_ITEMS);
        return list.ints(count);
    }

    static float[] floats(Buffer list, int count) {
        check(count >= 0 && count < MOST_ITEMS);
        float[] values = new float[count];
        list.bytes(count * Float.BYTES).asFloatBuffer().get(values);
        return values;
    }

    static List<Point2D> points(Buffer list, int count) {
        check(count > 0);
        float[] values = floats(list, count * 2);
        return IntStream.range(0, count)
                .mapToObj(i -> point(values[2 * i], values[2 * i + 1]))
                .toList();
    }

    static List<Point2D> wholePoints(Buffer list, int count) {
        check(count > 0);
        int[] values = ints(list, count * 2);
        return IntStream.range(0, count)
                .mapToObj(i -> point(values[2 * i], values[2 * i + 1]))
                .toList();
    }

    static Point2D point(double x, double y) {
        return new Point2D.Double(x, y);
    }

    static Rectangle2D box(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x, y, width, height);
    }

    /** A RectF. */
    static Rectangle2D box(Buffer rect) {
        float[] values = floats(rect, 4);
        return box(values[0], values[1], values[2], values[3]);
    }

    /** A Rect. */
    static Rectangle wholeBox(Buffer rect) {
        return new Rectangle(rect.getInt(0), rect.getInt(4), rect.getInt(8), rect.getInt(12));
    }

    /** The pixels in one of a unit. */
    static float pixelsPer(int unit) {
        return switch (unit) {
            case 3 -> DOTS_PER_INCH / 72;
            case 4 -> DOTS_PER_INCH;
            case 5 -> DOTS_PER_INCH / 300;
            case 6 -> DOTS_PER_INCH / 25.4f;
            default -> 1;
        };
    }

    /** Fails the call if there is none. */
    static AffineTransform inverse(AffineTransform transform) {
        try {
            return transform.createInverse();
        } catch (NoninvertibleTransformException e) {
            throw new DllError(DllError.INVALID_PARAMETER);
        }
    }

    /** What takes a rectangle's top left, top right and bottom left corners to three points. */
    static AffineTransform mapping(Rectangle2D from, List<Point2D> to) {
        check(to.size() >= 3 && from.getWidth() != 0 && from.getHeight() != 0);
        Point2D origin = to.get(0);
        AffineTransform mapping = new AffineTransform(
                (to.get(1).getX() - origin.getX()) / from.getWidth(),
                (to.get(1).getY() - origin.getY()) / from.getWidth(),
                (to.get(2).getX() - origin.getX()) / from.getHeight(),
                (to.get(2).getY() - origin.getY()) / from.getHeight(),
                origin.getX(),
                origin.getY());
        mapping.translate(-from.getX(), -from.getY());
        return mapping;
    }

    static List<Point2D> corners(double x, double y, double width, double height) {
        return List.of(point(x, y), point(x + width, y), point(x, y + height));
    }
}
