package dev.tappet.plugin.stdlib.support;

import dev.tappet.api.text.NumberText;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;

/** The fixed forms in which the standard includes write dates and times. */
public final class Timestamps {
    private Timestamps() {}

    /** {@code YYYY/MM/DD}. */
    public static String date(LocalDate date) {
        return NumberText.padded(date.getYear(), 4) + "/" + NumberText.padded(date.getMonthValue(), 2) + "/"
                + NumberText.padded(date.getDayOfMonth(), 2);
    }

    /** {@code HH:MM}. */
    public static String minutes(LocalTime time) {
        return NumberText.padded(time.getHour(), 2) + ":" + NumberText.padded(time.getMinute(), 2);
    }

    /** {@code HH:MM:SS}. */
    public static String time(LocalTime time) {
        return minutes(time) + ":" + NumberText.padded(time.getSecond(), 2);
    }

    /** {@code YYYY/MM/DD HH:MM:SS}. */
    public static String of(LocalDateTime moment) {
        return date(moment.toLocalDate()) + " " + time(moment.toLocalTime());
    }

    /** Milliseconds in 32 bits. The clock behind {@code nanoTime} starts with the system on every common one. */
    public static long tickCount() {
        return Integer.toUnsignedLong((int) (System.nanoTime() / 1_000_000));
    }

    public static LocalDateTime now() {
        return LocalDateTime.now(ZoneId.systemDefault());
    }
}
