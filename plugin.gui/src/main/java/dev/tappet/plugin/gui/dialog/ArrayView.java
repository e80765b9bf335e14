package dev.tappet.plugin.gui.dialog;

import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.States;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The part of an array that {@code _ArrayDisplay} shows, as rows of text. */
public final class ArrayView {
    private static final int TRANSPOSE = 1;
    private static final int NO_ROW_NUMBERS = 64;
    private static final int WIDEST_ON_TERMINAL = 60;

    private record Range(int first, int count) {
        /** "7" is 0 to 7, "7:" is 7 to the end, and "5:7" what it says. */
        static Range parse(String text, int size) {
            List<String> ends = Element.split(text.strip(), ":");
            int from = ends.size() > 1 ? Values.toInt(ends.get(0)) : 0;
            int to = ends.get(ends.size() - 1).isEmpty() ? size - 1 : Values.toInt(ends.get(ends.size() - 1));
            int first = Math.max(0, Math.min(from, to));
            return new Range(first, Math.max(0, Math.min(size - 1, Math.max(from, to)) - first + 1));
        }
    }

    private final ScriptArray array;
    private final Range down;
    private final Range across;
    private final boolean transposed;
    private final int offset;
    private final List<String> names;

    public ArrayView(ScriptArray array, String range, int flags, List<String> names) {
        this.array = array;
        this.names = names;
        List<String> parts = Element.split(range, "|");
        Range rows = Range.parse(parts.get(0), array.bound(0));
        Range columns = array.dimensions() == 1
                ? new Range(0, 1)
                : Range.parse(parts.size() > 1 ? parts.get(1) : "", array.bound(1));
        transposed = States.has(flags, TRANSPOSE);
        down = transposed ? columns : rows;
        across = transposed ? rows : columns;
        offset = States.has(flags, NO_ROW_NUMBERS) ? 0 : 1;
    }

    public int rows() {
        return down.count;
    }

    public int columns() {
        return across.count + offset;
    }

    public String heading(int column) {
        int index = column - offset;
        return index < 0 ? "Row" : !transposed && hasName(index) ? name(index) : "Col " + (across.first + index);
    }

    public String cell(int row, int column) {
        if (column < offset) {
            return transposed && hasName(row) ? name(row) : "# " + (down.first + row);
        }
        int major = transposed ? across.first + column - offset : down.first + row;
        int minor = transposed ? down.first + row : across.first + column - offset;
        Object value = array.dimensions() == 1 ? array.get(major) : array.get(major, minor);
        return value instanceof ScriptArray || value instanceof ScriptMap
                ? "{" + Values.typeName(value) + "}"
                : Values.toText(value);
    }

    /** The array's sizes, as in "[3] [2]". */
    public String size() {
        return IntStream.range(0, array.dimensions())
                .mapToObj(i -> "[" + array.bound(i) + "]")
                .collect(Collectors.joining(" "));
    }

    /** With its columns aligned, for a terminal. */
    public String table() {
        int[] widths = IntStream.range(0, columns())
                .map(column -> IntStream.range(0, rows())
                        .map(row -> cell(row, column).length())
                        .reduce(heading(column).length(), Math::max))
                .map(width -> Math.min(width, WIDEST_ON_TERMINAL))
                .toArray();
        StringBuilder table = new StringBuilder();
        for (int row = -1; row < rows(); row++) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < columns(); column++) {
                String text = (row < 0 ? heading(column) : cell(row, column)).replaceAll("[\r\n\t]", " ");
                line.append(text).append(" ".repeat(Math.max(0, widths[column] - text.length()) + 2));
            }
            table.append(line.toString().stripTrailing()).append('\n');
        }
        return table.toString();
    }

    /** Whether a column holds the rows' numbers. */
    boolean isNumbering(int column) {
        return column < offset;
    }

    private boolean hasName(int index) {
        return index < names.size() && !names.get(index).isEmpty();
    }

    /** A star at the end asks for a numeric sort, which every column has here. */
    private String name(int index) {
        return names.get(index).replaceFirst("\\*$", "");
    }
}
