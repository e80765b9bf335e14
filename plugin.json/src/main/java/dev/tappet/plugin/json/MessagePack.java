package dev.tappet.plugin.json;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.Dictionary;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** MsgPack.au3. Each value is written in its shortest form. */
@Component(service = FunctionLibrary.class)
public final class MessagePack implements FunctionLibrary {
    private static final int NO_SHORT_FORM = 0;

    @Builtin(name = "MsgPack_Pack", include = "MsgPack.au3", doc = """
            Returns a value as MessagePack. It takes Null, Bool, numbers, text, Binary, one-dimensional arrays, \
            dictionaries and maps. Anything else, or nesting deeper than 1,000, gives empty Binary with @error 1.""")
    public Binary pack(ScriptContext context, Object value) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(value, out, 0);
            return Binary.wrap(out.toByteArray());
        } catch (IllegalArgumentException e) {
            return context.fail(1, Binary.EMPTY);
        }
    }

    @Builtin(name = "MsgPack_Unpack", include = "MsgPack.au3", doc = """
            Returns the first value of MessagePack data: integers as Int64, and maps as dictionaries with text keys. \
            Data that is cut short, has an extension type or nests deeper than 1,000 gives Null with @error 1.""")
    public Object unpack(ScriptContext context, Binary data) {
        try {
            return read(data.asBuffer(), 0);
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            return context.fail(1, Keyword.NULL);
        }
    }

    private static void write(Object value, ByteArrayOutputStream out, int depth) {
        require(depth <= JsonText.DEEPEST);
        Keyed keyed = Keyed.of(value);
        if (value instanceof Keyword) {
            out.write(0xC0);
        } else if (value instanceof Boolean truth) {
            out.write(truth ? 0xC3 : 0xC2);
        } else if (value instanceof Double real) {
            tagged(0xCB, Double.doubleToLongBits(real), Long.BYTES, out);
        } else if (value instanceof Number whole) {
            integer(whole.longValue(), out);
        } else if (value instanceof String text) {
            byte[] bytes = TextEncoding.UTF8.encode(text);
            length(bytes.length, 0xA0, 32, 0xD9, 0xDA, out);
            out.writeBytes(bytes);
        } else if (value instanceof Binary bytes) {
            length(bytes.length(), NO_SHORT_FORM, 0, 0xC4, 0xC5, out);
            out.writeBytes(bytes.toByteArray());
        } else if (keyed != null) {
            length(keyed.size(), 0x80, 16, NO_SHORT_FORM, 0xDE, out);
            for (int i = 0; i < keyed.size(); i++) {
                write(keyed.keys().get(i), out, depth + 1);
                write(keyed.values().get(i), out, depth + 1);
            }
        } else {
            require(value instanceof ScriptArray array && array.dimensions() == 1);
            List<Object> elements = ((ScriptArray) value).asList();
            length(elements.size(), 0x90, 16, NO_SHORT_FORM, 0xDC, out);
            elements.forEach(element -> write(element, out, depth + 1));
        }
    }

    private static void integer(long value, ByteArrayOutputStream out) {
        if (value >= -32 && value < 128) {
            out.write((int) value);
            return;
        }
        int bits = value < 0
                ? Long.SIZE + 1 - Long.numberOfLeadingZeros(~value)
                : Long.SIZE - Long.numberOfLeadingZeros(value);
        int width = bits <= 8 ? 0 : bits <= 16 ? 1 : bits <= 32 ? 2 : 3;
        tagged((value < 0 ? 0xD0 : 0xCC) + width, value, 1 << width, out);
    }

    /** The tag for a 32-bit length always follows that for a 16-bit one. */
    private static void length(
            int length, int fixedTag, int fixedBelow, int tag8, int tag16, ByteArrayOutputStream out) {
        if (length < fixedBelow) {
            out.write(fixedTag + length);
        } else if (length < 1 << 8 && tag8 != NO_SHORT_FORM) {
            tagged(tag8, length, 1, out);
        } else {
            tagged(length < 1 << 16 ? tag16 : tag16 + 1, length, length < 1 << 16 ? 2 : 4, out);
        }
    }

    private static void tagged(int tag, long value, int bytes, ByteArrayOutputStream out) {
        out.write(tag);
        for (int i = bytes - 1; i >= 0; i--) {
            out.write((int) (value >>> (Byte.SIZE * i)));
        }
    }

    private static Object read(ByteBuffer in, int depth) {
        require(depth <= JsonText.DEEPEST);
        int tag = Byte.toUnsignedInt(in.get());
        if (tag < 0x80 || tag >= 0xE0) {
            return (long) (byte) tag;
        } else if (tag < 0xA0) {
            return tag < 0x90 ? map(in, tag & 0xF, depth) : array(in, tag & 0xF, depth);
        } else if (tag < 0xC0) {
            return new String(bytes(in, tag & 0x1F), StandardCharsets.UTF_8);
        }
        return switch (tag) {
            case 0xC0 -> Keyword.NULL;
            case 0xC2, 0xC3 -> tag == 0xC3;
            case 0xC4, 0xC5, 0xC6 -> Binary.wrap(bytes(in, unsigned(in, tag - 0xC4)));
            case 0xCA -> (double) in.getFloat();
            case 0xCB -> in.getDouble();
            case 0xCC, 0xCD, 0xCE, 0xCF -> unsigned(in, tag - 0xCC);
            case 0xD0 -> (long) in.get();
            case 0xD1 -> (long) in.getShort();
            case 0xD2 -> (long) in.getInt();
            case 0xD3 -> in.getLong();
            case 0xD9, 0xDA, 0xDB -> new String(bytes(in, unsigned(in, tag - 0xD9)), StandardCharsets.UTF_8);
            case 0xDC, 0xDD -> array(in, unsigned(in, tag - 0xDB), depth);
            case 0xDE, 0xDF -> map(in, unsigned(in, tag - 0xDD), depth);
            default -> throw new IllegalArgumentException("an extension type");
        };
    }

    /** A number of {@code 1 << width} bytes. */
    private static long unsigned(ByteBuffer in, int width) {
        long value = 0;
        for (int i = 0; i < 1 << width; i++) {
            value = value << Byte.SIZE | Byte.toUnsignedLong(in.get());
        }
        return value;
    }

    private static byte[] bytes(ByteBuffer in, long length) {
        require(length <= in.remaining());
        byte[] bytes = new byte[(int) length];
        in.get(bytes);
        return bytes;
    }

    private static Object array(ByteBuffer in, long length, int depth) {
        require(length <= Math.min(in.remaining(), ScriptArray.MAX_ELEMENTS));
        List<Object> elements = new ArrayList<>();
        for (int i = 0; i < (int) length; i++) {
            elements.add(read(in, depth + 1));
        }
        return ScriptArray.copyOf(elements);
    }

    private static Object map(ByteBuffer in, long length, int depth) {
        Dictionary map = new Dictionary();
        for (long i = 0; i < length; i++) {
            map.put(Values.toText(read(in, depth + 1)), read(in, depth + 1));
        }
        return map;
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("not MessagePack that a script can hold");
        }
    }
}
