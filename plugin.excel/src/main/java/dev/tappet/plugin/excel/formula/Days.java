package dev.tappet.plugin.excel.formula;

import static dev.tappet.plugin.excel.formula.Library.domain;
import static dev.tappet.plugin.excel.formula.Library.valid;

import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.text.Dates;
import dev.tappet.plugin.excel.text.Numerals;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Functions of dates and times. */
final class Days {
    private static final int SUNDAY = 6;

    private Days() {}

    static void define(Library library) {
        library.add("NOW", "", a -> a.dates().serial(LocalDateTime.now(ZoneId.systemDefault())));
        library.add(
                "TODAY",
                "",
                a -> a.dates().serial(LocalDate.now(ZoneId.systemDefault()).atStartOfDay()));
        library.add("DATE", "vvv", a -> {
            int year = a.integer(0);
            double month = Math.floor(a.number(1));
            double day = Maths.round(a.number(2), 0, RoundingMode.FLOOR);
            domain(year >= 0 && year < 10_000 && Math.abs(month) < 120_000);
            return checked(a.dates().serial(year < 1900 ? year + 1900 : year, (int) month, (int) day), a);
        });
        library.add("TIME", "vvv", a -> {
            long seconds = a.integer(0) * 3600L + a.integer(1) * 60L + a.integer(2);
            domain(seconds >= 0 && Math.max(a.integer(0), Math.max(a.integer(1), a.integer(2))) <= Short.MAX_VALUE);
            return (double) (seconds % Dates.SECONDS_PER_DAY) / Dates.SECONDS_PER_DAY;
        });
        library.add("DATEVALUE", "v", a -> Math.floor(parsed(a)));
        library.add(
                "TIMEVALUE",
                "v",
                a -> Math.rint(parsed(a) % 1 * Dates.SECONDS_PER_DAY * 1000) / 1000 / Dates.SECONDS_PER_DAY);
        library.add("YEAR", "v", a -> day(a, 0).year());
        library.add("MONTH", "v", a -> day(a, 0).month());
        library.add("DAY", "v", a -> day(a, 0).day());
        library.add("HOUR", "v", a -> seconds(a, 0) / 3600 % 24);
        library.add("MINUTE", "v", a -> seconds(a, 0) / 60 % 60);
        library.add("SECOND", "v", a -> seconds(a, 0) % 60);
        library.add("WEEKDAY", "v|v", a -> {
            int weekday = a.dates().weekday(serial(a, 0));
            int kind = a.count() > 1 ? a.integer(1) : 1;
            return kind == 3 ? weekday : Math.floorMod(weekday - firstWeekday(kind), 7) + 1;
        });
        library.add("ISOWEEKNUM", "v", Days::isoWeek);
        library.add("WEEKNUM", "v|v", a -> {
            valid(!(a.get(0) instanceof Boolean));
            if (a.integer(1, 1) == 21) {
                return isoWeek(a);
            }
            double newYear = a.dates().serial(day(a, 0).year(), 1, 1);
            return (int) (serial(a, 0)
                                    - newYear
                                    + Math.floorMod(a.dates().weekday(newYear) - firstWeekday(a.integer(1, 1)), 7))
                            / 7
                    + 1;
        });
        library.add("EDATE", "vv", a -> monthsLater(a, day(a, 0).day()));
        library.add("EOMONTH", "vv", a -> monthsLater(a, 31));
        library.add("DAYS", "vv", a -> serial(a, 0) - serial(a, 1));
        library.add("DAYS360", "vv|v", Days::days360);
        library.add("DATEDIF", "vvv", Days::difference);
        library.add(
                "YEARFRAC",
                "vv|v",
                a -> Borrowed.call(
                        "YEARFRAC",
                        serial(a, 0) + a.dates().offset(),
                        serial(a, 1) + a.dates().offset(),
                        (double) a.integer(2)));
        library.add("NETWORKDAYS", "vv|r", a -> workdaysBetween(a, workdays(a, 1.0, 2)));
        library.add(
                "NETWORKDAYS.INTL",
                "vv|vr",
                a -> workdaysBetween(a, workdays(a, a.has(2) ? a.value(2) : (Object) 1.0, 3)));
        library.add("WORKDAY", "vv|r", a -> workdaysLater(a, workdays(a, 1.0, 2)));
        library.add("WORKDAY.INTL", "vv|vr", a -> {
            valid(!a.get(2).equals("1111111"));
            return workdaysLater(a, workdays(a, a.has(2) ? a.value(2) : (Object) 1.0, 3));
        });
    }

    private static double checked(double serial, Arguments a) {
        domain(a.dates().isDate(serial));
        return serial;
    }

    private static long seconds(Arguments a, int index) {
        return Math.round(checked(a.number(index), a) * Dates.SECONDS_PER_DAY);
    }

