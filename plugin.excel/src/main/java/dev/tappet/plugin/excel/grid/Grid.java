package dev.tappet.plugin.excel.grid;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The cells of one sheet, with the settings of its rows and columns. */
public final class Grid {
    private static final @Nullable Object[] NO_CELLS = {};
    private static final Cell MARK = new Cell(true, 0);

    // A slot has a Cell, or to save room the bare content of one that has nothing else.
    private final GapList<@Nullable Object[]> rows = new GapList<>(NO_CELLS);
    private final GapList<Line> rowLines = new GapList<>(Line.PLAIN);
    private final GapList<Line> columnLines = new GapList<>(Line.PLAIN);
    private int[] usedInColumn = {};
    private int formulas;
    private @Nullable Area used;
    private @Nullable Area spills;
    private @Nullable Grid edits;
    private boolean hidingChanged;
    private @Nullable Revision revision;

    /** Is shown each cell that exists. It may replace that cell. */
    public interface Visitor {
        void visit(int row, int column, Cell cell);
    }

    /**
     * A change to all formulas that is put off. Until it is made, each formula is revised as it is read.
     *
     * @param finish leads to {@link Grid#finishRevision}, for when a formula is written
     */
    public record Revision(UnaryOperator<Cell.Formula> change, Runnable finish) {}

    public @Nullable Cell get(int row, int column) {
        Object slot = slot(row, column);
        return slot == null ? null : cell(slot);
    }

    public @Nullable Object content(int row, int column) {
        Object content = contentOf(slot(row, column));
        return revision != null && content instanceof Cell.Formula formula
                ? revision.change().apply(formula)
                : content;
    }

    /** The cell's style, or for an absent one its row's or column's. */
    public int style(int row, int column) {
        Object slot = slot(row, column);
        if (slot != null) {
            return slot instanceof Cell cell ? cell.style() : 0;
        }
        return row(row).style() == Line.UNSET ? Math.max(column(column).style(), 0) : row(row).style();
    }

    public void put(int row, int column, @Nullable Cell cell) {
        Object content = cell == null ? null : cell.content();
        if (revision != null && content instanceof Cell.Formula) {
            revision.finish().run();
        }
        if (edits != null && !Objects.equals(content, contentOf(slot(row, column)))) {
            edits.store(row, column, MARK);
        }
        store(row, column, cell);
    }

    /** Row by row. */
    public void forEach(Area area, Visitor visitor) {
        for (int row = area.top(); row <= area.bottom() && row < rows.size(); row++) {
            @Nullable Object[] slots = rows.get(row);
            for (int column = area.left(); column <= area.right() && column < slots.length; column++) {
                Object slot = slots[column];
                if (slot != null) {
                    visitor.visit(row, column, cell(slot));
                }
            }
        }
    }

    /** The area around every cell that has content or a style, or {@code A1} if none has. */
    public Area used() {
        if (used == null) {
            int left = 0;
            int right = usedInColumn.length - 1;
            while (right >= 0 && usedInColumn[right] == 0) {
                right--;
            }
            if (right < 0) {
                return Area.cell(0, 0);
            }
            while (usedInColumn[left] == 0) {
                left++;
            }
            used = new Area(firstUsedRow(0, 1), left, firstUsedRow(rows.size() - 1, -1), right);
        }
        return used;
    }

    /** How many rows there are up to the last that has had a cell or a setting. */
    public int rowCount() {
        return Math.max(rows.size(), rowLines.size());
    }

    /** How many columns there are up to the last that has a setting. */
    public int columnCount() {
        return columnLines.size();
    }

    public Line row(int row) {
        return rowLines.get(row);
    }

    public Line column(int column) {
        return columnLines.get(column);
    }

    public void setRow(int row, Line line) {
        hidingChanged |= edits != null && line.hidden() != row(row).hidden();
        rowLines.set(row, line);
    }

    public void setColumn(int column, Line line) {
        columnLines.set(column, line);
    }

    public boolean hasFormulas() {
        return formulas > 0;
    }

    /** An area that holds every formula that spills and every cell that it spills into, if there are any. */
    public @Nullable Area spills() {
        return spills;
    }

    /** From now on, notes each cell whose content changes. */
    public void watch() {
        edits = edits == null ? new Grid() : edits;
    }

    public boolean isEdited(Area area) {
        Area marked = edits == null ? null : edits.used().overlap(area);
        boolean[] found = {false};
        if (edits != null && marked != null) {
            edits.forEach(marked, (row, column, mark) -> found[0] = true);
        }
        return found[0];
    }

