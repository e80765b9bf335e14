package dev.tappet.plugin.graphics.include;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the rows for pictures do before and after their calls. */
abstract class PictureCalls extends Calls {
    private static final int CODEC_INFO = 104;
    private static final List<String> RAW_FORMATS = List.of(
            "UNDEFINED", "MEMORYBMP", "BMP", "EMF", "WMF", "JPEG", "PNG", "GIF", "TIFF", "EXIF", "", "", "ICON");
    private static final List<String> FLAGS = List.of(
            "Scalable",
            "Alpha values",
            "Translucent",
            "Partially scalable",
            "RGB color space",
            "CMYK color space",
            "Grayscale",
            "YCBCR color space",
            "YCCK color space",
            "",
            "",
            "",
            "DPI info in image",
            "Pixel size in image",
            "",
            "",
            "Pixel data read-only",
            "Caching");
    private static final List<String> FORMATS = List.of(
            "",
            "1 Bpp Indexed",
            "4 Bpp Indexed",
            "8 Bpp Indexed",
            "16 Bpp Grayscale",
            "16 Bpp RGB 555",
            "16 Bpp RGB 565",
            "16 Bpp ARGB 1555",
            "24 Bpp RGB",
            "32 Bpp RGB",
            "32 Bpp ARGB",
            "32 Bpp PARGB",
            "48 Bpp RGB",
            "64 Bpp ARGB",
            "64 Bpp PARGB",
            "");
    private static final Map<Integer, String> TAGS = Map.of(
            0x10F,
            "EquipMake",
            0x110,
            "EquipModel",
            0x112,
            "Orientation",
            0x132,
            "DateTime",
            0x829A,
            "ExifExposureTime",
            0x829D,
            "ExifFNumber",
            0x8827,
            "ExifISOSpeed",
            0x9003,
            "ExifDTOrig",
            0x5100,
            "FrameDelay",
            0x5101,
            "LoopCount");

    PictureCalls() {}

    static Object rounded(ScriptContext context, Object number) {
        return (int) Math.round(Values.toDouble(number));
    }

    static Object known(ScriptContext context, Object image) {
        if (Values.toLong(image) == 0 || Values.toLong(image) == -1) {
            throw new Rows.Refusal(11);
        }
        return image;
    }

    static Object flagNames(ScriptContext context, Object flags) {
        return IntStream.iterate(FLAGS.size() - 1, bit -> bit >= 0, bit -> bit - 1)
                .filter(bit -> (Values.toInt(flags) >> bit & 1) != 0)
                .mapToObj(FLAGS::get)
                .collect(Collectors.joining("|"));
    }

    static Object formatName(ScriptContext context, Object format) {
        return FORMATS.get(Values.toInt(format) & 0xF);
    }

    static Object rawFormat(ScriptContext context, Object guid) {
        ByteBuffer bytes = ((NativeStruct) guid).bytes();
        int index = bytes.getInt(0) - 0xB96B3CA9;
        return ScriptArray.of(
                guidText(bytes, 0), index >= 0 && index < RAW_FORMATS.size() ? RAW_FORMATS.get(index) : "");
    }

    /** A thumbnail's width (0) or height (1). */
    static Object fitted(
            ScriptContext context, Object image, Object width, Object height, Object keepsRatio, int side) {
        ScriptArray size = gdip(context, "GetImageDimension", "handle", image, "float*", 0, "float*", 0);
        double across = Values.toDouble(width) / Values.toDouble(size.get(2));
        double down = Values.toDouble(height) / Values.toDouble(size.get(3));
        return Values.toBoolean(keepsRatio)
                ? (int) (Math.min(across, down) * Values.toDouble(size.get(2 + side)) + 1e-6)
                : side == 0 ? width : height;
    }

    static Object scaled(
            ScriptContext context,
            Object image,
            Object width,
            Object height,
            Object across,
            Object down,
            Object interpolation) {
        int newWidth = (int) (Values.toDouble(width) * Values.toDouble(across));
        int newHeight = (int) (Values.toDouble(height) * Values.toDouble(down));
        return stretched(
                context,
                image,
                gdip(
                                context,
                                "CreateBitmapFromScan0",
                                "int",
                                newWidth,
                                "int",
                                newHeight,
                                "int",
                                0,
                                "int",
                                0x26200A,
                                "ptr",
                                0,
                                "handle*",
                                0)
                        .get(6),
                newWidth,
                newHeight,
                interpolation);
    }

