package dev.tappet.plugin.graphics.gdiplus;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.picture.Bitmaps;
import java.awt.geom.Area;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Drawing shapes and pictures. */
@Dll(value = "gdiplus", failure = Flat.INVALID_PARAMETER)
@Needs(services = {Bitmaps.class, OwnWindowService.class})
public final class Drawing extends Flat {
    private Drawing() {}

    /** Gives every pixel a colour. */
    public static void gdipGraphicsClear(Canvas graphics, int colour) {
        graphics.clear(colour);
    }

    /** Draws a line. */
    @Dll.Function("GdipDrawLine GdipDrawLineI")
    public static void gdipDrawLine(Canvas graphics, Pen pen, float x1, float y1, float x2, float y2) {
        graphics.stroke(pen, new Outline().lines(List.of(point(x1, y1), point(x2, y2))));
    }

    /** Draws lines through points. */
    public static void gdipDrawLines(Canvas graphics, Pen pen, Buffer points, int count) {
        graphics.stroke(pen, new Outline().lines(points(points, count)));
    }

    /** Is as GdipDrawLines, for points of integers. */
    public static void gdipDrawLinesI(Canvas graphics, Pen pen, Buffer points, int count) {
        graphics.stroke(pen, new Outline().lines(wholePoints(points, count)));
    }

    /** Draws a polygon. */
    public static void gdipDrawPolygon(Canvas graphics, Pen pen, Buffer points, int count) {
        graphics.stroke(pen, new Outline().polygon(points(points, count)));
    }

    /** Is as GdipDrawPolygon, for points of integers. */
    public static void gdipDrawPolygonI(Canvas graphics, Pen pen, Buffer points, int count) {
        graphics.stroke(pen, new Outline().polygon(wholePoints(points, count)));
    }

    /** Draws a rectangle. */
    @Dll.Function("GdipDrawRectangle GdipDrawRectangleI")
    public static void gdipDrawRectangle(Canvas graphics, Pen pen, float x, float y, float width, float height) {
        graphics.stroke(pen, new Outline().rectangle(x, y, width, height));
    }

    /** Draws an ellipse. */
    @Dll.Function("GdipDrawEllipse GdipDrawEllipseI")
    public static void gdipDrawEllipse(Canvas graphics, Pen pen, float x, float y, float width, float height) {
        graphics.stroke(pen, new Outline().ellipse(x, y, width, height));
    }

    /** Draws a part of an ellipse. */
    @Dll.Function("GdipDrawArc GdipDrawArcI")
    public static void gdipDrawArc(
            Canvas graphics, Pen pen, float x, float y, float width, float height, float start, float sweep) {
        check(width > 0 && height > 0);
        graphics.stroke(pen, new Outline().arc(box(x, y, width, height), start, sweep));
    }

    /** Draws a slice of an ellipse. */
    @Dll.Function("GdipDrawPie GdipDrawPieI")
    public static void gdipDrawPie(
            Canvas graphics, Pen pen, float x, float y, float width, float height, float start, float sweep) {
        graphics.stroke(pen, new Outline().pie(box(x, y, width, height), start, sweep));
    }

    /** Draws a Bézier curve. */
    @Dll.Function("GdipDrawBezier GdipDrawBezierI")
    public static void gdipDrawBezier(
            Canvas graphics, Pen pen, float x1, float y1, float x2, float y2, float x3, float y3, float x4, float y4) {
        graphics.stroke(
                pen, new Outline().beziers(List.of(point(x1, y1), point(x2, y2), point(x3, y3), point(x4, y4))));
    }

    /** Draws Bézier curves. */
    public static void gdipDrawBeziers(Canvas graphics, Pen pen, Buffer points, int count) {
        graphics.stroke(pen, new Outline().beziers(points(points, count)));
    }

    /** Draws a curve through points. */
    public static void gdipDrawCurve(Canvas graphics, Pen pen, Buffer points, int count) {
        graphics.stroke(pen, new Outline().curve(points(points, count), 0.5f));
    }

    /** Is as GdipDrawCurve, for points of integers. */
    public static void gdipDrawCurveI(Canvas graphics, Pen pen, Buffer points, int count) {
        graphics.stroke(pen, new Outline().curve(wholePoints(points, count), 0.5f));
    }

