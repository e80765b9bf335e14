package dev.tappet.plugin.excel.book;

import dev.tappet.api.text.Collation;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Grid;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the rows of an area, or its columns, as Excel does: numbers, text, truth values, errors, and blanks always last.
 *
 * @param header Excel's {@code XlYesNoGuess}
 */
public record Sorting(List<Key> keys, int header, boolean matchCase, boolean leftToRight) {
    private static final int GUESS = 0;
    private static final int YES = 1;

    /** {@code cell} is any within the column or row that decides. */
    public record Key(Area cell, boolean descending, boolean textAsNumbers) {}

    public void apply(Sheet sheet, Area whole) {
        Area area = whole.overlap(sheet.used());
        if (area == null || keys.isEmpty()) {
            return;
        }
        sheet.forEachFormula(area, (row, column, formula) -> {
            if (formula.array() != null && formula.array().size() > 1) {
                throw new ExcelError("the array formula in " + formula.array() + " cannot be sorted");
            }
        });
        int start = leftToRight ? area.left() : area.top();
        int first = start + (hasHeader(sheet, area) ? 1 : 0);
        int end = (leftToRight ? area.right() : area.bottom()) + 1;
        Comparator<Integer> order = Comparator.comparingInt(unused -> 0);
        for (Key key : keys) {
            if ((leftToRight ? whole.wholeRows() : whole.wholeColumns()).overlap(key.cell()) == null) {
                throw new ExcelError("the key " + key.cell() + " is not within the range to sort");
            }
            @Nullable
            Object[] values = IntStream.range(first, end)
                    .mapToObj(line -> value(sheet, key, line))
                    .toArray();
            order = order.thenComparing(
                    (one, other) -> compare(values[one - first], values[other - first], key.descending()));
        }
        List<Integer> sorted = IntStream.range(first, end).boxed().sorted(order).toList();
        Grid result = new Grid();
        for (int i = 0; i < sorted.size(); i++) {
            moveLine(sheet.grid(), area, sorted.get(i), first + i, result);
        }
        result.forEach(area, sheet.grid()::put);
        sheet.book().changed();
    }

    private void moveLine(Grid grid, Area area, int from, int to, Grid result) {
        int down = leftToRight ? 0 : to - from;
        int across = leftToRight ? to - from : 0;
        Area line = leftToRight
                ? new Area(area.top(), from, area.bottom(), from)
                : new Area(from, area.left(), from, area.right());
        grid.forEach(line, (row, column, cell) -> {
            Cell moved = cell.content() instanceof Cell.Formula formula
                    ? cell.withFormula(down == 0 && across == 0 ? formula : formula.copied(down, across))
                    : cell;
            result.put(row + down, column + across, moved);
            grid.put(row, column, null);
        });
    }

    private boolean hasHeader(Sheet sheet, Area area) {
        if (header != GUESS || leftToRight || area.height() < 2) {
            return header == YES;
        }
        return IntStream.rangeClosed(area.left(), area.right())
                .anyMatch(column -> sheet.value(area.top(), column) instanceof String
                        && (sheet.value(area.top() + 1, column) instanceof Double
                                || sheet.grid().style(area.top(), column)
                                        != sheet.grid().style(area.top() + 1, column)));
    }

    private @Nullable Object value(Sheet sheet, Key key, int line) {
        Object value = leftToRight
                ? sheet.value(key.cell().top(), line)
                : sheet.value(line, key.cell().left());
        return key.textAsNumbers()
                        && value instanceof String text
                        && Typing.of(text, sheet.book().dates()).content() instanceof Double number
                ? number
                : value;
    }

    private int compare(@Nullable Object one, @Nullable Object other, boolean descending) {
        if (one == null || other == null) {
            return Boolean.compare(one == null, other == null);
        }
        int order = Integer.compare(rank(one), rank(other));
        if (order == 0 && one instanceof Double number) {
            order = number.compareTo((Double) other);
        } else if (order == 0) {
            order = Collation.compareIgnoringCase(one.toString(), other.toString());
            // Small letters come first.
            order = order == 0 && matchCase ? other.toString().compareTo(one.toString()) : order;
        }
        return descending ? -order : order;
    }

    private static int rank(Object value) {
        return value instanceof Double ? 0 : value instanceof String ? 1 : value instanceof Boolean ? 2 : 3;
    }
}
