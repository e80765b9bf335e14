package dev.tappet.platform.wayland.portal;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** PipeWire's encoding of parameters, in 32-bit words: a size and a type, and then a body. */
final class Pods {
    static final int ID = 3;
    static final int INT = 4;
    static final int RANGE = 1;
    static final int ONE_OF = 3;
    static final int FLAGS = 4;

    private static final int OBJECT = 15;
    private static final int CHOICE = 19;

    private Pods() {}

    static int[] value(int key, int type, int value) {
        return new int[] {key, 0, Integer.BYTES, type, value, 0};
    }

    /** The first value is the preferred one. */
    static int[] choice(int key, int kind, int type, int... values) {
        IntStream head =
                IntStream.of(key, 0, Integer.BYTES * (4 + values.length), CHOICE, kind, 0, Integer.BYTES, type);
        return IntStream.concat(head, IntStream.of(Arrays.copyOf(values, values.length + values.length % 2)))
                .toArray();
    }

    static Memory object(int type, int id, int[]... properties) {
        int[] body = Stream.of(properties).flatMapToInt(IntStream::of).toArray();
        int[] words = IntStream.concat(
                        IntStream.of(Integer.BYTES * (2 + body.length), OBJECT, type, id), IntStream.of(body))
                .toArray();
        Memory memory = new Memory((long) Integer.BYTES * words.length);
        memory.write(0, words, 0, words.length);
        return memory;
    }

    /** The first two words of a property's value. */
    static Optional<int[]> find(Pointer object, int key) {
        for (long at = 16; at < 8L + object.getInt(0); at += 16L + ((object.getInt(at + 8) + 7) & ~7)) {
            if (object.getInt(at) == key) {
                return Optional.of(object.getIntArray(at + (object.getInt(at + 12) == CHOICE ? 32 : 16), 2));
            }
        }
        return Optional.empty();
    }
}
