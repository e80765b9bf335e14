package dev.tappet.plugin.strings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * C's {@code %f}, {@code %e} and {@code %g} for a finite number that is not negative. They round the exact binary
 * value, ties to even, where Java's Formatter rounds its shortest decimal form.
 */
final class DecimalText {
    // No double has more digits than this, so whatever lies beyond is zero and need not be computed.
    private static final int EXACT_DIGITS = 1100;

    private DecimalText() {}

    static String fixed(double number, int places, boolean keepPoint) {
        int computed = Math.min(places, EXACT_DIGITS);
        String text = new BigDecimal(number)
                .setScale(computed, RoundingMode.HALF_EVEN)
                .toPlainString();
        return places == 0 && keepPoint ? text + "." : text.concat("0".repeat(places - computed));
    }

    static String scientific(double number, int places, boolean keepPoint) {
        BigDecimal rounded = round(number, places + 1);
        String digits = rounded.unscaledValue().toString();
        int exponent = exponent(rounded);
        return digits.charAt(0)
                + (places > 0 || keepPoint ? "." : "")
                + digits.substring(1)
                + "0".repeat(places + 1 - digits.length())
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    static String general(double number, int digits, boolean keepZeros) {
        BigDecimal rounded = round(number, digits).stripTrailingZeros();
        int exponent = exponent(rounded);
        int shown = keepZeros ? digits : rounded.precision();
        return exponent < -4 || exponent >= digits
                ? scientific(number, shown - 1, keepZeros)
                : fixed(number, Math.max(0, shown - 1 - exponent), keepZeros);
    }

    private static BigDecimal round(double number, int digits) {
        return new BigDecimal(number).round(new MathContext(Math.min(digits, EXACT_DIGITS), RoundingMode.HALF_EVEN));
    }

    private static int exponent(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }
}
