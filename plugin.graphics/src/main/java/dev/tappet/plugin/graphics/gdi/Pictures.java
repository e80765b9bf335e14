package dev.tappet.plugin.graphics.gdi;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.Icon;
import java.awt.Rectangle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Bitmaps and icons. */
@Dll("gdi32")
@Needs(services = {Bitmaps.class, OwnWindowService.class, ScreenService.class})
public final class Pictures {
    private static final String OPAQUE = "What GDI has drawn has an alpha of 255, and not of 0.";
    private static final int DELETES_ORIGINAL = 8;
    private static final int DIB_SECTION = 0x2000;

    private Pictures() {}

    /** Makes a black bitmap. */
    public static long createCompatibleBitmap(ScriptContext context, Device device, int width, int height) {
        return createBitmap(context, width, height, 1, Integer.SIZE, new Buffer(context, 0, null, false));
    }

    /** Makes a bitmap, from rows that each take a whole number of words if they are given. */
    public static long createBitmap(ScriptContext context, int width, int height, int planes, int depth, Buffer bits) {
        Dib form = Dib.plain(width == 0 ? 1 : width, height == 0 ? 1 : height, planes * depth);
        Bitmap bitmap = bits.isNull() ? new Bitmap(form.width(), form.height()) : form.decode(bits.bytes(form.size()));
        Sections.of(context).setDepth(bitmap, form.depth());
        return Tools.open(context, bitmap);
    }

    /** Makes the bitmap that a BITMAP describes. */
    public static long createBitmapIndirect(ScriptContext context, Buffer bitmap) {
        return createBitmap(
                context,
                bitmap.getInt(4),
                bitmap.getInt(8),
                bitmap.getInt(16) & 0xFFFF,
                bitmap.getInt(16) >>> Short.SIZE,
                bitmap.follow(24));
    }

