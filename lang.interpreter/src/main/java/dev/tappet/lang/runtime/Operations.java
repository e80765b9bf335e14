package dev.tappet.lang.runtime;

import static dev.tappet.api.value.Tag.DOUBLE;
import static dev.tappet.api.value.Tag.INT32;
import static dev.tappet.lang.runtime.Pairs.ofDouble;
import static dev.tappet.lang.runtime.Pairs.ofLong;

import dev.tappet.api.text.Collation;
import dev.tappet.api.value.Arithmetic;
import dev.tappet.api.value.Comparison;
import dev.tappet.api.value.Tag;
import dev.tappet.api.value.Values;

/**
 * The operators on {@linkplain Pairs pairs}. These are shortcuts for two numbers; what an operator means is said once,
 * in {@link Arithmetic} and {@link Comparison}, to which all else goes.
 */
public final class Operations {
    private Operations() {}

    public static Object add(Object leftTag, long left, Object rightTag, long right, RunCore core) {
        if (leftTag == DOUBLE && rightTag == DOUBLE) {
            return ofDouble(Double.longBitsToDouble(left) + Double.longBitsToDouble(right), core);
        } else if (leftTag == INT32 && rightTag == INT32) {
            return widening(left + right, core);
        } else if (leftTag instanceof Tag && rightTag instanceof Tag) {
            return leftTag == DOUBLE || rightTag == DOUBLE
                    ? ofDouble(real(leftTag, left) + real(rightTag, right), core)
                    : ofLong(left + right, core);
        }
        return SlowPaths.add(leftTag, left, rightTag, right, core);
    }

    public static Object subtract(Object leftTag, long left, Object rightTag, long right, RunCore core) {
        if (leftTag == DOUBLE && rightTag == DOUBLE) {
            return ofDouble(Double.longBitsToDouble(left) - Double.longBitsToDouble(right), core);
        } else if (leftTag == INT32 && rightTag == INT32) {
            return widening(left - right, core);
        } else if (leftTag instanceof Tag && rightTag instanceof Tag) {
            return leftTag == DOUBLE || rightTag == DOUBLE
                    ? ofDouble(real(leftTag, left) - real(rightTag, right), core)
                    : ofLong(left - right, core);
        }
        return SlowPaths.subtract(leftTag, left, rightTag, right, core);
    }

    public static Object multiply(Object leftTag, long left, Object rightTag, long right, RunCore core) {
        if (leftTag == DOUBLE && rightTag == DOUBLE) {
            return ofDouble(Double.longBitsToDouble(left) * Double.longBitsToDouble(right), core);
        } else if (leftTag == INT32 && rightTag == INT32) {
            return widening(left * right, core);
        } else if (leftTag instanceof Tag && rightTag instanceof Tag) {
            return leftTag == DOUBLE || rightTag == DOUBLE
                    ? ofDouble(real(leftTag, left) * real(rightTag, right), core)
                    : ofLong(left * right, core);
        }
        return SlowPaths.multiply(leftTag, left, rightTag, right, core);
    }

    public static Object divide(Object leftTag, long left, Object rightTag, long right, RunCore core) {
        if (leftTag instanceof Tag && rightTag instanceof Tag) {
            return ofDouble(real(leftTag, left) / real(rightTag, right), core);
        }
        return SlowPaths.divide(leftTag, left, rightTag, right, core);
    }

    public static Object power(Object leftTag, long left, Object rightTag, long right, RunCore core) {
        if (leftTag == DOUBLE && rightTag == INT32 && right == 2) {
            return ofDouble(real(leftTag, left) * real(leftTag, left), core);
        }
        return SlowPaths.power(leftTag, left, rightTag, right, core);
    }

    public static boolean less(Object leftTag, long left, Object rightTag, long right) {
        if (leftTag == INT32 && rightTag == INT32) {
            return left < right;
        } else if (leftTag instanceof Tag && rightTag instanceof Tag) {
            return (leftTag == DOUBLE || rightTag == DOUBLE)
                    ? real(leftTag, left) < real(rightTag, right)
                    : left < right;
        }
        return SlowPaths.less(leftTag, left, rightTag, right);
    }

    public static boolean greater(Object oneTag, long one, Object otherTag, long other) {
        return less(otherTag, other, oneTag, one);
    }

    public static boolean equal(Object leftTag, long left, Object rightTag, long right) {
        if (leftTag == INT32 && rightTag == INT32) {
            return left == right;
        } else if (leftTag instanceof Tag && rightTag instanceof Tag) {
            return (leftTag == DOUBLE || rightTag == DOUBLE)
                    ? real(leftTag, left) == real(rightTag, right)
                    : left == right;
        } else if (leftTag instanceof String one && rightTag instanceof String other) {
            return Collation.equalIgnoringCase(one, other);
        }
        return SlowPaths.equal(leftTag, left, rightTag, right);
    }

    public static boolean identical(Object leftTag, long left, Object rightTag, long right) {
        if (leftTag instanceof String one && rightTag instanceof String other) {
            return one.equals(other);
        } else if (leftTag == INT32 && rightTag == INT32) {
            return left == right;
        }
        return SlowPaths.identical(leftTag, left, rightTag, right);
    }

    /** {@code Case first To last}. */
    public static boolean inRange(Object tag, long bits, Object firstTag, long first, Object lastTag, long last) {
        return !less(tag, bits, firstTag, first) && !greater(tag, bits, lastTag, last);
    }

    /** The start, end or step of a {@code For} loop. */
    public static Object toNumber(Object tag, long bits, RunCore core) {
        core.bits = bits;
        return tag instanceof Tag ? tag : Pairs.unbox(Values.toNumber(tag), core);
    }

    private static Object widening(long result, RunCore core) {
        core.bits = result;
        return result == (int) result ? INT32 : Tag.INT64;
    }

    private static double real(Object tag, long bits) {
        return tag == DOUBLE ? Double.longBitsToDouble(bits) : (double) bits;
    }
}
