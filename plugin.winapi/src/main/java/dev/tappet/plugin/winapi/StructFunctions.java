package dev.tappet.plugin.winapi;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.object.Structs;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The functions of the includes that make and read structs. */
@Needs(services = NativeMemory.class)
@Component(service = FunctionLibrary.class)
public final class StructFunctions implements FunctionLibrary {
    private static final String MISCELLANY = "WinAPIMisc.au3";
    private static final String DRAWING = "WinAPIGdi.au3";
    private static final String CONVERSIONS = "WinAPIConv.au3";

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_WinAPI_CreatePoint", include = MISCELLANY, doc = "Returns a $tagPOINT.")
    public Object point(ScriptContext context, int x, int y) {
        return Wrapping.struct(context, "tagPOINT", x, y);
    }

    @Builtin(name = "_WinAPI_CreateSize", include = MISCELLANY, doc = "Returns a $tagSIZE.")
    public Object size(ScriptContext context, int width, int height) {
        return Wrapping.struct(context, "tagSIZE", width, height);
    }

    @Builtin(name = "_WinAPI_CreateRect", include = MISCELLANY, doc = "Returns a $tagRECT with these edges.")
    public Object rectangle(ScriptContext context, int left, int top, int right, int bottom) {
        return Wrapping.struct(context, "tagRECT", left, top, right, bottom);
    }

    @Builtin(name = "_WinAPI_CreateRectEx", include = MISCELLANY, doc = "Returns a $tagRECT with this corner and size.")
    public Object area(ScriptContext context, int x, int y, int width, int height) {
        return rectangle(context, x, y, x + width, y + height);
    }

    @Builtin(name = "_WinAPI_CreateMargins", include = MISCELLANY, doc = "Returns a $tagMARGINS.")
    public Object margins(ScriptContext context, int left, int right, int top, int bottom) {
        return Wrapping.struct(context, "tagMARGINS", left, right, top, bottom);
    }

    @Builtin(name = "_WinAPI_CreateTransform", include = DRAWING, doc = "Returns a $tagXFORM.")
    public Object transform(
            ScriptContext context,
            @Default("1") double m11,
            @Default("0") double m12,
            @Default("0") double m21,
            @Default("1") double m22,
            @Default("0") double x,
            @Default("0") double y) {
        return Wrapping.struct(context, "tagXFORM", m11, m12, m21, m22, x, y);
    }

    @Builtin(
            name = "_WinAPI_CreateNumberFormatInfo",
            include = "WinAPILocale.au3",
            doc = "Returns a $tagNUMBERFMT for _WinAPI_GetNumberFormat.")
    public Object numberFormat(
            ScriptContext context,
            int digits,
            int leadingZero,
            int grouping,
            String point,
            String separator,
            int negativeOrder) {
        NativeStruct format = Wrapping.struct(
                context,
                Rows.layout(context, "tagNUMBERFMT") + ";wchar[16];wchar[16]",
                digits,
                leadingZero,
                grouping,
                0,
                0,
                negativeOrder,
                point,
                separator);
        format.setValue(4, format.address(context).address() + 36);
        format.setValue(5, format.address(context).address() + 68);
        return format;
    }

    @Builtin(name = "_WinAPI_GetPosFromRect", include = DRAWING, doc = "Returns the corner and the size of a $tagRECT.")
    public Object place(ScriptContext context, Object rect) {
        int[] edges = numbers(context, rect, 4);
        return Structs.isStruct(rect)
                ? ScriptArray.of(edges[0], edges[1], edges[2] - edges[0], edges[3] - edges[1])
                : context.fail(1, 0);
    }

    @Builtin(name = "_WinAPI_RectIsEmpty", include = DRAWING, doc = "Tells whether all edges of a $tagRECT are 0.")
    public boolean isEmpty(ScriptContext context, Object rect) {
        return IntStream.of(numbers(context, rect, 4)).allMatch(edge -> edge == 0);
    }

    @Builtin(
            name = "_WinAPI_PointFromRect",
            include = CONVERSIONS,
            doc = "Returns the middle of a $tagRECT, or else its corner.")
    public Object pointOf(ScriptContext context, Object rect, @Default("True") boolean middle) {
        int[] edges = numbers(context, rect, 4);
        return point(
                context, middle ? (edges[0] + edges[2]) / 2 : edges[0], middle ? (edges[1] + edges[3]) / 2 : edges[1]);
    }

    @Builtin(name = "_WinAPI_GetXYFromPoint", include = CONVERSIONS, doc = "Gives the two numbers of a $tagPOINT.")
    public int split(ScriptContext context, Object point, Reference x, Reference y) {
        x.set(numbers(context, point, 2)[0]);
        y.set(numbers(context, point, 2)[1]);
        return 0;
    }

