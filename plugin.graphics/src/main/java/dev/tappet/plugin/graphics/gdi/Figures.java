package dev.tappet.plugin.graphics.gdi;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.Outlines;
import dev.tappet.plugin.graphics.gdi.Device.Setting;
import dev.tappet.plugin.graphics.gdi.GdiObject.Brush;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Lines, figures and paths. Curves may differ from Windows's by a pixel. */
@Dll("gdi32")
@Needs(services = {Bitmaps.class, OwnWindowService.class, ScreenService.class})
public final class Figures {
    private static final int NO_PATH = 1003;
    private static final int CLOCKWISE = 2;

    private Figures() {}

    /** Moves to a point, and gives the one before. */
    public static boolean moveToEx(Device device, int x, int y, Buffer before) {
        if (device.collects) {
            pathOf(device).moveTo(x, y);
        }
        return before.setInts(device.set(Setting.X, x), device.set(Setting.Y, y));
    }

    /** Gives the present point. */
    public static boolean getCurrentPositionEx(Device device, Buffer point) {
        return point.setInts(device.get(Setting.X), device.get(Setting.Y));
    }

    /** Draws a line up to a point, which it leaves out, and moves there. */
    public static boolean lineTo(Device device, int x, int y) {
        Point2D from = new Point2D.Double(device.set(Setting.X, x), device.set(Setting.Y, y));
        double steps = Math.max(Math.abs(x - from.getX()), Math.abs(y - from.getY()));
        double kept = device.collects || device.state.pen.object().width() > 1 ? 1 : (steps - 1) / steps;
        return steps == 0
                || device.outline(
                        new Line2D.Double(
                                from,
                                new Point2D.Double(
                                        Math.rint(from.getX() + (x - from.getX()) * kept),
                                        Math.rint(from.getY() + (y - from.getY()) * kept))),
                        true);
    }

    /** Draws lines through some POINTs. */
    public static boolean polyline(Device device, Buffer points, int count) {
        return device.outline(Geometry.through(points, count, Path2D.WIND_EVEN_ODD), false);
    }

    /** Fills and outlines a polygon. */
    public static boolean polygon(Device device, Buffer points, int count) {
        Path2D path = Geometry.through(points, count, Geometry.windingRule(device.get(Setting.FILL_MODE)));
        path.closePath();
        return device.figure(path);
    }

    /** Draws curves from a first POINT, each by three more. */
    public static boolean polyBezier(Device device, Buffer points, int count) {
        return device.outline(curves(points.getInt(0), points.getInt(4), points.plus(Long.BYTES), count - 1), false);
    }

    /** Draws curves from the present point, each by three POINTs, and moves to the last. */
    public static boolean polyBezierTo(Device device, Buffer points, int count) {
        return continueWith(device, curves(device.get(Setting.X), device.get(Setting.Y), points, count));
    }

    /** Fills and outlines a rectangle, whose right and bottom edges are left out. */
    public static boolean rectangle(Device device, int left, int top, int right, int bottom) {
        return device.figure(inside(left, top, right, bottom));
    }

    /** Fills and outlines a rectangle with corners cut from an ellipse of a size. */
    public static boolean roundRect(Device device, int left, int top, int right, int bottom, int width, int height) {
        Rectangle box = inside(left, top, right, bottom);
        return device.figure(new RoundRectangle2D.Double(box.x, box.y, box.width, box.height, width, height));
    }

    /** Fills and outlines an ellipse. */
    public static boolean ellipse(Device device, int left, int top, int right, int bottom) {
        Rectangle box = inside(left, top, right, bottom);
        return device.figure(new Ellipse2D.Double(box.x, box.y, box.width, box.height));
    }

    /** Draws the part of an ellipse between the rays through two points. */
    public static boolean arc(Device device, int left, int top, int right, int bottom, int x1, int y1, int x2, int y2) {
        return device.outline(
                arcOf(device, inside(left, top, right, bottom), new Line2D.Double(x1, y1, x2, y2), Arc2D.OPEN), false);
    }

    /** Is as Arc, with a line to its start, and moves to its end. */
    public static boolean arcTo(
            Device device, int left, int top, int right, int bottom, int x1, int y1, int x2, int y2) {
        return continueWith(
                device, arcOf(device, inside(left, top, right, bottom), new Line2D.Double(x1, y1, x2, y2), Arc2D.OPEN));
    }

