package dev.tappet.api.value;

/**
 * AutoIt's {@code + - * / ^ &}. The left operand decides what happens: Int32 widens to Int64, which wraps; text is
 * parsed; a pointer stays one; and what is no number at all is the result, unchanged.
 */
public final class Arithmetic {
    private static final double WHOLE_POWERS_BELOW = 0x1p49;

    private Arithmetic() {}

    public static Object add(Object left, Object right) {
        if (left instanceof Pointer pointer) {
            return new Pointer(pointer.address() + Values.toLong(right));
        } else if (left instanceof Binary start && right instanceof Binary end) {
            return start.concat(end);
        }
        Object number = left instanceof Keyword ? (Object) Values.toDouble(left) : leftOperand(left);
        if (Values.isInteger(number) && Values.isInteger(right)) {
            return integer(Values.toLong(number) + Values.toLong(right), number, right);
        }
        return number instanceof Number start ? (Object) (start.doubleValue() + Values.toDouble(right)) : left;
    }

    public static Object subtract(Object left, Object right) {
        if (left instanceof Pointer pointer) {
            return new Pointer(pointer.address() - Values.toLong(right));
        }
        Object number = left instanceof Keyword ? (Object) 0 : leftOperand(left);
        if (Values.isInteger(number) && Values.isInteger(right)) {
            return integer(Values.toLong(number) - Values.toLong(right), number, right);
        }
        return number instanceof Number start ? (Object) (start.doubleValue() - Values.toDouble(right)) : left;
    }

    public static Object multiply(Object left, Object right) {
        Object number = leftOperand(left);
        if (Values.isInteger(number) && Values.isInteger(right)) {
            return integer(Values.toLong(number) * Values.toLong(right), number, right);
        }
        return number instanceof Number start ? (Object) (start.doubleValue() * Values.toDouble(right)) : left;
    }

    /** Always a Double. Dividing by zero is no error. */
    public static Object divide(Object left, Object right) {
        return leftOperand(left) instanceof Number ? (Object) (Values.toDouble(left) / Values.toDouble(right)) : left;
    }

    /** An Int64 where the result is whole and small, and neither operand is a Double or an integer zero. */
    public static Object power(Object base, Object exponent) {
        double from = Values.toDouble(base);
        double by = Values.toDouble(exponent);
        // C's pow gives 1 for these, where Java's gives NaN.
        double result = from == 1 || (from == -1 && Double.isInfinite(by)) ? 1 : Math.pow(from, by);
        boolean whole = Math.abs(result) < WHOLE_POWERS_BELOW && result == Math.rint(result);
        return whole && !forcesDouble(base, exponent) ? (Object) (long) result : (Object) result;
    }

    /** Whether a value is the result, unchanged, when it stands left of {@code &}: a container, function or object. */
    public static boolean ignoresConcat(Object left) {
        return !Values.isText(left)
                && (left instanceof Container || left instanceof ScriptFunction || left instanceof ScriptObject)
                && !(left instanceof Secret);
    }

    /** Joins two binary values as bytes, and other scalars as text. */
    public static Object concat(Object left, Object right) {
        if ((left instanceof Secret || right instanceof Secret) && !ignoresConcat(left)) {
            return Secret.join(left, right);
        }
        if (left instanceof Binary start && right instanceof Binary end) {
            return start.concat(end);
        }
        return ignoresConcat(left) ? left : Values.toText(left).concat(Values.toText(right));
    }

    private static Object leftOperand(Object value) {
        if (value instanceof Boolean || value instanceof Binary) {
            return Values.toDouble(value);
        }
        return Values.isText(value) ? Values.toNumber(value) : value;
    }

    private static Object integer(long result, Object left, Object right) {
        return left instanceof Integer && right instanceof Integer ? Values.narrow(result) : (Object) result;
    }

    /** A zero counts only if it is an integer, and as the base only if the exponent is one too. */
    private static boolean forcesDouble(Object base, Object exponent) {
        if (base instanceof Double || exponent instanceof Double) {
            return true;
        }
        return Values.isInteger(exponent)
                && (Values.toLong(exponent) == 0 || (Values.isInteger(base) && Values.toLong(base) == 0));
    }
}
