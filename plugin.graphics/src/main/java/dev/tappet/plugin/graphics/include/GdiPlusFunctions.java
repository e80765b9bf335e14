package dev.tappet.plugin.graphics.include;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The functions of GDIPlus.au3 that make no call, or several. */
@Needs(value = "DllCall", services = NativeMemory.class)
@Component(service = FunctionLibrary.class)
public final class GdiPlusFunctions extends PictureCalls implements FunctionLibrary {
    private static final String INCLUDE = "GDIPlus.au3";
    private static final int PARAMETER = 32;
    /** How bright red, green and blue look. */
    private static final double[] LUMINANCE = {0.3086, 0.6094, 0.0820};

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Needs({"DllOpen", "Assign", "gdiplus!GdiplusStartup"})
    @Builtin(
            name = "_GDIPlus_Startup",
            include = INCLUDE,
            doc = "Starts GDI+, and returns True or the handle of its DLL.")
    public Object startup(
            ScriptContext context, @Default("gdiplus.dll") String dll, @Default("False") boolean returnsHandle) {
        Session session = context.state(Session.class, Session::new);
        if (session.users == 0) {
            session.dll = Values.toInt(context.call("DllOpen", dll));
            ScriptArray started = session.dll == -1
                    ? null
                    : Rows.call(
                            context,
                            session.dll,
                            "int",
                            "GdiplusStartup",
                            "ulong_ptr*",
                            0,
                            "struct*",
                            struct(context, "tagGDIPSTARTUPINPUT", 1),
                            "ptr",
                            0);
            if (started == null || Values.toInt(started.get(0)) != 0) {
                return context.fail(1, 2, false);
            }
            session.token = started.get(1);
        }
        session.count(context, 1);
        return returnsHandle ? (Object) session.dll : true;
    }

    @Needs({"DllClose", "Assign", "gdiplus!GdiplusShutdown"})
    @Builtin(
            name = "_GDIPlus_Shutdown",
            include = INCLUDE,
            doc = "Ends GDI+, once it has been called as often as _GDIPlus_Startup.")
    public boolean shutdown(ScriptContext context) {
        Session session = context.state(Session.class, Session::new);
        if (session.users == 0) {
            return context.fail(-1, -1, false);
        }
        if (session.users == 1) {
            Rows.call(context, session.dll, "none", "GdiplusShutdown", "ulong_ptr", session.token);
            context.call("DllClose", session.dll);
            session.dll = 0;
        }
        session.count(context, -1);
        return true;
    }

    @Builtin(name = "_GDIPlus_RectFCreate", include = INCLUDE, doc = "Returns the struct of a rectangle.")
    public Object rectangle(
            ScriptContext context,
            @Default("0") double x,
            @Default("0") double y,
            @Default("0") double width,
            @Default("0") double height) {
        return struct(context, "tagGDIPRECTF", x, y, width, height);
    }

    @Builtin(
            name = "_GDIPlus_GraphicsDrawString",
            include = INCLUDE,
            doc = "Draws text, with its top left corner at a point.")
    public Object drawString(
            ScriptContext context,
            Object graphics,
            String text,
            double x,
            double y,
            @Default("Arial") String name,
            @Default("10") double points,
            @Default("0") int flags,
            @Default("0xFF000000") Object colour) {
        return guarded(context, false, () -> {
            Rows.Loan family = lent(context, "CreateFontFamilyFromName", "DeleteFontFamily", "wstr", name, "ptr", 0);
            gdip(
                    context,
                    "DrawString",
                    "handle",
                    graphics,
                    "wstr",
                    text,
                    "int",
                    -1,
                    "handle",
                    lent(context, "CreateFont", "DeleteFont", "handle", family, "float", points, "int", 0, "int", 3),
                    "struct*",
                    floats(context, x, y, 0, 0),
                    "handle",
                    lent(context, "CreateStringFormat", "DeleteStringFormat", "int", flags, "word", 0),
                    "handle",
                    lent(context, "CreateSolidFill", "DeleteBrush", "int", colour));
            return true;
        });
    }

    @Builtin(
            name = "_GDIPlus_GraphicsMeasureCharacterRanges",
            include = INCLUDE,
            doc = "Returns a region for each range of a string format, after their number.")
    public Object measureRanges(
            ScriptContext context, Object graphics, String text, Object font, Object rect, Object format) {
        return guarded(context, 0, () -> {
            int count = Values.toInt(
                    gdip(context, "GetStringFormatMeasurableCharacterRangeCount", "handle", format, "int*", 0)
                            .get(2));
            Object[] regions = Stream.generate(
                            () -> gdip(context, "CreateRegion", "handle*", 0).get(1))
                    .limit(count)
                    .toArray();
            gdip(
                    context,
                    "MeasureCharacterRanges",
                    "handle",
                    graphics,
                    "wstr",
                    text,
                    "int",
                    -1,
                    "handle",
                    font,
                    "struct*",
                    rect,
                    "handle",
                    format,
                    "int",
                    count,
                    "struct*",
                    struct(context, "ptr;".repeat(count) + "ptr", regions));
            return ScriptArray.copyOf(
                    Stream.concat(Stream.of(count), Stream.of(regions)).toList());
        });
    }

