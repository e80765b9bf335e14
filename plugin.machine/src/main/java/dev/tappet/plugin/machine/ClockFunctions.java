package dev.tappet.plugin.machine;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.object.Structs;
import dev.tappet.api.system.ClockService;
import dev.tappet.api.system.SystemException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The functions of Date.au3 that set the system's clock. */
@Component(service = FunctionLibrary.class)
public final class ClockFunctions implements FunctionLibrary {
    private static final String INCLUDE = "Date.au3";
    private static final int SYSTEM_TIME_SIZE = 16;
    private static final String FAILURE = " On failure @error is 1, and @extended is Windows's code for the cause.";

    private final ClockService clock;

    @Activate
    public ClockFunctions(@Reference ClockService clock) {
        this.clock = clock;
    }

    @Builtin(
            name = "_SetDate",
            include = INCLUDE,
            doc = "Sets the system's date, and returns 1 or 0. A month or year of 0 stays as it is." + FAILURE)
    public int setDate(ScriptContext context, int day, @Default("0") int month, @Default("0") int year) {
        UnaryOperator<LocalDateTime> change = now ->
                now.with(LocalDate.of(year == 0 ? now.getYear() : year, month == 0 ? now.getMonthValue() : month, day));
        return set(context, ZoneId.systemDefault(), change) ? 1 : 0;
    }

    @Builtin(
            name = "_SetTime",
            include = INCLUDE,
            doc = "Sets the system's time of day, and returns 1 or 0. What is left out stays as it is." + FAILURE)
    public int setTime(
            ScriptContext context, int hour, int minute, @Nullable Integer second, @Nullable Integer millisecond) {
        UnaryOperator<LocalDateTime> change =
                now -> now.with(LocalTime.of(hour, minute, second == null ? now.getSecond() : second, now.getNano()))
                        .with(
                                ChronoField.MILLI_OF_SECOND,
                                millisecond == null ? now.get(ChronoField.MILLI_OF_SECOND) : millisecond);
        return set(context, ZoneId.systemDefault(), change) ? 1 : 0;
    }

    @Needs(services = NativeMemory.class)
    @Builtin(
            name = "_Date_Time_SetLocalTime",
            include = INCLUDE,
            doc = "Sets the system's clock to a local SYSTEMTIME, and returns True or False." + FAILURE)
    public boolean setLocalTime(ScriptContext context, Object systemTime) {
        return set(context, ZoneId.systemDefault(), now -> read(context, systemTime));
    }

    @Needs(services = NativeMemory.class)
    @Builtin(
            name = "_Date_Time_SetSystemTime",
            include = INCLUDE,
            doc = "Sets the system's clock to a SYSTEMTIME in UTC, and returns True or False." + FAILURE)
    public boolean setSystemTime(ScriptContext context, Object systemTime) {
        return set(context, ZoneOffset.UTC, now -> read(context, systemTime));
    }

    private boolean set(ScriptContext context, ZoneId zone, UnaryOperator<LocalDateTime> change) {
        try {
            LocalDateTime wanted = change.apply(LocalDateTime.now(zone).truncatedTo(ChronoUnit.MILLIS));
            clock.set(wanted.atZone(zone).toInstant(), context.environment());
            return true;
        } catch (DateTimeException e) {
            return context.fail(1, SystemException.INVALID_PARAMETER, false);
        } catch (SystemException e) {
            context.warnOnce("cannot set the clock: " + e.getMessage());
            return context.fail(1, e.code(), false);
        }
    }

    private static LocalDateTime read(ScriptContext context, Object structOrPointer) {
        ByteBuffer bytes = Structs.read(context, structOrPointer, SYSTEM_TIME_SIZE);
        if (bytes == null) {
            throw new DateTimeException("this is no SYSTEMTIME");
        }
        CharBuffer words = bytes.asCharBuffer();
        // The third is the day of the week.
        return LocalDateTime.of(words.get(0), words.get(1), words.get(3), words.get(4), words.get(5), words.get(6))
                .with(ChronoField.MILLI_OF_SECOND, words.get(7));
    }
}
