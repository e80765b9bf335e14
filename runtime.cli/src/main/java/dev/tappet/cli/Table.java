package dev.tappet.cli;

import dev.tappet.api.text.JsonText;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Rows of text in aligned columns. */
final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    /** With headings, it can also be printed as JSON. */
    Table(String... headings) {
        if (headings.length > 0) {
            add((Object[]) headings);
        }
    }

    /** Adds a row. Cells come from manifests and indexes, so control characters are kept from the terminal. */
    void add(Object... cells) {
        rows.add(Stream.of(cells)
                .map(cell -> cell.toString().replaceAll("\\p{Cc}", " "))
                .toList());
    }

    /** Whether it has no row below its headings. */
    boolean isEmpty() {
        return rows.size() < 2;
    }

    /** As JSON it is an array with an object for each row, whose keys are the headings in lower case. */
    void print(PrintStream out, boolean json) {
        if (!json) {
            print(out);
            return;
        }
        List<Map<String, String>> objects = new ArrayList<>();
        for (List<String> row : rows.subList(1, rows.size())) {
            Map<String, String> object = new LinkedHashMap<>();
            for (int i = 0; i < row.size(); i++) {
                object.put(rows.get(0).get(i).toLowerCase(Locale.ROOT), row.get(i));
            }
            objects.add(object);
        }
        out.println(JsonText.of(objects));
    }

    void print(PrintStream out) {
        Map<Integer, Integer> widths = new HashMap<>();
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths.merge(i, row.get(i).length(), Math::max);
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i))
                        .append(" "
                                .repeat(widths.getOrDefault(i, 0) - row.get(i).length() + 2));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        out.print(text);
    }
}
