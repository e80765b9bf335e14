package dev.tappet.plugin.graphics.gdiplus;

import java.awt.BasicStroke;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What draws lines. A field's array, brush or cap is replaced and never changed, so copies share them. */
final class Pen implements Transformed, Cloneable {
    static final int CUSTOM_DASH = 5, CUSTOM_CAP = 0xFF;
    private static final int SQUARE = 1,
            ROUND = 2,
            TRIANGLE = 3,
            SQUARE_ANCHOR = 0x11,
            ROUND_ANCHOR = 0x12,
            DIAMOND_ANCHOR = 0x13,
            ARROW_ANCHOR = 0x14;
    private static final float[][] DASHES = {{}, {3, 1}, {1, 1}, {3, 1, 1, 1}, {3, 1, 1, 1, 1, 1}};

    Brush brush;
    float width;
    int unit;
    int startCap;
    int endCap;
    int dashCap;
    int join;
    int alignment;
    int dashStyle;
    float dashOffset;
    float miterLimit = 10;
    float[] customDashes = {};
    float[] stripes = {};

    @Nullable
    Cap customStart;

    @Nullable
    Cap customEnd;

    private AffineTransform transform = new AffineTransform();

    Pen(Brush brush, float width, int unit) {
        this.brush = brush;
        this.width = width;
        this.unit = unit;
    }

    @Override
    public AffineTransform transform() {
        return transform;
    }

