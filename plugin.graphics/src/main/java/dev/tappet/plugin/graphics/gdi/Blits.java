package dev.tappet.plugin.graphics.gdi;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.DesktopView;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.gui.OwnWindow;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.Outlines;
import java.awt.AlphaComposite;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Copying and blending pixels. */
@Dll("gdi32")
@Needs(services = {Bitmaps.class, OwnWindowService.class, ScreenService.class})
public final class Blits {
    private static final int COPY = 0xCC;
    private static final int HALFTONE = 4;
    private static final int NO_SOURCE_ALPHA = 0;

    private Blits() {}

    /** Combines a rectangle of one device with another's and its brush, by a raster operation. */
    public static boolean bitBlt(
            Device to,
            int x,
            int y,
            int width,
            int height,
            @Nullable Device from,
            int fromX,
            int fromY,
            int operation) {
        return stretchBlt(to, x, y, width, height, from, fromX, fromY, width, height, operation);
    }

    /** Is as BitBlt, with another size. A negative one mirrors. */
    public static boolean stretchBlt(
            Device to,
            int x,
            int y,
            int width,
            int height,
            @Nullable Device from,
            int fromX,
            int fromY,
            int fromWidth,
            int fromHeight,
            int operation) {
        Rectangle source = Geometry.between(fromX, fromY, fromX + fromWidth, fromY + fromHeight);
        if (source.isEmpty()) {
            return true;
        }
        return apply(
                to,
                x,
                y,
                width,
                height,
                from == null ? new Bitmap(1, 1) : mirrored(from.read(source), fromWidth < 0, fromHeight < 0),
                operation);
    }

    /** Is as BitBlt, with the brush alone. */
    public static boolean patBlt(Device to, int x, int y, int width, int height, int operation) {
        return bitBlt(to, x, y, width, height, null, 0, 0, operation);
    }

    /** Inverts the colours of a RECT. */
    @Dll.Function("user32!InvertRect")
    public static boolean invertRect(Device device, Buffer rect) {
        Rectangle box = Geometry.read(rect);
        return patBlt(device, box.x, box.y, box.width, box.height, 0x55_0009);
    }

    /** Is as StretchBlt, from pixels that a BITMAPINFO describes. It returns their number of rows. */
    @Dll.Function("StretchDIBits")
    public static int stretchRows(
            Device to,
            int x,
            int y,
            int width,
            int height,
            int fromX,
            int fromY,
            int fromWidth,
            int fromHeight,
            Buffer bits,
            Buffer information,
            int usage,
            int operation) {
        Dib form = Dib.describedBy(information);
        Surface whole = new Surface.OfBitmap(to.context, form.decode(bits.bytes(form.size())));
        DllError.check(fromWidth > 0 && fromHeight > 0, DllError.INVALID_PARAMETER);
        apply(
                to,
                x,
                y,
                width,
                height,
                whole.read(new Rectangle(fromX, form.height() - fromY - fromHeight, fromWidth, fromHeight)),
                operation);
        return form.height();
    }

    /** Is as StretchDIBits, at the same size. */
    @Dll.Function("SetDIBitsToDevice")
    public static int copyRows(
            Device to,
            int x,
            int y,
            int width,
            int height,
            int fromX,
            int fromY,
            int first,
            int count,
            Buffer bits,
            Buffer information) {
        return stretchRows(
                to, x, y, width, height, fromX, fromY, width, height, bits, information, 0, COPY << Short.SIZE);
    }

    /** Lays a rectangle of one device over another's, as a BLENDFUNCTION says. */
    @Dll.Function("GdiAlphaBlend msimg32!AlphaBlend")
    public static boolean alphaBlend(
            Device to,
            int x,
            int y,
            int width,
            int height,
            Device from,
            int fromX,
            int fromY,
            int fromWidth,
            int fromHeight,
            int blend) {
        DllError.check(fromWidth > 0 && fromHeight > 0, DllError.INVALID_PARAMETER);
        Bitmap source = from.read(new Rectangle(fromX, fromY, fromWidth, fromHeight));
        return lay(
                to,
                new Rectangle(x, y, width, height),
                blend >>> 24 == NO_SOURCE_ALPHA ? overBlack(source) : source,
                blend >> Short.SIZE & 0xFF);
    }

