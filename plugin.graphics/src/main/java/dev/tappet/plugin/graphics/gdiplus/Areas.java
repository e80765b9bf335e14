package dev.tappet.plugin.graphics.gdiplus;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.plugin.graphics.gdi.Gdi;
import dev.tappet.plugin.graphics.gdiplus.Transformed.Matrix;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import org.jspecify.annotations.Nullable;

/** Regions, and the clip of a graphics. */
@Dll(value = "gdiplus", failure = Flat.INVALID_PARAMETER)
@Needs(services = {Bitmaps.class, OwnWindowService.class})
public final class Areas extends Flat {
    private Areas() {}

    private static final int FAR = 1 << 22;

    /** Makes a region that has every point. */
    public static int gdipCreateRegion(ScriptContext context, Buffer made) {
        return give(context, made, infinite());
    }

    /** Makes a region of a RectF. */
    public static int gdipCreateRegionRect(ScriptContext context, Buffer rect, Buffer made) {
        return give(context, made, new Area(box(rect)));
    }

    /** Makes a region of a Rect. */
    public static int gdipCreateRegionRectI(ScriptContext context, Buffer rect, Buffer made) {
        return give(context, made, new Area(wholeBox(rect)));
    }

    /** Makes a region of a path. */
    public static int gdipCreateRegionPath(ScriptContext context, Outline path, Buffer made) {
        return give(context, made, new Area(path.shape()));
    }

    /** Makes a region of one of GDI's. */
    public static int gdipCreateRegionHrgn(ScriptContext context, long region, Buffer made) {
        return give(context, made, Gdi.regionOf(context, region));
    }

    /** Copies a region. */
    public static int gdipCloneRegion(ScriptContext context, Area region, Buffer made) {
        return give(context, made, new Area(region));
    }

    /** Releases a region. */
    public static void gdipDeleteRegion(ScriptContext context, long region) {
        Dlls.close(context, region, Area.class);
    }

    /** Empties a region. */
    public static void gdipSetEmpty(Area region) {
        region.reset();
    }

    /** Gives a region every point. */
    public static void gdipSetInfinite(Area region) {
        combine(region, infinite(), 0);
    }

    /** Combines a region with a RectF. */
    public static void gdipCombineRegionRect(Area region, Buffer rect, int mode) {
        combine(region, box(rect), mode);
    }

    /** Combines a region with a Rect. */
    public static void gdipCombineRegionRectI(Area region, Buffer rect, int mode) {
        combine(region, wholeBox(rect), mode);
    }

    /** Combines a region with a path. */
    public static void gdipCombineRegionPath(Area region, Outline path, int mode) {
        combine(region, path.shape(), mode);
    }

    /** Combines a region with another. */
    public static void gdipCombineRegionRegion(Area region, Area other, int mode) {
        combine(region, other, mode);
    }

    /** Shifts a region. */
    @Dll.Function("GdipTranslateRegion GdipTranslateRegionI")
    public static void gdipTranslateRegion(Area region, float x, float y) {
        gdipTransformRegion(region, new Matrix(AffineTransform.getTranslateInstance(x, y)));
    }

    /** Moves a region as a matrix says. */
    public static void gdipTransformRegion(Area region, Matrix matrix) {
        if (!isInfinite(region)) {
            region.transform(matrix.transform());
        }
    }

    /** Gives the RectF around a region. */
    public static void gdipGetRegionBounds(Area region, Canvas graphics, Buffer bounds) {
        store(bounds, region.getBounds2D());
    }

    /** Makes one of GDI's regions, or gives 0 for an infinite one. */
    public static void gdipGetRegionHRgn(ScriptContext context, Area region, @Nullable Canvas graphics, Buffer made) {
        made.setLongs(
                isInfinite(region)
                        ? 0
                        : Gdi.openRegion(
                                context,
                                graphics == null ? region : region.createTransformedArea(graphics.toDevice())));
    }

    /** Tells whether a region is empty. */
    public static void gdipIsEmptyRegion(Area region, long graphics, Buffer result) {
        answer(result, region.isEmpty());
    }

    /** Tells whether a region has every point. */
    public static void gdipIsInfiniteRegion(Area region, long graphics, Buffer result) {
        answer(result, isInfinite(region));
    }

    /** Tells whether two regions are the same. */
    public static void gdipIsEqualRegion(Area first, Area second, long graphics, Buffer result) {
        answer(result, first.equals(second));
    }

    /** Tells whether a region has a point. */
    @Dll.Function("GdipIsVisibleRegionPoint GdipIsVisibleRegionPointI")
    public static void gdipIsVisibleRegionPoint(Area region, float x, float y, long graphics, Buffer result) {
        answer(result, region.contains(x, y));
    }

    /** Tells whether a region has any of a rectangle. */
    @Dll.Function("GdipIsVisibleRegionRect GdipIsVisibleRegionRectI")
    public static void gdipIsVisibleRegionRect(
            Area region, float x, float y, float width, float height, long graphics, Buffer result) {
        answer(result, region.intersects(x, y, width, height));
    }

    /** Combines the clip with a rectangle. */
    @Dll.Function("GdipSetClipRect GdipSetClipRectI")
    public static void gdipSetClipRect(Canvas graphics, float x, float y, float width, float height, int mode) {
        graphics.clip(box(x, y, width, height), mode);
    }

    /** Combines the clip with a path. */
    public static void gdipSetClipPath(Canvas graphics, Outline path, int mode) {
        graphics.clip(path.shape(), mode);
    }

    /** Combines the clip with a region. */
    public static void gdipSetClipRegion(Canvas graphics, Area region, int mode) {
        graphics.clip(region, mode);
    }

    /** Combines the clip with one of GDI's regions. */
    public static void gdipSetClipHrgn(ScriptContext context, Canvas graphics, long region, int mode) {
        graphics.clip(Gdi.regionOf(context, region).createTransformedArea(inverse(graphics.toDevice())), mode);
    }

    /** Lets a graphics draw everywhere. */
    public static void gdipResetClip(Canvas graphics) {
        graphics.state.clip = null;
    }

    /** Copies the clip to a region. */
    public static void gdipGetClip(Canvas graphics, Area region) {
        combine(region, graphics.clip(), 0);
    }

    /** Gives the RectF around the clip. */
    public static void gdipGetClipBounds(Canvas graphics, Buffer bounds) {
        store(bounds, graphics.clip().getBounds2D());
    }

    /** Gives the RectF around what can be drawn on. */
    public static void gdipGetVisibleClipBounds(Canvas graphics, Buffer bounds) {
        store(
                bounds,
                combine(
                                graphics.clip(),
                                inverse(graphics.toDevice()).createTransformedShape(graphics.sheet.bounds()),
                                1)
                        .getBounds2D());
    }

    static Area infinite() {
        return new Area(box(-FAR, -FAR, 2.0 * FAR, 2.0 * FAR));
    }

    /** Changes a region, and returns it. */
    static Area combine(Area region, Shape shape, int mode) {
        Area other = new Area(shape);
        switch (mode) {
            case 1 -> region.intersect(other);
            case 2 -> region.add(other);
            case 3 -> region.exclusiveOr(other);
            case 4 -> region.subtract(other);
            case 5 -> {
                other.subtract(region);
                combine(region, other, 0);
            }
            default -> {
                check(mode == 0);
                region.reset();
                region.add(other);
            }
        }
        return region;
    }

    private static boolean isInfinite(Area region) {
        return region.isRectangular() && region.getBounds2D().getWidth() >= 2.0 * FAR;
    }
}