    @Builtin(
            name = "_GDIPlus_GraphicsTransformPoints",
            include = INCLUDE,
            doc = "Converts points between the world (0), the page (1) and the device (2).")
    public Object convertPoints(
            ScriptContext context, Object graphics, Reference points, @Default("0") int to, @Default("1") int from) {
        return moved(
                context,
                points,
                list -> gdip(
                        context,
                        "TransformPoints",
                        "handle",
                        graphics,
                        "int",
                        to,
                        "int",
                        from,
                        "struct*",
                        list,
                        "int",
                        count(context, points.get())));
    }

    @Builtin(name = "_GDIPlus_MatrixTransformPoints", include = INCLUDE, doc = "Moves points as a matrix says.")
    public Object movePoints(ScriptContext context, Object matrix, Reference points) {
        return moved(
                context,
                points,
                list -> gdip(
                        context,
                        "TransformMatrixPoints",
                        "handle",
                        matrix,
                        "struct*",
                        list,
                        "int",
                        count(context, points.get())));
    }

    @Needs({"shlwapi!SHCreateMemStream", "oleaut32!DispCallFunc"})
    @Builtin(
            name = "_GDIPlus_BitmapCreateFromMemory",
            include = INCLUDE,
            doc = "Reads a picture from the bytes of a file, as one of GDI's bitmaps if that is asked for.")
    public Object fromMemory(ScriptContext context, Object file, @Default("False") boolean forGdi) {
        if (!(file instanceof Binary bytes)) {
            return context.fail(1, 0);
        }
        NativeStruct memory = struct(context, "byte[" + Math.max(1, bytes.length()) + "]", bytes);
        Object stream = call(
                        context, "shlwapi.dll", "ptr", "SHCreateMemStream", "struct*", memory, "uint", bytes.length())
                .get(0);
        Rows.Loan loan = new Rows.Loan(
                stream,
                () -> call(
                        context,
                        "oleaut32.dll",
                        "long",
                        "DispCallFunc",
                        "ptr",
                        stream,
                        "ulong_ptr",
                        16,
                        "uint",
                        4,
                        "ushort",
                        23,
                        "uint",
                        0,
                        "ptr",
                        0,
                        "ptr",
                        0,
                        "struct*",
                        room(context, 24)));
        try {
            Rows.Loan image = lent(context, "CreateBitmapFromStream", "DisposeImage", "ptr", loan);
            return forGdi
                    ? gdip(context, "CreateHBITMAPFromBitmap", "handle", image, "handle*", 0, "int", Bitmap.OPAQUE)
                            .get(2)
                    : image.value();
        } catch (Rows.Refusal refusal) {
            return context.fail(3, 0);
        }
    }

    @Builtin(
            name = "_GDIPlus_EncodersGetCLSID",
            include = INCLUDE,
            doc = "Returns the CLSID of the encoder for a file's extension.")
    public Object encoder(ScriptContext context, String extension) {
        return guarded(context, "", () -> {
            String encoder = encoderOf(context, extension);
            return encoder.isEmpty() ? context.fail(-1, -1, "") : encoder;
        });
    }

    @Builtin(
            name = "_GDIPlus_ParamInit",
            include = INCLUDE,
            doc = "Returns an empty list with room for some of an encoder's parameters.")
    public Object parameters(ScriptContext context, int count) {
        return struct(
                context,
                Rows.layout(context, "tagGDIPENCODERPARAMS")
                        + ";struct;byte[16];ulong;ulong;ptr;endstruct".repeat(Math.max(0, Math.min(1000, count - 1))));
    }

    @Builtin(name = "_GDIPlus_ParamAdd", include = INCLUDE, doc = "Adds a parameter to such a list.")
    public int addParameter(ScriptContext context, Object list, String guid, int count, int type, long values) {
        if (!(list instanceof NativeStruct struct)
                || struct.size() < 8
                || struct.bytes().getInt(0) < 0
                || struct.bytes().getInt(0) >= (struct.size() - 8) / PARAMETER) {
            return context.fail(FAILED, 0);
        }
        int used = struct.bytes().getInt(0);
        struct.bytes()
                .putInt(0, used + 1)
                .position(8 + used * PARAMETER)
                .put(guid(context, guid).bytes())
                .putInt(count)
                .putInt(type)
                .putLong(values);
        return 0;
    }

    @Builtin(
            name = "_GDIPlus_ParamSize",
            include = INCLUDE,
            doc = "Returns the bytes of one of an encoder's parameters.")
    public int parameterSize() {
        return PARAMETER;
    }

