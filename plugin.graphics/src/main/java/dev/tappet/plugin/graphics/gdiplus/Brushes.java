package dev.tappet.plugin.graphics.gdiplus;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.plugin.graphics.gdiplus.Gradient.Linear;
import dev.tappet.plugin.graphics.gdiplus.Gradient.Radial;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Brushes of every kind. */
@Dll(value = "gdiplus", failure = Flat.INVALID_PARAMETER)
@Needs(services = {Bitmaps.class, OwnWindowService.class})
public final class Brushes extends Flat {
    private Brushes() {}

    /** Copies a brush. */
    public static int gdipCloneBrush(ScriptContext context, Brush brush, Buffer made) {
        return give(context, made, brush.copy());
    }

    /** Releases a brush. */
    public static void gdipDeleteBrush(ScriptContext context, long brush) {
        Dlls.close(context, brush, Brush.class);
    }

    /** Tells what kind a brush is. */
    public static void gdipGetBrushType(Brush brush, Buffer type) {
        type.setInts(brush.type());
    }

    /** Makes a brush of one colour. */
    public static int gdipCreateSolidFill(ScriptContext context, int colour, Buffer made) {
        return give(context, made, new Brush.Solid(colour));
    }

    /** Sets a brush's colour. */
    public static void gdipSetSolidFillColor(Brush.Solid brush, int colour) {
        brush.colour = colour;
    }

    /** Gives a brush's colour. */
    public static void gdipGetSolidFillColor(Brush.Solid brush, Buffer colour) {
        colour.setInts(brush.colour);
    }

    /** Makes a brush of a pattern. */
    public static int gdipCreateHatchBrush(ScriptContext context, int style, int fore, int back, Buffer made) {
        return give(context, made, new Brush.Hatch(style, fore, back));
    }

    /** Makes a brush of a picture. */
    public static int gdipCreateTexture(ScriptContext context, Picture image, int wrap, Buffer made) {
        return gdipCreateTexture2(context, image, wrap, 0, 0, image.width(), image.height(), made);
    }

    /** Makes a brush of a part of a picture. */
    @Dll.Function("GdipCreateTexture2 GdipCreateTexture2I")
    public static int gdipCreateTexture2(
            ScriptContext context, Picture image, int wrap, float x, float y, float width, float height, Buffer made) {
        return give(
                context,
                made,
                new Brush.Texture(image.part(box(x, y, width, height).getBounds()), wrap));
    }

    /** Makes a brush of a part of a picture, with its colours changed. */
    @Dll.Function("GdipCreateTextureIA GdipCreateTextureIAI")
    public static int gdipCreateTextureIA(
            ScriptContext context,
            Picture image,
            @Nullable Attributes attributes,
            float x,
            float y,
            float width,
            float height,
            Buffer made) {
        Bitmap part = image.part(box(x, y, width, height).getBounds());
        return give(
                context,
                made,
                attributes == null
                        ? new Brush.Texture(part, 0)
                        : new Brush.Texture(attributes.applied(part), attributes.wrap));
    }

    /** Says how a brush repeats. */
    @Dll.Function("GdipSetTextureWrapMode GdipSetLineWrapMode GdipSetPathGradientWrapMode")
    public static void gdipSetTextureWrapMode(Brush brush, int wrap) {
        brush.wrap = wrap;
    }

    /** Tells how a brush repeats. */
    @Dll.Function("GdipGetTextureWrapMode GdipGetLineWrapMode GdipGetPathGradientWrapMode")
    public static void gdipGetTextureWrapMode(Brush brush, Buffer wrap) {
        wrap.setInts(brush.wrap);
    }

    /** Makes a gradient between two PointF. */
    public static int gdipCreateLineBrush(
            ScriptContext context, Buffer from, Buffer to, int first, int last, int wrap, Buffer made) {
        return between(context, points(from, 1).get(0), points(to, 1).get(0), first, last, wrap, made);
    }

    /** Makes a gradient between two Point. */
    public static int gdipCreateLineBrushI(
            ScriptContext context, Buffer from, Buffer to, int first, int last, int wrap, Buffer made) {
        return between(context, wholePoints(from, 1).get(0), wholePoints(to, 1).get(0), first, last, wrap, made);
    }

