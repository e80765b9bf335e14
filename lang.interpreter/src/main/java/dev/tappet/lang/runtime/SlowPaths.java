package dev.tappet.lang.runtime;

import static dev.tappet.api.value.Tag.box;

import dev.tappet.api.value.Arithmetic;
import dev.tappet.api.value.Comparison;
import dev.tappet.api.value.Values;

/**
 * What {@link Operations} and {@link Pairs} have no shortcut for. The JIT is told not to inline this class, or one such operation in a script
 * would make every operator in it large.
 */
final class SlowPaths {
    private SlowPaths() {}

    static Object add(Object leftTag, long left, Object rightTag, long right, RunCore core) {
        return result(Arithmetic.add(box(leftTag, left), box(rightTag, right)), core);
    }

    static Object subtract(Object leftTag, long left, Object rightTag, long right, RunCore core) {
        return result(Arithmetic.subtract(box(leftTag, left), box(rightTag, right)), core);
    }

    static Object multiply(Object leftTag, long left, Object rightTag, long right, RunCore core) {
        return result(Arithmetic.multiply(box(leftTag, left), box(rightTag, right)), core);
    }

    static Object divide(Object leftTag, long left, Object rightTag, long right, RunCore core) {
        return result(Arithmetic.divide(box(leftTag, left), box(rightTag, right)), core);
    }

    static Object power(Object leftTag, long left, Object rightTag, long right, RunCore core) {
        return Pairs.unbox(Arithmetic.power(box(leftTag, left), box(rightTag, right)), core);
    }

    static boolean less(Object leftTag, long left, Object rightTag, long right) {
        return Comparison.less(box(leftTag, left), box(rightTag, right));
    }

    static boolean equal(Object leftTag, long left, Object rightTag, long right) {
        return Comparison.equal(box(leftTag, left), box(rightTag, right));
    }

    static boolean identical(Object leftTag, long left, Object rightTag, long right) {
        return Comparison.identical(box(leftTag, left), box(rightTag, right));
    }

    static int toInt(Object tag, long bits) {
        return Values.toInt(box(tag, bits));
    }

    static long toLong(Object tag, long bits) {
        return Values.toLong(box(tag, bits));
    }

    static double toDouble(Object value) {
        return Values.toDouble(value);
    }

    static boolean toBoolean(Object tag, long bits) {
        return Values.toBoolean(box(tag, bits));
    }

    static String toText(Object tag, long bits) {
        return Values.toText(box(tag, bits));
    }

    /** An array plus 1 is that array. Counting its new holder here spares every other store the test. */
    private static Object result(Object value, RunCore core) {
        return Pairs.unbox(Values.retain(value), core);
    }
}
