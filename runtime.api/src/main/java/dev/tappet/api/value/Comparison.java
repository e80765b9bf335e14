package dev.tappet.api.value;

import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.Collation;

/** AutoIt's {@code = == < >}. Its {@code <>}, {@code >=} and {@code <=} are their negations. */
public final class Comparison {
    private static final int UNORDERED = 2;

    private Comparison() {}

    /** {@code =}: converts, and ignores case. An array or a map equals nothing, not even itself. */
    public static boolean equal(Object left, Object right) {
        if (Values.isText(left) && Values.isText(right)) {
            return Collation.equalIgnoringCase((CharSequence) left, (CharSequence) right);
        } else if (left instanceof Secret || right instanceof Secret) {
            // A password in another case is another password.
            return Secret.reveal(left).equals(Secret.reveal(right));
        } else if (!isScalar(left) || !isScalar(right)) {
            boolean hasIdentity = left instanceof ScriptObject object
                    ? object.typeName().equals("Object")
                    : !(left instanceof Container);
            return hasIdentity && left.equals(right);
        } else if (left instanceof Boolean || right instanceof Boolean) {
            return Values.toBoolean(left) == Values.toBoolean(right);
        } else if (left instanceof Binary bytes && (right instanceof Binary || Values.isText(right))) {
            return sameBytes(bytes, right);
        } else if (right instanceof Binary bytes && Values.isText(left)) {
            return sameBytes(bytes, left);
        }
        return order(left, right) == 0;
    }

    /** {@code ==}: compares text exactly. Only {@code Null} matches {@code Null}, a function itself, and an object nothing. */
    public static boolean identical(Object left, Object right) {
        if (left instanceof String one && right instanceof String other) {
            return one.equals(other);
        } else if (left == Keyword.NULL
                || right == Keyword.NULL
                || (left instanceof ScriptFunction && right instanceof ScriptFunction)) {
            return left.equals(right);
        } else if (Values.isText(left)
                && Values.isText(right)
                && ((CharSequence) left).length() != ((CharSequence) right).length()) {
            return false;
        }
        return !isObject(left) && !isObject(right) && Secret.reveal(left).equals(Secret.reveal(right));
    }

    private static boolean isObject(Object value) {
        return value instanceof ScriptObject object && object.typeName().equals("Object");
    }

    /** {@code <}: false for a pair that has no order. */
    public static boolean less(Object left, Object right) {
        return order(left, right) == -1;
    }

    /** {@code >}: false for a pair that has no order. */
    public static boolean greater(Object left, Object right) {
        return order(left, right) == 1;
    }

    private static int order(Object left, Object right) {
        if (!isScalar(left) || !isScalar(right)) {
            return UNORDERED;
        } else if (left instanceof Boolean || right instanceof Boolean) {
            return Integer.compare(Values.toInt(left), Values.toInt(right));
        } else if (Values.isInteger(left) && Values.isInteger(right)) {
            return Long.compare(Values.toLong(left), Values.toLong(right));
        } else if (left instanceof Pointer || right instanceof Pointer) {
            return left instanceof Double || right instanceof Double
                    ? UNORDERED
                    : Long.compareUnsigned(address(left), address(right));
        } else if (!(left instanceof Number) && !(right instanceof Number)) {
            return left instanceof Binary || right instanceof Binary
                    ? UNORDERED
                    : Integer.signum(Collation.compareIgnoringCase(left.toString(), right.toString()));
        } else if (left instanceof Binary || right instanceof Binary) {
            // Bytes are read at the width of the integer that they meet.
            if (left instanceof Integer || right instanceof Integer) {
                return Integer.compare(Values.toInt(left), Values.toInt(right));
            } else if (left instanceof Long || right instanceof Long) {
                return Long.compare(Values.toLong(left), Values.toLong(right));
            }
        }
        double one = Values.toDouble(left);
        double other = Values.toDouble(right);
        if (one == other) {
            return 0;
        }
        return one < other ? -1 : one > other ? 1 : UNORDERED;
    }

    private static long address(Object value) {
        return value instanceof Binary ? 0 : Values.toLong(value);
    }

    private static boolean sameBytes(Binary bytes, Object other) {
        if (other instanceof Binary) {
            return bytes.equals(other);
        }
        String text = other.toString();
        return (text.length() == 2 + 2L * bytes.length() && text.equalsIgnoreCase(bytes.toString()))
                || bytes.equals(Binary.wrap(Ansi.encode(text)));
    }

    private static boolean isScalar(Object value) {
        return value instanceof Number
                || Values.isText(value)
                || value instanceof Boolean
                || value instanceof Binary
                || value instanceof Pointer;
    }
}
