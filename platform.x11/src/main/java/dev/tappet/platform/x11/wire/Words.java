package dev.tappet.platform.x11.wire;

import java.util.Arrays;

/** Packs a request's fields into the 32-bit words that it is sent as, on a little-endian machine. */
public final class Words {
    private Words() {}

    public static int shorts(int first, int second) {
        return (first & 0xFFFF) | second << 16;
    }

    public static int bytes(int first, int second, int third, int fourth) {
        return (first & 0xFF) | (second & 0xFF) << 8 | (third & 0xFF) << 16 | fourth << 24;
    }

    /** The words of {@code head}, then {@code data} with padding. */
    public static int[] withData(byte[] data, int... head) {
        int[] words = Arrays.copyOf(head, head.length + (data.length + 3) / 4);
        for (int i = 0; i < data.length; i++) {
            words[head.length + i / 4] |= (data[i] & 0xFF) << (i % 4 * 8);
        }
        return words;
    }

    /** The nearest number that a coordinate can hold. */
    public static int coordinate(int value) {
        return Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, value));
    }
}
