package dev.tappet.plugin.stdlib.array;

import dev.tappet.plugin.stdlib.support.Defaults;

/** The indexes from {@code first} to {@code last}, both included. */
record Span(int first, int last) {
    /** Bounds that are moved into the array, where an end below 1 means its last index. */
    static Span clamped(int start, int end, int size) {
        return new Span(Math.max(0, start), end < 1 || end >= size ? size - 1 : end);
    }

    /** Bounds as they are given, where -1 means the first or the last index. */
    static Span exact(int start, int end, int size) {
        return new Span(start == -1 ? 0 : start, end == -1 ? size - 1 : end);
    }

    /** Bounds as they are given, where an end of 0 means the last index. */
    static Span zeroForAll(Object start, Object end, int size) {
        int last = Defaults.intOr(end, 0);
        return new Span(Defaults.intOr(start, 0), last == 0 ? size - 1 : last);
    }

    boolean isOutside(int size) {
        return first < 0 || last < 0 || first >= size || last >= size;
    }

    boolean isReversed() {
        return first > last;
    }

    /** The {@code @error} for being outside, the one after it for being reversed, or else 0. */
    int fault(int size, int outside) {
        return isOutside(size) ? outside : isReversed() ? outside + 1 : 0;
    }

    int length() {
        return last - first + 1;
    }
}
