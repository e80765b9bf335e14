package dev.tappet.plugin.graphics.gdiplus;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A path, as the points and the types that a script can ask for. */
final class Outline {
    static final int START = 0, LINE = 1, BEZIER = 3, KIND = 7, MARKER = 0x20, CLOSES = 0x80;

    /** Its type is a kind, perhaps with {@link #MARKER} and {@link #CLOSES}. */
    record Node(Point2D at, int type) {}

    final List<Node> nodes = new ArrayList<>();
    /** Even-odd (0) or winding (1), which are Java2D's numbers too. */
    int fillMode;

    boolean startsFigure = true;

    Outline filled(int mode) {
        fillMode = mode == 0 ? 0 : 1;
        return this;
    }

    Outline reset() {
        nodes.clear();
        startsFigure = true;
        return this;
    }

    Outline copy() {
        Outline copy = new Outline().filled(fillMode);
        copy.nodes.addAll(nodes);
        copy.startsFigure = startsFigure;
        return copy;
    }

    List<Point2D> points() {
        return nodes.stream().map(Node::at).toList();
    }

    Outline start() {
        startsFigure = true;
        return this;
    }

    Outline close() {
        return mark(CLOSES).start();
    }

    Outline mark(int flag) {
        if (!nodes.isEmpty()) {
            Node last = nodes.remove(nodes.size() - 1);
            nodes.add(new Node(last.at, last.type | flag));
        }
        return this;
    }

    Outline lines(List<Point2D> points) {
        return add(points, LINE);
    }

    Outline beziers(List<Point2D> points) {
        Flat.check(points.size() % 3 == 1);
        return add(points, BEZIER);
    }

    Outline polygon(List<Point2D> points) {
        return start().lines(points).close();
    }

    Outline rectangle(float x, float y, float width, float height) {
        return width < 0 || height < 0
                ? this
                : polygon(List.of(
                        Flat.point(x, y),
                        Flat.point(x + width, y),
                        Flat.point(x + width, y + height),
                        Flat.point(x, y + height)));
    }

    Outline ellipse(float x, float y, float width, float height) {
        return start().arc(Flat.box(x, y, width, height), 0, 360).close();
    }

    Outline pie(Rectangle2D box, float start, float sweep) {
        return start().lines(List.of(Flat.point(box.getCenterX(), box.getCenterY())))
                .arc(box, start, sweep)
                .close();
    }

    /** Angles are in degrees with the clock, as seen from the centre. Each quarter is one curve. */
    Outline arc(Rectangle2D box, float start, float sweep) {
        double from = onCircle(start, box);
        double total = onCircle(start + (double) Math.max(-360, Math.min(360, sweep)), box) - from;
        List<Point2D> unit = new ArrayList<>(List.of(Flat.point(Math.cos(from), Math.sin(from))));
        for (double done = 0; done < Math.abs(total) - 1e-6; done += Math.PI / 2) {
            double a = from + Math.copySign(done, total);
            double b = a + Math.copySign(Math.min(Math.PI / 2, Math.abs(total) - done), total);
            double arm = 4 * Math.tan((b - a) / 4) / 3;
            unit.add(Flat.point(Math.cos(a) - arm * Math.sin(a), Math.sin(a) + arm * Math.cos(a)));
            unit.add(Flat.point(Math.cos(b) + arm * Math.sin(b), Math.sin(b) - arm * Math.cos(b)));
            unit.add(Flat.point(Math.cos(b), Math.sin(b)));
        }
        unit.replaceAll(at -> Flat.point((float) (box.getCenterX() + at.getX() * box.getWidth() / 2), (float)
                (box.getCenterY() + at.getY() * box.getHeight() / 2)));
        return unit.size() == 1 ? this : beziers(unit);
    }

    Outline curve(List<Point2D> points, float tension) {
        return curve(points, 0, points.size() - 1, tension);
    }

    Outline curve(List<Point2D> points, int first, int segments, float tension) {
        Flat.check(first >= 0 && segments > 0 && segments < points.size() - first);
        return spline(i -> points.get(Math.max(0, Math.min(points.size() - 1, first + i))), segments, tension);
    }

    Outline closedCurve(List<Point2D> points, float tension) {
        Flat.check(points.size() > 1);
        return start().spline(i -> points.get(Math.floorMod(i, points.size())), points.size(), tension)
                .close();
    }