    /** Copies a rectangle but for the pixels of a COLORREF. */
    @Dll.Function("GdiTransparentBlt msimg32!TransparentBlt")
    public static boolean transparentBlt(
            Device to,
            int x,
            int y,
            int width,
            int height,
            Device from,
            int fromX,
            int fromY,
            int fromWidth,
            int fromHeight,
            int colour) {
        DllError.check(fromWidth > 0 && fromHeight > 0, DllError.INVALID_PARAMETER);
        Bitmap source = overBlack(from.read(new Rectangle(fromX, fromY, fromWidth, fromHeight)));
        Arrays.setAll(source.pixels(), i -> Bitmap.swapped(source.pixels()[i]) == colour ? 0 : source.pixels()[i]);
        return lay(to, new Rectangle(x, y, width, height), source, 255);
    }

    /** Returns the COLORREF of a pixel. */
    @Dll.Function(failure = -1)
    public static int getPixel(Device device, int x, int y) {
        Rectangle pixel = new Rectangle(x, y, 1, 1);
        DllError.check(
                device.window == 0 || device.visible().contains(device.onSurface(pixel)), DllError.INVALID_PARAMETER);
        return Bitmap.swapped(Dib.premultiplied(device.read(pixel).at(0, 0)));
    }

    /** Gives a pixel a COLORREF, and returns that. */
    @Dll.Function(failure = -1)
    public static int setPixel(Device device, int x, int y, int colour) {
        setPixelV(device, x, y, colour);
        return colour & Bitmap.RGB;
    }

    /** Gives a pixel a COLORREF. */
    public static boolean setPixelV(Device device, int x, int y, int colour) {
        return device.fill(new Rectangle(x, y, 1, 1), GdiObject.Brush.solid(colour & Bitmap.RGB));
    }

