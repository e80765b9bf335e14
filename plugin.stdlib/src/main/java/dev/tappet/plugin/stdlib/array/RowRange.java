package dev.tappet.plugin.stdlib.array;

import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Texts;
import java.util.ArrayList;
import java.util.List;

/**
 * The rows that _ArrayInsert and _ArrayDelete are given: {@code 3}, {@code "1;4-6"}, or an array with a count first.
 *
 * @param error the {@code @error} of a range that cannot be used, or 0
 */
record RowRange(List<Integer> rows, int error) {
    static final int MALFORMED = 3;
    private static final int BAD_ARRAY = 4;
    private static final int OUTSIDE = 5;

    static RowRange parse(Object range, int size) {
        if (range instanceof Integer row && row >= 0) {
            return row < size ? new RowRange(List.of(row), 0) : failed(OUTSIDE);
        }
        return range instanceof ScriptArray listed ? fromArray(listed, size) : fromText(Values.toText(range), size);
    }

    boolean isAscending() {
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i) < rows.get(i - 1)) {
                return false;
            }
        }
        return true;
    }

    private static RowRange fromArray(ScriptArray listed, int size) {
        if (listed.dimensions() != 1 || listed.size() < 2) {
            return failed(BAD_ARRAY);
        }
        int count = Values.toInt(listed.get(0));
        if (count < 0 || count >= listed.size()) {
            return failed(BAD_ARRAY);
        }
        List<Integer> rows = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            int row = Values.toInt(listed.get(i));
            if (row < 0 || row >= size) {
                return failed(OUTSIDE);
            }
            rows.add(row);
        }
        return new RowRange(rows, 0);
    }

    private static RowRange fromText(String text, int size) {
        List<Integer> rows = new ArrayList<>();
        for (String part : Texts.split(text, ";")) {
            int dash = part.indexOf('-');
            String first = (dash < 0 ? part : part.substring(0, dash)).strip();
            String last = part.substring(dash + 1).strip();
            Span span = new Span(Values.toInt(first), Values.toInt(last));
            if (!Texts.isDigits(first) || !Texts.isDigits(last) || span.isReversed()) {
                return failed(MALFORMED);
            } else if (span.isOutside(size)) {
                return failed(OUTSIDE);
            }
            for (int row = span.first(); row <= span.last(); row++) {
                rows.add(row);
            }
        }
        return new RowRange(rows, 0);
    }

    private static RowRange failed(int error) {
        return new RowRange(List.of(), error);
    }
}