    /** Draws a curve through points, with a tension. */
    public static void gdipDrawCurve2(Canvas graphics, Pen pen, Buffer points, int count, float tension) {
        graphics.stroke(pen, new Outline().curve(points(points, count), tension));
    }

    /** Draws a part of a curve through points. */
    public static void gdipDrawCurve3(
            Canvas graphics, Pen pen, Buffer points, int count, int first, int segments, float tension) {
        graphics.stroke(pen, new Outline().curve(points(points, count), first, segments, tension));
    }

    /** Draws a loop through points. */
    public static void gdipDrawClosedCurve(Canvas graphics, Pen pen, Buffer points, int count) {
        graphics.stroke(pen, new Outline().closedCurve(points(points, count), 0.5f));
    }

    /** Is as GdipDrawClosedCurve, for points of integers. */
    public static void gdipDrawClosedCurveI(Canvas graphics, Pen pen, Buffer points, int count) {
        graphics.stroke(pen, new Outline().closedCurve(wholePoints(points, count), 0.5f));
    }

    /** Draws a loop through points, with a tension. */
    public static void gdipDrawClosedCurve2(Canvas graphics, Pen pen, Buffer points, int count, float tension) {
        graphics.stroke(pen, new Outline().closedCurve(points(points, count), tension));
    }

    /** Draws a path. */
    public static void gdipDrawPath(Canvas graphics, Pen pen, Outline path) {
        graphics.stroke(pen, path);
    }

    /** Fills a rectangle. */
    @Dll.Function("GdipFillRectangle GdipFillRectangleI")
    public static void gdipFillRectangle(Canvas graphics, Brush brush, float x, float y, float width, float height) {
        graphics.fill(brush, box(x, y, width, height));
    }

    /** Fills an ellipse. */
    @Dll.Function("GdipFillEllipse GdipFillEllipseI")
    public static void gdipFillEllipse(Canvas graphics, Brush brush, float x, float y, float width, float height) {
        graphics.fill(brush, new Outline().ellipse(x, y, width, height).shape());
    }

    /** Fills a slice of an ellipse. */
    @Dll.Function("GdipFillPie GdipFillPieI")
    public static void gdipFillPie(
            Canvas graphics, Brush brush, float x, float y, float width, float height, float start, float sweep) {
        graphics.fill(
                brush, new Outline().pie(box(x, y, width, height), start, sweep).shape());
    }

    /** Fills a polygon. */
    public static void gdipFillPolygon(Canvas graphics, Brush brush, Buffer points, int count, int mode) {
        graphics.fill(
                brush, new Outline().filled(mode).polygon(points(points, count)).shape());
    }

    /** Is as GdipFillPolygon, for points of integers. */
    public static void gdipFillPolygonI(Canvas graphics, Brush brush, Buffer points, int count, int mode) {
        graphics.fill(
                brush,
                new Outline().filled(mode).polygon(wholePoints(points, count)).shape());
    }

    /** Fills a polygon by the even-odd rule. */
    public static void gdipFillPolygon2(Canvas graphics, Brush brush, Buffer points, int count) {
        graphics.fill(brush, new Outline().polygon(points(points, count)).shape());
    }

    /** Is as GdipFillPolygon2, for points of integers. */
    public static void gdipFillPolygon2I(Canvas graphics, Brush brush, Buffer points, int count) {
        graphics.fill(brush, new Outline().polygon(wholePoints(points, count)).shape());
    }

    /** Fills a loop through points. */
    public static void gdipFillClosedCurve(Canvas graphics, Brush brush, Buffer points, int count) {
        graphics.fill(
                brush, new Outline().closedCurve(points(points, count), 0.5f).shape());
    }

    /** Is as GdipFillClosedCurve, for points of integers. */
    public static void gdipFillClosedCurveI(Canvas graphics, Brush brush, Buffer points, int count) {
        graphics.fill(
                brush,
                new Outline().closedCurve(wholePoints(points, count), 0.5f).shape());
    }

    /** Fills a loop through points, with a tension. */
    public static void gdipFillClosedCurve2(
            Canvas graphics, Brush brush, Buffer points, int count, float tension, int mode) {
        graphics.fill(
                brush,
                new Outline()
                        .filled(mode)
                        .closedCurve(points(points, count), tension)
                        .shape());
    }

    /** Fills a path. */
    public static void gdipFillPath(Canvas graphics, Brush brush, Outline path) {
        graphics.fill(brush, path.shape());
    }

