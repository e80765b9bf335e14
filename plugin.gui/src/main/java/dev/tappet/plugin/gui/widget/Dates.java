package dev.tappet.plugin.gui.widget;

import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates as scripts write them. */
final class Dates {
    private static final Pattern WRITTEN = Pattern.compile(
            "\\s*(?:(\\d{4})\\D(\\d{1,2})\\D(\\d{1,2}))?\\s*(?:(\\d{1,2}):(\\d{1,2})(?::(\\d{1,2}))?)?\\s*");
    private static final Pattern PIECE = Pattern.compile("'[^']*'|([a-zA-Z])\\1*");

    private Dates() {}

    static LocalDateTime now() {
        return LocalDateTime.now(ZoneId.systemDefault());
    }

    /** "yyyy/mm/dd", "hh:mm:ss" or both. What is left out is taken from {@code base}. */
    static Optional<LocalDateTime> parse(String text, LocalDateTime base) {
        Matcher written = WRITTEN.matcher(text);
        if (!written.matches()) {
            return Optional.empty();
        }
        IntUnaryOperator part = group -> Integer.parseInt(Objects.requireNonNullElse(written.group(group), "0"));
        try {
            return Optional.of(LocalDateTime.of(
                    written.group(1) == null
                            ? base.toLocalDate()
                            : LocalDate.of(part.applyAsInt(1), part.applyAsInt(2), part.applyAsInt(3)),
                    written.group(4) == null
                            ? base.toLocalTime()
                            : LocalTime.of(part.applyAsInt(4), part.applyAsInt(5), part.applyAsInt(6))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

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