    @Builtin(
            name = "_WinAPI_CopyStruct",
            include = MISCELLANY,
            doc = "Returns a copy of a struct, as bytes or with a layout that is at least as large.")
    public Object copy(ScriptContext context, Object struct, @Default("") String layout) {
        return joined(context, List.of(struct), layout);
    }

    @Builtin(
            name = "_WinAPI_UnionStruct",
            include = MISCELLANY,
            doc = "Returns one struct followed by another, as bytes or with a layout that is at least as large.")
    public Object union(ScriptContext context, Object first, Object second, @Default("") String layout) {
        return joined(context, List.of(first, second), layout);
    }

    @Builtin(
            name = "_WinAPI_ArrayToStruct",
            include = MISCELLANY,
            doc = "Returns a struct of an array's texts, each with its terminator, and another at the end.")
    public Object fromTexts(ScriptContext context, Object texts, @Default("0") int first, @Default("-1") int last) {
        if (!(texts instanceof ScriptArray array) || array.dimensions() != 1) {
            return context.fail(11, 0);
        }
        Object[] chosen = Wrapping.rowsOf(array, first, last)
                .mapToObj(row -> Values.toText(array.get(row)))
                .toArray();
        return Wrapping.struct(
                context,
                Stream.of(chosen)
                                .map(text -> "wchar[" + (Values.toText(text).length() + 1) + "];")
                                .collect(Collectors.joining())
                        + "wchar[1]",
                chosen);
    }

    @Builtin(
            name = "_WinAPI_StructToArray",
            include = MISCELLANY,
            doc = "Returns the count and the texts of such a struct, or only the first few.")
    public Object toTexts(ScriptContext context, Object struct, @Default("0") int most) {
        List<String> texts =
                struct instanceof NativeStruct known ? new Buffer(context, 1, known.bytes(), true).texts() : List.of();
        return texts.isEmpty()
                ? context.fail(struct instanceof NativeStruct ? 2 : 1, 0)
                : Wrapping.counted(most > 0 && most < texts.size() ? texts.subList(0, most) : texts);
    }

    @Builtin(
            name = "_WinAPI_GetString",
            include = MISCELLANY,
            doc = "Returns the text at an address, and its length in @extended.")
    public String textAt(ScriptContext context, Object address, @Default("True") boolean wide) {
        String text = at(context, address, wide).text();
        return context.fail(text.isEmpty() ? 10 : 0, text.length(), text);
    }

    @Builtin(name = "_WinAPI_StrLen", include = MISCELLANY, doc = "Returns the length of the text at an address.")
    public int lengthAt(ScriptContext context, Object address, @Default("True") boolean wide) {
        return at(context, address, wide).text().length();
    }

    @Needs({"DllCall", "user32!GetLayeredWindowAttributes"})
    @Builtin(
            name = "_WinAPI_GetLayeredWindowAttributes",
            include = "WinAPISysWin.au3",
            doc = "Gives the colour that is cut out of a window and its opacity, and returns which of them count.")
    public Object layering(
            ScriptContext context,
            Object window,
            Reference colour,
            Reference opacity,
            @Default("False") boolean asColourRef) {
        ScriptArray values = Wrapping.call(
                context, "bool user32!GetLayeredWindowAttributes", "hwnd", window, "int*", 0, "byte*", 0, "dword*", 0);
        boolean known = Values.toBoolean(values.get(0));
        colour.set(!known ? -1 : asColourRef ? values.get(2) : Wrapping.swapped(context, values.get(2)));
        opacity.set(known ? values.get(3) : -1);
        return known ? values.get(4) : 0;
    }

    private static Buffer at(ScriptContext context, Object address, boolean wide) {
        return address instanceof NativeStruct struct
                ? new Buffer(context, 1, struct.bytes(), wide)
                : new Buffer(context, Values.toLong(address), null, wide);
    }

    private static int[] numbers(ScriptContext context, Object struct, int count) {
        ByteBuffer bytes = Structs.isStruct(struct) ? Structs.read(context, struct, count * Integer.BYTES) : null;
        return IntStream.range(0, count)
                .map(i -> bytes == null ? 0 : bytes.getInt())
                .toArray();
    }

    private static Object joined(ScriptContext context, List<Object> structs, String layout) {
        if (!structs.stream().allMatch(Structs::isStruct)) {
            return context.fail(1, 0);
        }
        int size = structs.stream()
                .mapToInt(struct -> Structs.size(context, struct))
                .sum();
        if (!(Structs.create(context, layout.isBlank() ? "byte[" + size + "]" : layout) instanceof NativeStruct whole)
                || whole.size() < size) {
            return context.fail(2, 0);
        }
        ByteBuffer bytes = whole.bytes();
        structs.forEach(struct -> bytes.put(((NativeStruct) struct).bytes()));
        return whole;
    }
}
