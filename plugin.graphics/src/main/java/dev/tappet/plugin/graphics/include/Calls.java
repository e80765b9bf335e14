package dev.tappet.plugin.graphics.include;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the rows do to an argument before a call, or to a result after it. */
abstract class Calls {
    static final int FAILED = 10;

    Calls() {}

    /** Calls a function of gdiplus.dll, named without its {@code Gdip}. A failure fails the row. */
    static ScriptArray gdip(ScriptContext context, String function, Object... pairs) {
        ScriptArray values = call(context, "gdiplus.dll", "int", "Gdip" + function, pairs);
        if (Values.toInt(values.get(0)) != 0) {
            throw new Rows.Refusal(FAILED);
        }
        return values;
    }

    static ScriptArray call(ScriptContext context, String dll, String result, String function, Object... pairs) {
        ScriptArray values = Rows.call(
                context,
                Stream.concat(Stream.of(dll, result, function), Stream.of(pairs))
                        .toArray());
        if (values == null) {
            throw new Rows.Refusal(1);
        }
        return values;
    }

    /** What a function of gdiplus.dll makes of some arguments, with what releases it. */
    static Rows.Loan lent(ScriptContext context, String maker, String releaser, Object... pairs) {
        Object handle = gdip(
                        context,
                        maker,
                        Stream.concat(Stream.of(pairs), Stream.of("handle*", 0)).toArray())
                .get(pairs.length / 2 + 1);
        return new Rows.Loan(handle, () -> gdip(context, releaser, "handle", handle));
    }

    /** For 0 a thin black one. */
    static Object pen(ScriptContext context, Object pen) {
        return Values.toLong(pen) != 0
                ? pen
                : lent(context, "CreatePen1", "DeletePen", "int", Bitmap.OPAQUE, "float", 1, "int", 2);
    }

    /** For 0 a black one. */
    static Object brush(ScriptContext context, Object brush) {
        return Values.toLong(brush) != 0
                ? brush
                : lent(context, "CreateSolidFill", "DeleteBrush", "int", Bitmap.OPAQUE);
    }

    static NativeStruct struct(ScriptContext context, String layout, Object... fields) {
        NativeStruct struct =
                Rows.room(context, layout.startsWith("tag") ? Rows.layout(context, layout) : layout, false);
        IntStream.range(0, fields.length).forEach(i -> struct.setValue(i + 1, fields[i]));
        return struct;
    }

    static NativeStruct room(ScriptContext context, Object bytes) {
        return struct(context, "byte[" + Math.max(1, Values.toInt(bytes)) + "]");
    }

    static Object size(ScriptContext context, Object struct) {
        return size(context, struct, 1);
    }

    static Object size(ScriptContext context, Object struct, Object multiple) {
        return struct instanceof NativeStruct known ? (int) Math.round(known.size() * Values.toDouble(multiple)) : 0;
    }

    static NativeStruct floats(ScriptContext context, Object... numbers) {
        return packed(context, "float", List.of(numbers));
    }

    /** A null pointer if all are 0. Otherwise a RectF, or for integers a RECT. */
    static Object partOrAll(ScriptContext context, String type, Object x, Object y, Object width, Object height) {
        if (Stream.of(x, y, width, height).allMatch(number -> Values.toDouble(number) == 0)) {
            return 0;
        }
        return type.equals("float")
                ? floats(context, x, y, width, height)
                : packed(
                        context,
                        type,
                        List.of(x, y, Values.toInt(x) + Values.toInt(width), Values.toInt(y) + Values.toInt(height)));
    }

    /** The number that an array has in its first cell, or 0 if it has not that many rows after it. */
    static int count(ScriptContext context, Object list) {
        int count = list instanceof ScriptArray rows && rows.size() > 0 ? Values.toInt(rows.get(0)) : 0;
        return list instanceof ScriptArray rows && count > 0 && count < rows.bound(0) ? count : 0;
    }

    static NativeStruct points(ScriptContext context, Object list) {
        return columns(context, list, "float", 0, 2);
    }