    /** Makes the bitmap that a BITMAPINFO describes, and gives the memory of its pixels. */
    @Dll.Function("CreateDIBSection")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "What the script writes there counts from the next call of GDI on that bitmap. " + OPAQUE)
    public static long createSection(ScriptContext context, long device, Buffer information, int usage, Buffer bits) {
        Dib form = Dib.describedBy(information);
        Bitmap bitmap = new Bitmap(form.width(), form.height());
        bits.setLongs(Sections.of(context).share(context, bitmap, form));
        return Tools.open(context, bitmap);
    }

    /** Makes a bitmap of a header's size, from pixels that a BITMAPINFO describes if they are given. */
    @Dll.Function("CreateDIBitmap")
    public static long createFromDib(
            ScriptContext context, long device, Buffer header, int initialize, Buffer bits, Buffer information) {
        Dib form = Dib.describedBy(initialize == 0 || bits.isNull() ? header : information);
        return Tools.open(
                context,
                initialize == 0 || bits.isNull()
                        ? new Bitmap(form.width(), form.height())
                        : form.decode(bits.bytes(form.size())));
    }

    /** Copies rows of a bitmap as a BITMAPINFO asks, and returns their number. With no memory it fills in the header. */
    @Dll.Function("GetDIBits")
    @Support(level = PARTIAL, on = LINUX, lacks = OPAQUE)
    public static int getRows(
            ScriptContext context, long device, Bitmap bitmap, int first, int count, Buffer bits, Buffer information) {
        if (information.getInt(12) >>> Short.SIZE == 0) {
            information.plus(4).setInts(bitmap.width(), bitmap.height(), Integer.SIZE << Short.SIZE | 1, 0);
        }
        Dib form = Dib.describedBy(information);
        information.plus(20).setInts(form.size());
        int rows = Math.min(count, Math.min(form.height(), bitmap.height()) - first);
        if (bits.isNull() || rows <= 0 || first < 0) {
            return bits.isNull() ? 1 : 0;
        }
        form.rows(rows)
                .encode(
                        Sections.current(context, bitmap),
                        form.topDown() ? first : bitmap.height() - first - rows,
                        0,
                        rows,
                        bits.bytes(rows * form.stride()));
        return rows;
    }

    /** Replaces rows of a bitmap with those that a BITMAPINFO describes, and returns their number. */
    @Dll.Function("SetDIBits")
    public static int setRows(
            ScriptContext context, long device, Bitmap bitmap, int first, int count, Buffer bits, Buffer information) {
        Dib form = Dib.describedBy(information);
        int rows = Math.min(count, form.height() - first);
        paste(context, form.rows(rows).decode(bits.bytes(rows * form.stride())), bitmap, form.height() - first - rows);
        return rows;
    }

    /** Copies a bitmap's bytes, and returns their number. */
    @Support(level = PARTIAL, on = LINUX, lacks = OPAQUE)
    public static int getBitmapBits(ScriptContext context, Bitmap bitmap, int size, Buffer bits) {
        byte[] all = bytesOf(context, bitmap).array();
        int count = bits.isNull() ? all.length : Math.max(0, Math.min(size, all.length));
        bits.write(Arrays.copyOf(all, bits.isNull() ? 0 : count));
        return count;
    }

    /** Replaces a bitmap's first bytes, and returns their number. */
    public static int setBitmapBits(ScriptContext context, Bitmap bitmap, int size, Buffer bits) {
        ByteBuffer all = bytesOf(context, bitmap);
        int count = Math.min(size, all.limit());
        paste(context, formOf(context, bitmap).decode(all.put(0, bits.read(count))), bitmap, 0);
        return count;
    }

    /** Copies a bitmap or an icon, at another size unless that is 0. */
    @Dll.Function("user32!CopyImage")
    public static long copyImage(ScriptContext context, long handle, int type, int width, int height, int flags) {
        Bitmap source = type == 0
                ? Sections.current(context, Dlls.held(context, handle, Bitmap.class))
                : Dlls.held(context, handle, Icon.class).bitmap();
        Dib form = Dib.plain(width == 0 ? source.width() : width, height == 0 ? source.height() : height, Integer.SIZE);
        Bitmap copy = Blits.stretched(source, form.width(), form.height());
        if (type == 0 && (flags & DIB_SECTION) != 0) {
            Sections.of(context)
                    .share(
                            context,
                            copy,
                            new Dib(form.width(), form.height(), Integer.SIZE, false, form.stride(), List.of()));
            Sections.changed(context, copy, new Rectangle(form.width(), form.height()));
        }
        if ((flags & DELETES_ORIGINAL) != 0) {
            Dlls.close(context, handle, Object.class);
        }
        return Tools.open(context, type == 0 ? copy : new Icon(copy));
    }

    /** Copies an icon. */
    @Dll.Function("user32!CopyIcon")
    public static long copyIcon(ScriptContext context, Icon icon) {
        return Tools.open(context, new Icon(icon.bitmap()));
    }

    /** Releases an icon. */
    @Dll.Function("user32!DestroyIcon")
    public static boolean destroyIcon(ScriptContext context, long icon) {
        return Dlls.close(context, icon, Icon.class);
    }

    /** Makes an icon from the bitmaps of an ICONINFO. The mask counts where the colours have no alpha. */
    @Dll.Function("user32!CreateIconIndirect")
    public static long createIcon(ScriptContext context, Buffer information) {
        Bitmap mask = Sections.current(context, Dlls.held(context, information.getLong(16), Bitmap.class));
        Bitmap colours = Sections.current(context, Dlls.held(context, information.getLong(24), Bitmap.class));
        int[] pixels = Arrays.copyOf(colours.pixels(), colours.size());
        if (IntStream.of(pixels).allMatch(pixel -> pixel >>> 24 == 0xFF)
                && mask.width() == colours.width()
                && mask.height() >= colours.height()) {
            Arrays.setAll(pixels, i -> (mask.pixels()[i] & Bitmap.RGB) == 0 ? pixels[i] : 0);
        }
        return Tools.open(context, new Icon(new Bitmap(colours.width(), colours.height(), pixels)));
    }

    /** Fills an ICONINFO with new bitmaps of an icon's mask and colours. */
    @Dll.Function("user32!GetIconInfo")
    public static boolean getIconInfo(ScriptContext context, Icon icon, Buffer information) {
        Bitmap colours =
                icon.bitmap().crop(0, 0, icon.bitmap().width(), icon.bitmap().height());
        Bitmap mask = new Bitmap(
                colours.width(),
                colours.height(),
                IntStream.of(colours.pixels())
                        .map(pixel -> pixel >>> 24 == 0 ? -1 : Bitmap.OPAQUE)
                        .toArray());
        Sections.of(context).setDepth(mask, 1);
        return information.setInts(1, colours.width() / 2, colours.height() / 2)
                && information.plus(16).setLongs(Tools.open(context, mask), Tools.open(context, colours));
    }

    /** Draws an icon, at a size unless that is 0. */
    @Dll.Function("user32!DrawIconEx")
    public static boolean drawIconEx(
            ScriptContext context, Device device, int x, int y, Icon icon, int width, int height) {
        Bitmap picture = icon.bitmap();
        Rectangle box =
                new Rectangle(x, y, width == 0 ? picture.width() : width, height == 0 ? picture.height() : height);
        return device.draw(
                box,
                graphics -> graphics.drawImage(
                        context.service(Bitmaps.class).imageOf(picture), x, y, box.width, box.height, null));
    }

    /** Draws an icon 32 pixels wide. */
    @Dll.Function("user32!DrawIcon")
    public static boolean drawIcon(ScriptContext context, Device device, int x, int y, Icon icon) {
        return drawIconEx(context, device, x, y, icon, 32, 32);
    }

    private static Dib formOf(ScriptContext context, Bitmap bitmap) {
        return Dib.plain(bitmap.width(), bitmap.height(), Sections.of(context).depthOf(bitmap));
    }

    private static ByteBuffer bytesOf(ScriptContext context, Bitmap bitmap) {
        Dib form = formOf(context, bitmap);
        ByteBuffer bytes = ByteBuffer.allocate(form.size()).order(ByteOrder.LITTLE_ENDIAN);
        form.encode(Sections.current(context, bitmap), 0, 0, form.height(), bytes);
        return bytes;
    }

    private static void paste(ScriptContext context, Bitmap rows, Bitmap into, int top) {
        Sections.current(context, into);
        for (int y = Math.max(0, -top); y < Math.min(rows.height(), into.height() - top); y++) {
            System.arraycopy(
                    rows.pixels(),
                    y * rows.width(),
                    into.pixels(),
                    (top + y) * into.width(),
                    Math.min(rows.width(), into.width()));
        }
        Sections.changed(context, into, new Rectangle(0, top, into.width(), rows.height()));
    }
}
