package dev.tappet.plugin.graphics.gdiplus;

import java.awt.Paint;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** A brush whose colour changes from a position of 0 to one of 1. */
abstract class Gradient extends Brush {
    private static final double GAMMA = 2.2;

    final Rectangle2D box;
    boolean correctsGamma;

    private DoubleUnaryOperator blend = position -> position;
    /** If there are any, the blend gives a place among them. */
    private int[] presets = {};

    Gradient(Rectangle2D box, int wrap) {
        this.box = box;
        this.wrap = wrap;
    }

    void setBlend(DoubleUnaryOperator shares) {
        blend = shares;
        presets = new int[0];
    }

    void setPresets(int[] colours, float[] positions) {
        blend = through(positions, i -> i);
        presets = colours;
    }

    /** Straight lines between the values at some rising positions. */
    static DoubleUnaryOperator through(float[] positions, IntToDoubleFunction value) {
        Flat.check(positions.length > 1 && positions[0] == 0 && positions[positions.length - 1] == 1);
        return position -> {
            int next = 1;
            while (next < positions.length - 1 && positions[next] < position) {
                next++;
            }
            double span = positions[next] - positions[next - 1];
            double share = span > 0 ? (position - positions[next - 1]) / span : 1;
            return value.applyAsDouble(next - 1) * (1 - share) + value.applyAsDouble(next) * share;
        };
    }

    int colourAt(double position, int from, int to) {
        double share = blend.applyAsDouble(Math.max(0, Math.min(1, position)));
        if (presets.length == 0) {
            return mix(from, to, share);
        }
        int first = Math.max(0, Math.min((int) share, presets.length - 2));
        return mix(presets[first], presets[first + 1], share - first);
    }

    int mix(int from, int to, double share) {
        if (from == to) {
            return from;
        }
        int mixed = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            int a = from >> shift & 0xFF;
            int b = to >> shift & 0xFF;
            double value = correctsGamma && shift < 24
                    ? Math.pow(Math.pow(a, GAMMA) * (1 - share) + Math.pow(b, GAMMA) * share, 1 / GAMMA)
                    : a + (b - a) * share;
            mixed |= Pixels.level(value) << shift;
        }
        return mixed;
    }

    /** From the left of its box to the right, before its transform. */
    static final class Linear extends Gradient {
        int first;
        int last;

        Linear(Rectangle2D box, Point2D from, Point2D to, int first, int last, int wrap) {
            super(box, wrap);
            this.first = first;
            this.last = last;
            transform().translate(from.getX(), from.getY());
            transform().rotate(to.getX() - from.getX(), to.getY() - from.getY());
            transform().scale(from.distance(to) / box.getWidth(), 1);
            transform().translate(-box.getX(), -box.getCenterY());
        }

        @Override
        int type() {
            return 4;
        }

        @Override
        Paint paint() {
            return new Shader(
                    transform(), (x, y) -> colourAt(wrapped((x - box.getX()) / box.getWidth(), 1), first, last));
        }
    }

    /** From the edge of a path to its centre. */
    static final class Radial extends Gradient {
        /** Lets the colour reach pixels that only a curve, and not its chord, covers. */
        private static final double RIM = 1.002;

        private static final double FINEST_STEP = 1.0 / 512;

        final int pointCount;
        Point2D centre;
        Point2D focus = Flat.point(0, 0);
        int centreColour;
        int[] surround = {-1};

        private final List<Point2D> edge;
        private int latestSide;
        private double alongSide;

        Radial(Outline path, int centreColour, int wrap) {
            super(Paths.around(path.points()), wrap);
            this.centreColour = centreColour;
            pointCount = path.nodes.size();
            edge = new Outline().flatten(path.shape(), null, 0.25).points();
            List<Point2D> corners = edge.stream().distinct().toList();
            centre = Flat.point(
                    corners.stream().mapToDouble(Point2D::getX).average().orElse(0),
                    corners.stream().mapToDouble(Point2D::getY).average().orElse(0));
        }

        @Override
        int type() {
            return 3;
        }

        @Override
        Paint paint() {
            return new Shader(
                    transform(),
                    (x, y) -> colourOff(
                            box.getX() + box.getWidth() * wrapped((x - box.getX()) / box.getWidth(), 1) - centre.getX(),
                            box.getY()
                                    + box.getHeight() * wrapped((y - box.getY()) / box.getHeight(), 2)
                                    - centre.getY()));
        }

        /** The colour at an offset from the centre. */
        private int colourOff(double x, double y) {
            double reach = reachOf(x, y);
            if (reach > RIM) {
                return 0;
            }
            int outer = mix(
                    surround[Math.min(latestSide, surround.length - 1)],
                    surround[Math.min((latestSide + 1) % edge.size(), surround.length - 1)],
                    alongSide);
            if (focus.getX() == focus.getY()) {
                return colourAt(focus.getX() >= 1 ? 1 : (1 - reach) / (1 - focus.getX()), outer, centreColour);
            }
            // The edge shrinks to the focus at two rates, so the position at which it passes the point is found by
            // halving.
            double position = 0;
            for (double step = 0.5; step > FINEST_STEP; step /= 2) {
                double tried = position + step;
                position = reachOf(x / (1 - tried * (1 - focus.getX())), y / (1 - tried * (1 - focus.getY()))) <= 1
                        ? tried
                        : position;
            }
            return colourAt(position, outer, centreColour);
        }

        /** How far an offset is towards the edge, which is at 1. It notes the side there, which the next pixel mostly shares. */
        private double reachOf(double x, double y) {
            int sides = edge.size();
            for (int tried = 0; tried < sides; tried++) {
                int side = Math.floorMod(latestSide + ((tried & 1) == 0 ? tried / 2 : -(tried + 1) / 2), sides);
                int next = (side + 1) % sides;
                double x1 = edge.get(side).getX() - centre.getX();
                double y1 = edge.get(side).getY() - centre.getY();
                double x2 = edge.get(next).getX() - centre.getX();
                double y2 = edge.get(next).getY() - centre.getY();
                double a = (x * y2 - y * x2) / (x1 * y2 - y1 * x2);
                double b = (y * x1 - x * y1) / (x1 * y2 - y1 * x2);
                if (a >= 0 && b >= 0 && a + b <= RIM) {
                    latestSide = side;
                    alongSide = b == 0 ? 0 : b / (a + b);
                    return a + b;
                }
            }
            return Double.POSITIVE_INFINITY;
        }
    }
}
