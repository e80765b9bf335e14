package dev.tappet.lang.runtime;

import static dev.tappet.api.value.Tag.box;

import dev.tappet.api.value.Arithmetic;
import dev.tappet.api.value.GrowingText;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Tag;
import dev.tappet.api.value.Values;

/**
 * The {@code &} operator on {@linkplain Pairs pairs}, as shortcuts for {@link Arithmetic#concat}. The JIT is told not to
 * inline this class: the JDK's string code is large, and each copy of it would delay a script's own loops.
 */
public final class Concatenation {
    private static final int LONGEST_INT = 11;
    private static final int LONGEST_PREFIX = 32;
    static final int SCRATCH_SIZE = LONGEST_PREFIX + LONGEST_INT;

    private Concatenation() {}

    public static Object join(Object leftTag, long left, Object rightTag, long right, RunCore core) {
        if (leftTag instanceof String start && !(rightTag instanceof Secret)) {
            return rightTag == Tag.INT32
                    ? withNumber(start, (int) right, core.scratch)
                    : start.concat(Pairs.toText(rightTag, right));
        }
        return Values.retain(Arithmetic.concat(box(leftTag, left), box(rightTag, right)));
    }

    /** {@code &=}, which is {@link #join} with room to grow. */
    public static Object append(Object leftTag, long left, Object rightTag, long right, RunCore core) {
        if (Values.isText(leftTag) && !(rightTag instanceof Secret)) {
            return GrowingText.append((CharSequence) leftTag, Pairs.toText(rightTag, right));
        }
        return join(leftTag, left, rightTag, right, core);
    }

    /** Begins a chain of {@code &} that is known to give text, unless its first operand has none. */
    public static StringBuilder start(Object tag, long bits) {
        return add(new StringBuilder(LONGEST_PREFIX), tag, bits);
    }

    public static StringBuilder add(StringBuilder text, Object tag, long bits) {
        return tag == Tag.INT32 ? text.append((int) bits) : text.append(Pairs.toText(tag, bits));
    }

    public static Object finish(StringBuilder text, Object first) {
        return first instanceof String || !Arithmetic.ignoresConcat(first) ? text.toString() : Values.retain(first);
    }

    /** As {@link #start}, for a chain that is appended to a variable: it goes straight into that variable's buffer. */
    public static StringBuilder startAppend(Object tag, long bits) {
        return tag instanceof GrowingText text ? text.extend() : start(tag, bits);
    }

    public static Object finishAppend(StringBuilder text, Object first) {
        return first instanceof GrowingText || !Arithmetic.ignoresConcat(first)
                ? GrowingText.of(text)
                : Values.retain(first);
    }

    /** Keys and names are often made so, and this makes one string where the plain way makes two. */
    @SuppressWarnings("deprecation") // The constructor is exact for Latin-1, and looks up no character set.
    private static String withNumber(String start, int number, byte[] bytes) {
        int length = start.length();
        if (length > LONGEST_PREFIX || number < 0) {
            return start.concat(Integer.toString(number));
        }
        int at = bytes.length;
        int rest = number;
        do {
            bytes[--at] = (byte) ('0' + rest % 10);
            rest /= 10;
        } while (rest > 0);
        for (int i = length - 1; i >= 0; i--) {
            char unit = start.charAt(i);
            if (unit > 0xFF) {
                return start.concat(Integer.toString(number));
            }
            bytes[--at] = (byte) unit;
        }
        return new String(bytes, 0, at, bytes.length - at);
    }
}