    /** Makes a gradient across a RectF, down it or along a diagonal. */
    public static int gdipCreateLineBrushFromRect(
            ScriptContext context, Buffer rect, int first, int last, int direction, int wrap, Buffer made) {
        return across(context, box(rect), first, last, degreesOf(direction), true, wrap, made);
    }

    /** Makes a gradient across a Rect, down it or along a diagonal. */
    public static int gdipCreateLineBrushFromRectI(
            ScriptContext context, Buffer rect, int first, int last, int direction, int wrap, Buffer made) {
        return across(context, wholeBox(rect), first, last, degreesOf(direction), true, wrap, made);
    }

    /** Makes a gradient over a RectF, at an angle. */
    public static int gdipCreateLineBrushFromRectWithAngle(
            ScriptContext context,
            Buffer rect,
            int first,
            int last,
            float degrees,
            boolean scales,
            int wrap,
            Buffer made) {
        return across(context, box(rect), first, last, degrees, scales, wrap, made);
    }

    /** Sets a gradient's two colours. */
    public static void gdipSetLineColors(Linear brush, int first, int last) {
        brush.first = first;
        brush.last = last;
    }

    /** Gives a gradient's two colours. */
    public static void gdipGetLineColors(Linear brush, Buffer colours) {
        colours.setInts(brush.first, brush.last);
    }

    /** Gives a gradient's RectF. */
    @Dll.Function("GdipGetLineRect GdipGetPathGradientRect")
    public static void gdipGetLineRect(Gradient brush, Buffer rect) {
        store(rect, brush.box);
    }

    /** Says whether colours mix as light does. */
    @Dll.Function("GdipSetLineGammaCorrection GdipSetPathGradientGammaCorrection")
    public static void gdipSetLineGammaCorrection(Gradient brush, boolean corrects) {
        brush.correctsGamma = corrects;
    }

    /** Tells whether colours mix as light does. */
    @Dll.Function("GdipGetLineGammaCorrection GdipGetPathGradientGammaCorrection")
    public static void gdipGetLineGammaCorrection(Gradient brush, Buffer corrects) {
        answer(corrects, brush.correctsGamma);
    }

    /** Says how far the colours have mixed at some positions. */
    @Dll.Function("GdipSetLineBlend GdipSetPathGradientBlend")
    public static void gdipSetLineBlend(Gradient brush, Buffer factors, Buffer positions, int count) {
        float[] shares = floats(factors, count);
        brush.setBlend(count == 1 ? position -> position : Gradient.through(floats(positions, count), i -> shares[i]));
    }

    /** Sets the colours at some positions. */
    @Dll.Function("GdipSetLinePresetBlend GdipSetPathGradientPresetBlend")
    public static void gdipSetLinePresetBlend(Gradient brush, Buffer colours, Buffer positions, int count) {
        brush.setPresets(ints(colours, count), floats(positions, count));
    }

    /** Makes the second colour rise evenly to a peak. */
    @Dll.Function("GdipSetLineLinearBlend GdipSetPathGradientLinearBlend")
    public static void gdipSetLineLinearBlend(Gradient brush, float focus, float scale) {
        brush.setBlend(peak(focus).andThen(height -> height * scale));
    }

    /** Makes the second colour rise as a bell does. */
    @Dll.Function("GdipSetLineSigmaBlend GdipSetPathGradientSigmaBlend")
    public static void gdipSetLineSigmaBlend(Gradient brush, float focus, float scale) {
        brush.setBlend(peak(focus).andThen(height -> scale * (0.5 + normal(4 * height - 2) / (2 * normal(2)))));
    }

    /** Makes a gradient from a polygon's edge to its centre. */
    public static int gdipCreatePathGradient(ScriptContext context, Buffer points, int count, int wrap, Buffer made) {
        return count < 2
                ? OUT_OF_MEMORY
                : give(context, made, new Radial(new Outline().polygon(points(points, count)), Bitmap.OPAQUE, wrap));
    }

    /** Is as GdipCreatePathGradient, for points of integers. */
    public static int gdipCreatePathGradientI(ScriptContext context, Buffer points, int count, int wrap, Buffer made) {
        return count < 2
                ? OUT_OF_MEMORY
                : give(
                        context,
                        made,
                        new Radial(new Outline().polygon(wholePoints(points, count)), Bitmap.OPAQUE, wrap));
    }

