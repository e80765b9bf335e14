package dev.tappet.plugin.graphics.gdi;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.gui.OwnWindow;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.plugin.graphics.gdi.GdiObject.Brush;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.RoundRectangle2D;
import org.jspecify.annotations.Nullable;

/** Regions, clipping, and the shapes of windows. A result of 1, 2 or 3 says empty, a rectangle, or anything else. */
@Dll("gdi32")
@Needs(services = {Bitmaps.class, OwnWindowService.class, ScreenService.class})
public final class Regions {
    private static final int AND = 1;
    private static final int DIFFERENCE = 4;
    private static final int COPY = 5;

    private Regions() {}

    /** Makes a rectangular region. */
    public static long createRectRgn(ScriptContext context, int left, int top, int right, int bottom) {
        return Tools.open(context, new Region(Geometry.between(left, top, right, bottom)));
    }

    /** Makes the region of a RECT. */
    public static long createRectRgnIndirect(ScriptContext context, Buffer rect) {
        return Tools.open(context, new Region(Geometry.read(rect)));
    }

    /** Makes a rectangular region with corners cut from an ellipse of a size. */
    public static long createRoundRectRgn(
            ScriptContext context, int left, int top, int right, int bottom, int width, int height) {
        Rectangle box = Geometry.between(left, top, right, bottom);
        return Tools.open(
                context,
                new Region(new RoundRectangle2D.Double(box.x, box.y, box.width - 1, box.height - 1, width, height)));
    }

    /** Makes an elliptic region. */
    public static long createEllipticRgn(ScriptContext context, int left, int top, int right, int bottom) {
        return createRoundRectRgn(context, left, top, right, bottom, Math.abs(right - left), Math.abs(bottom - top));
    }

    /** Makes the elliptic region within a RECT. */
    public static long createEllipticRgnIndirect(ScriptContext context, Buffer rect) {
        return createEllipticRgn(context, rect.getInt(0), rect.getInt(4), rect.getInt(8), rect.getInt(12));
    }

    /** Makes the region of a polygon. */
    public static long createPolygonRgn(ScriptContext context, Buffer points, int count, int fillMode) {
        return Tools.open(context, new Region(Geometry.through(points, count, Geometry.windingRule(fillMode))));
    }

    /** Makes a region a rectangle. */
    public static boolean setRectRgn(Region region, int left, int top, int right, int bottom) {
        region.area = new Area(Geometry.between(left, top, right, bottom));
        return true;
    }

    /** Makes a region what two have in common (1), both (2), either alone (3), the first alone (4), or the first (5). */
    public static int combineRgn(Region into, Region first, @Nullable Region second, int mode) {
        into.area = Region.combine(
                first.area, mode == COPY ? first.area : DllError.require(second, DllError.INVALID_HANDLE).area, mode);
        return Region.kindOf(into.area);
    }

    /** Moves a region. */
    public static int offsetRgn(Region region, int x, int y) {
        region.area = region.area.createTransformedArea(AffineTransform.getTranslateInstance(x, y));
        return Region.kindOf(region.area);
    }

    /** Fills a RECT with a region's bounds. */
    public static int getRgnBox(Region region, Buffer rect) {
        Geometry.write(region.area.getBounds(), rect);
        return Region.kindOf(region.area);
    }

    /** Tells whether two regions are the same. */
    public static boolean equalRgn(Region first, Region second) {
        return first.area.equals(second.area);
    }

    /** Tells whether a pixel is in a region. */
    public static boolean ptInRegion(Region region, int x, int y) {
        return region.area.contains(x + 0.5, y + 0.5);
    }

    /** Tells whether any of a RECT is in a region. */
    public static boolean rectInRegion(Region region, Buffer rect) {
        return region.area.intersects(Geometry.read(rect));
    }

    /** Fills a region with a brush. */
    @Needs("user32!GetSysColor")
    public static boolean fillRgn(Device device, Region region, Brush brush) {
        return device.fill(region.area, brush);
    }

    /** Fills a region with the device's brush. */
    public static boolean paintRgn(Device device, Region region) {
        return device.fill(region.area, device.state.brush.object());
    }

    /** Fills the inner border of a region with a brush. */
    @Needs("user32!GetSysColor")
    public static boolean frameRgn(Device device, Region region, Brush brush, int width, int height) {
        Area inner = new Area(region.area);
        for (int[] step : new int[][] {{width, 0}, {-width, 0}, {0, height}, {0, -height}}) {
            inner.intersect(region.area.createTransformedArea(AffineTransform.getTranslateInstance(step[0], step[1])));
        }
        return device.fill(Region.combine(region.area, inner, DIFFERENCE), brush);
    }

    /** Limits drawing to a region, or for 0 ends that. */
    public static int selectClipRgn(Device device, @Nullable Region region) {
        return extSelectClipRgn(device, region, COPY);
    }

    /** Combines the clip with a region, as CombineRgn does. */
    public static int extSelectClipRgn(Device device, @Nullable Region region, int mode) {
        device.state.clip = region == null
                ? null
                : Region.combine(mode == COPY ? region.area : device.visible(), region.area, mode);
        return Region.kindOf(device.visible());
    }

    /** Limits drawing further, to a rectangle. */
    public static int intersectClipRect(Device device, int left, int top, int right, int bottom) {
        return extSelectClipRgn(device, new Region(device.onSurface(Geometry.between(left, top, right, bottom))), AND);
    }

    /** Keeps drawing out of a rectangle. */
    public static int excludeClipRect(Device device, int left, int top, int right, int bottom) {
        return extSelectClipRgn(
                device, new Region(device.onSurface(Geometry.between(left, top, right, bottom))), DIFFERENCE);
    }

    /** Fills a RECT with the bounds of where a device can draw. */
    public static int getClipBox(Device device, Buffer rect) {
        Region visible = new Region(device.visible());
        offsetRgn(visible, -(int) device.transform().getTranslateX(), -(int)
                device.transform().getTranslateY());
        return getRgnBox(visible, rect);
    }

    /** Tells whether a device can draw at a pixel. */
    public static boolean ptVisible(Device device, int x, int y) {
        return device.visible().intersects(device.onSurface(new Rectangle(x, y, 1, 1)));
    }

    /** Tells whether a device can draw anywhere in a RECT. */
    public static boolean rectVisible(Device device, Buffer rect) {
        return device.visible().intersects(device.onSurface(Geometry.read(rect)));
    }

    /** Cuts one of the script's windows to a region, or for 0 makes it whole again. */
    @Dll.Function("user32!SetWindowRgn")
    @Support(level = PARTIAL, on = LINUX, lacks = "Only the script's windows with no title bar can be shaped.")
    public static boolean setWindowRegion(ScriptContext context, long handle, @Nullable Region region) {
        OwnWindow window = DllError.require(
                context.service(OwnWindowService.class).find(context, handle), DllError.INVALID_WINDOW);
        window.setShape(region == null ? null : new Area(region.area));
        return true;
    }

    /** Copies the shape of one of the script's windows into a region, or returns 0 if it has none. */
    @Dll.Function("user32!GetWindowRgn")
    public static int getWindowRegion(ScriptContext context, long handle, Region into) {
        Shape shape = DllError.require(
                        context.service(OwnWindowService.class).find(context, handle), DllError.INVALID_WINDOW)
                .shape();
        if (shape != null) {
            into.area = new Area(shape);
        }
        return shape == null ? 0 : Region.kindOf(into.area);
    }
}
