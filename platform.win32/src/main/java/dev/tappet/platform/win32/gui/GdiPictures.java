package dev.tappet.platform.win32.gui;

import static dev.tappet.platform.win32.sdk.GuiConstants.IMAGE_ICON;
import static dev.tappet.platform.win32.sdk.GuiConstants.LOAD_LIBRARY_AS_DATAFILE;
import static dev.tappet.platform.win32.sdk.GuiConstants.OBJ_BITMAP;
import static dev.tappet.platform.win32.sdk.GuiDlls.GDI;
import static dev.tappet.platform.win32.sdk.GuiDlls.KERNEL;
import static dev.tappet.platform.win32.sdk.GuiDlls.USER;

import com.sun.jna.Pointer;
import com.sun.jna.WString;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.SystemPictures;
import dev.tappet.api.value.Values;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Bitmaps and icons as GDI holds them. */
@Component
public final class GdiPictures implements SystemPictures {
    private static final int LR_DEFAULTCOLOR = 0;

    @Override
    public long create(Bitmap picture, boolean icon) {
        return icon ? icon(picture) : bitmap(picture);
    }

    @Override
    public @Nullable Bitmap read(long handle, boolean icon) {
        return icon ? readIcon(handle) : readBitmap(handle);
    }

    @Override
    public boolean release(long handle, boolean icon) {
        return icon ? USER.destroyIcon(handle) : GDI.getObjectType(handle) == OBJ_BITMAP && GDI.deleteObject(handle);
    }

    @Override
    public @Nullable Bitmap extractIcon(String file, Object which, int size) {
        long[] icon = {0};
        if (which instanceof String name) {
            long module = KERNEL.loadLibraryExW(new WString(file), 0, LOAD_LIBRARY_AS_DATAFILE);
            icon[0] = module == 0
                    ? 0
                    : USER.loadImageW(module, new WString(name), IMAGE_ICON, size, size, LR_DEFAULTCOLOR);
            KERNEL.freeLibrary(module);
        } else {
            USER.privateExtractIconsW(
                    new WString(file), Values.toInt(which), size, size, icon, new int[1], 1, LR_DEFAULTCOLOR);
        }
        Bitmap picture = readIcon(icon[0]);
        USER.destroyIcon(icon[0]);
        return picture;
    }

    /** An opaque picture has no alpha at all, which controls draw most simply. Any other is premultiplied. */
    static long bitmap(Bitmap picture) {
        boolean isOpaque = Arrays.stream(picture.pixels(), 0, picture.size()).allMatch(pixel -> pixel >>> 24 == 0xFF);
        return section(picture, pixel -> isOpaque ? pixel & Bitmap.RGB : (pixel & Bitmap.OPAQUE) | mixed(pixel, 0));
    }

    static long icon(Bitmap picture) {
        int rowBytes = (picture.width() + 15) / 16 * 2;
        byte[] holes = new byte[rowBytes * picture.height()];
        for (int i = 0; i < picture.size(); i++) {
            int x = i % picture.width();
            holes[i / picture.width() * rowBytes + x / 8] |=
                    (byte) (picture.pixels()[i] >>> 24 == 0 ? 0x80 >> x % 8 : 0);
        }
        long colours = section(picture, pixel -> pixel >>> 24 == 0 ? 0 : pixel);
        long mask = GDI.createBitmap(picture.width(), picture.height(), 1, 1, holes);
        long icon = USER.createIconIndirect(Struct.ICONINFO
                .create()
                .set("fIcon", 1)
                .set("hbmMask", mask)
                .set("hbmColor", colours)
                .bytes());
        GDI.deleteObject(colours);
        GDI.deleteObject(mask);
        return icon;
    }

    /** Each new pixel is the mean of those that it covers. */
    static Bitmap scaled(Bitmap source, int width, int height) {
        if ((source.width() == width && source.height() == height) || !Bitmap.isAllowed(width, height)) {
            return source;
        }
        Bitmap scaled = new Bitmap(width, height);
        Arrays.setAll(scaled.pixels(), i -> {
            int left = i % width * source.width() / width;
            int top = i / width * source.height() / height;
            int right = Math.max(left + 1, (i % width + 1) * source.width() / width);
            int bottom = Math.max(top + 1, (i / width + 1) * source.height() / height);
            return mean(source, new Area(left, top, right - left, bottom - top));
        });
        return scaled;
    }

    /** A picture on a ground of one colour. */
    static Bitmap over(Bitmap picture, int ground) {
        return new Bitmap(
                picture.width(),
                picture.height(),
                Arrays.stream(picture.pixels(), 0, picture.size())
                        .map(pixel -> mixed(pixel, ground))
                        .toArray());
    }