    Pen copy() {
        try {
            Pen copy = (Pen) clone();
            copy.transform = new AffineTransform(transform);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }

    float pixels() {
        return Math.abs(width) * Flat.pixelsPer(unit);
    }

    /** Whether {@link #stroke} alone draws all of it. */
    boolean isPlain() {
        return hasPlainCaps() && stripes.length == 0 && (alignment == 0 || pixels() <= 1) && transform.isIdentity();
    }

    static int plainCap(int cap) {
        return cap == SQUARE ? BasicStroke.CAP_SQUARE : cap == ROUND ? BasicStroke.CAP_ROUND : BasicStroke.CAP_BUTT;
    }

    /** Dashes are measured in a width, which the line need not have. */
    BasicStroke stroke(float thickness, float dashUnit) {
        float[] dashes = (dashStyle >= 0 && dashStyle < DASHES.length ? DASHES[dashStyle] : customDashes).clone();
        int cap = dashes.length > 0 ? plainCap(dashCap == 0 ? 0 : ROUND) : plainCap(hasPlainCaps() ? endCap : 0);
        for (int i = 0; i < dashes.length; i++) {
            // Java2D adds a cap to a dash, where GDI+ takes it out of the dash.
            dashes[i] = Math.max(0.001f, dashes[i] + (dashCap == 0 ? 0 : i % 2 == 0 ? -1 : 1)) * dashUnit;
        }
        return new BasicStroke(
                thickness,
                cap,
                join == 1 ? BasicStroke.JOIN_BEVEL : join == 2 ? BasicStroke.JOIN_ROUND : BasicStroke.JOIN_MITER,
                Math.max(1, miterLimit),
                dashes.length == 0 || dashUnit <= 0 ? null : dashes,
                Math.abs(dashOffset * dashUnit));
    }

    /** All that it covers along a shape. */
    Shape widened(Shape shape, float thickness) {
        if (isPlain()) {
            return stroke(thickness, thickness).createStrokedShape(shape);
        }
        Outline path = new Outline().flatten(shape, Flat.inverse(transform), 0.1);
        Path2D all = new Path2D.Float();
        for (List<Outline.Node> figure : path.figures()) {
            List<Point2D> points =
                    new ArrayList<>(figure.stream().map(Outline.Node::at).toList());
            all.append(
                    Outline.isClosed(figure)
                            ? loop(new Outline().polygon(points).shape(), thickness)
                            : open(points, thickness),
                    false);
        }
        return transform.createTransformedShape(all);
    }

    private boolean hasPlainCaps() {
        return startCap == endCap && endCap <= ROUND;
    }

    private Area loop(Shape polygon, float thickness) {
        return alignment == 0
                ? striped(polygon, thickness)
                : Areas.combine(striped(polygon, 2 * thickness), polygon, 1);
    }

    private Shape open(List<Point2D> points, float thickness) {
        Area ends = new Area();
        if (!hasPlainCaps()) {
            ends.add(end(points, endCap, customEnd, thickness));
            Collections.reverse(points);
            ends.add(end(points, startCap, customStart, thickness));
            Collections.reverse(points);
        }
        Shape line = new Outline().lines(points).shape();
        if (stripes.length > 0) {
            return Areas.combine(striped(line, thickness), ends, 2);
        }
        // Merging many dashes as an area takes minutes. They add up by winding, once the caps run the way that strokes
        // do.
        Outline caps = new Outline().append(ends.getPathIterator(null));
        caps.reverse();
        return caps.append(stroke(thickness, thickness).createStrokedShape(line).getPathIterator(null))
                .filled(1)
                .shape();
    }

    /** Each edge of a stripe switches what lies nearer to the middle than itself. */
    private Area striped(Shape line, float thickness) {
        Area area =
                new Area(stripes.length == 0 ? stroke(thickness, thickness).createStrokedShape(line) : new Rectangle());
        for (float edge : stripes) {
            if (edge < 0.5f) {
                area.exclusiveOr(
                        new Area(stroke(thickness * (1 - 2 * edge), thickness).createStrokedShape(line)));
            }
        }
        return area;
    }

    /** The cap at the last point, which is moved back if the cap takes its place. */
    private static Area end(List<Point2D> points, int kind, @Nullable Cap custom, float thickness) {
        Point2D tip = points.get(points.size() - 1);
        Point2D before = points.stream()
                .filter(point -> !point.equals(tip))
                .reduce((a, b) -> b)
                .orElse(null);
        if (before == null) {
            return new Area();
        }
        float size = kind > TRIANGLE ? Math.max(2, thickness) : thickness;
        AffineTransform place = AffineTransform.getTranslateInstance(tip.getX(), tip.getY());
        place.rotate(tip.getY() - before.getY(), before.getX() - tip.getX());
        place.scale(size, size);
        Cap own = kind == CUSTOM_CAP ? custom : null;
        double gap = own != null ? own.gap() : kind == ARROW_ANCHOR ? 1 : 0;
        while (points.size() > 2 && points.get(points.size() - 2).distance(tip) < gap * size) {
            points.remove(points.size() - 2);
        }
        points.set(points.size() - 1, place.transform(Flat.point(0, -gap), null));
        return new Area(place.createTransformedShape(own != null ? own.figure() : figureOf(kind)));
    }

    private static Shape figureOf(int cap) {
        return switch (cap) {
            case SQUARE -> Flat.box(-0.5, -0.5, 1, 1);
            case ROUND -> new Ellipse2D.Double(-0.5, -0.5, 1, 1);
            case TRIANGLE -> diamond(0.5);
            case SQUARE_ANCHOR -> Flat.box(-0.707, -0.707, 1.414, 1.414);
            case ROUND_ANCHOR -> new Ellipse2D.Double(-1, -1, 2, 2);
            case DIAMOND_ANCHOR -> diamond(1);
            case ARROW_ANCHOR ->
                new Outline()
                        .polygon(List.of(Flat.point(0, 0), Flat.point(-1, -1.732), Flat.point(1, -1.732)))
                        .shape();
            default -> new Rectangle();
        };
    }

    private static Shape diamond(double radius) {
        return new Outline()
                .polygon(List.of(
                        Flat.point(0, radius), Flat.point(radius, 0), Flat.point(0, -radius), Flat.point(-radius, 0)))
                .shape();
    }
}
