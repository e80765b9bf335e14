package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.text.Dates;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text read as Excel reads what is typed into a cell.
 *
 * @param format the number format that the text implies, or empty
 */
public record Typing(Object content, String format) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?(%?)");
    private static final Pattern DATE = Pattern.compile("(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)(?:[ T](\\S+))?");
    private static final Pattern TIME = Pattern.compile("(\\d\\d?):(\\d\\d)(?::(\\d\\d))?");
    private static final int LONGEST = 40;

    /** Numbers, percentages, TRUE and FALSE, times, and dates with the year first. Other dates are ambiguous, and stay text. */
    public static Typing of(String text, Dates dates) {
        String typed = text.strip();
        if (typed.length() > LONGEST) {
            return new Typing(text, "");
        } else if (typed.equalsIgnoreCase("TRUE") || typed.equalsIgnoreCase("FALSE")) {
            return new Typing(Boolean.valueOf(typed), "");
        } else if (NUMBER.matcher(typed).matches()) {
            return typed.endsWith("%")
                    ? new Typing(Double.parseDouble(typed.replace("%", "")) / 100, typed.contains(".") ? "0.00%" : "0%")
                    : new Typing(Double.valueOf(typed), "");
        }
        try {
            Matcher date = DATE.matcher(typed);
            if (!date.matches()) {
                return TIME.matcher(typed).matches()
                        ? new Typing(time(typed).toSecondOfDay() / 86_400.0, timeFormat(typed))
                        : new Typing(text, "");
            }
            LocalDate day = LocalDate.of(number(date, 1), number(date, 2), number(date, 3));
            String clock = date.group(4);
            double serial = dates.serial(day.atTime(clock == null ? LocalTime.MIDNIGHT : time(clock)));
            return serial < (dates.from1904() ? 0 : 1)
                    ? new Typing(text, "")
                    : new Typing(serial, "yyyy-mm-dd" + (clock == null ? "" : " " + timeFormat(clock)));
        } catch (DateTimeException e) {
            return new Typing(text, "");
        }
    }

    private static LocalTime time(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            throw new DateTimeException(text);
        }
        return LocalTime.of(number(time, 1), number(time, 2), number(time, 3));
    }

    private static String timeFormat(String time) {
        return time.length() > "hh:mm".length() ? "hh:mm:ss" : "hh:mm";
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