    /** For rows of 32 bits a pixel, from the top. */
    static byte[] header(int width, int height) {
        Struct struct = Struct.BITMAPINFOHEADER;
        Fields fields = struct.create()
                .set("biSize", struct.size())
                .set("biWidth", width)
                .set("biHeight", -height);
        // Windows may write three colour masks after it.
        return Arrays.copyOf(
                fields.set("biPlanes", 1).set("biBitCount", Integer.SIZE).bytes(), struct.size() + 3 * Integer.BYTES);
    }

    private static int mean(Bitmap source, Area part) {
        long[] sums = new long[4];
        for (int i = 0; i < part.width() * part.height(); i++) {
            int pixel = source.at(part.x() + i % part.width(), part.y() + i / part.width());
            sums[3] += pixel >>> 24;
            for (int channel = 0; channel < 3; channel++) {
                sums[channel] += (long) ((pixel >> (channel * Byte.SIZE)) & 0xFF) * (pixel >>> 24);
            }
        }
        long alpha = sums[3] / ((long) part.width() * part.height());
        return sums[3] == 0
                ? 0
                : (int) ((alpha << 24)
                        | ((sums[2] / sums[3]) << 16)
                        | ((sums[1] / sums[3]) << 8)
                        | (sums[0] / sums[3]));
    }

    private static int mixed(int pixel, int ground) {
        int alpha = pixel >>> 24;
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            mixed |= (((pixel >> shift & 0xFF) * alpha + (ground >> shift & 0xFF) * (0xFF - alpha)) / 0xFF) << shift;
        }
        return mixed;
    }

    private static int unmixed(int pixel) {
        int alpha = pixel >>> 24;
        int plain = pixel & Bitmap.OPAQUE;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            int value = pixel >> shift & 0xFF;
            plain |= (alpha == 0 ? value : Math.min(0xFF, value * 0xFF / alpha)) << shift;
        }
        return plain;
    }

    private static long section(Bitmap picture, IntUnaryOperator stored) {
        long[] bits = {0};
        long section = GDI.createDIBSection(0, header(picture.width(), picture.height()), 0, bits, 0, 0);
        if (section != 0) {
            new Pointer(bits[0])
                    .write(
                            0,
                            Arrays.stream(picture.pixels(), 0, picture.size())
                                    .map(stored)
                                    .toArray(),
                            0,
                            picture.size());
        }
        return section;
    }

    private static @Nullable Bitmap readBitmap(long handle) {
        Bitmap picture = pixelsOf(handle);
        if (picture == null || !hasAlpha(picture)) {
            return picture == null ? null : picture.opaque();
        }
        Arrays.setAll(picture.pixels(), i -> unmixed(picture.pixels()[i]));
        return picture;
    }

    /** An old icon has its holes in its mask alone, and a black and white one its pixels too. */
    private static @Nullable Bitmap readIcon(long handle) {
        Fields info = Struct.ICONINFO.create();
        if (handle == 0 || !USER.getIconInfo(handle, info.bytes())) {
            return null;
        }
        Bitmap colours = pixelsOf(info.get("hbmColor"));
        Bitmap mask = pixelsOf(info.get("hbmMask"));
        GDI.deleteObject(info.get("hbmColor"));
        GDI.deleteObject(info.get("hbmMask"));
        if (mask == null || (colours != null && hasAlpha(colours))) {
            return colours;
        }
        Bitmap picture = colours != null ? colours : mask.crop(0, mask.height() / 2, mask.width(), mask.height() / 2);
        Arrays.setAll(
                picture.pixels(), i -> (mask.pixels()[i] & Bitmap.RGB) == 0 ? picture.pixels()[i] | Bitmap.OPAQUE : 0);
        return picture;
    }

    private static @Nullable Bitmap pixelsOf(long handle) {
        Fields shape = Struct.BITMAP.create();
        if (GDI.getObjectType(handle) != OBJ_BITMAP
                || GDI.getObjectW(handle, Struct.BITMAP.size(), shape.bytes()) == 0
                || !Bitmap.isAllowed(shape.get("bmWidth"), shape.get("bmHeight"))) {
            return null;
        }
        Bitmap picture = new Bitmap((int) shape.get("bmWidth"), (int) shape.get("bmHeight"));
        long context = USER.getDC(0);
        int lines = GDI.getDIBits(
                context, handle, 0, picture.height(), picture.pixels(), header(picture.width(), picture.height()), 0);
        USER.releaseDC(0, context);
        return lines == 0 ? null : picture;
    }

    private static boolean hasAlpha(Bitmap picture) {
        return Arrays.stream(picture.pixels()).anyMatch(pixel -> pixel >>> 24 != 0);
    }
}
