package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.Variant.VT_ARRAY;
import static com.sun.jna.platform.win32.Variant.VT_BOOL;
import static com.sun.jna.platform.win32.Variant.VT_BSTR;
import static com.sun.jna.platform.win32.Variant.VT_BYREF;
import static com.sun.jna.platform.win32.Variant.VT_CY;
import static com.sun.jna.platform.win32.Variant.VT_DATE;
import static com.sun.jna.platform.win32.Variant.VT_DECIMAL;
import static com.sun.jna.platform.win32.Variant.VT_DISPATCH;
import static com.sun.jna.platform.win32.Variant.VT_EMPTY;
import static com.sun.jna.platform.win32.Variant.VT_ERROR;
import static com.sun.jna.platform.win32.Variant.VT_I1;
import static com.sun.jna.platform.win32.Variant.VT_I2;
import static com.sun.jna.platform.win32.Variant.VT_I4;
import static com.sun.jna.platform.win32.Variant.VT_I8;
import static com.sun.jna.platform.win32.Variant.VT_INT;
import static com.sun.jna.platform.win32.Variant.VT_NULL;
import static com.sun.jna.platform.win32.Variant.VT_R4;
import static com.sun.jna.platform.win32.Variant.VT_R8;
import static com.sun.jna.platform.win32.Variant.VT_UI1;
import static com.sun.jna.platform.win32.Variant.VT_UI2;
import static com.sun.jna.platform.win32.Variant.VT_UI4;
import static com.sun.jna.platform.win32.Variant.VT_UI8;
import static com.sun.jna.platform.win32.Variant.VT_UINT;
import static com.sun.jna.platform.win32.Variant.VT_UNKNOWN;
import static com.sun.jna.platform.win32.Variant.VT_VARIANT;
import static com.sun.jna.platform.win32.WinError.DISP_E_PARAMNOTFOUND;

import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.NullObject;
import dev.tappet.api.text.NumberText;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Container;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Script values to {@code VARIANT}s and back, as AutoIt converts them. It calls nothing of Windows. */
record Variants(Heap heap) {
    static final int SIZE = Struct.VARIANT.size();
    static final int VALUE = Struct.VARIANT.offset("pvRecord");

