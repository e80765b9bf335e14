package dev.tappet.plugin.graphics.gdiplus;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.DesktopView;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.plugin.graphics.gdi.Devices;
import dev.tappet.plugin.graphics.gdi.Gdi;
import java.awt.geom.AffineTransform;
import java.util.List;

/** Starting GDI+, and making and setting up a graphics. */
@Dll(value = "gdiplus", failure = Flat.INVALID_PARAMETER)
@Needs(services = {Bitmaps.class, OwnWindowService.class})
public final class Canvases extends Flat {
    private Canvases() {}

    /** Starts GDI+. */
    public static void gdiplusStartup(ScriptContext context, Buffer token, Buffer input) {
        check(!token.isNull() && !input.isNull());
        token.setLongs(1);
    }

    /** Ends the use of GDI+, whose objects last until they are released or the script ends. */
    public static void gdiplusShutdown(long token) {}

    /** Makes a graphics for a device context. */
    @Dll.Function("GdipCreateFromHDC GdipCreateFromHDC2")
    public static int gdipCreateFromHDC(ScriptContext context, long device, Object... rest) {
        return device == 0
                ? OUT_OF_MEMORY
                : give(
                        context,
                        Dlls.pointer(context, rest, Math.max(0, rest.length - 1), true),
                        new Canvas(context, Gdi.sheetOfDevice(context, device)));
    }

    /** Makes a graphics for a window or a control. */
    @Dll.Function("GdipCreateFromHWND GdipCreateFromHWNDICM")
    @Needs(services = {DesktopView.class, ScreenService.class})
    @Support(level = PARTIAL, on = LINUX, lacks = "The screen and other programs' windows cannot be drawn on.")
    public static int gdipCreateFromHWND(ScriptContext context, long window, Buffer made) {
        return give(context, made, new Canvas(context, Gdi.sheetOfWindow(context, window)));
    }

    /** Makes a graphics for a picture. */
    public static int gdipGetImageGraphicsContext(ScriptContext context, Picture image, Buffer made) {
        return give(context, made, new Canvas(context, image));
    }

    /** Releases a graphics. */
    public static void gdipDeleteGraphics(ScriptContext context, long graphics) {
        Dlls.close(context, graphics, Canvas.class);
    }

    /** Returns at once, since no drawing is held back. */
    public static void gdipFlush(Canvas graphics) {}

    /** Gives a device context for the same pixels. */
    public static void gdipGetDC(Canvas graphics, Buffer made) {
        made.setLongs(graphics.sheet.openDevice());
    }

    /** Releases the device context of a graphics. */
    public static void gdipReleaseDC(ScriptContext context, Canvas graphics, long device) {
        Devices.deleteDC(context, device);
        graphics.sheet.drawn(graphics.sheet.bounds());
    }

    /** Saves the settings. */
    public static void gdipSaveGraphics(Canvas graphics, Buffer number) {
        graphics.saved.put(++graphics.saves, graphics.state.copy());
        number.setInts(graphics.saves);
    }

    /** Goes back to saved settings, and forgets later ones. */
    public static void gdipRestoreGraphics(Canvas graphics, int number) {
        Canvas.State saved = graphics.saved.get(number);
        if (saved != null) {
            graphics.state = saved;
            graphics.saved.tailMap(number).clear();
        }
    }

    /** Says whether edges are smoothed. */
    public static void gdipSetSmoothingMode(Canvas graphics, int mode) {
        check(mode >= 0);
        graphics.state.smoothing = mode;
    }

    /** Tells whether edges are smoothed. */
    public static void gdipGetSmoothingMode(Canvas graphics, Buffer mode) {
        mode.setInts(graphics.state.smoothing);
    }

    /** Says how pictures are scaled. */
    public static void gdipSetInterpolationMode(Canvas graphics, int mode) {
        check(mode >= 0 && mode <= 7);
        graphics.state.interpolation = mode < 2 ? 3 : mode == 2 ? 7 : mode;
    }

    /** Tells how pictures are scaled. */
    public static void gdipGetInterpolationMode(Canvas graphics, Buffer mode) {
        mode.setInts(graphics.state.interpolation);
    }

    /** Says whether whole numbers are the centres of pixels or their corners. */
    public static void gdipSetPixelOffsetMode(Canvas graphics, int mode) {
        graphics.state.pixelOffset = mode;
    }

    /** Tells whether whole numbers are the centres of pixels or their corners. */
    public static void gdipGetPixelOffsetMode(Canvas graphics, Buffer mode) {
        mode.setInts(graphics.state.pixelOffset);
    }

    /** Says whether colours are laid over pixels or replace them. */
    public static void gdipSetCompositingMode(Canvas graphics, int mode) {
        graphics.state.compositing = mode;
    }

    /** Tells whether colours are laid over pixels or replace them. */
    public static void gdipGetCompositingMode(Canvas graphics, Buffer mode) {
        mode.setInts(graphics.state.compositing);
    }

    /** Says how colours are laid over pixels. */
    @Support(level = PARTIAL, on = LINUX, lacks = "Gamma is never corrected.")
    public static void gdipSetCompositingQuality(Canvas graphics, int quality) {
        graphics.state.quality = quality;
    }

    /** Tells how colours are laid over pixels. */
    public static void gdipGetCompositingQuality(Canvas graphics, Buffer quality) {
        quality.setInts(graphics.state.quality);
    }

    /** Says whether text is smoothed. */
    public static void gdipSetTextRenderingHint(Canvas graphics, int hint) {
        graphics.state.textHint = hint;
    }

    /** Tells whether text is smoothed. */
    public static void gdipGetTextRenderingHint(Canvas graphics, Buffer hint) {
        hint.setInts(graphics.state.textHint);
    }

    /** Sets the unit of coordinates. */
    public static void gdipSetPageUnit(Canvas graphics, int unit) {
        check(unit > 0 && unit <= 6);
        graphics.state.unit = unit;
    }

    /** Gives the unit of coordinates. */
    public static void gdipGetPageUnit(Canvas graphics, Buffer unit) {
        unit.setInts(graphics.state.unit);
    }

    /** Scales the unit of coordinates. */
    public static void gdipSetPageScale(Canvas graphics, float scale) {
        check(scale > 0);
        graphics.state.scale = scale;
    }

    /** Gives the dots to the inch. */
    @Dll.Function("GdipGetDpiX GdipGetDpiY")
    public static void gdipGetDpiX(Canvas graphics, Buffer dots) {
        store(dots, DOTS_PER_INCH);
    }

    /** Converts points between the world (0), the page (1) and the device (2). */
    public static void gdipTransformPoints(Canvas graphics, int to, int from, Buffer points, int count) {
        check(to >= 0 && to <= 2 && from >= 0 && from <= 2);
        List<AffineTransform> toDevice = List.of(
                graphics.toDevice(),
                AffineTransform.getScaleInstance(graphics.pageScale(), graphics.pageScale()),
                new AffineTransform());
        AffineTransform conversion = inverse(toDevice.get(to));
        conversion.concatenate(toDevice.get(from));
        Matrices.gdipTransformMatrixPoints(new Transformed.Matrix(conversion), points, count);
    }
}
