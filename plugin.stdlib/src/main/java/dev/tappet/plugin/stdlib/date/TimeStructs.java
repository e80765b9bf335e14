package dev.tappet.plugin.stdlib.date;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.Structs;
import dev.tappet.api.text.NumberText;
import dev.tappet.api.value.ScriptArray;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** Reads and makes Windows' SYSTEMTIME and FILETIME structs. */
final class TimeStructs {
    static final int BAD_TIME = 10;
    private static final int SYSTEM_TIME_SIZE = 16;
    private static final String SYSTEM_TIME =
            "struct;word Year;word Month;word Dow;word Day;word Hour;word Minute;word Second;word MSeconds;endstruct";
    private static final String FILE_TIME = "struct;dword Lo;dword Hi;endstruct";
    private static final LocalDateTime FILE_EPOCH = LocalDateTime.of(1601, 1, 1, 0, 0);
    private static final long TICKS_PER_SECOND = 10_000_000;
    private static final int NANOS_PER_TICK = 100;
    private static final int NANOS_PER_MILLISECOND = 1_000_000;

    private TimeStructs() {}

    /** The fields of a SYSTEMTIME, which need not make a date. */
    record Fields(int year, int month, int weekday, int day, int hour, int minute, int second, int millisecond) {
        static final Fields NONE = new Fields(0, 0, 0, 0, 0, 0, 0, 0);

        static Fields of(LocalDateTime time) {
            return new Fields(
                    time.getYear(),
                    time.getMonthValue(),
                    time.getDayOfWeek().getValue() % 7,
                    time.getDayOfMonth(),
                    time.getHour(),
                    time.getMinute(),
                    time.getSecond(),
                    time.getNano() / NANOS_PER_MILLISECOND);
        }

        static Fields read(ByteBuffer bytes) {
            return new Fields(
                    bytes.getChar(),
                    bytes.getChar(),
                    bytes.getChar(),
                    bytes.getChar(),
                    bytes.getChar(),
                    bytes.getChar(),
                    bytes.getChar(),
                    bytes.getChar());
        }

        /** All zeros if there is no such struct. */
        static Fields read(ScriptContext context, Object structOrPointer) {
            ByteBuffer bytes = Structs.read(context, structOrPointer, SYSTEM_TIME_SIZE);
            return bytes == null ? NONE : read(bytes);
        }

        @Nullable
        LocalDateTime moment() {
            try {
                return LocalDateTime.of(
                        year, month, day, hour, minute, second, Math.multiplyExact(millisecond, NANOS_PER_MILLISECOND));
            } catch (DateTimeException | ArithmeticException e) {
                return null;
            }
        }

        Object toStruct(ScriptContext context) {
            return Structs.create(context, SYSTEM_TIME, year, month, weekday, day, hour, minute, second, millisecond);
        }

        ScriptArray toArray() {
            return ScriptArray.of(month, day, year, hour, minute, second, millisecond, weekday);
        }

        String dateText(boolean yearFirst) {
            String monthAndDay = NumberText.padded(month, 2) + "/" + NumberText.padded(day, 2);
            return yearFirst
                    ? NumberText.padded(year, 4) + "/" + monthAndDay
                    : monthAndDay + "/" + NumberText.padded(year, 4);
        }

        String timeText() {
            return NumberText.padded(hour, 2) + ":" + NumberText.padded(minute, 2) + ":" + NumberText.padded(second, 2);
        }
    }

    /** The 100-nanosecond ticks in a FILETIME, or 0 if there is no such struct. */
    static long ticks(ScriptContext context, Object structOrPointer) {
        ByteBuffer bytes = Structs.read(context, structOrPointer, Long.BYTES);
        return bytes == null ? 0 : Integer.toUnsignedLong(bytes.getInt()) | (long) bytes.getInt() << Integer.SIZE;
    }

    /** A moment that is missing, or too early for a FILETIME, gives 0. */
    static long ticks(@Nullable LocalDateTime moment) {
        return moment == null || moment.isBefore(FILE_EPOCH)
                ? 0
                : ticksOfSeconds(ChronoUnit.SECONDS.between(FILE_EPOCH, moment))
                        + moment.getLong(ChronoField.NANO_OF_SECOND) / NANOS_PER_TICK;
    }

    static long ticksOfSeconds(long seconds) {
        return seconds * TICKS_PER_SECOND;
    }

    static LocalDateTime moment(long ticks) {
        return FILE_EPOCH.plusSeconds(ticks / TICKS_PER_SECOND).plusNanos(ticks % TICKS_PER_SECOND * NANOS_PER_TICK);
    }

    static Object fileTime(ScriptContext context, long ticks) {
        return Structs.create(context, FILE_TIME, (int) ticks, (int) (ticks >>> Integer.SIZE));
    }
}
