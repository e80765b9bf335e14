package dev.tappet.plugin.graphics.gdiplus;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.plugin.graphics.gdiplus.Outline.Node;
import dev.tappet.plugin.graphics.gdiplus.Transformed.Matrix;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Paths, and what walks through them. */
@Dll(value = "gdiplus", failure = Flat.INVALID_PARAMETER)
@Needs(services = {Bitmaps.class, OwnWindowService.class})
public final class Paths extends Flat {
    private Paths() {}

    /** A copy of a path, and how far it has been read by figures and by markers. */
    static final class Walk {
        final Outline path;
        int figure;
        int node;

        Walk(Outline path) {
            this.path = path;
        }
    }

    /** Makes an empty path. */
    public static int gdipCreatePath(ScriptContext context, int fillMode, Buffer made) {
        return give(context, made, new Outline().filled(fillMode));
    }

    /** Makes a path of points and their types. */
    public static int gdipCreatePath2(
            ScriptContext context, Buffer points, Buffer types, int count, int fillMode, Buffer made) {
        Outline path = new Outline().filled(fillMode);
        List<Point2D> all = points(points, count);
        byte[] kinds = types.read(count);
        IntStream.range(0, count).forEach(i -> path.nodes.add(new Node(all.get(i), kinds[i] & 0xFF)));
        return give(context, made, path);
    }

    /** Copies a path. */
    public static int gdipClonePath(ScriptContext context, Outline path, Buffer made) {
        return give(context, made, path.copy());
    }

    /** Releases a path. */
    public static void gdipDeletePath(ScriptContext context, long path) {
        Dlls.close(context, path, Outline.class);
    }

    /** Empties a path. */
    public static void gdipResetPath(Outline path) {
        path.reset().filled(0);
    }

    /** Starts a new figure. */
    public static void gdipStartPathFigure(Outline path) {
        path.start();
    }

    /** Closes the latest figure. */
    public static void gdipClosePathFigure(Outline path) {
        path.close();
    }

    /** Closes every figure. */
    public static void gdipClosePathFigures(Outline path) {
        List<List<Node>> figures = path.figures();
        path.reset();
        for (List<Node> figure : figures) {
            path.nodes.addAll(figure);
            path.close();
        }
    }

    /** Marks the latest point. */
    public static void gdipSetPathMarker(Outline path) {
        path.mark(Outline.MARKER);
    }

    /** Reverses the order of a path's points. */
    public static void gdipReversePath(Outline path) {
        path.reverse();
    }

    /** Says what is inside a path. */
    public static void gdipSetPathFillMode(Outline path, int mode) {
        path.filled(mode);
    }

    /** Tells what is inside a path. */
    public static void gdipGetPathFillMode(Outline path, Buffer mode) {
        mode.setInts(path.fillMode);
    }

    /** Counts a path's points. */
    public static void gdipGetPointCount(Outline path, Buffer count) {
        count.setInts(path.nodes.size());
    }

    /** Gives a path's points. */
    public static void gdipGetPathPoints(Outline path, Buffer points, int count) {
        check(count >= path.nodes.size());
        store(points, path.points());
    }

    /** Gives the types of a path's points. */
    public static void gdipGetPathTypes(Outline path, Buffer types, int count) {
        check(count >= path.nodes.size());
        ByteBuffer bytes = types.bytes(path.nodes.size());
        path.nodes.forEach(node -> bytes.put((byte) node.type()));
    }

    /** Fills a PathData. */
    public static void gdipGetPathData(Outline path, Buffer data) {
        gdipGetPathPoints(path, data.follow(8), path.nodes.size());
        gdipGetPathTypes(path, data.follow(16), path.nodes.size());
    }

    /** Gives a path's last point. */
    public static void gdipGetPathLastPoint(Outline path, Buffer point) {
        check(!path.nodes.isEmpty());
        store(point, List.of(path.nodes.get(path.nodes.size() - 1).at()));
    }

    /** Adds a line. */
    @Dll.Function("GdipAddPathLine GdipAddPathLineI")
    public static void gdipAddPathLine(Outline path, float x1, float y1, float x2, float y2) {
        path.lines(List.of(point(x1, y1), point(x2, y2)));
    }

    /** Adds lines through points. */
    public static void gdipAddPathLine2(Outline path, Buffer points, int count) {
        path.lines(points(points, count));
    }

    /** Is as GdipAddPathLine2, for points of integers. */
    public static void gdipAddPathLine2I(Outline path, Buffer points, int count) {
        path.lines(wholePoints(points, count));
    }

    /** Adds a polygon. */
    public static void gdipAddPathPolygon(Outline path, Buffer points, int count) {
        check(count > 2);
        path.polygon(points(points, count));
    }

    /** Is as GdipAddPathPolygon, for points of integers. */
    public static void gdipAddPathPolygonI(Outline path, Buffer points, int count) {
        check(count > 2);
        path.polygon(wholePoints(points, count));
    }

