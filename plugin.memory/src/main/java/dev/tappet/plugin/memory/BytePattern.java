package dev.tappet.plugin.memory;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Bytes to look for, of which any half may be a wildcard. It serves one thread. */
final class BytePattern {
    static final int LONGEST = 4096;

    private static final int BLOCK = 512;
    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final long[] UNMARKED = new long[BLOCK];

    private final byte[] bytes;
    private final byte[] masks;
    private final long[] marks = new long[BLOCK];
    private final long[] others = new long[BLOCK];

    /** The two places that are tested first. */
    private final int first;

    private final int second;

    private BytePattern(byte[] bytes, byte[] masks) {
        this.bytes = bytes;
        this.masks = masks;
        this.first = rarest(-1);
        this.second = bytes.length == 1 ? first : rarest(first);
    }

    /** Empty if there are none, or too many. */
    static Optional<BytePattern> exactly(byte[] bytes) {
        byte[] masks = new byte[bytes.length];
        Arrays.fill(masks, (byte) -1);
        return bytes.length == 0 || bytes.length > LONGEST
                ? Optional.empty()
                : Optional.of(new BytePattern(bytes, masks));
    }

    /** Reads text such as "48 8B ?? ? 0F". Empty if it is anything else, too long, or all wildcards. */
    static Optional<BytePattern> parse(String text) {
        String digits = text.replaceFirst("^0[xX]", "")
                .replaceAll("(?<!\\S)\\?(?!\\S)", "??")
                .replaceAll("\\s", "");
        if (digits.length() % 2 != 0
                || digits.length() > 2 * LONGEST
                || !digits.matches("\\?*+\\p{XDigit}[\\p{XDigit}?]*")) {
            return Optional.empty();
        }
        return Optional.of(new BytePattern(
                HexFormat.of().parseHex(digits.replace('?', '0')),
                HexFormat.of().parseHex(digits.replaceAll("[^?]", "F").replace('?', '0'))));
    }

    int length() {
        return bytes.length;
    }

    /** Offers the start of each match within a buffer, in order, for as long as {@code wantsMore} says so. */
    void findIn(ByteBuffer memory, IntPredicate wantsMore) {
        int end = memory.limit() - bytes.length + 1;
        if (end <= 0) {
            return;
        }
        LongBuffer atFirst =
                memory.slice(first, end).order(ByteOrder.nativeOrder()).asLongBuffer();
        LongBuffer atSecond =
                memory.slice(second, end).order(ByteOrder.nativeOrder()).asLongBuffer();
        int words = atFirst.limit();
        for (int start = 0; start < words; start += BLOCK) {
            int count = Math.min(BLOCK, words - start);
            atFirst.get(start, marks, 0, count);
            atSecond.get(start, others, 0, count);
            mark(
                    marks,
                    others,
                    spread(bytes[first]),
                    spread(masks[first]),
                    spread(bytes[second]),
                    spread(masks[second]));
            for (int word = nextMark(0, count); word >= 0; word = nextMark(word + 1, count)) {
                if (!offerEight(memory, (start + word) * Long.BYTES, wantsMore)) {
                    return;
                }
            }
        }
        offerEight(memory, words * Long.BYTES, wantsMore);
    }

    boolean matches(ByteBuffer memory, int at) {
        if (at + bytes.length > memory.limit()) {
            return false;
        }
        for (int i = 0; i < bytes.length; i++) {
            if ((memory.get(at + i) & masks[i]) != bytes[i]) {
                return false;
            }
        }
        return true;
    }

    private boolean offerEight(ByteBuffer memory, int start, IntPredicate wantsMore) {
        for (int at = start; at < start + Long.BYTES; at++) {
            if (matches(memory, at) && !wantsMore.test(at)) {
                return false;
            }
        }
        return true;
    }

    /** Leaves a word nonzero if one of its eight places has both tested bytes. The JIT makes vector code of this. */
    private static void mark(long[] ones, long[] others, long one, long oneMask, long other, long otherMask) {
        for (int i = 0; i < ones.length; i++) {
            long differences = ((ones[i] & oneMask) ^ one) | ((others[i] & otherMask) ^ other);
            ones[i] = (differences - ONES) & ~differences & (ONES << 7);
        }
    }

    private static long spread(byte value) {
        return ONES * (value & 0xFF);
    }

    private int nextMark(int from, int count) {
        int distance = Arrays.mismatch(marks, from, count, UNMARKED, from, count);
        return distance < 0 ? -1 : from + distance;
    }

    /** Memory is mostly 0x00 and 0xFF, so any other byte rules out more places. */
    private int rarest(int except) {
        return IntStream.range(0, bytes.length)
                .filter(i -> i != except)
                .boxed()
                .max(Comparator.comparingInt(
                        i -> Integer.bitCount(masks[i] & 0xFF) * (bytes[i] == 0 || bytes[i] == -1 ? 1 : 3)))
                .orElse(0);
    }
}
