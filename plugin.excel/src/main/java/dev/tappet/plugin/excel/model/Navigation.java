package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Formulas;
import dev.tappet.plugin.excel.grid.Grid;
import dev.tappet.plugin.excel.grid.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where a range is, and the ranges that it leads to. */
record Navigation(Range range) {
    private static final int UP = -4162;
    private static final int DOWN = -4121;
    private static final int LEFT = -4159;
    private static final int RIGHT = -4161;
    private static final int R1C1 = -4150;
    private static final int CONSTANTS = 2;
    private static final int BLANKS = 4;
    private static final int LAST_CELL = 11;
    private static final int VISIBLE = 12;
    private static final int FORMULAS = -4123;

    @Nullable
    Object read(Invocation call) {
        Area area = range.area();
        return switch (call.name()) {
            case "", "item" -> item(range, call);
            case "cells" -> item(mapped(UnaryOperator.identity(), Range.Unit.CELLS), call);
            case "rows" -> item(mapped(UnaryOperator.identity(), Range.Unit.ROWS), call);
            case "columns" -> item(mapped(UnaryOperator.identity(), Range.Unit.COLUMNS), call);
            case "entirerow" -> mapped(Area::wholeRows, Range.Unit.ROWS);
            case "entirecolumn" -> mapped(Area::wholeColumns, Range.Unit.COLUMNS);
            case "range" ->
                range.at(Addresses.range(range.worksheet(), call).area().moved(area.top(), area.left()));
            case "offset" -> mapped(each -> each.moved(call.integer(0, 0), call.integer(1, 0)), Range.Unit.CELLS);
            case "resize" -> range.at(area.resized(call.integer(0, area.height()), call.integer(1, area.width())));
            case "end" -> range.at(end(call.integer(0, 0)));
            case "currentregion" -> range.at(range.sheet().region(area));
            case "specialcells" -> special(call.integer(0, 0));
            case "areas" ->
                ExcelObject.indexed(
                        call,
                        new Items(
                                "Areas",
                                () -> range.areas().stream().map(range::at).toList()));
            case "count", "countlarge" ->
                Values.narrow(
                        range.unit() == Range.Unit.CELLS
                                ? range.areas().stream().mapToLong(Area::size).sum()
                                : range.count(area));
            case "row" -> area.top() + 1;
            case "column" -> area.left() + 1;
            case "address", "addresslocal" -> address(call);
            case "name" -> Names.of(range);
            case "worksheet", "parent" -> range.worksheet();
            case "application" -> range.application();
            case "select", "activate" ->
                ExcelObject.done(() -> range.worksheet().select(range));
            default -> null;
        };
    }

    private Range mapped(UnaryOperator<Area> change, Range.Unit unit) {
        return new Range(
                range.worksheet(),
                range.areas().size() == 1
                        ? List.of(change.apply(range.area()))
                        : range.areas().stream().map(change).toList(),
                unit);
    }

    private static Range item(Range within, Invocation call) {
        if (!call.has(0)) {
            return within;
        }
        Area area = within.area();
        if (call.has(1)) {
            return within.at(Area.cell(area.top() + call.integer(0, 1) - 1, area.left() + position(call.argument(1))));
        } else if (within.unit() == Range.Unit.CELLS || !Values.isText(call.argument(0))) {
            return within.item(area, Values.toLong(call.argument(0)) - 1);
        }
        String[] ends = call.text(0).replace("$", "").split(":", 2);
        Area lines = within.item(area, position(ends[0]))
                .area()
                .around(within.item(area, position(ends[ends.length - 1])).area());
        return new Range(within.worksheet(), lines, within.unit());
    }

    /** From 0, for a number from 1 or a column's letters. */
    private static int position(Object index) {
        return Values.isText(index) && Values.toText(index).matches("[A-Za-z]{1,3}")
                ? Reference.columnOf(Values.toText(index))
                : Values.toInt(index) - 1;
    }

    private String address(Invocation call) {
        int absolute = (call.flag(0, true) ? Reference.ROWS : 0) | (call.flag(1, true) ? Reference.COLUMNS : 0);
        String address = range.address(
                call.flag(3, false)
                        ? "[" + range.worksheet().workbook().name() + "]"
                                + range.sheet().name()
                        : "",
                absolute);
        return call.integer(2, 1) == R1C1
                ? Formulas.toR1C1(
                        address, call.argument(4, "") instanceof Range origin ? origin.area() : Area.cell(0, 0))
                : address;
    }

    /** As Ctrl and an arrow key move: to the end of a run of filled cells, or to the start of the next. */
    private Area end(int direction) {
        int down = direction == DOWN ? 1 : direction == UP ? -1 : 0;
        int across = direction == RIGHT ? 1 : direction == LEFT ? -1 : 0;
        if (down == across) {
            throw new ExcelError(direction + " is no direction");
        }
        Grid grid = range.sheet().grid();
        int row = range.area().top();
        int column = range.area().left();
        boolean inRun = isFilled(grid, row, column) && isFilled(grid, row + down, column + across);
        // Scripts look for the last row from the foot of the sheet, often within a loop.
        row = direction == UP && !inRun ? Math.min(row, grid.used().bottom() + 1) : row;
        while (Area.ALL.contains(row + down, column + across)
                && (!inRun || isFilled(grid, row + down, column + across))) {
            row += down;
            column += across;
            if (!inRun && isFilled(grid, row, column)) {
                break;
            }
        }
        return Area.cell(row, column);
    }

    private static boolean isFilled(Grid grid, int row, int column) {
        return Area.ALL.contains(row, column) && grid.content(row, column) != null;
    }

    private Range special(int kind) {
        Grid grid = range.sheet().grid();
        if (kind == LAST_CELL) {
            return range.at(Area.cell(grid.used().bottom(), grid.used().right()));
        }
        Area area = range.area().size() == 1 ? grid.used() : range.area().overlap(grid.used());
        List<Area> found = new ArrayList<>();
        for (int row = area == null ? 0 : area.top(); area != null && row <= area.bottom(); row++) {
            for (int column = area.left(); column <= area.right(); column++) {
                int start = column;
                while (column <= area.right() && isOfKind(grid, row, column, kind)) {
                    column++;
                }
                if (column > start) {
                    extend(found, new Area(row, start, row, column - 1));
                }
            }
        }
        if (found.isEmpty()) {
            throw new ExcelError("no cells were found");
        }
        return new Range(range.worksheet(), found, Range.Unit.CELLS);
    }

    private static void extend(List<Area> areas, Area run) {
        Area last = areas.isEmpty() ? null : areas.get(areas.size() - 1);
        if (last != null
                && last.bottom() + 1 == run.top()
                && last.left() == run.left()
                && last.right() == run.right()) {
            areas.set(areas.size() - 1, last.around(run));
        } else {
            areas.add(run);
        }
    }

    private static boolean isOfKind(Grid grid, int row, int column, int kind) {
        Object content = grid.content(row, column);
        return switch (kind) {
            case VISIBLE -> !grid.row(row).hidden() && !grid.column(column).hidden();
            case BLANKS -> content == null;
            case FORMULAS -> content instanceof Cell.Formula;
            case CONSTANTS -> content != null && !(content instanceof Cell.Formula);
            default -> throw new ExcelError("the cell type " + kind + " is not supported");
        };
    }
}
