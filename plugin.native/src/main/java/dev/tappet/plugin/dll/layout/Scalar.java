package dev.tappet.plugin.dll.layout;

import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.NumberText;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import java.nio.ByteBuffer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A type of fixed size, as on 64-bit Windows: {@code long} has 32 bits and {@code wchar} 16 on every platform. */
public enum Scalar {
    BYTE(1),
    CHAR(1),
    WCHAR(2),
    SHORT(2),
    USHORT(2),
    INT(4),
    UINT(4),
    INT64(8),
    FLOAT(4),
    DOUBLE(8),
    POINTER(8);

    private final int size;

    Scalar(int size) {
        this.size = size;
    }

    /** The type that a script means by this name, in any case. */
    public static @Nullable Scalar named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "byte", "ubyte", "boolean" -> BYTE;
            case "char" -> CHAR;
            case "wchar" -> WCHAR;
            case "short" -> SHORT;
            case "ushort", "word" -> USHORT;
            case "int", "long", "bool" -> INT;
            case "uint", "ulong", "dword", "udword" -> UINT;
            case "int64", "uint64", "int_ptr", "long_ptr", "lresult", "lparam" -> INT64;
            case "uint_ptr", "ulong_ptr", "dword_ptr", "wparam" -> INT64;
            case "float" -> FLOAT;
            case "double" -> DOUBLE;
            case "ptr", "hwnd", "handle" -> POINTER;
            default -> null;
        };
    }

    public int size() {
        return size;
    }

    /** The script value at {@code offset}. */
    public Object read(ByteBuffer memory, int offset) {
        return switch (this) {
            case BYTE -> Byte.toUnsignedInt(memory.get(offset));
            case CHAR -> Ansi.decode(new byte[] {memory.get(offset)});
            case WCHAR -> String.valueOf(memory.getChar(offset));
            case SHORT -> (int) memory.getShort(offset);
            case USHORT -> Short.toUnsignedInt(memory.getShort(offset));
            case INT -> memory.getInt(offset);
            case UINT -> Integer.toUnsignedLong(memory.getInt(offset));
            case INT64 -> memory.getLong(offset);
            case FLOAT -> NumberText.fromBits(Double.doubleToRawLongBits(memory.getFloat(offset)));
            case DOUBLE -> NumberText.fromBits(memory.getLong(offset));
            case POINTER -> new Pointer(memory.getLong(offset));
        };
    }

    /** Stores any script value at {@code offset}. An integer that does not fit wraps. */
    public void write(ByteBuffer memory, int offset, Object value) {
        switch (this) {
            case BYTE, CHAR -> memory.put(offset, (byte) code(value));
            case WCHAR, SHORT, USHORT -> memory.putShort(offset, (short) code(value));
            case INT, UINT -> memory.putInt(offset, (int) code(value));
            case INT64, POINTER -> memory.putLong(offset, Values.toLong(value));
            case FLOAT ->
                memory.putFloat(offset, (float) Double.longBitsToDouble(NumberText.bits(Values.toDouble(value))));
            case DOUBLE -> memory.putLong(offset, NumberText.bits(Values.toDouble(value)));
        }
    }

    private long code(Object value) {
        if ((this != CHAR && this != WCHAR) || !(value instanceof String text)) {
            return Values.toLong(value);
        } else if (text.isEmpty()) {
            return 0;
        }
        return this == WCHAR ? text.charAt(0) : Ansi.encode(text.substring(0, 1))[0];
    }
}