    static NativeStruct column(ScriptContext context, Object list, String type, int column) {
        return columns(context, list, type, column, 1);
    }

    /** Some columns of the rows that an array counts. */
    static NativeStruct columns(ScriptContext context, Object list, String type, int first, int width) {
        return packed(
                context,
                type,
                IntStream.range(0, count(context, list) * width)
                        .mapToObj(i -> cell(list, 1 + i / width, first + i % width))
                        .toList());
    }

    static Object cell(Object list, int row, int column) {
        int position = !(list instanceof ScriptArray rows)
                ? -1
                : rows.dimensions() > 1 ? rows.positionOf(row, column) : column == 0 && rows.hasIndex(row) ? row : -1;
        if (position < 0) {
            throw new Rows.Refusal(FAILED);
        }
        return ((ScriptArray) list).get(position);
    }

    static NativeStruct packed(ScriptContext context, String type, List<Object> numbers) {
        NativeStruct struct = struct(context, type + "[" + Math.max(1, numbers.size()) + "]");
        ByteBuffer bytes = struct.bytes();
        for (Object number : numbers) {
            switch (type) {
                case "float" -> bytes.putFloat((float) Values.toDouble(number));
                case "byte" -> bytes.put((byte) Values.toLong(number));
                default -> bytes.putInt((int) Values.toLong(number));
            }
        }
        return struct;
    }

    /** A path's points, and in a third column their types. */
    static Object pathRows(ScriptContext context, Object path, Object count, int columns) {
        NativeStruct points = room(context, 2 * Float.BYTES * Values.toInt(count));
        NativeStruct types = room(context, count);
        gdip(context, "GetPathPoints", "handle", path, "struct*", points, "int", count);
        gdip(context, "GetPathTypes", "handle", path, "struct*", types, "int", count);
        ByteBuffer places = points.bytes();
        ByteBuffer kinds = types.bytes();
        return ScriptArray.counted(
                IntStream.range(0, Values.toInt(count))
                        .mapToObj(i -> List.<Object>of(
                                        (double) places.getFloat(8 * i),
                                        (double) places.getFloat(8 * i + 4),
                                        kinds.get(i) & 0xFF)
                                .subList(0, columns))
                        .toList(),
                columns);
    }

    /** How many of some colours a gradient has points for. */
    static Object surrounding(ScriptContext context, Object brush, Object colours) {
        return Math.min(
                count(context, colours),
                Values.toInt(gdip(context, "GetPathGradientPointCount", "handle", brush, "int*", 0)
                        .get(2)));
    }

    static Object smoothing(ScriptContext context, Object mode) {
        return Values.toInt(mode) < 0 || Values.toInt(mode) > 5 ? 0 : mode;
    }

    /** None (0), or by a filter of 8 by 4 (1) or of 8 by 8 (2). */
    static Object smoothingOf(ScriptContext context, Object mode) {
        return switch (Values.toInt(mode)) {
            case 2, 4 -> 1;
            case 5 -> 2;
            default -> 0;
        };
    }

    static NativeStruct guid(ScriptContext context, Object text) {
        String digits = Values.toText(text).replaceAll("[-{}]", "");
        NativeStruct guid = room(context, 16);
        if (digits.matches("\\p{XDigit}{32}")) {
            guid.bytes().put(guidOrder(HexFormat.of().parseHex(digits)));
        }
        return guid;
    }

    static String guidText(ByteBuffer bytes, int offset) {
        byte[] guid = new byte[16];
        bytes.get(offset, guid);
        return HexFormat.of()
                .withUpperCase()
                .formatHex(guidOrder(guid))
                .replaceAll("(.{8})(.{4})(.{4})(.{4})(.+)", "{$1-$2-$3-$4-$5}");
    }

    /** Between the order in which a GUID is written and that in memory. */
    private static byte[] guidOrder(byte[] from) {
        byte[] to = from.clone();
        IntStream.range(0, 8).forEach(i -> to[i] = from[i ^ (i < 4 ? 3 : 1)]);
        return to;
    }
}
