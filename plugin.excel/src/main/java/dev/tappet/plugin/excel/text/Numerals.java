package dev.tappet.plugin.excel.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text that a formula takes for a number: an amount, a percentage, a fraction, a date or a time. */
public final class Numerals {
    private static final int LONGEST = 255;
    private static final Pattern NUMBER =
            Pattern.compile("(?<before>[-+($€% ]*)(?:(?<whole>\\d+) (?<top>\\d+)/(?<bottom>\\d+)"
                    + "|(?<digits>(?:\\d+(?:,\\d{3,})*(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?))(?<after>[)€% ]*)");
    private static final Pattern SIGNS =
            Pattern.compile("[-+]?[$€%]?n|[$€][-+]n|[-+]?n[€%]|\\([$€]?n%?\\)|[$€]\\(n\\)");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:^|(?<=[^\\d:] |\\d ))(\\d{1,4})(?=:| [ap]m?$)(?:: ?(\\d{1,4})?(?:: ?(\\d{1,4}))?(\\.\\d+)?)?(?: ?([ap])m?)?$");
    private static final Pattern DATE = Pattern.compile(
            "(\\d{1,4}|[A-Za-z]{3,9})( *[-/] *|\\.? +|, *|(?<=\\d)(?=[A-Za-z])|(?<=[A-Za-z])(?=\\d))(\\d{1,4}|[A-Za-z]{3,9})"
                    + "(?:( *[-/] *|,? +|,|(?<=[A-Za-z]))(\\d{1,4}))?");

    private Numerals() {}

    public static @Nullable Double parse(String text, Dates dates) {
        if (text.chars().noneMatch(Character::isDigit)) {
            return null;
        }
        Double number = number(text);
        return number == null ? moment(text, dates) : number;
    }

    public static @Nullable Double number(String text) {
        Matcher match = NUMBER.matcher(text);
        if (text.length() > LONGEST || !match.matches()) {
            return null;
        }
        String signs = (match.group("before") + "n" + match.group("after")).replace(" ", "");
        double size = match.group("digits") == null
                ? part(match.group("whole")) + part(match.group("top")) / part(match.group("bottom"))
                : Double.parseDouble(match.group("digits").replace(",", ""));
        if (!SIGNS.matcher(signs).matches() || !Double.isFinite(size)) {
            return null;
        }
        // Excel keeps fifteen digits of what it reads, and drops the rest.
        double kept = text.length() <= 15 || match.group("digits") == null || size == 0
                ? size
                : new BigDecimal(match.group("digits").replace(",", ""), new MathContext(15, RoundingMode.DOWN))
                        .doubleValue();
        return (signs.contains("-") || signs.contains("(") ? 0 - kept : kept) / (signs.contains("%") ? 100 : 1);
    }

    /** A date, a time or both. Where the order is in doubt the month comes first. */
    public static @Nullable Double moment(String text, Dates dates) {
        String rest = text.strip();
        if (rest.isEmpty() || rest.length() > LONGEST || !Character.isLetterOrDigit(rest.charAt(0))) {
            return null;
        }
        Matcher time = TIME.matcher(rest);
        double clock = 0;
        if (time.find()) {
            clock = clock(time);
            rest = rest.substring(0, time.start()).strip();
        }
        double serial = clock + (rest.isEmpty() ? 0 : date(rest, dates));
        return Double.isNaN(serial) ? null : serial;
    }

    private static double clock(Matcher time) {
        // With a fraction, two numbers are minutes and seconds.
        boolean noHours = time.group(4) != null && time.group(3) == null;
        double hours = noHours ? 0 : part(time.group(1));
        double minutes = part(time.group(noHours ? 1 : 2));
        double seconds = part(time.group(noHours ? 2 : 3)) + part(time.group(4));
        int overflowing = (hours > 23 ? 1 : 0) + (minutes > 59 ? 1 : 0) + (seconds >= 60 ? 1 : 0);
        if (overflowing > 1 || (time.group(5) != null && (hours > 12 || overflowing > 0))) {
            return Double.NaN;
        } else if (time.group(5) != null) {
            hours = hours % 12 + (time.group(5).equalsIgnoreCase("p") ? 12 : 0);
        }
        return (hours * 3600 + minutes * 60 + seconds) / Dates.SECONDS_PER_DAY;
    }

    private static double date(String text, Dates dates) {
        Matcher date = DATE.matcher(text);
        if (!date.matches()) {
            return Double.NaN;
        }
        String first = date.group(1);
        String second = date.group(3);
        String third = date.group(5);
        boolean named = isName(first) || isName(second);
        if (!named && !(date.group(2) + (third == null ? "/" : date.group(4))).matches("( *[-/] *){2}")) {
            return Double.NaN;
        } else if (first.length() == 4 && !isName(first)) {
            return serial(first, second, third == null ? "1" : third, dates);
        }
        String month = isName(second) ? second : first;
        String day = isName(second) ? first : second;
        if (third != null) {
            return serial(third, month, day, dates);
        }
        double thisYear =
                serial(Integer.toString(LocalDate.now(ZoneId.systemDefault()).getYear()), month, day, dates);
        return Double.isNaN(thisYear) ? serial(second, first, "1", dates) : thisYear;
    }

    private static double serial(String yearText, String monthText, String dayText, Dates dates) {
        if (isName(yearText) || isName(dayText)) {
            return Double.NaN;
        }
        int written = Integer.parseInt(yearText);
        int year = yearText.length() > 2 ? written : written + (written < 30 ? 2000 : 1900);
        int month = isName(monthText)
                ? Arrays.stream(Month.values())
                        .filter(each -> each.name().startsWith(monthText.toUpperCase(Locale.ROOT)))
                        .mapToInt(Month::getValue)
                        .findFirst()
                        .orElse(0)
                : Integer.parseInt(monthText);
        int day = Integer.parseInt(dayText);
        boolean exists = year >= (dates.from1904() ? 1904 : 1900)
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= new Dates.Day(year, month, 1).daysInMonth();
        return exists ? dates.serial(year, month, day) : Double.NaN;
    }

    private static boolean isName(String part) {
        return part.charAt(0) > '9';
    }

    private static double part(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits);
    }
}