    /** Is as ArcTo, for a circle and angles in degrees. */
    public static boolean angleArc(Device device, int x, int y, int radius, float start, float sweep) {
        return continueWith(
                device, new Arc2D.Double(x - radius, y - radius, 2.0 * radius, 2.0 * radius, start, sweep, Arc2D.OPEN));
    }

    /** Fills and outlines the slice of an ellipse between the rays through two points. */
    public static boolean pie(Device device, int left, int top, int right, int bottom, int x1, int y1, int x2, int y2) {
        return device.figure(
                arcOf(device, inside(left, top, right, bottom), new Line2D.Double(x1, y1, x2, y2), Arc2D.PIE));
    }

    /** Fills a RECT with a brush. */
    @Dll.Function("user32!FillRect")
    @Needs("user32!GetSysColor")
    public static boolean fillRect(Device device, Buffer rect, Brush brush) {
        return device.fill(Geometry.read(rect), brush);
    }

    /** Draws the border of a RECT with a brush. */
    @Dll.Function("user32!FrameRect")
    @Needs("user32!GetSysColor")
    public static boolean frameRect(Device device, Buffer rect, Brush brush) {
        return Regions.frameRgn(device, new Region(Geometry.read(rect)), brush, 1, 1);
    }

    /** Inverts every other pixel of the border of a RECT, so that doing it again undoes it. */
    @Dll.Function("user32!DrawFocusRect")
    public static boolean drawFocusRect(Device device, Buffer rect) {
        Rectangle box = Geometry.read(rect);
        Bitmap pixels = device.read(box);
        Arrays.setAll(pixels.pixels(), i -> {
            int x = i % box.width;
            int y = i / box.width;
            boolean isDot =
                    (x + y) % 2 == 1 && (x % Math.max(1, box.width - 1) == 0 || y % Math.max(1, box.height - 1) == 0);
            return isDot ? ~pixels.pixels()[i] | Bitmap.OPAQUE : pixels.pixels()[i];
        });
        return box.isEmpty() || device.put(pixels, box.x, box.y);
    }

    /** Fills rectangles that go from the colour of one TRIVERTEX to another's, across (0) or down (1). */
    @Dll.Function("GdiGradientFill msimg32!GradientFill")
    @Support(level = PARTIAL, on = LINUX, lacks = "It fills no triangles.")
    public static boolean gradientFill(
            Device device, Buffer vertices, int count, Buffer pairs, int pairCount, int mode) {
        if (mode > 1) {
            throw DllError.unsupported("a triangle");
        }
        for (int i = 0; i < pairCount; i++) {
            int[] from = vertices.plus(16 * pairs.getInt(8 * i)).ints(4);
            int[] to = vertices.plus(16 * pairs.getInt(8 * i + 4)).ints(4);
            Function<int[], Color> colour =
                    vertex -> new Color(vertex[2] >> 8 & 0xFF, vertex[2] >>> 24, vertex[3] >> 8 & 0xFF);
            Rectangle box = Geometry.between(from[0], from[1], to[0], to[1]);
            device.draw(box, graphics -> {
                graphics.setPaint(new GradientPaint(
                        from[0],
                        from[1],
                        colour.apply(from),
                        mode == 0 ? to[0] : from[0],
                        mode == 0 ? from[1] : to[1],
                        colour.apply(to)));
                graphics.fill(box);
            });
        }
        return true;
    }

    /** Fills with the brush from a point, up to a COLORREF (0) or for as far as that reaches (1). */
    public static boolean extFloodFill(Device device, int x, int y, int colour, boolean within) {
        Rectangle all = device.surface().bounds();
        Bitmap pixels = device.surface().read(all);
        Rectangle start = device.onSurface(new Rectangle(x, y, 1, 1));
        Bitmap flooded = new Bitmap(all.width, all.height);
        Deque<Integer> open = new ArrayDeque<>();
        BiConsumer<Integer, Integer> visit = (across, down) -> {
            if (all.contains(across, down)
                    && flooded.at(across, down) == 0
                    && (Bitmap.swapped(pixels.at(across, down)) == colour) == within) {
                flooded.pixels()[down * all.width + across] = -1;
                open.add(down * all.width + across);
            }
        };
        visit.accept(start.x, start.y);
        DllError.check(!open.isEmpty(), DllError.INVALID_PARAMETER);
        while (!open.isEmpty()) {
            int at = open.remove();
            for (int step = -1; step <= 1; step += 2) {
                visit.accept(at % all.width + step, at / all.width);
                visit.accept(at % all.width, at / all.width + step);
            }
        }
        Shape shape = Outlines.of(device.context.service(Bitmaps.class).imageOf(flooded), pixel -> pixel != 0);
        return device.fill(
                AffineTransform.getTranslateInstance(x - start.x, y - start.y).createTransformedShape(shape),
                device.state.brush.object());
    }

