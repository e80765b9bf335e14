package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.grid.ExcelError;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** POI's date functions always count from 1900. For a workbook that counts from 1904, their dates are converted on the way in and out. */
final class From1904 {
    static final int DAYS_LATER = 1462;

    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*+\"|'[^']*+'|([\\w.]*+)\\(|\\)");
    private static final Set<String> TAKE_A_DATE =
            Set.of("YEAR", "MONTH", "DAY", "WEEKDAY", "WEEKNUM", "EDATE", "EOMONTH");
    private static final Set<String> GIVE_A_DATE = Set.of("DATE", "DATEVALUE", "TODAY", "NOW", "EDATE", "EOMONTH");
    private static final Pattern UNSUPPORTED = Pattern.compile("WORKDAY.*|NETWORKDAYS.*|DAYS360|YEARFRAC|DATEDIF|TEXT");

    private From1904() {}

    static String adapt(String formula) {
        Deque<String> closings = new ArrayDeque<>();
        return TOKEN.matcher(formula).replaceAll(token -> {
            if (token.group(1) == null) {
                return token.group().equals(")")
                        ? Objects.requireNonNullElse(closings.poll(), ")")
                        : Matcher.quoteReplacement(token.group());
            }
            String function = token.group(1).toUpperCase(Locale.ROOT);
            if (UNSUPPORTED.matcher(function).matches()) {
                throw new ExcelError(function + " is not supported in a workbook whose dates count from 1904");
            }
            boolean gives = GIVE_A_DATE.contains(function);
            closings.push(gives ? ")-" + DAYS_LATER + ")" : ")");
            return (gives ? "(" : "") + token.group() + (TAKE_A_DATE.contains(function) ? DAYS_LATER + "+" : "");
        });
    }
}
