package dev.tappet.lang.runtime;

import static dev.tappet.api.value.Tag.box;

import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Container;
import dev.tappet.api.value.GrowingText;
import dev.tappet.api.value.Held;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Tag;
import dev.tappet.api.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * Values as compiled code holds them, so that numbers are never boxed: a pair of an object and a {@code long}. For a
 * number the object is a {@link Tag} and the {@code long} holds its bits. For anything else the object is the value.
 *
 * <p>A method that yields a pair returns its object and leaves its bits in {@link RunCore#bits}. Once the JIT has
 * inlined these methods, the tags and that field are mostly gone.
 */
public final class Pairs {
    private Pairs() {}

    public static Object unbox(Object value, RunCore core) {
        if (value instanceof Integer number) {
            return ofInt(number, core);
        } else if (value instanceof Double number) {
            return ofDouble(number, core);
        }
        return value instanceof Long number ? ofLong(number, core) : value;
    }

    public static Object ofInt(int value, RunCore core) {
        core.bits = value;
        return Tag.INT32;
    }

    public static Object ofLong(long value, RunCore core) {
        core.bits = value;
        return Tag.INT64;
    }

    public static Object ofDouble(double value, RunCore core) {
        core.bits = Double.doubleToRawLongBits(value);
        return Tag.DOUBLE;
    }

    /** What a plugin's method returned, which may be {@code null} by mistake. */
    public static Object ofResult(@Nullable Object value, RunCore core) {
        if (value == null) {
            throw new IllegalStateException("a function returned Java's null, which is no script value");
        }
        return unbox(value, core);
    }

    /** The element at {@code index} of a dynamic call's arguments, or {@code null} if it was left out. */
    public static @Nullable Object ofArgument(Object[] arguments, int index, RunCore core) {
        return index < arguments.length ? unbox(arguments[index], core) : null;
    }

    /** The value as a plugin may see it. */
    public static Object toValue(Object tag, long bits) {
        return GrowingText.settle(box(tag, bits));
    }

    /** An argument, or {@code initial} in place of the keyword {@code Default}. */
    public static Object orDefault(Object tag, long bits, Object initial) {
        Object value = toValue(tag, bits);
        return value == Keyword.DEFAULT ? initial : value;
    }

    public static int toInt(Object tag, long bits) {
        return tag == Tag.INT32 || tag == Tag.INT64 ? (int) bits : otherToInt(tag, bits);
    }

    private static int otherToInt(Object tag, long bits) {
        // Subscripts are often quotients. Within an int's range, Java's conversion is AutoIt's.
        double real = Double.longBitsToDouble(bits);
        return tag == Tag.DOUBLE && Math.abs(real) < Integer.MAX_VALUE ? (int) real : SlowPaths.toInt(tag, bits);
    }

    public static long toLong(Object tag, long bits) {
        return tag == Tag.INT32 || tag == Tag.INT64 ? bits : SlowPaths.toLong(tag, bits);
    }

    public static double toDouble(Object tag, long bits) {
        if (tag == Tag.DOUBLE) {
            return Double.longBitsToDouble(bits);
        }
        return tag == Tag.INT32 || tag == Tag.INT64 ? (double) bits : SlowPaths.toDouble(tag);
    }

    public static boolean toBoolean(Object tag, long bits) {
        if (tag == Tag.INT32) {
            return bits != 0;
        }
        if (tag instanceof Boolean truth) {
            return truth;
        }
        return tag instanceof String text ? !text.isEmpty() : SlowPaths.toBoolean(tag, bits);
    }

    public static String toText(Object tag, long bits) {
        if (tag instanceof String text) {
            return text;
        }
        return tag == Tag.INT32 ? Integer.toString((int) bits) : SlowPaths.toText(tag, bits);
    }

    public static CharSequence toCharSequence(Object tag, long bits) {
        return tag instanceof GrowingText text ? text : toText(tag, bits);
    }

    public static Binary toBinary(Object tag, long bits) {
        return Values.toBinary(box(tag, bits));
    }

    /** A {@code ByRef} argument as it is, or a temporary for any other. */
    public static Cell toCell(Object tag, long bits) {
        return tag instanceof Cell cell ? cell : Variable.temporary(box(tag, bits));
    }

    /** Counts a new holder of a value, if it is one that counts them. */
    public static void retain(@Nullable Object tag) {
        if (tag instanceof Held held) {
            held.retain();
        }
    }

    public static void release(@Nullable Object tag) {
        if (tag instanceof Held held) {
            held.release();
        }
    }

    /** For a variable that held {@code previous} and now takes {@code next}, which is returned. */
    public static Object replace(Object next, @Nullable Object previous) {
        retain(next);
        release(previous);
        return next;
    }

    /** What a variable must hold before an element of it is changed. */
    public static Object forUpdate(Object tag) {
        return tag instanceof Container container ? container.unshared() : tag;
    }
}
