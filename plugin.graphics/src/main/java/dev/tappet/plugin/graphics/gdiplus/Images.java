package dev.tappet.plugin.graphics.gdiplus;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.Icon;
import dev.tappet.plugin.graphics.gdi.Gdi;
import java.awt.Rectangle;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Pictures in memory, and their passage to and from GDI. */
@Dll(value = "gdiplus", failure = Flat.INVALID_PARAMETER)
@Needs(services = {Bitmaps.class, OwnWindowService.class})
public final class Images extends Flat {
    private Images() {}

    private static final int READ = 1, WRITE = 2, OWN_MEMORY = 4;

    /** Makes a picture, over the script's memory if that is given. */
    public static int gdipCreateBitmapFromScan0(
            ScriptContext context, int width, int height, int stride, int format, Buffer memory, Buffer made) {
        Picture image = new Picture(context, blank(width, height), format);
        if (memory.isNull()) {
            image.convert(image.pixels);
        } else {
            check(stride != 0 && stride % 4 == 0);
            image.share(memory, stride);
        }
        return give(context, made, image);
    }

    /** Makes a clear picture. */
    public static int gdipCreateBitmapFromGraphics(
            ScriptContext context, int width, int height, Canvas graphics, Buffer made) {
        return give(context, made, new Picture(context, blank(width, height), 0xE200B));
    }

    /** Copies one of GDI's bitmaps, without alpha. */
    public static int gdipCreateBitmapFromHBITMAP(ScriptContext context, long bitmap, long palette, Buffer made) {
        return give(
                context,
                made,
                new Picture(context, Gdi.bitmapOf(context, bitmap).opaque(), Pixels.RGB32));
    }

    /** Copies an icon. */
    public static int gdipCreateBitmapFromHICON(ScriptContext context, Icon icon, Buffer made) {
        return give(context, made, new Picture(context, icon.bitmap(), Pixels.ARGB).copy());
    }

