package dev.tappet.plugin.graphics.gdi;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.dll.Text;
import dev.tappet.api.gui.HeldFont;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.graphics.gdi.GdiObject.Brush;
import dev.tappet.plugin.graphics.gdi.GdiObject.Pen;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Pens, brushes and fonts, and what any object answers. */
@Dll("gdi32")
public final class Tools {
    private static final int FONT_NAME = 28;
    private static final int NAME_LENGTH = 32;
    private static final int DIB_SECTION = 104;

    private Tools() {}

    /** Returns one of the objects that need no making. */
    public static long getStockObject(ScriptContext context, int number) {
        DllError.check(number < Stock.BITMAP, DllError.INVALID_PARAMETER);
        return Stock.of(context).handle(context, number);
    }

    /** Returns the brush of a system colour. */
    @Dll.Function("user32!GetSysColorBrush")
    @Needs("user32!GetSysColor")
    public static long systemBrush(ScriptContext context, int index) {
        return Stock.of(context)
                .handle(context, Stock.COLOUR_BRUSHES + Values.toInt(context.call("user32!GetSysColor", index)));
    }

    /** Makes a pen of a style, a width and a COLORREF. */
    public static long createPen(ScriptContext context, int style, int width, int colour) {
        return open(context, new Pen(style, Math.abs(width), colour & Bitmap.RGB));
    }

    /** Makes a pen whose style also chooses its ends and joins, in the colour of a LOGBRUSH. */
    @Support(level = PARTIAL, on = LINUX, lacks = "It has no hatch, and no dashes of the script's own.")
    public static long extCreatePen(ScriptContext context, int style, int width, Buffer brush) {
        return createPen(context, style, width, brush.getInt(Integer.BYTES));
    }

    /** Makes a brush of a COLORREF. */
    public static long createSolidBrush(ScriptContext context, int colour) {
        return open(context, Brush.solid(colour & Bitmap.RGB));
    }

    /** Makes a brush that draws one of six hatches in a COLORREF. */
    public static long createHatchBrush(ScriptContext context, int hatch, int colour) {
        return open(context, new Brush(Brush.HATCHED, colour & Bitmap.RGB, hatch, null));
    }

    /** Makes a brush that repeats a bitmap. */
    public static long createPatternBrush(ScriptContext context, Bitmap pattern) {
        return open(
                context,
                new Brush(
                        Brush.PATTERN, 0, 0, Sections.current(context, pattern).opaque()));
    }

    /** Makes the brush that a LOGBRUSH describes. */
    public static long createBrushIndirect(ScriptContext context, Buffer brush) {
        return brush.getInt(0) == Brush.PATTERN
                ? createPatternBrush(context, Dlls.held(context, brush.getLong(8), Bitmap.class))
                : open(context, new Brush(brush.getInt(0), brush.getInt(4) & Bitmap.RGB, brush.getInt(8), null));
    }

    /** Makes a font. A negative height is that of its letters, and a positive one that of its lines. */
    public static long createFont(
            ScriptContext context,
            int height,
            int width,
            int escapement,
            int orientation,
            int weight,
            boolean italic,
            boolean underlined,
            boolean struck,
            int characters,
            int precision,
            int clipping,
            int quality,
            int pitch,
            String name) {
        int marks = (italic ? 1 : 0) | (underlined ? 0x100 : 0) | (struck ? 0x1_0000 : 0) | characters << 24;
        int rendering =
                (precision & 0xFF) | (clipping & 0xFF) << Byte.SIZE | (quality & 0xFF) << Short.SIZE | pitch << 24;
        return open(
                context,
                new LogicalFont(List.of(height, width, escapement, orientation, weight, marks, rendering), name));
    }

    /** Makes the font that a LOGFONT describes. */
    public static long createFontIndirect(ScriptContext context, Text font) {
        return open(
                context,
                new LogicalFont(
                        IntStream.of(font.ints(7)).boxed().toList(),
                        font.plus(FONT_NAME).text()));
    }

    /** Releases a pen, a brush, a font, a region, a bitmap or a device context. */
    public static boolean deleteObject(ScriptContext context, long object) {
        return getObjectType(context, object) != 0
                && (Stock.of(context).has(object) || Dlls.close(context, object, Object.class));
    }

    /** Returns the number of an object's type. */
    public static int getObjectType(ScriptContext context, long handle) {
        Object object = Dlls.held(context, handle, Object.class);
        if (object instanceof Device device) {
            return device.window == -1 ? 10 : 3;
        }
        int type = object instanceof Pen
                ? 1
                : object instanceof Brush
                        ? 2
                        : object instanceof HeldFont
                                ? 6
                                : object instanceof Bitmap ? 7 : object instanceof Region ? 8 : 0;
        DllError.check(type != 0, DllError.INVALID_HANDLE);
        return type;
    }

    /** Fills a BITMAP, a DIBSECTION, a LOGFONT, a LOGBRUSH or a LOGPEN, and returns its size. */
    public static int getObject(ScriptContext context, long handle, int room, Text into) {
        Object object = Dlls.held(context, handle, Object.class);
        ByteBuffer bytes = ByteBuffer.allocate(DIB_SECTION).order(ByteOrder.LITTLE_ENDIAN);
        if (object instanceof Pen pen) {
            bytes.putInt(pen.style()).putLong(pen.width()).putInt(Math.max(0, pen.colour()));
        } else if (object instanceof Brush brush) {
            bytes.putInt(brush.style()).putInt(Math.max(0, brush.colour())).putLong(brush.hatch());
        } else if (object instanceof HeldFont held) {
            LogicalFont font = logical(held);
            font.fields().forEach(bytes::putInt);
            Buffer name = new Buffer(context, 1, bytes.slice(), into.isWide());
            name.put(font.name(), NAME_LENGTH);
            bytes.position(FONT_NAME + NAME_LENGTH * into.unit());
        } else {
            describe(context, Dlls.held(context, handle, Bitmap.class), bytes, room >= DIB_SECTION);
        }
        int size = into.isNull() ? bytes.position() : Math.max(0, Math.min(room, bytes.position()));
        into.write(Arrays.copyOf(bytes.array(), into.isNull() ? 0 : size));
        return size;
    }

    static LogicalFont logical(HeldFont font) {
        return font instanceof LogicalFont own ? own : LogicalFont.from(font.lettering());
    }

    /** A bitmap's class is the API's, so this plugin is named as its maker. */
    static long open(ScriptContext context, Object object) {
        long handle = context.service(Handles.class)
                .open(context, object, Tools.class)
                .address();
        DllError.check(handle != 0, DllError.NOT_ENOUGH_MEMORY);
        return handle;
    }

    private static void describe(ScriptContext context, Bitmap bitmap, ByteBuffer bytes, boolean inFull) {
        Sections.Section section = Sections.of(context).sectionOf(bitmap);
        Dib form = section == null
                ? Dib.plain(
                        bitmap.width(), bitmap.height(), Sections.of(context).depthOf(bitmap))
                : section.form();
        bytes.putInt(0)
                .putInt(form.width())
                .putInt(form.height())
                .putInt(form.stride())
                .putLong(form.depth() << Short.SIZE | 1);
        bytes.putLong(section == null ? 0 : section.memory().address(context).address());
        if (section != null && inFull) {
            bytes.putInt(40)
                    .putInt(form.width())
                    .putInt(form.height())
                    .putInt(form.depth() << Short.SIZE | 1)
                    .putInt(0)
                    .putInt(form.size())
                    .position(DIB_SECTION);
        }
    }
}
