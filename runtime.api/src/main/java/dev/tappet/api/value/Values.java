package dev.tappet.api.value;

import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.NumberText;
import java.util.HexFormat;

/**
 * AutoIt's conversions. None of them fails.
 *
 * <p>A script value is an {@code Integer} (Int32), {@code Long} (Int64), {@code Double}, {@code String},
 * {@code Boolean}, {@link Binary}, {@link Pointer}, {@link Keyword}, {@link ScriptArray}, {@link ScriptMap},
 * {@link ScriptFunction} or {@link ScriptObject}, and never {@code null}.
 */
public final class Values {
    private Values() {}

    /** The name that {@code VarGetType} gives. */
    public static String typeName(Object value) {
        if (isText(value)) {
            return "String";
        } else if (value instanceof Integer) {
            return "Int32";
        } else if (value instanceof Long) {
            return "Int64";
        } else if (value instanceof Double) {
            return "Double";
        } else if (value instanceof Boolean) {
            return "Bool";
        } else if (value instanceof Binary) {
            return "Binary";
        } else if (value instanceof Pointer) {
            return "Ptr";
        } else if (value instanceof Keyword) {
            return "Keyword";
        } else if (value instanceof Container) {
            return value instanceof ScriptArray ? "Array" : "Map";
        } else if (value instanceof ScriptFunction function) {
            return function.isBuiltIn() ? "Function" : "UserFunction";
        } else if (value instanceof ScriptObject object) {
            return object.typeName();
        }
        throw new IllegalArgumentException("a " + value.getClass().getName() + " is not a script value");
    }

    /** Whether {@code value} is an Int32 or an Int64. */
    public static boolean isInteger(Object value) {
        return value instanceof Integer || value instanceof Long;
    }

    /** Whether {@code value} is a string. */
    public static boolean isText(Object value) {
        return value instanceof String || value instanceof GrowingText;
    }

    /** An Int32 if {@code number} fits one, or else an Int64. */
    public static Object narrow(long number) {
        return number == (int) number ? (Object) (int) number : (Object) number;
    }

    /** Returns {@code value}, having made sure that the script's later changes to an array or a map do not reach it. */
    public static Object retain(Object value) {
        if (value instanceof Held held) {
            held.retain();
        }
        return value;
    }

    /** Containers, functions, objects and {@code Null} have no text. */
    public static String toText(Object value) {
        return value instanceof String text ? text : otherToText(value);
    }

    private static String otherToText(Object value) {
        if (isInteger(value) || value instanceof GrowingText || value instanceof Binary || value instanceof Pointer) {
            return value.toString();
        } else if (value instanceof Double number) {
            return NumberText.format(number);
        } else if (value instanceof Boolean truth) {
            return truth ? "True" : "False";
        }
        return value == Keyword.DEFAULT ? "Default" : value instanceof Secret ? value.toString() : "";
    }

    /** Only a number that is not zero, text or bytes that are not empty, and a pointer that is not null are true. */
    public static boolean toBoolean(Object value) {
        if (value instanceof Boolean truth) {
            return truth;
        } else if (value instanceof Number number) {
            return number.doubleValue() != 0;
        } else if (isText(value)) {
            return ((CharSequence) value).length() != 0;
        } else if (value instanceof Binary binary) {
            return binary.length() != 0;
        }
        return value instanceof Pointer pointer
                ? pointer.address() != 0
                : value instanceof Secret && !Secret.reveal(value).isEmpty();
    }

    /**
     * As a built-in reads a 32-bit argument. {@code Default} is -1, an Int64 loses its high bits, decimal text
     * saturates, and a Double that does not fit is the lowest Int32.
     */
    public static int toInt(Object value) {
        return value instanceof Integer number ? number : otherToInt(value);
    }

    private static int otherToInt(Object value) {
        if (value instanceof Double number) {
            return number > Integer.MIN_VALUE && number < -(double) Integer.MIN_VALUE
                    ? number.intValue()
                    : Integer.MIN_VALUE;
        } else if (isText(value)) {
            return NumberText.parseInt(value.toString());
        }
        return value == Keyword.DEFAULT ? -1 : (int) toLong(value);
    }

    /** As a built-in reads a 64-bit argument. {@code Default} is 0, and up to eight bytes read as little-endian. */
    public static long toLong(Object value) {
        if (isInteger(value)) {
            return ((Number) value).longValue();
        } else if (value instanceof Double number) {
            return number.isNaN() ? Long.MIN_VALUE : number.longValue();
        } else if (isText(value)) {
            return NumberText.parseLong(value.toString());
        } else if (value instanceof Boolean truth) {
            return truth ? 1 : 0;
        } else if (value instanceof Binary binary && binary.length() <= Long.BYTES) {
            long bits = 0;
            for (int i = binary.length() - 1; i >= 0; i--) {
                bits = bits << Byte.SIZE | Byte.toUnsignedLong(binary.byteAt(i));
            }
            return binary.length() <= Integer.BYTES ? (int) bits : bits;
        }
        return value instanceof Pointer pointer ? pointer.address() : 0;
    }

    /** As a built-in reads a floating-point argument. {@code Default} is -1, and bytes are 0. */
    public static double toDouble(Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        } else if (isText(value)) {
            return NumberText.parseDouble(value.toString());
        } else if (value == Keyword.DEFAULT) {
            return -1;
        }
        return value instanceof Binary ? 0 : (double) toLong(value);
    }

    /** An {@code Integer}, {@code Long} or {@code Double}, whichever suits the value. */
    public static Object toNumber(Object value) {
        if (value instanceof Number) {
            return value;
        }
        return isText(value) ? NumberText.parseNumber(value.toString()) : narrow(toLong(value));
    }

    /** Text is ANSI unless it is {@code 0x} and pairs of hexadecimal digits. A number gives its little-endian bytes. */
    public static Binary toBinary(Object value) {
        if (value instanceof Binary binary) {
            return binary;
        } else if (isText(value) || value instanceof Secret) {
            String text = value.toString();
            boolean isHex = text.length() % 2 == 0 && NumberText.isHex(text);
            return Binary.wrap(isHex ? HexFormat.of().parseHex(text, 2, text.length()) : Ansi.encode(text));
        } else if (value instanceof Integer || value instanceof Keyword) {
            return Binary.littleEndian(toInt(value), Integer.BYTES);
        } else if (value instanceof Long || value instanceof Pointer) {
            return Binary.littleEndian(toLong(value), Long.BYTES);
        } else if (value instanceof Double number) {
            return Binary.littleEndian(NumberText.bits(number), Double.BYTES);
        }
        return value instanceof Boolean ? Binary.littleEndian(toLong(value), 1) : Binary.EMPTY;
    }
}