    private static int serial(Arguments a, int index) {
        return (int) (seconds(a, index) / Dates.SECONDS_PER_DAY);
    }

    private static Dates.Day day(Arguments a, int index) {
        return a.dates().day(serial(a, index));
    }

    private static double parsed(Arguments a) {
        Double serial = a.value(0) instanceof String text ? Numerals.moment(text, a.dates()) : null;
        if (serial == null) {
            throw new Failure(ErrorValue.VALUE);
        }
        return serial;
    }

    private static int firstWeekday(int kind) {
        domain(kind == 1 || kind == 2 || (kind >= 11 && kind <= 17));
        return kind == 1 ? SUNDAY : kind == 2 ? 0 : kind - 11;
    }

    private static int isoWeek(Arguments a) {
        int thursday = serial(a, 0) - a.dates().weekday(serial(a, 0)) + 3;
        return (int) (thursday - a.dates().serial(a.dates().day(thursday).year(), 1, 1)) / 7 + 1;
    }

    private static double monthsLater(Arguments a, int wantedDay) {
        a.strictNumber(0);
        domain(Math.abs(a.strictNumber(1)) < 120_000);
        Dates.Day start = day(a, 0);
        int month = start.month() + a.integer(1);
        return checked(
                Math.min(
                        a.dates().serial(start.year(), month, wantedDay),
                        a.dates().serial(start.year(), month + 1, 0)),
                a);
    }

    private static int days360(Arguments a) {
        Dates.Day start = day(a, 0);
        Dates.Day end = day(a, 1);
        boolean european = a.truth(2, false);
        int from = !european && start.day() == start.daysInMonth() ? 30 : Math.min(start.day(), 30);
        int to = european || from == 30 ? Math.min(end.day(), 30) : end.day();
        return (end.year() - start.year()) * 360 + (end.month() - start.month()) * 30 + to - from;
    }

    private static double difference(Arguments a) {
        Dates dates = a.dates();
        Dates.Day start = day(a, 0);
        Dates.Day end = day(a, 1);
        domain(serial(a, 0) <= serial(a, 1));
        int unfinished = end.day() < start.day() ? 1 : 0;
        int months = (end.year() - start.year()) * 12 + end.month() - start.month() - unfinished;
        return switch (a.text(2).toUpperCase(Locale.ROOT)) {
            case "D" -> serial(a, 1) - serial(a, 0);
            case "M" -> months;
            case "Y" -> Math.floorDiv(months, 12);
            case "YM" -> months % 12;
            case "MD" -> serial(a, 1) - dates.serial(end.year(), end.month() - unfinished, start.day());
            case "YD" -> {
                double sameYear = dates.serial(start.year(), end.month(), end.day());
                yield (sameYear < serial(a, 0) ? dates.serial(start.year() + 1, end.month(), end.day()) : sameYear)
                        - serial(a, 0);
            }
            default -> throw new Failure(ErrorValue.NUM);
        };
    }

    /** {@code weekend} is a number, or a digit for each day from Monday. */
    private static IntPredicate workdays(Arguments a, Object weekend, int holidayIndex) {
        IntPredicate free;
        if (weekend instanceof String digits) {
            valid(digits.matches("[01]{7}"));
            free = weekday -> digits.charAt(weekday) == '1';
        } else {
            int code = (int) Coercion.number(weekend, a.dates());
            domain(code >= 1 && code <= 17 && (code <= 7 || code >= 11));
            free = weekday ->
                    code > 7 ? weekday == (code + 2) % 7 : weekday == (code + 4) % 7 || weekday == (code + 5) % 7;
        }
        Set<Integer> holidays = new HashSet<>();
        Consumer<Object> add =
                value -> holidays.add(value instanceof Blank ? -1 : (int) Coercion.number(value, a.dates()));
        a.visit(holidayIndex, add, add);
        return serial -> !free.test(a.dates().weekday(serial)) && !holidays.contains(serial);
    }

    private static long workdaysBetween(Arguments a, IntPredicate isWorkday) {
        int start = (int) checked(a.strictNumber(0), a);
        int end = (int) checked(a.strictNumber(1), a);
        return (start <= end ? 1 : -1)
                * IntStream.rangeClosed(Math.min(start, end), Math.max(start, end))
                        .filter(isWorkday)
                        .count();
    }

    private static int workdaysLater(Arguments a, IntPredicate isWorkday) {
        int day = (int) checked(a.strictNumber(0), a);
        int days = (int) Math.floor(a.strictNumber(1));
        for (int left = Math.abs(days); left > 0; left -= isWorkday.test(day) ? 1 : 0) {
            day = (int) checked(day + Integer.signum(days), a);
        }
        return day;
    }
}
