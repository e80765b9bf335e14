package dev.tappet.plugin.excel.model;

import dev.tappet.api.value.Keyword;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.book.Styles;
import dev.tappet.plugin.excel.book.Trait;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.Grid;
import dev.tappet.plugin.excel.grid.Line;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** Reads and changes the styles of some areas. Whole rows and columns get a style of their own instead of a million cells. */
record Painter(Sheet sheet, List<Area> areas) {
    /** What every cell has, as {@code forScript} puts it, or {@code Null} if they differ. */
    <T> Object get(Trait<T> trait, Function<T, Object> forScript) {
        Set<Integer> styles = new HashSet<>();
        for (Area area : areas) {
            long[] existing = {0};
            sheet.grid().forEach(area, (row, column, cell) -> {
                styles.add(cell.style());
                existing[0]++;
            });
            if (existing[0] < area.size()) {
                boolean cornerIsEmpty = sheet.grid().get(area.bottom(), area.right()) == null;
                styles.add(cornerIsEmpty ? sheet.grid().style(area.bottom(), area.right()) : 0);
            }
        }
        List<T> values = styles.stream()
                .map(style -> sheet.book().styles().get(style, trait))
                .distinct()
                .toList();
        return values.size() == 1 ? forScript.apply(values.get(0)) : Keyword.NULL;
    }

    <T> void set(Trait<T> trait, T value) {
        Styles styles = sheet.book().styles();
        change(style -> styles.with(style, trait, value));
    }

    void change(IntUnaryOperator change) {
        areas.forEach(area -> change(area, change));
        sheet.book().setSaved(false);
    }

    private void change(Area area, IntUnaryOperator change) {
        Grid grid = sheet.grid();
        if (area.isWholeColumns()) {
            for (int column = area.left(); column <= area.right(); column++) {
                grid.setColumn(column, restyled(grid.column(column), change));
            }
        }
        if (area.isWholeRows()) {
            for (int row = area.top(); row <= area.bottom(); row++) {
                if (!area.isWholeColumns() || grid.row(row).style() != Line.UNSET) {
                    grid.setRow(row, restyled(grid.row(row), change));
                }
            }
        }
        if (area.isWholeColumns() || area.isWholeRows()) {
            grid.forEach(area, (row, column, cell) -> put(row, column, change.applyAsInt(cell.style())));
            return;
        }
        for (int row = Content.limited(area).top(); row <= area.bottom(); row++) {
            for (int column = area.left(); column <= area.right(); column++) {
                put(row, column, change.applyAsInt(grid.style(row, column)));
            }
        }
    }

    private void put(int row, int column, int style) {
        Grid grid = sheet.grid();
        Cell cell = grid.get(row, column);
        if (cell == null || cell.content() == null) {
            grid.put(row, column, null);
            grid.put(row, column, style == grid.style(row, column) ? null : new Cell(null, style));
        } else {
            grid.put(row, column, cell.withStyle(style));
        }
    }

    private static Line restyled(Line line, IntUnaryOperator change) {
        int style = change.applyAsInt(Math.max(line.style(), 0));
        return line.withStyle(style == 0 ? Line.UNSET : style);
    }
}
