package dev.tappet.plugin.excel.text;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** A workbook's date system: days since the end of 1899, or since the start of 1904. */
public record Dates(boolean from1904) {
    public static final int SECONDS_PER_DAY = 86_400;

    private static final int DAYS_TO_1904 = 1462;
    private static final int DAYS_TO_10000 = 2_958_466;
    // Excel counts a 29 February 1900 that never was.
    private static final int FALSE_LEAP_DAY = 60;
    private static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);
    private static final DateTimeFormatter AS_IN_AUTOIT = DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT);

    /** A day of Excel's calendar, which also has a 0 January and a 29 February in 1900. */
    public record Day(int year, int month, int day) {
        public int daysInMonth() {
            return year == 1900 && month == 2 ? 29 : YearMonth.of(year, month).lengthOfMonth();
        }
    }

    /** What to add to a serial number of this system to get that of the usual one. */
    public int offset() {
        return from1904 ? DAYS_TO_1904 : 0;
    }

    public boolean isDate(double serial) {
        return serial >= 0 && serial + offset() < DAYS_TO_10000;
    }

    public double serial(LocalDateTime moment) {
        return serial(moment.getYear(), moment.getMonthValue(), moment.getDayOfMonth())
                + moment.toLocalTime().toNanoOfDay() / (SECONDS_PER_DAY * 1e9);
    }

    /** Months and days past their ends are carried over. */
    public double serial(int year, int month, int day) {
        long first = ChronoUnit.DAYS.between(EPOCH, LocalDate.of(year, 1, 1).plusMonths(month - 1L));
        return (double) (!from1904 && first <= FALSE_LEAP_DAY ? first - 1 : first) - offset() + day - 1;
    }

    public Day day(double serial) {
        long days = (long) serial + offset();
        if (days == 0 || days == FALSE_LEAP_DAY) {
            return days == 0 ? new Day(1900, 1, 0) : new Day(1900, 2, 29);
        }
        LocalDate date = EPOCH.plusDays(days < FALSE_LEAP_DAY ? days + 1 : days);
        return new Day(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    }

    /** 0 for Monday, up to 6 for Sunday. */
    public int weekday(double serial) {
        return Math.floorMod((long) serial + offset() - 2, 7);
    }

    /** As AutoIt gets a date from COM: {@code YYYYMMDDhhmmss}. A number that is no date stays a number. */
    public Object forScript(double serial) {
        if (!isDate(serial)) {
            return serial;
        }
        // A time with no date falls on COM's day 0.
        double days = !from1904 && serial >= 1 && serial < FALSE_LEAP_DAY ? serial + 1 : serial + offset();
        long seconds = Math.min(Math.round(days * SECONDS_PER_DAY), (long) DAYS_TO_10000 * SECONDS_PER_DAY - 1);
        return AS_IN_AUTOIT.format(EPOCH.atStartOfDay().plusSeconds(seconds));
    }
}
