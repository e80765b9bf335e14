package dev.tappet.plugin.stdlib.date;

import dev.tappet.plugin.stdlib.support.Timestamps;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes dates as a locale does on Windows: with a four-digit year, and with plain spaces. */
record Regional(Locale locale) {
    static Regional ofUser() {
        return new Regional(Locale.getDefault(Locale.Category.FORMAT));
    }

    String shortDate(LocalDate date) {
        return isAmerican()
                ? date.getMonthValue() + "/" + date.getDayOfMonth() + "/" + date.getYear()
                : date.format(formatter(FormatStyle.SHORT, null));
    }

    String longDate(LocalDate date) {
        return isAmerican()
                ? english(date.getDayOfWeek(), false) + ", " + english(date.getMonth(), false) + " "
                        + date.getDayOfMonth() + ", " + date.getYear()
                : date.format(formatter(FormatStyle.FULL, null));
    }

    String time(LocalTime time) {
        return isAmerican()
                ? ((time.getHour() + 11) % 12 + 1)
                        + Timestamps.time(time).substring(2)
                        + (time.getHour() < 12 ? " AM" : " PM")
                : time.format(formatter(null, FormatStyle.MEDIUM));
    }

    /** The English name of a month or a weekday. */
    static String english(Enum<?> constant, boolean abbreviated) {
        String name = abbreviated ? constant.name().substring(0, 3) : constant.name();
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }

    /** The commonest case, and that of a server with no locale, is spared loading the JDK's locale data. */
    private boolean isAmerican() {
        return locale.equals(Locale.US)
                || locale.equals(Locale.ENGLISH)
                || locale.getLanguage().length() < 2;
    }

    private DateTimeFormatter formatter(@Nullable FormatStyle date, @Nullable FormatStyle time) {
        String pattern =
                DateTimeFormatterBuilder.getLocalizedDateTimePattern(date, time, IsoChronology.INSTANCE, locale);
        return DateTimeFormatter.ofPattern(
                pattern.replaceAll("\\byy\\b", "yyyy").replace('\u202F', ' '), locale);
    }
}
