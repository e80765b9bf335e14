package dev.tappet.plugin.machine;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.system.ClockService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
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

    @Builtin(
            name = "_Date_Time_SetLocalTime",
            include = INCLUDE,
            doc = "Sets the system's clock to a local SYSTEMTIME, and returns True or False." + FAILURE)
    public boolean setLocalTime(ScriptContext context, Object systemTime) {
        return set(context, ZoneId.systemDefault(), now -> read(context, systemTime));
    }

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
        boolean isStruct = structOrPointer instanceof ScriptObject;
        Object address = isStruct ? call(context, "DllStructGetPtr", structOrPointer) : structOrPointer;
        if (Values.toLong(address) == 0
                || (isStruct && Values.toInt(call(context, "DllStructGetSize", structOrPointer)) < 8 * Short.BYTES)) {
            throw new DateTimeException("this is no SYSTEMTIME");
        }
        Object words = call(context, "DllStructCreate", "word[8]", address);
        int[] fields = new int[8];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = Values.toInt(call(context, "DllStructGetData", words, 1, i + 1));
        }
        // The third is the day of the week.
        return LocalDateTime.of(fields[0], fields[1], fields[3], fields[4], fields[5], fields[6])
                .with(ChronoField.MILLI_OF_SECOND, fields[7]);
    }

    private static Object call(ScriptContext context, String name, Object... arguments) {
        ScriptFunction function = context.function(name);
        if (function == null) {
            throw new ScriptError("a SYSTEMTIME needs " + name, "install or start the plugin native");
        }
        return function.call(arguments);
    }
}