    @Builtin(
            name = "_GDIPlus_PaletteInitialize",
            include = INCLUDE,
            doc = "Returns a palette of fixed colours, or of those that suit a picture.")
    public Object palette(
            ScriptContext context,
            int entries,
            @Default("1") int type,
            @Default("0") int colours,
            @Default("True") boolean hasClear,
            @Default("0") Object image) {
        return guarded(context, 0, () -> {
            NativeStruct palette = struct(
                    context,
                    "uint Flags;uint Count;uint ARGB[" + Math.max(1, Math.min(0xFFFF, entries)) + "]",
                    type,
                    entries);
            gdip(
                    context,
                    "InitializePalette",
                    "struct*",
                    palette,
                    "uint",
                    type,
                    "uint",
                    colours > 0 ? colours : entries,
                    "bool",
                    hasClear,
                    "handle",
                    image);
            return palette;
        });
    }

    @Builtin(
            name = "_GDIPlus_ColorMatrixCreate",
            include = INCLUDE,
            doc = "Returns a colour matrix that changes nothing.")
    public Object identity(ScriptContext context) {
        return scale(context, 1, 1, 1, 1);
    }

    @Builtin(
            name = "_GDIPlus_ColorMatrixCreateGrayScale",
            include = INCLUDE,
            doc = "Returns a colour matrix that makes colours grey.")
    public Object grey(ScriptContext context) {
        return saturation(context, 0);
    }

    @Builtin(
            name = "_GDIPlus_ColorMatrixCreateNegative",
            include = INCLUDE,
            doc = "Returns a colour matrix that makes a negative.")
    public Object negative(ScriptContext context) {
        return matrix(context, (row, column) -> row == 4 ? 1 : row != column ? 0 : row < 3 ? -1 : 1);
    }

    @Builtin(
            name = "_GDIPlus_ColorMatrixCreateSaturation",
            include = INCLUDE,
            doc = "Returns a colour matrix that multiplies saturation.")
    public Object saturation(ScriptContext context, double factor) {
        return matrix(
                context,
                (row, column) -> row < 3 && column < 3
                        ? (1 - factor) * LUMINANCE[row] + (row == column ? factor : 0)
                        : row == column ? 1 : 0);
    }

    @Builtin(
            name = "_GDIPlus_ColorMatrixCreateScale",
            include = INCLUDE,
            doc = "Returns a colour matrix that multiplies each channel.")
    public Object scale(ScriptContext context, double red, double green, double blue, @Default("1") double alpha) {
        return matrix(
                context,
                (row, column) ->
                        row == column ? List.of(red, green, blue, alpha, 1.0).get(row) : 0);
    }

    @Builtin(
            name = "_GDIPlus_ColorMatrixCreateTranslate",
            include = INCLUDE,
            doc = "Returns a colour matrix that adds to each channel.")
    public Object translation(
            ScriptContext context, double red, double green, double blue, @Default("0") double alpha) {
        return matrix(
                context,
                (row, column) -> row == column
                        ? 1
                        : row == 4 ? List.of(red, green, blue, alpha).get(column) : 0);
    }

    private static Object matrix(ScriptContext context, Cells cells) {
        NativeStruct matrix = struct(context, "tagGDIPCOLORMATRIX");
        IntStream.range(0, 25).forEach(i -> matrix.bytes().putFloat(i * Float.BYTES, (float) cells.at(i / 5, i % 5)));
        return matrix;
    }

    private static Object moved(ScriptContext context, Reference points, Consumer<NativeStruct> movement) {
        return guarded(context, false, () -> {
            NativeStruct list = points(context, points.get());
            movement.accept(list);
            ScriptArray moved = ((ScriptArray) points.get()).copy();
            IntStream.range(0, 2 * count(context, moved))
                    .forEach(i ->
                            moved.set(1 + i / 2, i % 2, (double) list.bytes().getFloat(i * Float.BYTES)));
            points.set(moved);
            return true;
        });
    }

    private static Object guarded(ScriptContext context, Object failure, Supplier<Object> calls) {
        try {
            return calls.get();
        } catch (Rows.Refusal refusal) {
            return context.fail(refusal.error(), failure);
        }
    }

    private interface Cells {
        double at(int row, int column);
    }

    private static final class Session implements RunState {
        int users;
        int dll;
        Object token = 0;

        /** Also sets the include's variables. */
        void count(ScriptContext context, int change) {
            users += change;
            Map.of("__g_hGDIPDll", dll, "ghGDIPDll", dll, "__g_iGDIPRef", users, "__g_iGDIPToken", token)
                    .forEach((name, value) -> context.call("Assign", name, value, 2));
        }

        @Override
        public boolean inUse() {
            return users > 0;
        }

        @Override
        public void close() {}
    }
}
