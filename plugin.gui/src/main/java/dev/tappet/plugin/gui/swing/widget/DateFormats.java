package dev.tappet.plugin.gui.swing.widget;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Formats of dates, as Windows writes them. */
final class DateFormats {
    private static final Pattern PIECE = Pattern.compile("'[^']*'|([a-zA-Z])\\1*");

    private DateFormats() {}

    /** A Windows format, such as "dddd d MMM yyyy". */
    static DateFormat format(String windows) {
        String pattern = PIECE.matcher(windows).replaceAll(piece -> Matcher.quoteReplacement(translate(piece.group())));
        boolean unclosed = pattern.chars().filter(c -> c == '\'').count() % 2 != 0;
        return new SimpleDateFormat(unclosed ? pattern + "'" : pattern, Locale.getDefault());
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
