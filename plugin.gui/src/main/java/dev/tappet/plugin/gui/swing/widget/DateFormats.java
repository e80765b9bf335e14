package dev.tappet.plugin.gui.swing.widget;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Formats of dates, as Windows writes them. */
final class DateFormats {
    private static final Pattern PIECE = Pattern.compile("'[^']*'|([a-zA-Z])\\1*");
    private static final List<ChronoField> PARTS = List.of(
            ChronoField.YEAR,
            ChronoField.MONTH_OF_YEAR,
            ChronoField.DAY_OF_MONTH,
            ChronoField.HOUR_OF_DAY,
            ChronoField.MINUTE_OF_HOUR,
            ChronoField.SECOND_OF_MINUTE);

    private DateFormats() {}

    /** A Windows format, such as "dddd d MMM yyyy". */
    static DateFormat format(String windows) {
        String pattern = PIECE.matcher(windows).replaceAll(piece -> Matcher.quoteReplacement(translate(piece.group())));
        boolean unclosed = pattern.chars().filter(c -> c == '\'').count() % 2 != 0;
        return new SimpleDateFormat(unclosed ? pattern + "'" : pattern, Locale.getDefault());
    }

    /** The usual one for a date, with the whole year. */
    static DateFormat shortDate() {
        return format(localPattern(DateFormat.getDateInstance(DateFormat.SHORT)).replaceAll("y+", "yyyy"));
    }

    static DateFormat time() {
        return format(localPattern(DateFormat.getTimeInstance()));
    }

    /** A date with those of its parts that a format shows taken from another. */
    @SuppressWarnings("JavaUtilDate") // Swing's formatter knows no other type.
    static Date merged(DateFormat format, Date old, Date typed) {
        String letters =
                format instanceof SimpleDateFormat simple ? simple.toPattern().replaceAll("'[^']*'", "") : "yMd";
        ZonedDateTime given = typed.toInstant().atZone(ZoneId.systemDefault());
        ZonedDateTime merged = old.toInstant().atZone(ZoneId.systemDefault());
        for (int i = 0; i < PARTS.size(); i++) {
            if (letters.replace('h', 'H').indexOf("yMdHms".charAt(i)) >= 0) {
                merged = merged.with(
                        PARTS.get(i),
                        Math.min(
                                given.get(PARTS.get(i)),
                                merged.range(PARTS.get(i)).getMaximum()));
            }
        }
        return Date.from(merged.toInstant());
    }

    /** Newer Java versions put a narrow space before AM, which no script expects. */
    private static String localPattern(DateFormat format) {
        String pattern = format instanceof SimpleDateFormat simple ? simple.toPattern() : "yyyy/MM/dd";
        return pattern.replace('\u202F', ' ').replace("a", "tt");
    }

    private static String translate(String piece) {
        return switch (piece.charAt(0)) {
            case 'd' -> piece.length() > 2 ? "E".repeat(piece.length()) : piece;
            case 't' -> "a";
            case '\'', 'M', 'y', 'h', 'H', 'm', 's' -> piece;
            default -> "'" + piece + "'";
        };
    }
}
