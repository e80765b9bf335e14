package dev.tappet.plugin.stdlib.date;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.text.Collation;
import dev.tappet.api.value.Arithmetic;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Texts;
import dev.tappet.plugin.stdlib.support.Timestamps;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Adds to dates and subtracts them. No time zone or daylight saving applies. */
@Component(service = FunctionLibrary.class)
public final class ArithmeticFunctions implements FunctionLibrary {
    private static final String UNITS = "ymwdhnsa";
    private static final int MINUTE = 60;
    private static final int HOUR = 60 * MINUTE;
    private static final int DAY = 24 * HOUR;
    private static final int MILLISECONDS = 1000;

    @Builtin(name = "_DateAdd", include = DateText.INCLUDE, doc = """
            Adds an amount to a date "YYYY/MM/DD[ HH:MM[:SS]]", and returns a date with the same fields.
            The unit is Y, M, w, D, h, n (minutes) or s, or a for an array [days, hours, minutes, seconds].
            It fails with 0 and @error: 1 bad unit, 2 bad amount, 3 bad date.""")
    public Object add(ScriptContext context, String unit, Object amount, String date) {
        DateText start = DateText.parse(date);
        if (unitOf(unit) == 0 || start == null) {
            return context.fail(unitOf(unit) == 0 ? 1 : 3, 0);
        }
        try {
            LocalDateTime end = add(start.moment(), unitOf(unit), amount);
            return end == null ? context.fail(2, 0) : start.write(end);
        } catch (DateTimeException | ArithmeticException e) {
            return context.fail(2, 0);
        }
    }

    @Builtin(name = "_DateDiff", include = DateText.INCLUDE, doc = """
            Returns how many whole units lie from one date "YYYY/MM/DD[ HH:MM[:SS]]" to another.
            The unit is Y, M, w, D, h, n (minutes) or s, or a for an array [days, hours, minutes, seconds]. Times count
            only if both dates have one. It fails with 0 and @error: 1 bad unit, 2 bad start, 3 bad end.""")
    public Object difference(ScriptContext context, String unit, String start, String end) {
        DateText first = DateText.parse(start);
        DateText last = DateText.parse(end);
        if (unitOf(unit) == 0 || first == null || last == null) {
            return context.fail(unitOf(unit) == 0 ? 1 : first == null ? 2 : 3, 0);
        }
        boolean timed = first.timeFields() > 0 && last.timeFields() > 0;
        LocalDateTime from = timed ? first.moment() : first.moment().with(LocalTime.MIDNIGHT);
        LocalDateTime to = timed ? last.moment() : last.moment().with(LocalTime.MIDNIGHT);
        long seconds = ChronoUnit.SECONDS.between(from, to);
        return switch (unitOf(unit)) {
            case 'y' -> (Object) Math.floorDiv(months(from, to), 12);
            case 'm' -> (Object) months(from, to);
            case 'w' -> (Object) (int) (whole(seconds, DAY) / 7);
            case 'd' -> (Object) whole(seconds, DAY);
            case 'h' -> (Object) whole(seconds, HOUR);
            case 'n' -> (Object) whole(seconds, MINUTE);
            case 's' -> (Object) (double) seconds;
            default ->
                ScriptArray.of(
                        whole(seconds, DAY),
                        whole(Math.floorMod(seconds, DAY), HOUR),
                        whole(Math.floorMod(seconds, HOUR), MINUTE),
                        (double) Math.floorMod(seconds, MINUTE));
        };
    }

    @Builtin(name = "_TicksToTime", include = DateText.INCLUDE, doc = """
            Splits milliseconds into three variables. Returns 1, or 0 and @error 1 if they are negative.""")
    public int ticksToTime(ScriptContext context, double ticks, Reference hours, Reference minutes, Reference seconds) {
        if (ticks < 0) {
            return context.fail(1, 0);
        }
        long total = (long) (ticks / MILLISECONDS);
        hours.set(Values.narrow(total / HOUR));
        minutes.set((int) (total % HOUR / MINUTE));
        seconds.set((int) (total % MINUTE));
        return 1;
    }

    @Builtin(name = "_TimeToTicks", include = DateText.INCLUDE, doc = """
            Returns hours, minutes and seconds as milliseconds. What is left out comes from the current time.
            Anything but whole numbers gives 0 and @error 1.""")
    public Object timeToTicks(
            ScriptContext context, @Nullable Object hours, @Nullable Object minutes, @Nullable Object seconds) {
        List<String> now = hours == null || minutes == null || seconds == null
                ? Texts.split(Timestamps.time(Timestamps.now().toLocalTime()), ":")
                : List.of();
        Object total = 0;
        for (Object part : List.of(
                hours == null ? now.get(0) : hours,
                minutes == null ? now.get(1) : minutes,
                seconds == null ? now.get(2) : seconds)) {
            if (!Texts.isInteger(Values.toText(part))) {
                return context.fail(1, 0);
            }
            total = Arithmetic.add(Arithmetic.multiply(total, MINUTE), part);
        }
        return Arithmetic.multiply(total, MILLISECONDS);
    }

    private static char unitOf(String unit) {
        char letter = unit.isEmpty() ? 0 : Collation.fold(unit.charAt(0));
        return UNITS.indexOf(letter) < 0 ? 0 : letter;
    }

    private static @Nullable LocalDateTime add(LocalDateTime start, char unit, Object amount) {
        double count = Values.toDouble(amount);
        return switch (unit) {
            case 'y' -> start.plusYears((long) count);
            case 'm' -> start.plusMonths((long) count);
            case 'w' -> start.plusDays((long) Math.floor(count * 7));
            case 'd' -> start.plusDays((long) Math.floor(count));
            case 'h' -> start.plusSeconds((long) Math.floor(count * HOUR));
            case 'n' -> start.plusSeconds((long) Math.floor(count * MINUTE));
            case 's' -> start.plusSeconds((long) Math.floor(count));
            default ->
                amount instanceof ScriptArray parts && parts.hasIndex(3)
                        ? start.plusDays(Values.toLong(parts.get(0)))
                                .plusHours(Values.toLong(parts.get(1)))
                                .plusMinutes(Values.toLong(parts.get(2)))
                                .plusSeconds(Values.toLong(parts.get(3)))
                        : null;
        };
    }

    /** Rounded down, also below zero. */
    private static double whole(long seconds, int unit) {
        return (double) Math.floorDiv(seconds, unit);
    }

    private static int months(LocalDateTime from, LocalDateTime to) {
        int months = (to.getYear() - from.getYear()) * 12 + to.getMonthValue() - from.getMonthValue();
        int days = to.getDayOfMonth() - from.getDayOfMonth();
        return days < 0 || (days == 0 && to.toLocalTime().isBefore(from.toLocalTime())) ? months - 1 : months;
    }
}
