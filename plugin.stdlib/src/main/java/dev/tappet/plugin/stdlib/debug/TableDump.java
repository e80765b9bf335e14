package dev.tappet.plugin.stdlib.debug;

import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out a 1D or 2D array in aligned columns. */
final class TableDump {
    private static final int TRANSPOSE = 1;
    private static final int ALIGN_RIGHT = 2;
    private static final int NO_ROW_LABELS = 64;
    private static final int ROW_LABEL_WIDTH = 7;
    private static final String GAP = "  ";

    private TableDump() {}

    /** The {@code range} is "rows|columns", where each is "last", "first:" or "first:last". */
    static String of(ScriptArray array, String range, int flags, List<String> headers) {
        boolean isGrid = array.dimensions() == 2;
        List<String> limits = Texts.split(range + "|", "|");
        List<Integer> rows = indexes(limits.get(0), array.bound(0));
        List<Integer> columns = isGrid ? indexes(limits.get(1), array.bound(1)) : List.of(0);
        boolean turned = isGrid && (flags & TRANSPOSE) != 0;
        List<List<String>> cells = new ArrayList<>();
        List<String> top = new ArrayList<>(List.of("Row"));
        for (int across : turned ? rows : columns) {
            top.add(turned ? "#" + across : header(headers, across));
        }
        cells.add(top);
        for (int down : turned ? columns : rows) {
            List<String> line = new ArrayList<>(List.of(turned ? header(headers, down) : "# " + down));
            for (int across : turned ? rows : columns) {
                Object value = !isGrid ? array.get(down) : turned ? array.get(across, down) : array.get(down, across);
                line.add(
                        value instanceof ScriptArray inner
                                ? "{Array" + Dumps.bounds(inner) + "}"
                                : Values.toText(value));
            }
            cells.add(line);
        }
        return align(cells, flags);
    }

    private static String align(List<List<String>> cells, int flags) {
        int[] widths = new int[cells.get(0).size()];
        Arrays.fill(widths, "Col 0".length());
        widths[0] = ROW_LABEL_WIDTH;
        for (List<String> line : cells) {
            Arrays.setAll(widths, i -> Math.max(widths[i], line.get(i).length()));
        }
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < cells.size(); row++) {
            for (int i = (flags & NO_ROW_LABELS) != 0 ? 1 : 0; i < widths.length; i++) {
                String cell = cells.get(row).get(i);
                String padding = " ".repeat(widths[i] - cell.length()) + GAP;
                text.append((flags & ALIGN_RIGHT) != 0 ? padding + cell : cell + padding);
            }
            text.append(DebugReport.LINE_END.repeat(row == 0 ? 2 : 1));
        }
        return text.toString();
    }

    private static String header(List<String> headers, int column) {
        return column < headers.size() ? headers.get(column) : "Col " + column;
    }

    private static List<Integer> indexes(String limits, int size) {
        int colon = limits.indexOf(':');
        String last = limits.substring(colon + 1).strip();
        int first = colon < 0 ? 0 : Math.max(0, Values.toInt(limits.substring(0, colon)));
        return IntStream.rangeClosed(first, last.isEmpty() ? size - 1 : Math.min(size - 1, Values.toInt(last)))
                .boxed()
                .toList();
    }
}
