package dev.tappet.plugin.excel.file;

import dev.tappet.plugin.excel.grid.ExcelError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Cuts the text of a table into fields, row by row. */
final class Records implements Iterator<List<Field>> {
    private static final String USUAL_SEPARATORS = "\t;,|";
    private static final int SAMPLE = 1 << 16;

    private final String text;
    private final String separators;
    private final TextOptions options;
    private final boolean whole;
    private int next;
    private String lineEnd = "";

    Records(String text, String separators, TextOptions options) {
        this(text, separators, options, true);
    }

    private Records(String text, String separators, TextOptions options, boolean whole) {
        this.text = text;
        this.separators = separators;
        this.options = options;
        this.whole = whole;
        for (int row = 1; row < options.startRow() && next < text.length(); row++) {
            next();
        }
    }

    /** The separator that gives the most rows one width, so that a title row does not mislead. A comma loses a tie, since numbers hold commas too. */
    static char separatorOf(String text, char otherwise) {
        char best = otherwise;
        int mostRows = 0;
        for (int i = 0; i < USUAL_SEPARATORS.length(); i++) {
            Map<Integer, Integer> rowsByWidth = new HashMap<>();
            new Records(
                            text.substring(0, Math.min(text.length(), SAMPLE)),
                            USUAL_SEPARATORS.substring(i, i + 1),
                            TextOptions.DETECT,
                            false)
                    .forEachRemaining(row -> rowsByWidth.merge(row.size(), 1, Integer::sum));
            rowsByWidth.remove(1);
            int rows = rowsByWidth.values().stream().max(Integer::compare).orElse(0);
            if (rows > mostRows) {
                mostRows = rows;
                best = USUAL_SEPARATORS.charAt(i);
            }
        }
        return best;
    }

    @Override
    public boolean hasNext() {
        return next < text.length();
    }

    @Override
    public List<Field> next() {
        List<Field> row = new ArrayList<>();
        if (options.starts().isEmpty()) {
            do {
                Field field = field();
                if (!options.joinSeparators() || !field.text().isEmpty() || row.isEmpty()) {
                    row.add(field);
                }
            } while (next++ < text.length() && separators.indexOf(text.charAt(next - 1)) >= 0);
        } else {
            int start = next;
            skipTo("");
            cut(text.substring(start, next++), row);
        }
        lineEnd = next > text.length()
                ? ""
                : text.startsWith("\r\n", next - 1) ? "\r\n" : text.charAt(next - 1) == '\n' ? "\n" : "\r";
        next += lineEnd.length() / 2;
        return row;
    }

    /** That of the last row that was read. It is empty if the text just ends. */
    String lineEnd() {
        return lineEnd;
    }

    private void cut(String line, List<Field> row) {
        List<Integer> starts = options.starts();
        for (int i = 0; i < starts.size(); i++) {
            int end = Math.min(i + 1 < starts.size() ? starts.get(i + 1) : line.length(), line.length());
            row.add(new Field(Encoding.mended(
                    line.substring(Math.min(starts.get(i), end), end).strip())));
        }
    }

    private Field field() {
        int start = next;
        int open = afterSpaces(start);
        char quote = options.quote();
        if (quote != 0 && open < text.length() && text.charAt(open) == quote) {
            int close = text.indexOf(quote, open + 1);
            while (close >= 0 && close + 1 < text.length() && text.charAt(close + 1) == quote) {
                close = text.indexOf(quote, close + 2);
            }
            if (close < 0 && open == start && whole) {
                throw new ExcelError("the quote in line "
                        + text.substring(0, open + 1).lines().count() + " is never closed");
            }
            // After a space, a quote counts only if the field ends with its partner.
            if (close >= 0 && (open == start || isAtEnd(afterSpaces(close + 1), separators))) {
                next = close + 1;
                skipTo(separators);
                String inner = text.substring(open + 1, close)
                        .replace(quote + "" + quote, "" + quote)
                        .replace("\r\n", "\n");
                String after = text.substring(close + 1, next);
                return new Field(
                        Encoding.mended(after.isBlank() ? inner : inner + after), text.substring(start, next), false);
            }
        }
        skipTo(separators);
        String written = text.substring(start, next);
        return new Field(Encoding.mended(written), written, false);
    }

    private int afterSpaces(int start) {
        int position = start;
        while (position < text.length() && text.charAt(position) == ' ' && separators.indexOf(' ') < 0) {
            position++;
        }
        return position;
    }

    private void skipTo(String ends) {
        while (!isAtEnd(next, ends)) {
            next++;
        }
    }

    private boolean isAtEnd(int position, String ends) {
        char unit = position < text.length() ? text.charAt(position) : '\n';
        return unit == '\n' || unit == '\r' || ends.indexOf(unit) >= 0;
    }
}
