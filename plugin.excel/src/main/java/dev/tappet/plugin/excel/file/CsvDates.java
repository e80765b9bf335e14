package dev.tappet.plugin.excel.file;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates with the year last. Each column must show by itself whether its day or its month comes first. */
final class CsvDates {
    private static final Pattern NUMBERED =
            Pattern.compile("(\\d\\d?)([-./])(\\d\\d?)\\2(\\d{4})( \\d\\d?(:\\d\\d){1,2})?");
    private static final Pattern NAMED = Pattern.compile("(\\d\\d?)([- ])([A-Za-z]{3})\\2(\\d{4})");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final int DAY_FIRST = 1;
    private static final int MONTH_FIRST = 2;

    /** A date with the year first, and the number format that shows it as it was written. */
    record Reading(String yearFirst, String format) {}

    private final Map<Integer, Integer> orders = new HashMap<>();

    CsvDates(Iterable<List<Field>> rows, Map<Integer, Integer> columnTypes, Consumer<String> warn) {
        Map<Integer, String> examples = new HashMap<>();
        for (List<Field> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                Matcher date = mayBeDate(row.get(column).text())
                        ? NUMBERED.matcher(row.get(column).text().strip())
                        : null;
                if (date != null && date.matches() && !columnTypes.containsKey(column)) {
                    // No country writes the month first with points.
                    boolean dayFirst = Integer.parseInt(date.group(1)) > 12
                            || date.group(2).equals(".");
                    boolean monthFirst = Integer.parseInt(date.group(3)) > 12;
                    orders.merge(column, (dayFirst ? DAY_FIRST : 0) | (monthFirst ? MONTH_FIRST : 0), (a, b) -> a | b);
                    examples.putIfAbsent(column, date.group());
                }
            }
        }
        orders.values().removeIf(order -> order != DAY_FIRST && order != MONTH_FIRST);
        examples.keySet().removeAll(orders.keySet());
        examples.forEach((column, example) -> warn.accept("dates such as " + example + " in column " + (column + 1)
                + " may have the day or the month first, so they stay text; _Excel_BookOpenText can say which"));
    }

    @Nullable
    Reading read(String field, int column) {
        if (!mayBeDate(field)) {
            return null;
        }
        Matcher date = NAMED.matcher(field);
        if (date.matches()) {
            int month = MONTHS.indexOf(date.group(3).toLowerCase(Locale.ROOT)) + 1;
            return new Reading(
                    date.group(4) + "-" + month + "-" + date.group(1),
                    String.join("\\" + date.group(2), "d".repeat(date.group(1).length()), "mmm", "yyyy"));
        }
        Integer order = orders.get(column);
        if (order == null || !date.usePattern(NUMBERED).matches()) {
            return null;
        }
        boolean dayFirst = order == DAY_FIRST;
        String time = date.group(5) == null ? "" : date.group(5);
        String format = String.join(
                "\\" + date.group(2),
                (dayFirst ? "d" : "m").repeat(date.group(1).length()),
                (dayFirst ? "m" : "d").repeat(date.group(3).length()),
                "yyyy");
        return new Reading(
                date.group(4) + "-" + date.group(dayFirst ? 3 : 1) + "-" + date.group(dayFirst ? 1 : 3) + time,
                format
                        + time.replaceFirst(":\\d\\d", ":mm")
                                .replaceFirst(":\\d\\d", ":ss")
                                .replaceAll("\\d", "h"));
    }

    /** Spares most fields the patterns. */
    private static boolean mayBeDate(String field) {
        return field.length() >= "1/1/2000".length() && field.length() < 24 && field.charAt(0) <= '9';
    }
}
