package dev.tappet.plugin.conversion;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.text.NumberText;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Conversions to numbers, text and pointers. */
@Component(service = FunctionLibrary.class)
public final class ConversionFunctions implements FunctionLibrary {
    private static final int AS_INT32 = 1;
    private static final int AS_INT64 = 2;
    private static final int AS_DOUBLE = 3;
    private static final int INT32_DIGITS = 8;
    private static final int INT64_DIGITS = 16;

    @Builtin(name = "Int", doc = """
            Returns the whole part of a value.
            Text is read up to its first character that is not a digit, or as hexadecimal after "0x". \
            Flag 1 gives an Int32, dropping higher bits, and flag 2 an Int64; otherwise the result is an Int32 \
            where that is wide enough.""")
    public Object toInteger(Object value, @Default("0") int flag) {
        if (flag == AS_INT32 || flag == AS_INT64) {
            return sized(Values.toLong(value), flag);
        } else if (Values.isInteger(value)) {
            return value;
        }
        // The count of hexadecimal digits decides the width, as it does in a literal.
        return value instanceof String text && NumberText.isHex(text)
                ? NumberText.parseNumber(text)
                : Values.narrow(Values.toLong(value));
    }

    @Builtin(name = "Number", doc = """
            Returns a value as a number.
            Text is read as far as it makes one, and is 0 if it does not start with one. \
            Flag 1 gives an Int32, 2 an Int64 and 3 a Double; otherwise the type follows from the value.""")
    public Object toNumber(Object value, @Default("0") int flag) {
        if (flag == AS_INT32 || flag == AS_INT64) {
            return sized(Values.toLong(value), flag);
        } else if (flag == AS_DOUBLE) {
            return Values.toDouble(value);
        }
        Object number = Values.toNumber(value);
        return number instanceof Long whole && value instanceof String text && overflowed(text, whole)
                ? (Object) NumberText.parseDouble(text)
                : number;
    }

    private static boolean overflowed(String text, long parsed) {
        if ((parsed != Long.MAX_VALUE && parsed != Long.MIN_VALUE) || NumberText.isHex(text)) {
            return false;
        }
        return Math.abs(NumberText.parseDouble(text)) > 0x1p63 || !text.contains(Long.toUnsignedString(parsed));
    }

    private static Object sized(long number, int flag) {
        return flag == AS_INT32 ? (Object) (int) number : (Object) number;
    }

    @Builtin(name = "String", doc = """
            Returns a value as text.
            Binary data and pointers become "0x" and hexadecimal digits. Null, arrays, maps and objects become "".""")
    public String toText(String value) {
        return value;
    }

    @Builtin(name = "Hex", doc = """
            Returns a number or binary data as hexadecimal digits.
            An Int32 has 8 digits. An Int64, a pointer and a Double, which shows its IEEE bits, have 16. \
            A length of up to 16 keeps that many digits from the right; binary data ignores it.""")
    public String hex(Object value, @Default("Default") Object length) {
        HexFormat digits = HexFormat.of().withUpperCase();
        if (value instanceof Binary bytes) {
            return digits.formatHex(bytes.toByteArray());
        }
        Object number = value instanceof Pointer ? value : Values.toNumber(value);
        long bits = number instanceof Double fraction ? NumberText.bits(fraction) : Values.toLong(number);
        int natural = number instanceof Integer ? INT32_DIGITS : INT64_DIGITS;
        int count = length == Keyword.DEFAULT ? natural : Values.toInt(length);
        return count < 1 ? "" : digits.toHexDigits(bits, Math.min(count, INT64_DIGITS));
    }

    @Builtin(name = "Dec", doc = """
            Returns the number that hexadecimal digits, without "0x", stand for.
            Up to 8 digits give an Int32 and up to 16 an Int64. Flag 1 forces an Int32, 2 an Int64, and 3 reads \
            the bits of a Double. With any other flag, a number that fits is an Int32. \
            Any other character, or a 17th digit, gives 0 and sets @error to 1.""")
    public Object dec(ScriptContext context, String digits, @Nullable Integer flag) {
        boolean valid = digits.length() <= INT64_DIGITS;
        for (int i = 0; valid && i < digits.length(); i++) {
            valid = HexFormat.isHexDigit(digits.charAt(i));
        }
        if (!valid) {
            context.setError(1);
        }
        long bits = valid ? HexFormat.fromHexDigitsToLong(digits) : 0;
        if (flag == null) {
            return sized(bits, digits.length() <= INT32_DIGITS ? AS_INT32 : AS_INT64);
        }
        return switch (flag) {
            case AS_INT32, AS_INT64 -> sized(bits, flag);
            case AS_DOUBLE -> Double.longBitsToDouble(bits);
            default -> Values.narrow(bits);
        };
    }

    @Builtin(name = "Ptr", doc = "Returns a number, or text that holds one, as a pointer. Anything else gives Ptr(0).")
    public Pointer toPointer(Object value) {
        return value instanceof Boolean || value instanceof Binary ? Pointer.NULL : new Pointer(Values.toLong(value));
    }
}
