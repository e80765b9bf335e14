package dev.tappet.plugin.json;

import dev.tappet.api.value.Values;
import java.math.BigInteger;

/** Numbers as JSON has them. */
final class Numbers {
    private static final int LONGEST_INTEGER = 20;

    private Numbers() {}

    /** An integer where it fits one, and otherwise the nearest Double, rather than AutoIt's highest Int64. */
    static Object exact(String number) {
        boolean whole = number.length() <= LONGEST_INTEGER
                && number.indexOf('.') < 0
                && number.indexOf('e') < 0
                && number.indexOf('E') < 0;
        if (whole && new BigInteger(number).bitLength() < Long.SIZE) {
            return Values.narrow(Long.parseLong(number));
        }
        return Double.parseDouble(number);
    }

    /** JSON has no infinity and no NaN. */
    static String text(Number number) {
        return Double.isFinite(number.doubleValue()) ? Values.toText(number) : "null";
    }
}