    /** Adds a Bézier curve. */
    @Dll.Function("GdipAddPathBezier GdipAddPathBezierI")
    public static void gdipAddPathBezier(
            Outline path, float x1, float y1, float x2, float y2, float x3, float y3, float x4, float y4) {
        path.beziers(List.of(point(x1, y1), point(x2, y2), point(x3, y3), point(x4, y4)));
    }

    /** Adds Bézier curves. */
    public static void gdipAddPathBeziers(Outline path, Buffer points, int count) {
        path.beziers(points(points, count));
    }

    /** Adds a curve through points. */
    public static void gdipAddPathCurve(Outline path, Buffer points, int count) {
        path.curve(points(points, count), 0.5f);
    }

    /** Is as GdipAddPathCurve, for points of integers. */
    public static void gdipAddPathCurveI(Outline path, Buffer points, int count) {
        path.curve(wholePoints(points, count), 0.5f);
    }

    /** Adds a curve through points, with a tension. */
    public static void gdipAddPathCurve2(Outline path, Buffer points, int count, float tension) {
        path.curve(points(points, count), tension);
    }

    /** Adds a part of a curve through points. */
    public static void gdipAddPathCurve3(
            Outline path, Buffer points, int count, int first, int segments, float tension) {
        path.curve(points(points, count), first, segments, tension);
    }

    /** Adds a loop through points. */
    public static void gdipAddPathClosedCurve(Outline path, Buffer points, int count) {
        path.closedCurve(points(points, count), 0.5f);
    }

    /** Adds a loop through points, with a tension. */
    public static void gdipAddPathClosedCurve2(Outline path, Buffer points, int count, float tension) {
        path.closedCurve(points(points, count), tension);
    }

    /** Adds a rectangle. */
    @Dll.Function("GdipAddPathRectangle GdipAddPathRectangleI")
    public static void gdipAddPathRectangle(Outline path, float x, float y, float width, float height) {
        path.rectangle(x, y, width, height);
    }

    /** Adds an ellipse. */
    @Dll.Function("GdipAddPathEllipse GdipAddPathEllipseI")
    public static void gdipAddPathEllipse(Outline path, float x, float y, float width, float height) {
        path.ellipse(x, y, width, height);
    }

    /** Adds a part of an ellipse. */
    @Dll.Function("GdipAddPathArc GdipAddPathArcI")
    public static void gdipAddPathArc(
            Outline path, float x, float y, float width, float height, float start, float sweep) {
        check(width > 0 && height > 0);
        path.arc(box(x, y, width, height), start, sweep);
    }

    /** Adds a slice of an ellipse. */
    @Dll.Function("GdipAddPathPie GdipAddPathPieI")
    public static void gdipAddPathPie(
            Outline path, float x, float y, float width, float height, float start, float sweep) {
        check(width > 0 && height > 0);
        path.pie(box(x, y, width, height), start, sweep);
    }

    /** Adds another path. */
    public static void gdipAddPathPath(Outline path, Outline added, boolean connects) {
        List<Node> nodes = new ArrayList<>(added.nodes);
        if (!nodes.isEmpty()) {
            nodes.set(0, new Node(nodes.get(0).at(), connects && !path.startsFigure ? Outline.LINE : Outline.START));
            path.nodes.addAll(nodes);
            path.startsFigure = Outline.isClosed(nodes);
        }
    }

    /** Moves a path as a matrix says. */
    public static void gdipTransformPath(Outline path, @Nullable Matrix matrix) {
        path.move(point -> Matrix.orIdentity(matrix).transform(point, null));
    }

    /** Turns a path's curves into lines. */
    public static void gdipFlattenPath(Outline path, @Nullable Matrix matrix, float flatness) {
        path.flatten(path.shape(), Matrix.orIdentity(matrix), flatness);
    }

    /** Leaves only the edge of what a path covers. */
    public static void gdipWindingModeOutline(Outline path, @Nullable Matrix matrix, float flatness) {
        path.flatten(new Area(path.filled(1).shape()), Matrix.orIdentity(matrix), flatness);
    }

    /** Turns a path into the edge of what a pen would draw for it. */
    public static void gdipWidenPath(Outline path, Pen pen, @Nullable Matrix matrix, float flatness) {
        path.flatten(pen.widened(path.shape(), pen.pixels()), Matrix.orIdentity(matrix), flatness)
                .filled(1);
    }

    /** Bends a path so that a rectangle's corners go to three or four points. */
    public static void gdipWarpPath(
            Outline path,
            @Nullable Matrix matrix,
            Buffer points,
            int count,
            float x,
            float y,
            float width,
            float height,
            int mode,
            float flatness) {
        List<Point2D> corners = points(points, count);
        AffineTransform slant = mapping(box(0, 0, 1, 1), corners);
        AffineTransform toUnit = mapping(box(x, y, width, height), corners(0, 0, 1, 1));
        Point2D far = count > 3 ? inverse(slant).transform(corners.get(3), null) : point(1, 1);
        toUnit.concatenate(Matrix.orIdentity(matrix));
        path.flatten(path.shape(), null, flatness)
                .move(at ->
                        slant.transform(warped(toUnit.transform(at, null), far.getX(), far.getY(), mode == 0), null));
    }