    /** Copies a picture to one of GDI's bitmaps, with its alpha. */
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "The background colour is not used, and the bitmap has no memory that the script can reach.")
    public static int gdipCreateHBITMAPFromBitmap(ScriptContext context, Picture image, Buffer made, int background) {
        return give(context, made, image.part(image.bounds()));
    }

    /** Copies a picture to an icon. */
    public static int gdipCreateHICONFromBitmap(ScriptContext context, Picture image, Buffer made) {
        return give(context, made, new Icon(image.part(image.bounds())));
    }

    /** Copies a picture. */
    public static int gdipCloneImage(ScriptContext context, Picture image, Buffer made) {
        return give(context, made, image.copy());
    }

    /** Copies a part of a picture in a format. */
    @Dll.Function("GdipCloneBitmapArea GdipCloneBitmapAreaI")
    public static int gdipCloneBitmapArea(
            ScriptContext context,
            float x,
            float y,
            float width,
            float height,
            int format,
            Picture image,
            Buffer made) {
        Picture part = image.like(
                image.part(new Rectangle(Math.round(x), Math.round(y), Math.round(width), Math.round(height))));
        return give(
                context, made, format == 0 || format == image.pixels.format() ? part : part.convert(Pixels.of(format)));
    }

    /** Makes a smooth copy at another size. */
    public static int gdipGetImageThumbnail(ScriptContext context, Picture image, int width, int height, Buffer made) {
        Bitmap size = blank(width == 0 ? 120 : width, height == 0 ? 120 : height);
        return give(
                context,
                made,
                new Picture(
                        context,
                        context.service(Bitmaps.class).scaled(image.part(image.bounds()), size.width(), size.height()),
                        Pixels.ARGB));
    }

    /** Releases a picture. */
    @Dll.Function("GdipDisposeImage GdipDeleteCachedBitmap")
    public static int gdipDisposeImage(ScriptContext context, long image) {
        Picture picture = Dlls.held(context, image, Picture.class);
        Dlls.close(context, image, Picture.class);
        picture.release();
        return Storage.finish(picture);
    }

    /** Gives a picture's width. */
    public static void gdipGetImageWidth(Picture image, Buffer width) {
        width.setInts(image.width());
    }

    /** Gives a picture's height. */
    public static void gdipGetImageHeight(Picture image, Buffer height) {
        height.setInts(image.height());
    }

    /** Gives a picture's size. */
    public static void gdipGetImageDimension(Picture image, Buffer width, Buffer height) {
        store(width, image.width());
        store(height, image.height());
    }

    /** Gives a picture's RectF, in pixels. */
    public static void gdipGetImageBounds(Picture image, Buffer rect, Buffer unit) {
        store(rect, image.bounds());
        unit.setInts(2);
    }

    /** Gives 1, for a bitmap. */
    public static void gdipGetImageType(Picture image, Buffer type) {
        type.setInts(1);
    }

    /** Gives a picture's pixel format. */
    public static void gdipGetImagePixelFormat(Picture image, Buffer format) {
        format.setInts(image.pixels.format());
    }

    /** Tells whether a picture has alpha, and whether it is from a file. */
    public static void gdipGetImageFlags(Picture image, Buffer flags) {
        flags.setInts((image.pixels.hasAlpha() ? 2 : 0) | (image.codec == null ? 0 : 0x13010));
    }

    /** Gives the dots to the inch across. */
    public static void gdipGetImageHorizontalResolution(Picture image, Buffer dots) {
        store(dots, image.dotsAcross);
    }

    /** Gives the dots to the inch down. */
    public static void gdipGetImageVerticalResolution(Picture image, Buffer dots) {
        store(dots, image.dotsDown);
    }

    /** Sets the dots to the inch. */
    public static void gdipBitmapSetResolution(Picture image, float across, float down) {
        check(across > 0 && down > 0);
        image.dotsAcross = across;
        image.dotsDown = down;
    }

    /** Gives a pixel's colour. */
    public static void gdipBitmapGetPixel(Picture image, int x, int y, Buffer colour) {
        check(image.bounds().contains(x, y));
        colour.setInts(image.bitmap().at(x, y));
    }

    /** Sets a pixel's colour. */
    public static void gdipBitmapSetPixel(Picture image, int x, int y, int colour) {
        check(image.bounds().contains(x, y));
        image.bitmap().pixels()[y * image.width() + x] = image.pixels.rounded(colour);
        image.drawn(new Rectangle(x, y, 1, 1));
    }

    /** Fills a BitmapData with the memory of some pixels in a format. */
    @Needs(services = NativeMemory.class)
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "The memory is a copy, so what is written there counts from GdipBitmapUnlockBits.")
    public static int gdipBitmapLockBits(
            ScriptContext context, Picture image, Buffer rect, int flags, int format, Buffer data) {
        Rectangle part = rect.isNull() ? image.bounds() : wholeBox(rect);
        check(image.bounds().contains(part));
        if (image.lock != null) {
            return WRONG_STATE;
        }
        boolean isOwnFormat = format == image.pixels.format();
        Pixels pixels = isOwnFormat ? image.pixels : Pixels.of(format);
        int stride = (flags & OWN_MEMORY) != 0 ? data.getInt(8) : pixels.stride(part.width);
        Buffer start = (flags & OWN_MEMORY) != 0 ? data.follow(16) : room(image, stride * part.height);
        Picture.Memory memory = new Picture.Memory(part, pixels, start, stride);
        if ((flags & READ) != 0 || (flags & OWN_MEMORY) == 0) {
            memory.copyFrom(image.bitmap(), part);
        }
        data.setInts(part.width, part.height, stride, format);
        data.plus(16).setLongs(start.address());
        image.lock = memory;
        // In a picture's own format Windows hands out the pixels themselves, so scripts write without asking to.
        image.readsLock = (flags & WRITE) != 0 || (isOwnFormat && (flags & OWN_MEMORY) == 0);
        return 0;
    }

    /** Takes back the pixels that were locked. */
    public static int gdipBitmapUnlockBits(Picture image) {
        Picture.Memory lock = image.lock;
        image.lock = null;
        if (lock != null && image.readsLock && image.bounds().contains(lock.part())) {
            lock.copyTo(image.bitmap());
            if (!image.keepsAlpha() && lock.pixels().hasAlpha()) {
                Arrays.setAll(
                        image.bitmap().pixels(),
                        i -> image.pixels.rounded(image.bitmap().pixels()[i]));
            }
            image.drawn(lock.part());
        }
        return lock == null ? WIN32_ERROR : 0;
    }

    /** Turns a picture by quarters (0 to 3), and then mirrors it (plus 4). */
    public static void gdipImageRotateFlip(Picture image, int how) {
        Bitmap from = image.bitmap();
        boolean swaps = (how & 1) != 0;
        boolean backAcross = (((how + 1) & 2) != 0) ^ ((how & 4) != 0);
        boolean backDown = (how & 2) != 0;
        Bitmap to = swaps ? new Bitmap(from.height(), from.width()) : new Bitmap(from.width(), from.height());
        Arrays.setAll(to.pixels(), i -> {
            int x = backAcross ? to.width() - 1 - i % to.width() : i % to.width();
            int y = backDown ? to.height() - 1 - i / to.width() : i / to.width();
            return swaps ? from.at(y, x) : from.at(x, y);
        });
        if (swaps) {
            image.replace(to);
        } else {
            System.arraycopy(to.pixels(), 0, from.pixels(), 0, to.size());
            image.drawn(image.bounds());
        }
    }

    /** Gives the bytes of a picture's ColorPalette. */
    public static void gdipGetImagePaletteSize(Picture image, Buffer size) {
        size.setInts(8 + Integer.BYTES * Math.max(1, image.pixels.palette().size()));
    }

    /** Fills a ColorPalette. */
    public static void gdipGetImagePalette(Picture image, Buffer palette) {
        storePalette(palette, image.pixels.palette());
    }

    /** Gives the numbers in an indexed picture other colours. */
    public static void gdipSetImagePalette(Picture image, Buffer palette) {
        Pixels before = image.pixels;
        int[] all = image.bitmap().pixels();
        image.pixels = new Pixels(before.format(), paletteAt(palette));
        ByteBuffer row = ByteBuffer.allocate(before.stride(image.width()));
        for (int start = 0; before.isIndexed() && start < all.length; start += image.width()) {
            before.write(all, start, image.width(), row);
            image.pixels.read(row, all, start, image.width());
        }
    }

    /** Fills a ColorPalette with fixed colours, or with those that suit a picture. */
    public static void gdipInitializePalette(
            Buffer palette, int type, int count, boolean hasClear, @Nullable Picture image) {
        List<Integer> colours = new ArrayList<>(
                type != 1
                        ? Pixels.fixed(type)
                        : Colours.typical(
                                DllError.require(image, DllError.INVALID_PARAMETER)
                                        .bitmap(),
                                count - (hasClear ? 1 : 0)));
        if (hasClear && colours.size() < palette.getInt(4)) {
            colours.add(0);
        }
        check(colours.size() <= palette.getInt(4));
        storePalette(palette, colours);
    }

    /** Changes a picture's format. */
    @Support(level = PARTIAL, on = LINUX, lacks = "Every kind of dithering is done by spreading the error.")
    public static void gdipBitmapConvertFormat(Picture image, int format, int dither, int paletteType, Buffer palette) {
        Pixels to = palette.isNull() || !Pixels.of(format).isIndexed()
                ? Pixels.of(format)
                : new Pixels(
                        format,
                        paletteAt(palette).stream()
                                .limit(1L << Pixels.of(format).depth())
                                .toList());
        if (dither > 1 && to.depth() <= Short.SIZE) {
            Colours.dither(image.bitmap(), to);
        }
        image.convert(to);
    }

    /** Gives the entries of a histogram. */
    public static void gdipBitmapGetHistogramSize(int kind, Buffer size) {
        size.setInts(256);
    }

    /** Counts how often each level of some channels occurs. */
    public static void gdipBitmapGetHistogram(
            Picture image, int kind, int size, Buffer first, Buffer second, Buffer third, Buffer fourth) {
        check(size == 256 && kind >= 0 && kind < 8);
        int[] shifts = kind < 2
                ? new int[] {24, 16, 8, 0}
                : kind == 2 ? new int[] {16, 8, 0} : new int[] {Math.max(0, kind - 4) * 8};
        for (int i = 0; i < shifts.length; i++) {
            int[] counts = new int[size];
            for (int pixel : image.bitmap().pixels()) {
                counts[
                        (kind == 1 ? Pixels.premultiplied(pixel) : kind == 3 ? Pixels.grey(pixel) : pixel) >> shifts[i]
                                & 0xFF]++;
            }
            List.of(first, second, third, fourth).get(i).setInts(counts);
        }
    }

    private static Bitmap blank(int width, int height) {
        check(width > 0 && height > 0);
        if (!Bitmap.isAllowed(width, height)) {
            throw new DllError(
                    DllError.NOT_ENOUGH_MEMORY,
                    "a picture can have %d million pixels, and %d on a side"
                            .formatted(Bitmap.MAX_PIXELS / 1_000_000, Bitmap.MAX_SIDE));
        }
        return new Bitmap(width, height);
    }

    private static Buffer room(Picture image, int size) {
        if (image.lockRoom == null || image.lockRoom.size() < size) {
            image.lockRoom = image.context.service(NativeMemory.class).create(image.context, "byte[" + size + "]");
        }
        return new Buffer(image.context, image.lockRoom.address(image.context).address(), image.lockRoom.bytes(), true);
    }

    private static List<Integer> paletteAt(Buffer palette) {
        return IntStream.of(ints(palette.plus(8), palette.getInt(4))).boxed().toList();
    }

    private static void storePalette(Buffer palette, List<Integer> colours) {
        palette.setInts(0, colours.size());
        palette.plus(8).setInts(colours.stream().mapToInt(colour -> colour).toArray());
    }
}
