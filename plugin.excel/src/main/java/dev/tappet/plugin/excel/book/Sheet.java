package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.formula.Page;
import dev.tappet.plugin.excel.formula.Refusal;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Grid;
import dev.tappet.plugin.excel.grid.Line;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.jspecify.annotations.Nullable;

/** One sheet of a {@link Book}. */
public final class Sheet implements Page {
    /** A file's column width includes this padding, and Excel's {@code ColumnWidth} does not. */
    public static final double PADDING = 0.7109375;

    private static final double STANDARD_WIDTH = 8.43;

    private final Book book;
    private final org.apache.poi.ss.usermodel.Sheet poi;
    private final Grid grid = new Grid();
    private final Filter filter = new Filter(this);

    /** Is shown each formula of an area. */
    public interface FormulaVisitor {
        void visit(int row, int column, Cell.Formula formula);
    }

    Sheet(Book book, org.apache.poi.ss.usermodel.Sheet poi) {
        this.book = book;
        this.poi = poi;
    }

    public Book book() {
        return book;
    }

    public org.apache.poi.ss.usermodel.Sheet poi() {
        return poi;
    }

    @Override
    public Grid grid() {
        return grid;
    }

    public Filter filter() {
        return filter;
    }

    public int index() {
        int index = book.sheets().indexOf(this);
        if (index < 0) {
            throw new ExcelError("the sheet has been deleted");
        }
        return index;
    }

    @Override
    public String name() {
        return book.poi().getSheetName(index());
    }

    public boolean isVisible() {
        return book.poi().getSheetVisibility(index()) == SheetVisibility.VISIBLE;
    }

    /** A {@code Double}, {@code String}, {@code Boolean} or {@code ErrorValue}, or {@code null} for a blank cell. */
    public @Nullable Object value(int row, int column) {
        book.calculator().laySpills();
        try {
            return operand(row, column);
        } catch (Refusal e) {
            throw new ExcelError(
                    "the formula in " + name() + "!" + Area.cell(row, column) + " cannot be calculated: "
                            + e.getMessage(),
                    e);
        }
    }

    @Override
    public @Nullable Object operand(int row, int column) {
        Object content = grid.content(row, column);
        if (content instanceof Cell.Formula formula) {
            return book.calculator().result(this, row, column, formula);
        }
        return content instanceof Cell.RichText rich ? rich.text() : content;
    }

    @Override
    public boolean isFiltered() {
        return filter.isActive();
    }

    /** What the cell shows. */
    public String text(int row, int column) {
        return book.styles().show(value(row, column), grid.style(row, column), book.dates());
    }

    /** As {@link Grid#used}, with the cells that formulas spill into. */
    public Area used() {
        book.calculator().laySpills();
        return grid.used();
    }

    public void forEachFormula(Area area, FormulaVisitor visitor) {
        if (grid.hasFormulas()) {
            grid.forEach(area, (row, column, cell) -> {
                if (cell.content() instanceof Cell.Formula formula) {
                    visitor.visit(row, column, formula);
                }
            });
        }
    }

    /** Gives a cell new content, and leaves its style. */
    public void set(int row, int column, @Nullable Object content) {
        if (grid.content(row, column) instanceof Cell.Formula old) {
            requireWhole(old, Area.cell(row, column));
        }
        put(row, column, content);
        book.changed();
    }

    /** Removes the array formulas of an area that is about to be overwritten. */
    public void releaseArrays(Area area) {
        forEachFormula(area, (row, column, formula) -> {
            requireWhole(formula, area);
        });
        forEachFormula(area, (row, column, formula) -> {
            if (formula.array() != null && !formula.spills()) {
                put(row, column, null);
                book.changed();
            }
        });
    }

    /** Refuses to overwrite an area if that would leave a part of an array formula. */
    static void requireWhole(Cell.Formula formula, Area area) {
        if (formula.array() != null && !formula.spills() && !area.contains(formula.array())) {
            throw new ExcelError("a part of the array formula in " + formula.array() + " cannot be changed");
        }
    }

    void put(int row, int column, @Nullable Object content) {
        int style = grid.style(row, column);
        Cell old = grid.get(row, column);
        if (old == null || !Objects.equals(old.content(), content)) {
            grid.put(row, column, content != null || (style != 0 && old != null) ? new Cell(content, style) : null);
        }
    }

    List<XSSFTable> tables() {
        return poi instanceof XSSFSheet modern ? modern.getTables() : List.of();
    }

    /** In characters, as Excel counts them. */
    public double columnWidth(int column) {
        Line line = grid.column(column);
        if (line.hidden() || line.size() == Line.UNSET) {
            return line.hidden() ? 0 : STANDARD_WIDTH;
        }
        return Math.max(0, Math.round((line.size() - PADDING) * 100) / 100.0);
    }

    /** In points. */
    public double rowHeight(int row) {
        Line line = grid.row(row);
        return line.hidden() ? 0 : line.size() == Line.UNSET ? poi.getDefaultRowHeightInPoints() : line.size();
    }

    public List<Area> merged() {
        return poi.getMergedRegions().stream().map(Area::of).toList();
    }

    public void unmerge(Area area) {
        List<Area> merged = merged();
        poi.removeMergedRegions(IntStream.range(0, merged.size())
                .filter(i -> merged.get(i).overlap(area) != null)
                .boxed()
                .toList());
        book.setSaved(false);
    }

    /** The block of filled cells around an area, up to an empty row and an empty column on every side. */
    public Area region(Area start) {
        book.calculator().laySpills();
        Area region = start;
        for (Area before = null; !region.equals(before); ) {
            before = region;
            int top = Math.max(region.top() - 1, 0);
            int left = Math.max(region.left() - 1, 0);
            int right = Math.min(region.right() + 1, Area.LAST_COLUMN);
            int bottom = region.bottom();
            while (bottom < Area.LAST_ROW && hasContent(new Area(bottom + 1, left, bottom + 1, right))) {
                bottom++;
            }
            while (top > 0
                    && hasContent(new Area(top, left, top, right))
                    && hasContent(new Area(top - 1, left, top - 1, right))) {
                top--;
            }
            int below = Math.min(bottom + 1, Area.LAST_ROW);
            region = new Area(
                    hasContent(new Area(top, left, top, right)) ? top : region.top(),
                    hasContent(new Area(top, left, below, left)) ? left : region.left(),
                    bottom,
                    hasContent(new Area(top, right, below, right)) ? right : region.right());
        }
        return region;
    }

    public boolean hasContent(Area area) {
        boolean[] found = {false};
        grid.forEach(area, (row, column, cell) -> found[0] |= cell.content() != null);
        return found[0];
    }
}
