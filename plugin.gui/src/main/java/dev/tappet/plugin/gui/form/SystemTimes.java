package dev.tappet.plugin.gui.form;

import dev.tappet.api.gui.Message;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** {@code SYSTEMTIME}s, as the numbers that a message points to. */
public final class SystemTimes {
    /** How many numbers one takes. Each holds two of its fields. */
    public static final int SIZE = 4;

    private SystemTimes() {}

    /** From its year, month and day, and perhaps its hour, minute and second. It need not exist. */
    public static int[] of(int... parts) {
        int[] n = Arrays.copyOf(parts, 6);
        return new int[] {
            (int) Message.words(n[0], n[1]), n[2] << Short.SIZE, (int) Message.words(n[3], n[4]), n[5] & 0xFFFF
        };
    }

    public static int[] of(LocalDateTime time) {
        int[] struct = of(
                time.getYear(),
                time.getMonthValue(),
                time.getDayOfMonth(),
                time.getHour(),
                time.getMinute(),
                time.getSecond());
        struct[1] |= time.getDayOfWeek().getValue() % 7;
        return struct;
    }

    public static int[] of(LocalDate first, LocalDate last) {
        return joined(of(first.atStartOfDay()), of(last.atStartOfDay()));
    }

    public static int[] joined(int[] first, int[] second) {
        return IntStream.concat(IntStream.of(first), IntStream.of(second)).toArray();
    }

    /** The year, month, day, hour, minute and second of the one with an index. */
    public static int[] parts(int[] structs, int index) {
        return IntStream.of(0, 1, 3, 4, 5, 6)
                .map(field -> structs[index * SIZE + field / 2] >>> (field % 2 * Short.SIZE) & 0xFFFF)
                .toArray();
    }

    /** Empty unless a message's parameter has one with this index, and that exists. */
    public static Optional<LocalDateTime> time(Object structs, int index) {
        if (!(structs instanceof int[] numbers) || numbers.length < (index + 1) * SIZE) {
            return Optional.empty();
        }
        int[] n = parts(numbers, index);
        try {
            return n[0] < 1601 ? Optional.empty() : Optional.of(LocalDateTime.of(n[0], n[1], n[2], n[3], n[4], n[5]));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    public static Optional<LocalDate> date(Object structs, int index) {
        return time(structs, index).map(LocalDateTime::toLocalDate);
    }
}