    /** From now on, lines, figures and text are collected into a path. */
    public static boolean beginPath(Device device) {
        device.path = new Path2D.Double();
        device.collects = true;
        return true;
    }

    /** Closes the latest figure of the path. */
    public static boolean closeFigure(Device device) {
        DllError.check(pathOf(device).getCurrentPoint() != null, NO_PATH);
        pathOf(device).closePath();
        return true;
    }

    /** Ends the collecting. */
    public static boolean endPath(Device device) {
        DllError.check(device.collects, NO_PATH);
        device.collects = false;
        return true;
    }

    /** Drops the path. */
    public static boolean abortPath(Device device) {
        device.path = null;
        device.collects = false;
        return true;
    }

    /** Outlines the path, and drops it. */
    public static boolean strokePath(Device device) {
        return device.outline(take(device), false);
    }

    /** Fills the path, and drops it. */
    public static boolean fillPath(Device device) {
        return device.fill(take(device), device.state.brush.object());
    }

    /** Fills and outlines the path, and drops it. */
    public static boolean strokeAndFillPath(Device device) {
        return device.figure(take(device));
    }

    /** Replaces the path with what outlining it would cover. */
    public static boolean widenPath(Device device) {
        device.path = new Path2D.Double(device.state.pen.object().stroke().createStrokedShape(take(device)));
        return true;
    }

    /** Returns a region of the path, and drops that. */
    public static long pathToRegion(Device device) {
        return Tools.open(device.context, new Region(device.transform().createTransformedShape(take(device))));
    }

    /** Combines the path with the clip, and drops it. */
    public static boolean selectClipPath(Device device, int mode) {
        return Regions.extSelectClipRgn(
                        device, new Region(device.transform().createTransformedShape(take(device))), mode)
                != 0;
    }

    private static Path2D pathOf(Device device) {
        return DllError.require(device.path, NO_PATH);
    }

    private static Path2D take(Device device) {
        DllError.check(!device.collects, NO_PATH);
        Path2D path = pathOf(device);
        path.setWindingRule(Geometry.windingRule(device.get(Setting.FILL_MODE)));
        device.path = null;
        return path;
    }

    private static boolean continueWith(Device device, Shape shape) {
        Path2D joined = new Path2D.Double();
        joined.moveTo(device.get(Setting.X), device.get(Setting.Y));
        joined.append(shape, true);
        device.set(Setting.X, (int) Math.round(joined.getCurrentPoint().getX()));
        device.set(Setting.Y, (int) Math.round(joined.getCurrentPoint().getY()));
        return device.outline(joined, true);
    }

    private static Path2D curves(int x, int y, Buffer points, int count) {
        DllError.check(count > 0 && count % 3 == 0, DllError.INVALID_PARAMETER);
        int[] numbers = points.ints(2 * count);
        Path2D path = new Path2D.Double();
        path.moveTo(x, y);
        for (int i = 0; i < numbers.length; i += 6) {
            path.curveTo(numbers[i], numbers[i + 1], numbers[i + 2], numbers[i + 3], numbers[i + 4], numbers[i + 5]);
        }
        return path;
    }

    private static Arc2D arcOf(Device device, Rectangle box, Line2D rays, int type) {
        Arc2D arc = new Arc2D.Double(box, 0, 0, type);
        ToDoubleFunction<Point2D> angle = point -> Math.toDegrees(Math.atan2(
                (box.getCenterY() - point.getY()) * box.width, (point.getX() - box.getCenterX()) * box.height));
        double sweep = 360 - (angle.applyAsDouble(rays.getP1()) - angle.applyAsDouble(rays.getP2()) + 360) % 360;
        arc.setAngleStart(angle.applyAsDouble(rays.getP1()));
        arc.setAngleExtent(device.get(Setting.ARC_DIRECTION) == CLOCKWISE && sweep < 360 ? sweep - 360 : sweep);
        return arc;
    }

    private static Rectangle inside(int left, int top, int right, int bottom) {
        Rectangle box = Geometry.between(left, top, right, bottom);
        return new Rectangle(box.x, box.y, box.width - 1, box.height - 1);
    }
}
