package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.formula.Site;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.Grid;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lays the results of formulas such as {@code SORT} into the cells beside and below them. */
final class Spills {
    static final int MOST_PASSES = 50;

    private final Sheet sheet;
    private final Grid grid;
    private boolean changed;

    private Spills(Sheet sheet) {
        this.sheet = sheet;
        this.grid = sheet.grid();
    }

    /** Tells whether any cell has changed. */
    static boolean lay(Book book) {
        boolean changed = false;
        for (Sheet sheet : book.sheets()) {
            Area bounds = sheet.grid().spills();
            if (bounds != null) {
                Spills spills = new Spills(sheet);
                sheet.forEachFormula(bounds, spills::dropIfOrphaned);
                sheet.forEachFormula(bounds, spills::fit);
                changed |= spills.changed;
            }
        }
        return changed;
    }

    private void dropIfOrphaned(int row, int column, Cell.Formula formula) {
        Area area = formula.array();
        boolean owned = area != null
                && area.contains(row, column)
                && grid.content(area.top(), area.left()) instanceof Cell.Formula anchor
                && anchor.spills()
                && !anchor.isSpilled()
                && area.equals(anchor.array());
        if (formula.isSpilled() && !owned) {
            put(row, column, null);
        }
    }

    private void fit(int row, int column, Cell.Formula formula) {
        if (!formula.spills() || formula.isSpilled()) {
            return;
        }
        Area cell = Area.cell(row, column);
        Area old = Objects.requireNonNullElse(formula.array(), cell);
        boolean intact = old.resized(1, 1).equals(cell) && count(old, old, true) == old.size();
        Site.Result result = sheet.book().calculator().spill(sheet, row, column, formula, intact);
        Area area = result == null && intact ? old : cell;
        if (result != null && Area.fits(row, column, row + result.height() - 1L, column + result.width() - 1L)) {
            Area wanted = cell.resized(result.height(), result.width());
            boolean free = count(wanted, old, false) == 0
                    && (wanted.equals(old)
                            || sheet.merged().stream().allMatch(merged -> merged.overlap(wanted) == null));
            area = free ? wanted : cell;
        }
        if (!intact || !area.equals(old)) {
            sheet.forEachFormula(old, (down, across, other) -> {
                if (other.isSpilled() && old.equals(other.array())) {
                    put(down, across, null);
                }
            });
            Cell.Formula spilled = new Cell.Formula("", null, area, true);
            area.forEach((down, across) -> put(down, across, spilled));
            put(row, column, new Cell.Formula(formula.text(), null, area, true));
        }
    }

    /** Counts the cells of an area that belong to a spill, or those that are filled otherwise. */
    private long count(Area area, Area spill, boolean own) {
        long[] count = {0};
        grid.forEach(area, (row, column, cell) -> {
            boolean belongs =
                    cell.content() instanceof Cell.Formula formula && formula.spills() && spill.equals(formula.array());
            count[0] += cell.content() != null && belongs == own ? 1 : 0;
        });
        return count[0];
    }

    private void put(int row, int column, Cell.@Nullable Formula formula) {
        sheet.put(row, column, formula);
        changed = true;
    }
}
