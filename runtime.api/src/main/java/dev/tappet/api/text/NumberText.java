package dev.tappet.api.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HexFormat;

/** Numbers to text and back. Parsing reads as much as makes a number, and gives 0 if nothing does. */
public final class NumberText {
    private static final long PLAIN_NAN_BITS = 0x7FF8_0000_1A77_E701L;
    private static final long QUIET_NAN_BITS = 0x7FF8_0000_0000_0000L;
    private static final long INDEFINITE_BITS = 0xFFF8_0000_0000_0000L;

    /**
     * The NaN that prints as {@code nan}; Java's own prints as {@code -nan(ind)}. AutoIt tells them apart by the sign,
     * which a JVM does not keep reliably, so this one is marked by its payload.
     */
    public static final double PLAIN_NAN = Double.longBitsToDouble(PLAIN_NAN_BITS);

    private static final int DIGITS = 15;
    private static final MathContext ROUNDING = new MathContext(DIGITS, RoundingMode.HALF_EVEN);

    private NumberText() {}

    /** A number with zeros before it, up to a width. A negative one has none. */
    public static String padded(int number, int width) {
        String digits = Integer.toString(number);
        return number < 0 ? digits : "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    /** As C's {@code %.15g}. */
    public static String format(double number) {
        long whole = (long) number;
        if (whole == number && Math.abs(number) < 1e15) {
            return whole == 0 && 1 / number < 0 ? "-0" : Long.toString(whole);
        } else if (Double.isNaN(number)) {
            long bits = bits(number);
            String kind = bits == INDEFINITE_BITS ? "(ind)" : (bits & QUIET_NAN_BITS) == QUIET_NAN_BITS ? "" : "(snan)";
            return (bits < 0 ? "-nan" : "nan") + kind;
        } else if (Double.isInfinite(number)) {
            return number < 0 ? "-inf" : "inf";
        }
        BigDecimal rounded = new BigDecimal(number).round(ROUNDING).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < DIGITS) {
            return rounded.toPlainString();
        }
        int size = Math.abs(exponent);
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (size < 10 ? "0" : "")
                + size;
    }

    /** The IEEE bits of {@code number} as AutoIt would hold them. */
    public static long bits(double number) {
        long bits = Double.doubleToRawLongBits(number);
        long unsigned = bits & Long.MAX_VALUE;
        return unsigned == PLAIN_NAN_BITS ? QUIET_NAN_BITS : unsigned == QUIET_NAN_BITS ? INDEFINITE_BITS : bits;
    }

    /** Undoes {@link #bits}, for a number that comes from native code or from memory. */
    public static double fromBits(long bits) {
        return bits == QUIET_NAN_BITS ? PLAIN_NAN : Double.longBitsToDouble(bits);
    }

    /** Whether {@code text} is {@code 0x} followed by nothing but hexadecimal digits. */
    public static boolean isHex(String text) {
        return hasHexPrefix(text, 0) && endOfHexDigits(text, 2) == text.length();
    }

    /** A {@code Double} if the text holds {@code .}, {@code e} or {@code E} anywhere, or else the narrowest integer. */
    public static Object parseNumber(String text) {
        if (hasHexPrefix(text, 0)) {
            long bits = parseLong(text);
            boolean wide = text.length() > 10 && text.length() <= 18 && isHex(text);
            return wide ? (Object) bits : (Object) (int) bits;
        } else if (text.indexOf('.') >= 0 || text.indexOf('e') >= 0 || text.indexOf('E') >= 0) {
            return parseDouble(text);
        }
        long number = parseLong(text);
        return number == (int) number ? (Object) (int) number : (Object) number;
    }

    /** As {@link #parseLong}, but decimal text saturates at 32 bits and hexadecimal text is cut to them. */
    public static int parseInt(String text) {
        long number = parseLong(text);
        return (int)
                (hasHexPrefix(text, 0) ? number : Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, number)));
    }

    /** Decimal digits, which saturate, or bare hexadecimal text, which up to eight digits is a signed Int32. */
    public static long parseLong(String text) {
        if (hasHexPrefix(text, 0)) {
            if (text.length() > 18 || !isHex(text)) {
                return 0;
            }
            long bits = HexFormat.fromHexDigitsToLong(text, 2, text.length());
            return text.length() <= 10 ? (int) bits : bits;
        }
        int start = endOfSpace(text);
        boolean negative = text.startsWith("-", start);
        long negated = 0;
        for (int i = endOfSign(text, start); i < text.length() && isDigit(text.charAt(i)); i++) {
            int digit = text.charAt(i) - '0';
            if (negated < (Long.MIN_VALUE + digit) / 10) {
                return negative ? Long.MIN_VALUE : Long.MAX_VALUE;
            }
            negated = negated * 10 - digit;
        }
        return negative ? negated : -Math.max(negated, -Long.MAX_VALUE);
    }

    /** As C's {@code atof}, except that bare hexadecimal text is an unsigned 32-bit number or else 0. */
    public static double parseDouble(String text) {
        int start = endOfSpace(text);
        int digits = endOfSign(text, start);
        double sign = text.startsWith("-", start) ? -1 : 1;
        if (hasHexPrefix(text, digits)) {
            double number = 0;
            int end = endOfHexDigits(text, digits + 2);
            for (int i = digits + 2; i < end; i++) {
                number = number * 16 + HexFormat.fromHexDigit(text.charAt(i));
            }
            return digits == 0 && (end < text.length() || number >= 0x1p32) ? 0 : sign * number;
        } else if (text.regionMatches(true, digits, "inf", 0, 3)) {
            return sign * Double.POSITIVE_INFINITY;
        } else if (text.regionMatches(true, digits, "nan", 0, 3)) {
            return sign < 0 ? Double.NaN : PLAIN_NAN;
        }
        int point = endOfDigits(text, digits);
        int end = text.startsWith(".", point) ? endOfDigits(text, point + 1) : point;
        if (point == digits && end <= point + 1) {
            return 0;
        }
        if (text.regionMatches(true, end, "e", 0, 1)) {
            int exponent = endOfSign(text, end + 1);
            int afterExponent = endOfDigits(text, exponent);
            end = afterExponent > exponent ? afterExponent : end;
        }
        if (end == point && point - digits <= DIGITS) {
            return sign * (double) Long.parseLong(text, digits, point, 10);
        }
        return Double.parseDouble(text.substring(start, end));
    }

    private static boolean hasHexPrefix(String text, int at) {
        return at + 1 < text.length() && text.charAt(at) == '0' && (text.charAt(at + 1) | 0x20) == 'x';
    }

    private static int endOfSpace(String text) {
        int i = 0;
        while (i < text.length() && (text.charAt(i) == ' ' || (text.charAt(i) >= '\t' && text.charAt(i) <= '\r'))) {
            i++;
        }
        return i;
    }

    private static int endOfSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int endOfDigits(String text, int from) {
        int i = from;
        while (i < text.length() && isDigit(text.charAt(i))) {
            i++;
        }
        return i;
    }

    private static int endOfHexDigits(String text, int from) {
        int i = from;
        while (i < text.length() && HexFormat.isHexDigit(text.charAt(i))) {
            i++;
        }
        return i;
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
