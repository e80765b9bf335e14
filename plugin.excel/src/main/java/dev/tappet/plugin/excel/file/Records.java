package dev.tappet.plugin.excel.file;

import dev.tappet.plugin.excel.grid.ExcelError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Cuts the text of a table into fields. */
final class Records {
    private static final String USUAL_SEPARATORS = "\t;,|";
    private static final int SAMPLE = 1 << 16;

    private final String text;
    private final String separators;
    private final char quote;
    private int next;

    private Records(String text, String separators, char quote) {
        this.text = text;
        this.separators = separators;
        this.quote = quote;
    }

    static List<List<String>> split(String text, String separators, TextOptions options) {
        if (!options.starts().isEmpty()) {
            return text.lines().map(line -> cut(line, options.starts())).toList();
        }
        return new Records(text, separators, options.quote()).read(options.joinSeparators(), true);
    }

    /** The separator that gives the most rows one width, so that a title row does not mislead. A comma loses a tie, since numbers hold commas too. */
    static char separatorOf(String text, char otherwise) {
        char best = otherwise;
        int mostRows = 0;
        for (int i = 0; i < USUAL_SEPARATORS.length(); i++) {
            Map<Integer, Integer> rowsByWidth = new HashMap<>();
            new Records(text.substring(0, Math.min(text.length(), SAMPLE)), USUAL_SEPARATORS.substring(i, i + 1), '"')
                    .read(false, false)
                    .forEach(row -> rowsByWidth.merge(row.size(), 1, Integer::sum));
            rowsByWidth.remove(1);
            int rows = rowsByWidth.values().stream().max(Integer::compare).orElse(0);
            if (rows > mostRows) {
                mostRows = rows;
                best = USUAL_SEPARATORS.charAt(i);
            }
        }
        return best;
    }

    private static List<String> cut(String line, List<Integer> starts) {
        return IntStream.range(0, starts.size())
                .mapToObj(i -> line.substring(
                                Math.min(starts.get(i), line.length()),
                                Math.min(i + 1 < starts.size() ? starts.get(i + 1) : line.length(), line.length()))
                        .strip())
                .toList();
    }

    private List<List<String>> read(boolean joinSeparators, boolean whole) {
        List<List<String>> rows = new ArrayList<>();
        while (next < text.length()) {
            List<String> row = new ArrayList<>();
            do {
                String field = field(whole);
                if (!joinSeparators || !field.isEmpty() || row.isEmpty()) {
                    row.add(field);
                }
            } while (next++ < text.length() && separators.indexOf(text.charAt(next - 1)) >= 0);
            next += text.startsWith("\r\n", next - 1) ? 1 : 0;
            rows.add(row);
        }
        return rows;
    }

    private String field(boolean whole) {
        String quoted = quote != 0 && next < text.length() && text.charAt(next) == quote ? quoted(whole) : "";
        int start = next;
        while (next < text.length()
                && text.charAt(next) != '\r'
                && text.charAt(next) != '\n'
                && separators.indexOf(text.charAt(next)) < 0) {
            next++;
        }
        return quoted.concat(text.substring(start, next));
    }

    private String quoted(boolean whole) {
        int start = next + 1;
        int end = text.indexOf(quote, start);
        while (end >= 0 && end + 1 < text.length() && text.charAt(end + 1) == quote) {
            end = text.indexOf(quote, end + 2);
        }
        if (end < 0 && whole) {
            throw new ExcelError(
                    "the quote in line " + text.substring(0, start).lines().count() + " is never closed");
        }
        next = end < 0 ? text.length() : end + 1;
        return end < 0
                ? ""
                : text.substring(start, end)
                        .replace(quote + "" + quote, "" + quote)
                        .replace("\r\n", "\n");
    }
}