    /** Adds a shape's figures. */
    Outline append(PathIterator steps) {
        double[] c = new double[6];
        for (; !steps.isDone(); steps.next()) {
            switch (steps.currentSegment(c)) {
                case PathIterator.SEG_MOVETO -> nodes.add(new Node(Flat.point(c[0], c[1]), START));
                case PathIterator.SEG_LINETO -> nodes.add(new Node(Flat.point(c[0], c[1]), LINE));
                case PathIterator.SEG_QUADTO -> {
                    Point2D from = nodes.get(nodes.size() - 1).at;
                    controls(
                            (from.getX() + 2 * c[0]) / 3,
                            (from.getY() + 2 * c[1]) / 3,
                            (c[2] + 2 * c[0]) / 3,
                            (c[3] + 2 * c[1]) / 3,
                            c[2],
                            c[3]);
                }
                case PathIterator.SEG_CUBICTO -> controls(c);
                default -> close();
            }
        }
        return this;
    }

    /** Replaces it with straight lines that follow a shape. */
    Outline flatten(Shape shape, @Nullable AffineTransform transform, double flatness) {
        return reset().append(shape.getPathIterator(transform, flatness > 0 ? flatness : 0.25));
    }

    void move(UnaryOperator<Point2D> movement) {
        nodes.replaceAll(node -> new Node(movement.apply(node.at), node.type));
    }

    List<List<Node>> figures() {
        List<List<Node>> figures = new ArrayList<>();
        for (Node node : nodes) {
            if (figures.isEmpty() || (node.type & KIND) == START) {
                figures.add(new ArrayList<>());
            }
            figures.get(figures.size() - 1).add(node);
        }
        return figures;
    }

    static boolean isClosed(List<Node> figure) {
        return (figure.get(figure.size() - 1).type & CLOSES) != 0;
    }

    void reverse() {
        List<List<Node>> figures = figures();
        Collections.reverse(figures);
        nodes.clear();
        for (List<Node> figure : figures) {
            for (int i = figure.size() - 1; i >= 0; i--) {
                nodes.add(new Node(figure.get(i).at, i == figure.size() - 1 ? START : figure.get(i + 1).type & KIND));
            }
            mark(isClosed(figure) ? CLOSES : 0);
        }
    }

    Path2D shape() {
        Path2D shape = new Path2D.Float(fillMode, nodes.size() + 1);
        for (int i = 0; i < nodes.size(); i++) {
            Point2D at = nodes.get(i).at;
            int kind = nodes.get(i).type & KIND;
            if (i == 0 || kind == START) {
                shape.moveTo(at.getX(), at.getY());
            } else if (kind == BEZIER && i + 2 < nodes.size()) {
                Point2D second = nodes.get(++i).at;
                Point2D end = nodes.get(++i).at;
                shape.curveTo(at.getX(), at.getY(), second.getX(), second.getY(), end.getX(), end.getY());
            } else {
                shape.lineTo(at.getX(), at.getY());
            }
            if ((nodes.get(i).type & CLOSES) != 0) {
                shape.closePath();
            }
        }
        return shape;
    }

    private void controls(double... numbers) {
        for (int i = 0; i < numbers.length; i += 2) {
            nodes.add(new Node(Flat.point(numbers[i], numbers[i + 1]), BEZIER));
        }
    }

    private Outline add(List<Point2D> points, int kind) {
        if (startsFigure || nodes.isEmpty()) {
            nodes.add(new Node(points.get(0), START));
        } else if (!nodes.get(nodes.size() - 1).at.equals(points.get(0))) {
            nodes.add(new Node(points.get(0), LINE));
        }
        points.subList(1, points.size()).forEach(point -> nodes.add(new Node(point, kind)));
        startsFigure = false;
        return this;
    }

    /** A cardinal spline, whose direction at a point is that from the point before to the one after. */
    private Outline spline(IntFunction<Point2D> point, int segments, float tension) {
        List<Point2D> all = new ArrayList<>(List.of(point.apply(0)));
        for (int i = 0; i < segments; i++) {
            all.add(along(point, i, tension / 3));
            all.add(along(point, i + 1, -tension / 3));
            all.add(point.apply(i + 1));
        }
        return beziers(all);
    }

    private static Point2D along(IntFunction<Point2D> point, int i, double share) {
        return Flat.point(
                point.apply(i).getX()
                        + share
                                * (point.apply(i + 1).getX()
                                        - point.apply(i - 1).getX()),
                point.apply(i).getY()
                        + share
                                * (point.apply(i + 1).getY()
                                        - point.apply(i - 1).getY()));
    }

    /** The angle that a direction has once the ellipse is squeezed to a circle, with its whole turns kept. */
    private static double onCircle(double degrees, Rectangle2D box) {
        double angle = Math.toRadians(degrees);
        double squeezed =
                Math.atan2(Math.abs(box.getWidth()) * Math.sin(angle), Math.abs(box.getHeight()) * Math.cos(angle));
        return box.getWidth() == 0 || box.getHeight() == 0
                ? angle
                : angle + Math.IEEEremainder(squeezed - angle, 2 * Math.PI);
    }
}
