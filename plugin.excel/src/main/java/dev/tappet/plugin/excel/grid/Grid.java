package dev.tappet.plugin.excel.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells of one sheet, with the settings of its rows and columns. */
public final class Grid {
    private static final @Nullable Cell[] NO_CELLS = {};

    private final List<@Nullable Cell[]> rows = new ArrayList<>();
    private final List<Line> rowLines = new ArrayList<>();
    private final List<Line> columnLines = new ArrayList<>();
    private @Nullable Area used;
    private boolean usedIsKnown = true;

    /** Is shown each cell that exists. It may replace that cell. */
    public interface Visitor {
        void visit(int row, int column, Cell cell);
    }

    public @Nullable Cell get(int row, int column) {
        @Nullable Cell[] cells = row < rows.size() ? rows.get(row) : NO_CELLS;
        return column < cells.length ? cells[column] : null;
    }

    public @Nullable Object content(int row, int column) {
        Cell cell = get(row, column);
        return cell == null ? null : cell.content();
    }

    /** The cell's style, or for an absent one its row's or column's. */
    public int style(int row, int column) {
        Cell cell = get(row, column);
        if (cell != null) {
            return cell.style();
        }
        return row(row).style() == Line.UNSET ? Math.max(column(column).style(), 0) : row(row).style();
    }

    public void put(int row, int column, @Nullable Cell cell) {
        if (cell == null) {
            if (get(row, column) != null) {
                rows.get(row)[column] = null;
                usedIsKnown = false;
            }
            return;
        }
        if (usedIsKnown && (used == null || !used.contains(row, column))) {
            used = used == null ? Area.cell(row, column) : used.around(Area.cell(row, column));
        }
        grow(rows, row + 1, NO_CELLS);
        @Nullable Cell[] cells = rows.get(row);
        if (column >= cells.length) {
            cells = Arrays.copyOf(cells, Math.max(column + 1, cells.length + cells.length / 2 + 4));
            rows.set(row, cells);
        }
        cells[column] = cell;
    }

    /** Row by row. */
    public void forEach(Area area, Visitor visitor) {
        for (int row = area.top(); row <= area.bottom() && row < rows.size(); row++) {
            @Nullable Cell[] cells = rows.get(row);
            for (int column = area.left(); column <= area.right() && column < cells.length; column++) {
                Cell cell = cells[column];
                if (cell != null) {
                    visitor.visit(row, column, cell);
                }
            }
        }
    }

    /** The area around every cell that has content or a style, or {@code A1} if none has. */
    public Area used() {
        if (!usedIsKnown) {
            used = null;
            usedIsKnown = true;
            forEach(Area.ALL, this::put);
        }
        return used == null ? Area.cell(0, 0) : used;
    }

    /** How many rows there are up to the last that has a cell or a setting. */
    public int rowCount() {
        return Math.max(rows.size(), rowLines.size());
    }

    /** How many columns there are up to the last that has a setting. */
    public int columnCount() {
        return columnLines.size();
    }

    public Line row(int row) {
        return row < rowLines.size() ? rowLines.get(row) : Line.PLAIN;
    }

    public Line column(int column) {
        return column < columnLines.size() ? columnLines.get(column) : Line.PLAIN;
    }

    public void setRow(int row, Line line) {
        set(rowLines, row, line);
    }

    public void setColumn(int column, Line line) {
        set(columnLines, column, line);
    }

    /** Moves cells and lines, and leaves formulas as they are. */
    public void shift(Shift shift) {
        Area block = shift.block();
        if (shift.vertical() && block.isWholeRows()) {
            splice(rows, block.top(), block.height(), shift.inserting(), NO_CELLS);
            splice(rowLines, block.top(), block.height(), shift.inserting(), Line.PLAIN);
            usedIsKnown = false;
            return;
        } else if (!shift.vertical() && block.isWholeColumns()) {
            splice(columnLines, block.left(), block.width(), shift.inserting(), Line.PLAIN);
            columnLines
                    .subList(Math.min(columnLines.size(), Area.LAST_COLUMN + 1), columnLines.size())
                    .clear();
        }
        Grid moved = new Grid();
        forEach(shift.affected(), (row, column, cell) -> {
            Area place = shift.apply(Area.cell(row, column));
            put(row, column, null);
            if (place != null) {
                moved.put(place.top(), place.left(), cell);
            }
        });
        moved.forEach(Area.ALL, this::put);
    }

    private static void set(List<Line> lines, int index, Line line) {
        if (index < lines.size() || !line.equals(Line.PLAIN)) {
            grow(lines, index + 1, Line.PLAIN);
            lines.set(index, line);
        }
    }

    private static <T> void grow(List<T> list, int size, T filler) {
        while (list.size() < size) {
            list.add(filler);
        }
    }

    private static <T> void splice(List<T> list, int start, int count, boolean inserting, T filler) {
        if (start < list.size() && inserting) {
            list.addAll(start, Collections.nCopies(count, filler));
            list.subList(Math.min(list.size(), Area.LAST_ROW + 1), list.size()).clear();
        } else if (start < list.size()) {
            list.subList(start, Math.min(start + count, list.size())).clear();
        }
    }
}
