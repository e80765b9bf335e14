package dev.tappet.lang.syntax;

import java.util.HexFormat;

/** The values of the tokens that are numbers. */
final class Numbers {
    private static final int LONGEST_INT32_HEX = "0xFFFFFFFF".length();

    private Numbers() {}

    /** Hexadecimal digits are an Int32 up to eight, and an Int64 beyond. Decimal ones saturate at 64 bits. */
    static Number of(Token token, boolean negative) {
        String text = token.text();
        int sign = negative ? -1 : 1;
        if (token.kind() == TokenKind.FLOAT) {
            return sign * Double.parseDouble(text);
        } else if (isHex(text)) {
            long bits = sign * HexFormat.fromHexDigitsToLong(text, 2, text.length());
            return text.length() <= LONGEST_INT32_HEX ? (Number) (int) bits : (Number) bits;
        }
        try {
            long number = sign * Long.parseLong(text);
            return number == (int) number ? (Number) (int) number : (Number) number;
        } catch (NumberFormatException tooLarge) {
            return negative ? Long.MIN_VALUE : Long.MAX_VALUE;
        }
    }

    /** Hexadecimal digits are cut to 32 bits, and decimal ones saturate there. */
    static int toInt(Token token) {
        long number = of(token, false).longValue();
        return (int) (isHex(token.text()) ? number : Math.min(number, Integer.MAX_VALUE));
    }

    private static boolean isHex(String text) {
        return text.length() > 1 && (text.charAt(1) | 0x20) == 'x';
    }
}