    /** Draws a picture over the whole of another, and returns that. */
    static Object stretched(
            ScriptContext context, Object image, Object copy, Object width, Object height, Object interpolation) {
        Rows.Loan graphics = lent(context, "GetImageGraphicsContext", "DeleteGraphics", "handle", copy);
        try {
            gdip(context, "SetInterpolationMode", "handle", graphics.value(), "int", interpolation);
            gdip(context, "SetPixelOffsetMode", "handle", graphics.value(), "int", 2);
            gdip(
                    context,
                    "DrawImageRect",
                    "handle",
                    graphics,
                    "handle",
                    image,
                    "float",
                    0,
                    "float",
                    0,
                    "float",
                    width,
                    "float",
                    height);
            return copy;
        } catch (Rows.Refusal refusal) {
            gdip(context, "DisposeImage", "handle", copy);
            throw refusal;
        }
    }

    /** A DIB section with a picture's pixels. Its rows go upwards. */
    static Object section(ScriptContext context, Object image, Object width, Object height) {
        int rows = Values.toInt(height);
        int stride = Values.toInt(width) * Integer.BYTES;
        NativeStruct header = struct(context, "dword;long;long;word;word;dword[7]", 40, width, height, 1, Integer.SIZE);
        ScriptArray made = call(
                context,
                "gdi32.dll",
                "handle",
                "CreateDIBSection",
                "handle",
                0,
                "struct*",
                header,
                "uint",
                0,
                "ptr*",
                0,
                "handle",
                0,
                "dword",
                0);
        NativeStruct data = struct(
                context,
                "tagGDIPBITMAPDATA",
                width,
                height,
                -stride,
                0xE200B,
                Values.toLong(made.get(4)) + (long) stride * (rows - 1));
        gdip(context, "BitmapLockBits", "handle", image, "ptr", 0, "uint", 5, "int", 0xE200B, "struct*", data);
        gdip(context, "BitmapUnlockBits", "handle", image, "struct*", data);
        // Any call of GDI on it has those pixels noticed, for the plugins that share bitmaps.
        call(context, "gdi32.dll", "int", "GetBitmapBits", "handle", made.get(0), "long", 0, "ptr", 0);
        return made.get(0);
    }

    static Object histograms(ScriptContext context, Object image, Object size) {
        int levels = Values.toInt(size);
        NativeStruct all = struct(
                context,
                Stream.of("Red", "Green", "Blue", "Alpha", "Grey")
                        .map(name -> "uint %1$s[%2$d];uint Max%1$s".formatted(name, levels))
                        .collect(Collectors.joining(";", "uint Size;", "")),
                size);
        List<Integer> kinds = List.of(6, 5, 4, 7, 3);
        for (int i = 0; i < kinds.size(); i++) {
            NativeStruct one = room(context, levels * Integer.BYTES);
            gdip(
                    context,
                    "BitmapGetHistogram",
                    "handle",
                    image,
                    "uint",
                    kinds.get(i),
                    "uint",
                    size,
                    "struct*",
                    one,
                    "ptr",
                    0,
                    "ptr",
                    0,
                    "ptr",
                    0);
            all.bytes().put(Integer.BYTES * (1 + i * (levels + 1)), one.bytes(), 0, one.size());
            all.setValue(
                    3 + 2 * i,
                    IntStream.range(0, levels)
                            .map(one.bytes().asIntBuffer()::get)
                            .max()
                            .orElse(0));
        }
        return all;
    }

    static Object propertyIds(ScriptContext context, Object image, Object count) {
        NativeStruct ids = room(context, Integer.BYTES * Values.toInt(count));
        gdip(context, "GetPropertyIdList", "handle", image, "int", count, "struct*", ids);
        return ScriptArray.counted(
                IntStream.range(0, Values.toInt(count))
                        .map(ids.bytes().asIntBuffer()::get)
                        .mapToObj(id -> List.<Object>of(id, TAGS.getOrDefault(id, "")))
                        .toList(),
                2);
    }

    static Object property(ScriptContext context, Object image, Object id, Object size) {
        NativeStruct item = room(context, size);
        long start = item.address(context).address();
        gdip(context, "GetPropertyItem", "handle", image, "uint", id, "uint", size, "struct*", item);
        ByteBuffer header = item.bytes();
        ByteBuffer bytes = header.slice((int) (header.getLong(16) - start), header.getInt(4))
                .order(ByteOrder.LITTLE_ENDIAN);
        List<Object> values = new ArrayList<>();
        while (bytes.hasRemaining()) {
            values.add(
                    switch (header.getChar(8)) {
                        case 2 ->
                            StandardCharsets.ISO_8859_1.decode(bytes).toString().split("\0", -1)[0];
                        case 3 -> (int) bytes.getChar();
                        case 4, 9 -> bytes.getInt();
                        case 5, 10 -> bytes.getInt() / (double) bytes.getInt();
                        default ->
                            Values.toBinary("0x"
                                    + IntStream.range(0, bytes.remaining())
                                            .mapToObj(i -> HexFormat.of().toHexDigits(bytes.get()))
                                            .collect(Collectors.joining()));
                    });
        }
        values.add(0, values.size());
        return ScriptArray.copyOf(values);
    }