    /** Gives the rectangle around a path's points, or around what a pen would draw. */
    public static void gdipGetPathWorldBounds(Outline path, Buffer bounds, @Nullable Matrix matrix, @Nullable Pen pen) {
        Outline moved =
                pen == null ? path.copy() : new Outline().flatten(pen.widened(path.shape(), pen.pixels()), null, 0);
        gdipTransformPath(moved, matrix);
        store(bounds, around(moved.points()));
    }

    /** Tells whether a point is inside a path. */
    @Dll.Function("GdipIsVisiblePathPoint GdipIsVisiblePathPointI")
    public static void gdipIsVisiblePathPoint(Outline path, float x, float y, long graphics, Buffer result) {
        answer(result, path.shape().contains(x, y));
    }

    /** Tells whether a pen would draw a path over a point. */
    @Dll.Function("GdipIsOutlineVisiblePathPoint GdipIsOutlineVisiblePathPointI")
    public static void gdipIsOutlineVisiblePathPoint(
            Outline path, float x, float y, Pen pen, long graphics, Buffer result) {
        answer(result, pen.widened(path.shape(), Math.max(1, pen.pixels())).contains(x, y));
    }

    /** Starts a walk through a path. */
    public static int gdipCreatePathIter(ScriptContext context, Buffer made, @Nullable Outline path) {
        return give(context, made, new Walk(path == null ? new Outline() : path.copy()));
    }

    /** Releases a walk. */
    public static void gdipDeletePathIter(ScriptContext context, long walk) {
        Dlls.close(context, walk, Walk.class);
    }

    /** Takes a walk back to the start. */
    public static void gdipPathIterRewind(Walk walk) {
        walk.figure = 0;
        walk.node = 0;
    }

    /** Counts a walk's points. */
    public static void gdipPathIterGetCount(Walk walk, Buffer count) {
        count.setInts(walk.path.nodes.size());
    }

    /** Counts a walk's figures. */
    public static void gdipPathIterGetSubpathCount(Walk walk, Buffer count) {
        count.setInts(walk.path.figures().size());
    }

    /** Tells where the next figure is. */
    public static void gdipPathIterNextSubpath(Walk walk, Buffer count, Buffer first, Buffer last, Buffer closed) {
        List<List<Node>> figures = walk.path.figures();
        int start = figures.stream().limit(walk.figure).mapToInt(List::size).sum();
        List<Node> figure = nextFigure(walk, count, closed);
        first.setInts(figure.isEmpty() ? 0 : start);
        last.setInts(figure.isEmpty() ? 0 : start + figure.size() - 1);
    }

    /** Copies the next figure to a path. */
    public static void gdipPathIterNextSubpathPath(Walk walk, Buffer count, Outline path, Buffer closed) {
        List<Node> figure = nextFigure(walk, count, closed);
        if (!figure.isEmpty()) {
            path.reset().nodes.addAll(figure);
        }
    }

    /** Copies all up to the next marker to a path. */
    public static void gdipPathIterNextMarkerPath(Walk walk, Buffer count, Outline path) {
        List<Node> nodes = walk.path.nodes;
        int start = walk.node;
        walk.node = IntStream.range(start, nodes.size())
                        .filter(i -> (nodes.get(i).type() & Outline.MARKER) != 0)
                        .findFirst()
                        .orElse(nodes.size() - 1)
                + 1;
        count.setInts(walk.node - start);
        if (walk.node > start) {
            path.reset().nodes.addAll(nodes.subList(start, walk.node));
        }
    }

    static Rectangle2D around(List<Point2D> points) {
        Rectangle2D box = points.isEmpty()
                ? box(0, 0, 0, 0)
                : box(points.get(0).getX(), points.get(0).getY(), 0, 0);
        points.forEach(box::add);
        return box;
    }

    private static List<Node> nextFigure(Walk walk, Buffer count, Buffer closed) {
        List<List<Node>> figures = walk.path.figures();
        List<Node> figure = walk.figure < figures.size() ? figures.get(walk.figure++) : List.of();
        count.setInts(figure.size());
        answer(closed, figure.isEmpty() || Outline.isClosed(figure));
        return figure;
    }

    /** Where a point of the unit square goes if only the corner (1, 1) is moved, to (x, y). */
    private static Point2D warped(Point2D at, double x, double y, boolean inPerspective) {
        double u = at.getX();
        double v = at.getY();
        double depth = (1 - y) * u + (1 - x) * v + x + y - 1;
        return inPerspective ? point(x * u / depth, y * v / depth) : point(u + u * v * (x - 1), v + u * v * (y - 1));
    }
}
