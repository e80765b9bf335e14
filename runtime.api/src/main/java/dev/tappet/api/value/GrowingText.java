package dev.tappet.api.value;

import org.jspecify.annotations.Nullable;

/**
 * A string that {@code &=} built, held so that the next append takes amortised constant time. It is immutable: each
 * instance is a prefix of a shared buffer, and only the longest may extend the buffer.
 *
 * <p>A function meets one only through a {@code CharSequence} parameter. Everywhere else it gets the {@code String}.
 */
public final class GrowingText implements CharSequence {
    private static final int SHORTER_IS_COPIED = 128;

    private final StringBuilder buffer;
    private final int length;
    private @Nullable String settled;

    private GrowingText(StringBuilder buffer) {
        this.buffer = buffer;
        this.length = buffer.length();
    }

    /** {@code start} followed by {@code end}. */
    public static CharSequence append(CharSequence start, String end) {
        if (start instanceof GrowingText text && text.length == text.buffer.length()) {
            return new GrowingText(text.buffer.append(end));
        }
        String head = start.toString();
        if (head.length() < SHORTER_IS_COPIED) {
            return head.concat(end);
        }
        return new GrowingText(new StringBuilder(head).append(end));
    }

    /** The text in a buffer, which the caller must not use again. */
    public static CharSequence of(StringBuilder buffer) {
        return buffer.length() < SHORTER_IS_COPIED ? buffer.toString() : new GrowingText(buffer);
    }

    /** A buffer that holds this text, for the caller only to append to and then pass to {@link #of}. */
    public StringBuilder extend() {
        return length == buffer.length() ? buffer : new StringBuilder(toString());
    }

    /** The {@code String} if {@code value} is a growing text, or else {@code value} itself. */
    public static Object settle(Object value) {
        return value instanceof GrowingText text ? text.toString() : value;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public char charAt(int index) {
        if (index >= length) {
            throw new StringIndexOutOfBoundsException(index);
        }
        return buffer.charAt(index);
    }

    @Override
    public String subSequence(int start, int end) {
        if (end > length) {
            throw new StringIndexOutOfBoundsException(end);
        }
        return buffer.substring(start, end);
    }

    @Override
    public String toString() {
        String text = settled;
        if (text == null) {
            text = buffer.substring(0, length);
            settled = text;
        }
        return text;
    }
}