    /** Copies what a window shows to a device. */
    @Dll.Function("user32!PrintWindow")
    @Needs(services = DesktopView.class)
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "Another program's window is copied from the screen, with whatever covers it.")
    public static boolean printWindow(ScriptContext context, long window, Device to, int flags) {
        long handle = (flags & 1) == 0 ? Devices.getWindowDevice(context, window) : Devices.getDevice(context, window);
        Surface shown = Dlls.held(context, handle, Device.class).surface();
        return Devices.deleteDC(context, handle) && to.put(shown.read(shown.bounds()), 0, 0);
    }

    /** Gives one of the script's windows a picture, and the place, the size and the opacity that are given. */
    @Dll.Function("user32!UpdateLayeredWindow")
    @Needs(services = DesktopView.class)
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "A pixel is either shown or cut out, so soft edges and shadows are lost.")
    public static boolean updateLayeredWindow(
            ScriptContext context,
            long handle,
            long screen,
            Buffer place,
            Buffer size,
            @Nullable Device from,
            Buffer origin,
            int key,
            Buffer blend,
            int flags) {
        OwnWindow own = DllError.require(
                context.service(OwnWindowService.class).find(context, handle), DllError.INVALID_WINDOW);
        Window window =
                context.service(DesktopView.class).withHandle(context, handle).orElseThrow(VanishedException::new);
        Area frame = window.frame();
        int[] at = place.isNull() ? new int[] {frame.x(), frame.y()} : place.ints(2);
        int[] sides = size.isNull() ? new int[] {frame.width(), frame.height()} : size.ints(2);
        int blending = (flags & 2) == 0 || blend.isNull() ? 0xFF_0000 : blend.getInt(0);
        if (from != null) {
            // Such a window is all picture.
            own.setStyles((own.style() & ~0xC4_0000) | 0x8000_0000, own.exStyle());
        }
        window.setFrame(new Area(at[0], at[1], sides[0], sides[1]));
        if (from != null) {
            Bitmap read = from.read(new Rectangle(
                    origin.isNull() ? 0 : origin.getInt(0),
                    origin.isNull() ? 0 : origin.getInt(4),
                    sides[0],
                    sides[1]));
            Bitmap picture = blending >>> 24 == NO_SOURCE_ALPHA ? overBlack(read) : read;
            own.overlay().setRGB(0, 0, sides[0], sides[1], picture.opaque().pixels(), 0, sides[0]);
            own.setShape(Outlines.of(
                    context.service(Bitmaps.class).imageOf(picture),
                    pixel -> pixel < 0 && ((flags & 1) == 0 || Bitmap.swapped(pixel) != key)));
            own.drawn();
        }
        window.setOpacity(blending >> Short.SIZE & 0xFF);
        return true;
    }

    /** Applies a table of truth, whose index has the pattern's bit, the source's and the target's, to every bit. */
    static int combine(int table, int pattern, int source, int target) {
        int result = 0;
        for (int index = 0; index < Byte.SIZE; index++) {
            if ((table >> index & 1) != 0) {
                result |= ((index & 4) == 0 ? ~pattern : pattern)
                        & ((index & 2) == 0 ? ~source : source)
                        & ((index & 1) == 0 ? ~target : target);
            }
        }
        return result;
    }

    /** A copy in which each pixel is the nearest one. */
    static Bitmap stretched(Bitmap source, int width, int height) {
        DllError.check(Bitmap.isAllowed(width, height), DllError.NOT_ENOUGH_MEMORY);
        Bitmap copy = new Bitmap(width, height);
        Arrays.setAll(
                copy.pixels(),
                i -> source.at(i % width * source.width() / width, i / width * source.height() / height));
        return copy;
    }

    private static boolean apply(Device to, int x, int y, int width, int height, Bitmap source, int operation) {
        Rectangle box = Geometry.between(x, y, x + width, y + height);
        if (box.isEmpty()) {
            return true;
        }
        Bitmap turned = mirrored(source, width < 0, height < 0);
        Bitmap fitted = turned.width() == box.width && turned.height() == box.height
                ? turned
                : to.get(Device.Setting.STRETCH_MODE) == HALFTONE && Bitmap.isAllowed(box.width, box.height)
                        ? to.context.service(Bitmaps.class).scaled(turned, box.width, box.height)
                        : stretched(turned, box.width, box.height);
        int table = operation >> Short.SIZE & 0xFF;
        if (table != COPY) {
            int[] pattern = to.sketch(box, graphics -> {
                        graphics.setPaint(to.paintOf(to.state.brush.object()));
                        graphics.fill(box);
                    })
                    .pixels();
            int[] target = overBlack(to.read(box)).pixels();
            int[] pixels = overBlack(fitted).pixels();
            Arrays.setAll(pixels, i -> combine(table, pattern[i], pixels[i], target[i]) | Bitmap.OPAQUE);
        }
        return to.put(fitted, box.x, box.y);
    }

    private static boolean lay(Device to, Rectangle box, Bitmap source, int opacity) {
        return to.draw(box, graphics -> {
            graphics.setComposite(AlphaComposite.SrcOver.derive(opacity / 255f));
            graphics.drawImage(
                    to.context.service(Bitmaps.class).imageOf(source), box.x, box.y, box.width, box.height, null);
        });
    }

    /** Changes the bitmap itself. */
    private static Bitmap overBlack(Bitmap bitmap) {
        Arrays.setAll(bitmap.pixels(), i -> Dib.premultiplied(bitmap.pixels()[i]) | Bitmap.OPAQUE);
        return bitmap;
    }

    private static Bitmap mirrored(Bitmap source, boolean across, boolean down) {
        int width = source.width();
        return !across && !down
                ? source
                : new Bitmap(
                        width,
                        source.height(),
                        IntStream.range(0, source.size())
                                .map(i -> source.at(
                                        across ? width - 1 - i % width : i % width,
                                        down ? source.height() - 1 - i / width : i / width))
                                .toArray());
    }
}
