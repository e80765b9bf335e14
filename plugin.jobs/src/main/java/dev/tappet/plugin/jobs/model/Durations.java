package dev.tappet.plugin.jobs.model;

import java.time.Duration;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as people type them: {@code 90}, {@code 90s}, {@code 1h30m}. */
public final class Durations {
    private static final List<String> UNITS = List.of("d", "h", "m", "s", "ms");
    private static final List<Long> MILLIS = List.of(86_400_000L, 3_600_000L, 60_000L, 1_000L, 1L);
    private static final Pattern FORM =
            Pattern.compile("(?:N d)?(?:N h)?(?:N m)?(?:N s)?(?:N ms)?".replace("N ", "(\\d{1,7})"));
    private static final Duration LONGEST = Duration.ofDays(365);

    private Durations() {}

    public static Duration parse(String text) {
        Matcher parts = FORM.matcher(text.matches("\\d+") ? text + "s" : text);
        Duration sum = Duration.ZERO;
        for (int i = 0; i < UNITS.size() && parts.matches(); i++) {
            String count = parts.group(i + 1);
            sum = sum.plusMillis(count == null ? 0 : Long.parseLong(count) * MILLIS.get(i));
        }
        if (sum.isZero() || sum.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException("write a time such as 90s, 15m, 1h30m or 2d, above 0 and at most 365d");
        }
        return sum;
    }

    public static String text(Duration duration) {
        StringJoiner text = new StringJoiner("").setEmptyValue("0s");
        long left = duration.toMillis();
        for (int i = 0; i < UNITS.size(); i++) {
            if (left >= MILLIS.get(i)) {
                text.add(left / MILLIS.get(i) + UNITS.get(i));
                left %= MILLIS.get(i);
            }
        }
        return text.toString();
    }
}
