package dev.tappet.plugin.system;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Text;
import dev.tappet.api.text.Collation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.CharBuffer;
import java.text.DecimalFormatSymbols;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.time.temporal.WeekFields;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Languages and their conventions, as Java knows them. */
@Dll("kernel32")
public final class Locales {
    private static final int RETURNS_NUMBER = 0x2000_0000;
    private static final int INVALID_FLAGS = 1004;
    private static final int LONG_DATE = 2;
    private static final int YEAR_AND_MONTH = 8;
    private static final int NO_SECONDS = 3;
    private static final int NO_MARKER = 4;
    private static final int HOURS_24 = 8;

    private Locales() {}

    /** Returns the identifier of the user's language. */
    @Dll.Function(
            "GetUserDefaultLCID GetUserDefaultLangID GetUserDefaultUILanguage GetSystemDefaultLCID GetSystemDefaultLangID"
                    + " GetSystemDefaultUILanguage GetThreadLocale GetThreadUILanguage")
    public static int userLanguage() {
        return Integer.parseInt(PlatformMacros.language(), 16);
    }

    /** Tells whether an identifier is that of a known language. */
    public static boolean isValidLocale(int identifier) {
        return LanguageCodes.localeOf(identifier) != null;
    }

    /** Copies a fact about a language, and returns its length with the terminator. With no room it only returns that. */
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "It knows names, separators, the currency, and the forms of dates and times.")
    public static int getLocaleInfo(int identifier, int kind, Text into, int room) {
        Locale locale = localeOf(identifier);
        String fact = factOf(locale, kind & 0xFFFF);
        if ((kind & RETURNS_NUMBER) != 0) {
            DllError.check(fact.matches("\\p{XDigit}{1,8}"), INVALID_FLAGS);
            into.setInts(Integer.parseInt(fact, (kind & 0xFFFF) == 1 ? 16 : 10));
            return Integer.BYTES / into.unit();
        }
        return give(fact, into, room);
    }

    /** Spells a SYSTEMTIME's date, or today's, by a picture such as "dd MMM yyyy" or else as a language does. */
    public static int getDateFormat(
            int identifier, int flags, Buffer time, @Nullable String picture, Text into, int room) {
        Locale locale = localeOf(identifier);
        String usual =
                (flags & YEAR_AND_MONTH) != 0 ? "MMMM yyyy" : factOf(locale, (flags & LONG_DATE) != 0 ? 0x20 : 0x1F);
        return give(spell(picture == null ? usual : picture, "dMy", timeAt(time, true), locale), into, room);
    }

    /** Spells a SYSTEMTIME's time, or the present one, by a picture such as "HH:mm" or else as a language does. */
    public static int getTimeFormat(
            int identifier, int flags, Buffer time, @Nullable String picture, Text into, int room) {
        Locale locale = localeOf(identifier);
        String wanted = picture == null ? factOf(locale, 0x1003) : picture;
        wanted = (flags & NO_SECONDS) == 0 ? wanted : wanted.replaceAll((flags & 1) == 0 ? "\\Ws+" : "\\W[ms]+", "");
        wanted = (flags & NO_MARKER) == 0
                ? wanted
                : wanted.replaceAll(" ?t+", "").strip();
        return give(
                spell(
                        (flags & HOURS_24) == 0 ? wanted : wanted.replace('h', 'H'),
                        "hHmst",
                        timeAt(time, false),
                        locale),
                into,
                room);
    }

    /** Spells a number as a language does, or as a NUMBERFMT says. */
    public static int getNumberFormat(int identifier, int flags, String number, Buffer format, Text into, int room) {
        DllError.check(number.matches("-?(\\d+\\.?\\d*|\\.\\d+)"), DllError.INVALID_PARAMETER);
        Locale locale = localeOf(identifier);
        int[] settings = format.isNull() ? new int[] {2, 1, 3} : format.ints(3);
        DllError.check(settings[0] >= 0 && settings[0] <= 9, DllError.INVALID_PARAMETER);
        BigDecimal value = new BigDecimal(number).setScale(settings[0], RoundingMode.HALF_UP);
        String[] parts = value.abs().toPlainString().split("\\.", -1);
        String groups = settings[2] == 32 ? "(?:\\d\\d)*\\d{3}" : "(?:\\d{" + settings[2] % 10 + "})+";
        String whole = settings[2] % 10 == 0
                ? parts[0]
                : parts[0].replaceAll(
                        "\\B(?=" + groups + "$)",
                        Matcher.quoteReplacement(
                                format.isNull()
                                        ? factOf(locale, 0x0F)
                                        : format.follow(24).text()));
        String text = (whole.equals("0") && settings[1] == 0 && parts.length > 1 ? "" : whole)
                + (parts.length == 1
                        ? ""
                        : (format.isNull()
                                        ? factOf(locale, 0x0E)
                                        : format.follow(16).text())
                                + parts[1]);
        String negative = List.of("(%s)", "-%s", "- %s", "%s-", "%s -")
                .get(format.isNull() ? 1 : Math.floorMod(format.getInt(32), 5));
        return give(value.signum() < 0 ? negative.formatted(text) : text, into, room);
    }

    /** Returns 1, 2 or 3 if the first text comes before the second, is equal, or comes after. Flag 1 ignores case. */
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "Every language sorts as StringCompare does, and only the flag for case is heeded.")
    public static int compareString(
            int identifier, int flags, Text first, int firstLength, Text second, int secondLength) {
        String one = first.text(firstLength);
        String other = second.text(secondLength);
        int order = Collation.compareIgnoringCase(one, other);
        // Small letters come first.
        return 2 + Integer.signum(order != 0 || (flags & 0x11) != 0 ? order : other.compareTo(one));
    }

    private static String factOf(Locale locale, int kind) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        if (kind >= 0x2A && kind <= 0x4F) {
            return kind < 0x38
                    ? DayOfWeek.of((kind - 0x2A) % 7 + 1)
                            .getDisplayName(kind < 0x31 ? TextStyle.FULL : TextStyle.SHORT, locale)
                    : Month.of((kind - 0x38) % 12 + 1)
                            .getDisplayName(kind < 0x44 ? TextStyle.FULL_STANDALONE : TextStyle.SHORT, locale);
        }
        return switch (kind) {
            case 0x01 -> LanguageCodes.of(locale);
            case 0x02, 0x72 -> locale.getDisplayName(Locale.US);
            case 0x04 -> locale.getDisplayLanguage(locale);
            case 0x06, 0x1002 -> locale.getDisplayCountry(Locale.US);
            case 0x07, 0x68 -> locale.getISO3Country();
            case 0x08 -> locale.getDisplayCountry(locale);
            case 0x0C -> symbols.getDecimalSeparator() == ',' ? ";" : ",";
            case 0x0E, 0x16 -> String.valueOf(symbols.getDecimalSeparator());
            case 0x0F, 0x17 -> String.valueOf(symbols.getGroupingSeparator());
            case 0x10 -> "3;0";
            case 0x11 -> "2";
            case 0x14 -> symbols.getCurrencySymbol();
            case 0x15 -> symbols.getInternationalCurrencySymbol();
            case 0x1D -> factOf(locale, 0x1F).replaceFirst("\\w+(\\W+).*", "$1");
            case 0x1E -> factOf(locale, 0x1003).replaceFirst(".*?[hH]+(\\W).*", "$1");
            case 0x1F -> picture(FormatStyle.SHORT, null, locale);
            case 0x20 -> picture(FormatStyle.FULL, null, locale);
            case 0x28, 0x29 ->
                DateTimeFormatter.ofPattern("a", locale).format(kind == 0x28 ? LocalTime.MIDNIGHT : LocalTime.NOON);
            case 0x59 -> locale.getLanguage();
            case 0x5A -> locale.getCountry();
            case 0x5C -> locale.toLanguageTag();
            case 0x67 -> locale.getISO3Language();
            case 0x79 -> picture(null, FormatStyle.SHORT, locale);
            case 0x1001, 0x6F -> locale.getDisplayLanguage(Locale.US);
            case 0x1003 -> picture(null, FormatStyle.MEDIUM, locale);
            case 0x100C ->
                String.valueOf(WeekFields.of(locale).getFirstDayOfWeek().getValue() - 1);
            default -> throw new DllError(INVALID_FLAGS, "the fact 0x%X is not known here".formatted(kind));
        };
    }

    private static String picture(@Nullable FormatStyle date, @Nullable FormatStyle time, Locale locale) {
        return DateTimeFormatterBuilder.getLocalizedDateTimePattern(date, time, IsoChronology.INSTANCE, locale)
                .replaceAll("(?<!['\\p{L}])(?:a|B)(?!['\\p{L}])|a(?=[hK])", "tt")
                .replaceAll("y+", "yyyy")
                .replace("EEEE", "dddd")
                .replace('\u202F', ' ');
    }

    private static String spell(String picture, String letters, LocalDateTime time, Locale locale) {
        return Pattern.compile("'((?:[^']|'')*)'?|([" + letters + "])\\2*")
                .matcher(picture)
                .replaceAll(match -> {
                    String run = match.group();
                    String pattern = switch (run.charAt(0)) {
                        case '\'' -> "";
                        case 'd' -> run.length() < 3 ? run : run.length() == 3 ? "EEE" : "EEEE";
                        case 'y' -> run.length() < 3 ? "yy" : "yyyy";
                        case 't' -> "a";
                        default -> run.substring(0, Math.min(run.length(), run.startsWith("M") ? 4 : 2));
                    };
                    String text = pattern.isEmpty()
                            ? match.group(1).replace("''", "'")
                            : DateTimeFormatter.ofPattern(pattern, locale).format(time);
                    return Matcher.quoteReplacement(
                            run.equals("t")
                                    ? text.substring(0, 1)
                                    : run.equals("y") ? text.replaceFirst("^0", "") : text);
                });
    }

    private static LocalDateTime timeAt(Buffer time, boolean isDate) {
        if (time.isNull()) {
            return LocalDateTime.now(ZoneId.systemDefault());
        }
        CharBuffer words = time.bytes(16).asCharBuffer();
        try {
            return isDate
                    ? LocalDateTime.of(words.get(0), words.get(1), words.get(3), 0, 0)
                    : LocalDateTime.of(2000, 1, 1, words.get(4), words.get(5), words.get(6));
        } catch (DateTimeException e) {
            throw new DllError(DllError.INVALID_PARAMETER);
        }
    }

    private static Locale localeOf(int identifier) {
        boolean isDefault = (identifier & 0x3FF) == 0;
        return identifier == 0x7F
                ? Locale.US
                : DllError.require(
                        LanguageCodes.localeOf(isDefault ? userLanguage() : identifier), DllError.INVALID_PARAMETER);
    }

    private static int give(String text, Text into, int room) {
        DllError.check(room == 0 || text.length() < room, DllError.INSUFFICIENT_BUFFER);
        into.put(text, room);
        return text.length() + 1;
    }
}