    /** Makes a gradient from a path's edge to its centre. */
    public static int gdipCreatePathGradientFromPath(ScriptContext context, Outline path, Buffer made) {
        return path.nodes.size() < 2 ? OUT_OF_MEMORY : give(context, made, new Radial(path, -1, Brush.CLAMP));
    }

    /** Sets the colour at the centre. */
    public static void gdipSetPathGradientCenterColor(Radial brush, int colour) {
        brush.centreColour = colour;
    }

    /** Gives the colour at the centre. */
    public static void gdipGetPathGradientCenterColor(Radial brush, Buffer colour) {
        colour.setInts(brush.centreColour);
    }

    /** Moves the centre. */
    public static void gdipSetPathGradientCenterPoint(Radial brush, Buffer point) {
        brush.centre = points(point, 1).get(0);
    }

    /** Gives the centre. */
    public static void gdipGetPathGradientCenterPoint(Radial brush, Buffer point) {
        store(point, List.of(brush.centre));
    }

    /** Says how much has the centre's colour. */
    public static void gdipSetPathGradientFocusScales(Radial brush, float x, float y) {
        brush.focus = point(x, y);
    }

    /** Tells how much has the centre's colour. */
    public static void gdipGetPathGradientFocusScales(Radial brush, Buffer x, Buffer y) {
        store(x, brush.focus.getX());
        store(y, brush.focus.getY());
    }

    /** Counts the points of a gradient's edge. */
    @Dll.Function("GdipGetPathGradientPointCount GdipGetPathGradientSurroundColorCount")
    public static void gdipGetPathGradientPointCount(Radial brush, Buffer count) {
        count.setInts(brush.pointCount);
    }

    /** Sets the colours along the edge. */
    public static void gdipSetPathGradientSurroundColorsWithCount(Radial brush, Buffer colours, Buffer count) {
        check(count.getInt(0) > 0 && count.getInt(0) <= brush.pointCount);
        brush.surround = ints(colours, count.getInt(0));
    }

    private static float degreesOf(int direction) {
        check(direction >= 0 && direction < 4);
        return List.of(0, 90, 45, 135).get(direction);
    }

    private static int between(
            ScriptContext context, Point2D from, Point2D to, int first, int last, int wrap, Buffer made) {
        check(wrap != Brush.CLAMP);
        Rectangle2D tight = Paths.around(List.of(from, to));
        double width = tight.getWidth() == 0 ? tight.getHeight() : tight.getWidth();
        double height = tight.getHeight() == 0 ? width : tight.getHeight();
        Rectangle2D box = box(tight.getCenterX() - width / 2, tight.getCenterY() - height / 2, width, height);
        return width == 0 ? OUT_OF_MEMORY : give(context, made, new Linear(box, from, to, first, last, wrap));
    }

    private static int across(
            ScriptContext context,
            Rectangle2D box,
            int first,
            int last,
            float degrees,
            boolean scales,
            int wrap,
            Buffer made) {
        check(wrap != Brush.CLAMP);
        if (box.getWidth() == 0 || box.getHeight() == 0) {
            return OUT_OF_MEMORY;
        }
        double x = Math.cos(Math.toRadians(degrees)) * (scales ? box.getHeight() : 1);
        double y = Math.sin(Math.toRadians(degrees)) * (scales ? box.getWidth() : 1);
        double reach = (Math.abs(x * box.getWidth()) + Math.abs(y * box.getHeight())) / 2 / (x * x + y * y);
        return give(
                context,
                made,
                new Linear(
                        box,
                        point(box.getCenterX() - x * reach, box.getCenterY() - y * reach),
                        point(box.getCenterX() + x * reach, box.getCenterY() + y * reach),
                        first,
                        last,
                        wrap));
    }

    private static DoubleUnaryOperator peak(float focus) {
        check(focus >= 0 && focus <= 1);
        return position -> position < focus ? position / focus : focus == 1 ? 1 : (1 - position) / (1 - focus);
    }

    /** The normal distribution from -1 to 1, to within a thousandth. */
    private static double normal(double deviations) {
        return Math.tanh(0.7979 * deviations * (1 + 0.0447 * deviations * deviations));
    }
}
