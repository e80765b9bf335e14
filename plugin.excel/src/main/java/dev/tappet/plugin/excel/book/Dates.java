package dev.tappet.plugin.excel.book;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** A workbook's date system: days since the end of 1899, or since the start of 1904. */
public record Dates(boolean from1904) {
    private static final double SECONDS_PER_DAY = 86_400;
    private static final double LAST_SERIAL = 2_957_003;
    private static final DateTimeFormatter AS_IN_AUTOIT = DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT);

    public double serial(LocalDateTime moment) {
        double days = ChronoUnit.SECONDS.between(epoch(), moment) / SECONDS_PER_DAY;
        return !from1904 && days < 61 ? days - 1 : days;
    }

    /** As AutoIt gets a date from COM: {@code YYYYMMDDhhmmss}. A number that is no date stays a number. */
    public Object forScript(double serial) {
        if (serial < 0 || serial > LAST_SERIAL) {
            return serial;
        }
        // Excel counts a 29 February 1900 that never was. A time with no date falls on COM's day 0.
        double days = !from1904 && serial >= 1 && serial < 60 ? serial + 1 : serial;
        return AS_IN_AUTOIT.format(epoch().plusSeconds(Math.round(days * SECONDS_PER_DAY)));
    }

    private LocalDateTime epoch() {
        return from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    }
}
