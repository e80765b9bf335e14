package dev.tappet.plugin.excel.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.jspecify.annotations.Nullable;

/** Values as text, when they have no number format. */
public final class Display {
    private static final MathContext FIFTEEN_DIGITS = new MathContext(15, RoundingMode.HALF_UP);
    private static final int GENERAL_WIDTH = 11;

    private Display() {}

    /** With all fifteen digits. */
    public static String plain(@Nullable Object value) {
        if (value instanceof Double number) {
            return number == (double) number.intValue()
                    ? Integer.toString(number.intValue())
                    : NumberToTextConverter.toText(number);
        } else if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        return value == null ? "" : value.toString();
    }

    /** The fifteen digits of a number that Excel goes by. */
    public static BigDecimal decimal(double number) {
        return new BigDecimal(number, FIFTEEN_DIGITS);
    }

    /** A number that is not negative, as the format General shows it: in eleven characters at most. */
    static String general(double number) {
        BigDecimal exact = decimal(number).stripTrailingZeros();
        int exponent = exact.precision() - exact.scale() - 1;
        BigDecimal fixed = exact.setScale(Math.max(0, GENERAL_WIDTH - 2 - Math.max(exponent, 0)), RoundingMode.HALF_UP);
        String text = fixed.stripTrailingZeros().toPlainString();
        if (text.length() <= GENERAL_WIDTH && (exponent >= -4 || fixed.compareTo(exact) == 0)) {
            return text;
        }
        return new Digits(Section.of(Math.abs(exponent) > 99 ? "0.####E+00" : "0.#####E+00")
                        .tokens())
                .show(number)
                .replace(".E", "E");
    }
}