    private static final int DEEPEST = 100;
    private static final double CURRENCY_UNITS = 10_000;
    private static final long SECONDS_PER_DAY = 86_400;
    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT);

    static ByteBuffer room(int variants) {
        return ByteBuffer.allocate(variants * SIZE).order(ByteOrder.LITTLE_ENDIAN);
    }

    static int typeOf(ByteBuffer variants, int at) {
        return Short.toUnsignedInt(variants.getShort(at));
    }

    static long bitsOf(ByteBuffer variants, int at) {
        return variants.getLong(at + VALUE);
    }

    /** The variants of these values, which the caller must clear. If it fails, nothing stays allocated. */
    ByteBuffer encode(List<Object> values) {
        values.forEach(value -> requireConvertible(value, 0));
        return convert(values);
    }

    /** The value of the variant at an offset. It keeps what it points to. */
    Object decode(ByteBuffer variants, int at) {
        int type = typeOf(variants, at);
        if ((type & VT_BYREF) == 0) {
            // A decimal takes up the whole variant.
            return element(type, variants, type == VT_DECIMAL ? at : at + VALUE);
        }
        int target = type & ~VT_BYREF;
        return element(target, heap.bytes(bitsOf(variants, at), sizeOf(target)), 0);
    }

    private void requireConvertible(Object value, int depth) {
        if (value instanceof ScriptArray array && depth < DEEPEST) {
            array.asList().forEach(element -> requireConvertible(element, depth + 1));
        } else if (value instanceof Container
                || value instanceof ScriptFunction
                || (value instanceof ScriptObject && !heap.isOwn(value))) {
            String what =
                    value instanceof ScriptObject ? "an object that is not COM's" : "this " + Values.typeName(value);
            throw ObjectError.of(ObjectError.TYPE_MISMATCH, what + " cannot be given to a COM object");
        }
    }

    private ByteBuffer convert(List<Object> values) {
        ByteBuffer variants = room(values.size());
        try {
            for (int i = 0; i < values.size(); i++) {
                put(variants.slice(i * SIZE, SIZE).order(ByteOrder.LITTLE_ENDIAN), values.get(i));
            }
            return variants;
        } catch (ObjectError e) {
            heap.clear(variants);
            throw e;
        }
    }

    private long newArray(List<Integer> lengths, ByteBuffer elements) {
        try {
            return heap.newArray(VT_VARIANT, new Heap.Contents(lengths, SIZE, elements));
        } catch (ObjectError e) {
            heap.clear(elements);
            throw e;
        }
    }

    private void put(ByteBuffer variant, Object value) {
        if (value instanceof Integer number) {
            store(variant, VT_I4, Integer.toUnsignedLong(number));
        } else if (value instanceof Double number) {
            store(variant, VT_R8, NumberText.bits(number));
        } else if (value instanceof Boolean flag) {
            store(variant, VT_BOOL, flag ? 0xFFFF : 0);
        } else if (value == Keyword.NULL) {
            store(variant, VT_NULL, 0);
        } else if (value == Keyword.DEFAULT) {
            store(variant, VT_ERROR, Integer.toUnsignedLong(DISP_E_PARAMNOTFOUND));
        } else if (Values.isText(value)) {
            store(variant, VT_BSTR, heap.newString(Values.toText(value)));
        } else if (value instanceof Binary bytes) {
            store(
                    variant,
                    VT_ARRAY | VT_UI1,
                    heap.newArray(
                            VT_UI1,
                            new Heap.Contents(List.of(bytes.length()), 1, ByteBuffer.wrap(bytes.toByteArray()))));
        } else if (value instanceof ScriptArray array) {
            // The elements keep their order in memory, so the dimensions change theirs.
            List<Integer> lengths = IntStream.range(0, array.dimensions())
                    .mapToObj(i -> array.bound(array.dimensions() - 1 - i))
                    .toList();
            store(variant, VT_ARRAY | VT_VARIANT, newArray(lengths, convert(array.asList())));
        } else if (value instanceof ScriptObject) {
            store(variant, value instanceof InterfaceObject ? VT_UNKNOWN : VT_DISPATCH, heap.reference(value));
        } else {
            store(variant, value instanceof Pointer ? VT_UI8 : VT_I8, Values.toLong(value));
        }
    }

    private static void store(ByteBuffer variant, int type, long bits) {
        variant.putShort(0, (short) type).putLong(VALUE, bits);
    }

    private Object element(int type, ByteBuffer memory, int at) {
        if ((type & VT_ARRAY) != 0) {
            return array(type & ~VT_ARRAY, memory.getLong(at));
        }
        return switch (type) {
            case VT_EMPTY -> "";
            case VT_NULL -> Keyword.NULL;
            case VT_I1 -> (int) memory.get(at);
            case VT_UI1 -> Byte.toUnsignedInt(memory.get(at));
            case VT_I2 -> (int) memory.getShort(at);
            case VT_UI2 -> Short.toUnsignedInt(memory.getShort(at));
            case VT_I4, VT_INT, VT_UI4, VT_UINT -> memory.getInt(at);
            case VT_I8, VT_UI8 -> memory.getLong(at);
            case VT_R4 -> (double) memory.getFloat(at);
            case VT_R8 -> NumberText.fromBits(memory.getLong(at));
            case VT_CY -> memory.getLong(at) / CURRENCY_UNITS;
            case VT_DECIMAL -> decimal(memory, at);
            case VT_DATE -> date(memory.getDouble(at));
            case VT_BOOL -> memory.getShort(at) != 0;
            case VT_BSTR -> heap.string(memory.getLong(at));
            case VT_ERROR -> memory.getInt(at) == DISP_E_PARAMNOTFOUND ? Keyword.DEFAULT : (Object) memory.getInt(at);
            case VT_DISPATCH, VT_UNKNOWN ->
                memory.getLong(at) == 0 ? NullObject.INSTANCE : heap.object(memory.getLong(at), type == VT_DISPATCH);
            case VT_VARIANT -> decode(memory, at);
            default -> throw ObjectError.of(ObjectError.TYPE_MISMATCH, "a script has no value for COM's type " + type);
        };
    }

    private Object array(int type, long address) {
        Heap.Contents contents = address == 0 ? new Heap.Contents(List.of(0), 1, room(0)) : heap.array(address);
        List<Integer> lengths = contents.lengths();
        if (type == VT_UI1 && lengths.size() == 1) {
            byte[] bytes = new byte[lengths.get(0)];
            contents.elements().get(0, bytes);
            return Binary.wrap(bytes);
        }
        ScriptArray array = new ScriptArray(IntStream.range(0, lengths.size())
                .map(i -> lengths.get(lengths.size() - 1 - i))
                .toArray());
        for (int i = 0; i < array.size(); i++) {
            array.set(i, element(type, contents.elements(), i * contents.elementSize()));
        }
        return array;
    }

    static int sizeOf(int type) {
        return switch (type) {
            case VT_I1, VT_UI1 -> Byte.BYTES;
            case VT_I2, VT_UI2, VT_BOOL -> Short.BYTES;
            case VT_I4, VT_UI4, VT_INT, VT_UINT, VT_R4, VT_ERROR -> Integer.BYTES;
            case VT_DECIMAL -> Struct.DECIMAL.size();
            case VT_VARIANT -> SIZE;
            default -> Long.BYTES;
        };
    }

    private static double decimal(ByteBuffer memory, int at) {
        Fields parts = Struct.DECIMAL.create();
        memory.get(at, parts.bytes());
        BigInteger digits = BigInteger.valueOf(parts.get("Hi32"))
                .shiftLeft(Long.SIZE)
                .add(new BigInteger(Long.toUnsignedString(parts.get("Lo64"))));
        return new BigDecimal(parts.get("sign") == 0 ? digits : digits.negate(), (int) parts.get("scale"))
                .doubleValue();
    }

    /** Before day zero the days count back, but the time of day still counts forward. */
    private static String date(double days) {
        int whole = (int) days;
        return DATE.format(DAY_ZERO.plusDays(whole).plusSeconds(Math.round(Math.abs(days % 1) * SECONDS_PER_DAY)));
    }
}