    /** Fills a region, whose edge is never smoothed. */
    public static void gdipFillRegion(Canvas graphics, Brush brush, Area region) {
        int smoothing = graphics.state.smoothing;
        graphics.state.smoothing = 0;
        try {
            graphics.fill(brush, region);
        } finally {
            graphics.state.smoothing = smoothing;
        }
    }

    /** Draws a picture at the size that its resolution gives it. */
    @Dll.Function("GdipDrawImage GdipDrawImageI")
    public static void gdipDrawImage(Canvas graphics, Picture image, float x, float y) {
        gdipDrawImagePointRect(graphics, image, x, y, 0, 0, image.width(), image.height());
    }

    /** Draws a part of a picture at the size that its resolution gives it. */
    @Dll.Function("GdipDrawImagePointRect GdipDrawImagePointRectI")
    public static void gdipDrawImagePointRect(
            Canvas graphics, Picture image, float toX, float toY, float x, float y, float width, float height) {
        graphics.image(
                image,
                box(x, y, width, height),
                corners(
                        toX,
                        toY,
                        width * DOTS_PER_INCH / image.dotsAcross / graphics.pageScale(),
                        height * DOTS_PER_INCH / image.dotsDown / graphics.pageScale()),
                null);
    }

    /** Draws a picture in a rectangle. */
    @Dll.Function("GdipDrawImageRect GdipDrawImageRectI")
    public static void gdipDrawImageRect(Canvas graphics, Picture image, float x, float y, float width, float height) {
        graphics.image(image, image.bounds(), corners(x, y, width, height), null);
    }

    /** Draws a picture between three corners. */
    public static void gdipDrawImagePoints(Canvas graphics, Picture image, Buffer points, int count) {
        graphics.image(image, image.bounds(), points(points, count), null);
    }

    /** Is as GdipDrawImagePoints, for points of integers. */
    public static void gdipDrawImagePointsI(Canvas graphics, Picture image, Buffer points, int count) {
        graphics.image(image, image.bounds(), wholePoints(points, count), null);
    }

    /** Draws a part of a picture in a rectangle. */
    @Dll.Function("GdipDrawImageRectRect GdipDrawImageRectRectI")
    public static void gdipDrawImageRectRect(
            Canvas graphics,
            Picture image,
            float toX,
            float toY,
            float toWidth,
            float toHeight,
            float x,
            float y,
            float width,
            float height,
            int unit,
            @Nullable Attributes attributes) {
        graphics.image(image, inPixels(x, y, width, height, unit), corners(toX, toY, toWidth, toHeight), attributes);
    }

    /** Draws a part of a picture between three corners. */
    public static void gdipDrawImagePointsRect(
            Canvas graphics,
            Picture image,
            Buffer points,
            int count,
            float x,
            float y,
            float width,
            float height,
            int unit,
            @Nullable Attributes attributes) {
        graphics.image(image, inPixels(x, y, width, height, unit), points(points, count), attributes);
    }

    /** Draws a part of a picture with an effect. */
    public static void gdipDrawImageFX(
            ScriptContext context,
            Canvas graphics,
            Picture image,
            Buffer rect,
            Transformed.@Nullable Matrix matrix,
            @Nullable Effect effect,
            @Nullable Attributes attributes) {
        Rectangle2D part = rect.isNull() ? image.bounds() : box(rect);
        List<Point2D> corners = corners(part.getX(), part.getY(), part.getWidth(), part.getHeight()).stream()
                .map(corner -> Transformed.Matrix.orIdentity(matrix).transform(corner, null))
                .toList();
        graphics.image(
                effect == null ? image : new Picture(context, effect.applied(image.part(image.bounds())), Pixels.ARGB),
                part,
                corners,
                attributes);
    }

    /** Copies a picture for drawing. */
    public static int gdipCreateCachedBitmap(ScriptContext context, Picture image, Canvas graphics, Buffer made) {
        return give(context, made, image.copy());
    }

    /** Draws such a copy. */
    public static void gdipDrawCachedBitmap(Canvas graphics, Picture image, int x, int y) {
        gdipDrawImageRect(graphics, image, x, y, image.width(), image.height());
    }

    private static Rectangle2D inPixels(float x, float y, float width, float height, int unit) {
        float scale = pixelsPer(unit);
        return box(x * scale, y * scale, width * scale, height * scale);
    }
}
