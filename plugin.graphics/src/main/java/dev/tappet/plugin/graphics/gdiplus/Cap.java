package dev.tappet.plugin.graphics.gdiplus;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A script's own end for lines. It is drawn for a line of width 1 that comes down to (0, 0). */
final class Cap {
    /** A path's, unless it is an arrow. */
    @Nullable
    Shape shape;

    boolean isFilled;
    float inset;
    float scale = 1;
    int strokeStart;
    int strokeEnd;
    float height;
    float width;
    float middleInset;

    Cap copy() {
        Cap copy = new Cap();
        copy.shape = shape;
        copy.isFilled = isFilled;
        copy.inset = inset;
        copy.scale = scale;
        copy.strokeStart = strokeStart;
        copy.strokeEnd = strokeEnd;
        copy.height = height;
        copy.width = width;
        copy.middleInset = middleInset;
        return copy;
    }

    /** How far short of its end the line stops. */
    double gap() {
        return shape != null ? inset : isFilled && width > 0 ? height / width : 0;
    }

    Shape figure() {
        Outline arrow = new Outline()
                .lines(List.of(Flat.point(-width / 2, -height), Flat.point(0, 0), Flat.point(width / 2, -height)));
        Shape path = shape != null
                ? shape
                : (isFilled
                                ? arrow.lines(List.of(Flat.point(0, middleInset - height)))
                                        .close()
                                : arrow)
                        .shape();
        return AffineTransform.getScaleInstance(scale, scale)
                .createTransformedShape(
                        isFilled
                                ? path
                                : new BasicStroke(1, Pen.plainCap(strokeEnd), BasicStroke.JOIN_MITER)
                                        .createStrokedShape(path));
    }
}