    /** A row for each of the "Encoders" or the "Decoders". */
    static ScriptArray codecs(ScriptContext context, String kind, Object count, Object size) {
        NativeStruct list = room(context, size);
        long start = list.address(context).address();
        gdip(context, "GetImage" + kind, "uint", count, "uint", size, "struct*", list);
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < Values.toInt(count); i++) {
            Buffer entry = new Buffer(context, start + (long) i * CODEC_INFO, null, true);
            List<Object> row = new ArrayList<>(
                    List.of("", guidText(list.bytes(), i * CODEC_INFO), guidText(list.bytes(), i * CODEC_INFO + 16)));
            IntStream.range(0, 5)
                    .forEach(field ->
                            row.add(entry.follow(32 + Long.BYTES * field).text()));
            IntStream.of(entry.plus(72).ints(4)).forEach(row::add);
            row.addAll(List.of(new Pointer(entry.getLong(88)), new Pointer(entry.getLong(96))));
            rows.add(row);
        }
        return ScriptArray.counted(rows, 14);
    }

    /** The CLSID of the encoder for an extension, or the empty text. */
    static String encoderOf(ScriptContext context, String extension) {
        ScriptArray size = gdip(context, "GetImageEncodersSize", "uint*", 0, "uint*", 0);
        ScriptArray encoders = codecs(context, "Encoders", size.get(1), size.get(2));
        return IntStream.range(1, encoders.bound(0))
                .filter(row -> Values.toText(encoders.get(row, 6)).contains("*." + extension.toUpperCase(Locale.ROOT)))
                .mapToObj(row -> Values.toText(encoders.get(row, 1)))
                .findFirst()
                .orElse("");
    }

    static Object encoderFor(ScriptContext context, Object file) {
        String name = Values.toText(file);
        String encoder = encoderOf(context, name.substring(name.lastIndexOf('.') + 1));
        if (encoder.isEmpty()) {
            throw new Rows.Refusal(-1);
        }
        return guid(context, encoder);
    }

    static Object encoderOptions(ScriptContext context, Object image, Object encoder, Object size) {
        NativeStruct list = struct(
                context,
                Rows.layout(context, "tagGDIPENCODERPARAMS") + ";byte[" + Math.max(1, Values.toInt(size) - 40) + "]");
        // Its entries point into it, so it must not move afterwards.
        list.address(context);
        gdip(
                context,
                "GetEncoderParameterList",
                "handle",
                image,
                "struct*",
                guid(context, encoder),
                "uint",
                size,
                "struct*",
                list);
        return list;
    }

    /** The GUID of an effect. */
    static Object effect(ScriptContext context, String name) {
        return guid(context, Rows.layout(context, "GDIP_" + name + "EffectGuid"));
    }

    /** Gives a new effect its parameters, and returns it. */
    static Object set(ScriptContext context, Object effect, Object parameters) {
        try {
            gdip(
                    context,
                    "SetEffectParameters",
                    "handle",
                    effect,
                    "struct*",
                    parameters,
                    "uint",
                    size(context, parameters));
            return effect;
        } catch (Rows.Refusal refusal) {
            gdip(context, "DeleteEffect", "handle", effect);
            throw refusal;
        }
    }

    /** From rows of alpha, red, green and blue to a table for each, with blue first. */
    static Object levels(ScriptContext context, Object table) {
        return packed(
                context,
                "byte",
                IntStream.range(0, 1024)
                        .mapToObj(i -> cell(table, i % 256, 3 - i / 256))
                        .toList());
    }

    /** A RedEyeCorrectionParams with its rectangles after it. */
    static Object eyes(ScriptContext context, Object areas) {
        int count = count(context, areas);
        NativeStruct all = struct(context, "uint;ptr;int[" + 4 * Math.max(1, count) + "]", count);
        all.setValue(2, all.address(context).address() + 16);
        IntStream.range(0, 4 * count)
                .forEach(i -> all.bytes()
                        .putInt(
                                16 + Integer.BYTES * i,
                                Values.toInt(cell(areas, 1 + i / 4, i % 4))
                                        + (i % 4 < 2 ? 0 : Values.toInt(cell(areas, 1 + i / 4, i % 4 - 2)))));
        return all;
    }
}