    /** Whether a row has been hidden or shown while it was watched. */
    public boolean hasHidingChanged() {
        return hidingChanged;
    }

    public void startRevision(Revision started) {
        revision = started;
    }

    /** Revises every formula for good. That counts as no edit. */
    public void finishRevision() {
        if (revision != null && hasFormulas()) {
            spills = null;
            forEach(Area.ALL, (row, column, cell) -> {
                if (cell.content() instanceof Cell.Formula) {
                    store(row, column, cell);
                }
            });
        }
        revision = null;
    }

    /** Whether no cell stays behind in the rows that move. */
    public boolean movesWholeRows(Shift shift) {
        return shift.vertical()
                && (shift.block().isWholeRows() || shift.block().wholeColumns().contains(used()));
    }

    /** Moves cells and lines, and leaves formulas as they are. */
    public void shift(Shift shift) {
        if (edits != null) {
            edits.shift(shift);
        }
        Area block = shift.block();
        if (movesWholeRows(shift)) {
            int firstLost = shift.inserting() ? Math.max(block.top(), Area.LAST_ROW + 1 - block.height()) : block.top();
            forEach(
                    new Area(firstLost, 0, shift.inserting() ? Area.LAST_ROW : block.bottom(), Area.LAST_COLUMN),
                    (row, column, cell) -> store(row, column, null));
            rows.splice(block.top(), block.height(), shift.inserting(), Area.LAST_ROW);
            if (block.isWholeRows()) {
                rowLines.splice(block.top(), block.height(), shift.inserting(), Area.LAST_ROW);
            }
            spills = spills == null ? null : spills.wholeColumns();
            used = null;
            return;
        } else if (!shift.vertical() && block.isWholeColumns()) {
            columnLines.splice(block.left(), block.width(), shift.inserting(), Area.LAST_COLUMN);
        }
        Grid moved = new Grid();
        forEach(shift.affected(), (row, column, cell) -> {
            Area place = shift.apply(Area.cell(row, column));
            store(row, column, null);
            if (place != null) {
                moved.store(place.top(), place.left(), cell);
            }
        });
        moved.forEach(Area.ALL, this::store);
    }

    private void store(int row, int column, @Nullable Cell cell) {
        Object old = slot(row, column);
        if (old == null && cell == null) {
            return;
        }
        @Nullable Object[] slots = rows.get(row);
        if (column >= slots.length) {
            slots = Arrays.copyOf(slots, Math.max(column + 1, slots.length + slots.length / 2 + 4));
            rows.set(row, slots);
        }
        if (column >= usedInColumn.length) {
            usedInColumn = Arrays.copyOf(usedInColumn, slots.length);
        }
        Object slot = cell != null && cell.content() != null && cell.style() == 0 && cell.source() == null
                ? cell.content()
                : cell;
        slots[column] = slot;
        int gained = Boolean.compare(isUsed(slot), isUsed(old));
        usedInColumn[column] += gained;
        if (used != null && gained != 0) {
            used = gained < 0 ? null : used.contains(row, column) ? used : used.around(Area.cell(row, column));
        }
        formulas += Boolean.compare(contentOf(slot) instanceof Cell.Formula, contentOf(old) instanceof Cell.Formula);
        if (contentOf(slot) instanceof Cell.Formula formula && formula.spills()) {
            spills = spills == null ? Area.cell(row, column) : spills.around(Area.cell(row, column));
        }
    }

    private @Nullable Object slot(int row, int column) {
        @Nullable Object[] slots = rows.get(row);
        return column < slots.length ? slots[column] : null;
    }

    private Cell cell(Object slot) {
        Cell cell = slot instanceof Cell whole ? whole : new Cell(slot, 0);
        return revision != null && cell.content() instanceof Cell.Formula formula
                ? cell.withFormula(revision.change().apply(formula))
                : cell;
    }

    private int firstUsedRow(int from, int step) {
        for (int row = from; ; row += step) {
            for (Object slot : rows.get(row)) {
                if (isUsed(slot)) {
                    return row;
                }
            }
        }
    }

    private static @Nullable Object contentOf(@Nullable Object slot) {
        return slot instanceof Cell cell ? cell.content() : slot;
    }

    /** A blank cell that only remembers how its file wrote it does not count. */
    private static boolean isUsed(@Nullable Object slot) {
        return slot instanceof Cell cell
                ? cell.content() != null || cell.style() != 0 || cell.source() == null
                : slot != null;
    }
}
