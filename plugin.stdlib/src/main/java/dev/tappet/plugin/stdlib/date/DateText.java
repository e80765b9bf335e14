package dev.tappet.plugin.stdlib.date;

import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Texts;
import dev.tappet.plugin.stdlib.support.Timestamps;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.Year;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A date as scripts write it: {@code YYYY/MM/DD}, with dashes or dots instead, and perhaps a time after a space or T.
 *
 * @param timeFields how many of hours, minutes and seconds were given: 0, 2 or 3
 */
record DateText(LocalDateTime moment, int timeFields) {
    static final String INCLUDE = "Date.au3";
    private static final int FIRST_YEAR = 1000;
    private static final int LAST_YEAR = 2999;

    /** The fields of the date, then those of the time if there is one, unchecked. */
    static List<List<String>> fields(String text) {
        List<String> halves = Texts.splitAtAny(text, " T");
        List<String> date = Texts.splitAtAny(halves.get(0), "/-.");
        return halves.size() == 1 ? List.of(date) : List.of(date, Texts.splitAtAny(halves.get(1), ":"));
    }

    /** Returns {@code null} unless the text is a valid date. */
    static @Nullable DateText parse(String text) {
        List<List<String>> fields = fields(text);
        List<String> day = fields.get(0);
        LocalDate date = day.size() == 3
                ? date(Values.toInt(day.get(0)), Values.toInt(day.get(1)), Values.toInt(day.get(2)))
                : null;
        if (date == null || fields.size() == 1) {
            return date == null ? null : new DateText(date.atStartOfDay(), 0);
        }
        List<String> time = fields.get(1);
        if (time.size() != 2 && time.size() != 3) {
            return null;
        }
        try {
            int second = time.size() == 3 ? Values.toInt(time.get(2)) : 0;
            return new DateText(date.atTime(Values.toInt(time.get(0)), Values.toInt(time.get(1)), second), time.size());
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** Returns {@code null} unless there is such a day, in the years that AutoIt accepts. */
    static @Nullable LocalDate date(int year, int month, int day) {
        boolean valid = isYear(year)
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year));
        return valid ? LocalDate.of(year, month, day) : null;
    }

    static boolean isYear(int year) {
        return year >= FIRST_YEAR && year <= LAST_YEAR;
    }

    /** Another moment, written with the fields that this one has. */
    String write(LocalDateTime other) {
        return switch (timeFields) {
            case 0 -> Timestamps.date(other.toLocalDate());
            case 2 -> Timestamps.date(other.toLocalDate()) + " " + Timestamps.minutes(other.toLocalTime());
            default -> Timestamps.of(other);
        };
    }
}
