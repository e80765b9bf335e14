package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Grid;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Copies cells to another place, in the same workbook or another.
 *
 * @param kind Excel's {@code XlPasteType}
 * @param operation Excel's {@code XlPasteSpecialOperation}
 */
public record Paste(int kind, int operation, boolean skipBlanks, boolean transpose) {
    public static final int ALL = -4104;
    public static final int NO_OPERATION = -4142;
    public static final Paste EVERYTHING = new Paste(ALL, NO_OPERATION, false, false);

    private static final int VALUES = -4163;
    private static final int FORMULAS = -4123;
    private static final int FORMATS = -4122;
    private static final int COLUMN_WIDTHS = 8;
    private static final int FORMULAS_AND_NUMBER_FORMATS = 11;
    private static final int VALUES_AND_NUMBER_FORMATS = 12;
    private static final int ALL_WITH_THEME = 13;

    public Paste {
        if (!List.of(
                        ALL,
                        VALUES,
                        FORMULAS,
                        FORMATS,
                        COLUMN_WIDTHS,
                        FORMULAS_AND_NUMBER_FORMATS,
                        VALUES_AND_NUMBER_FORMATS,
                        ALL_WITH_THEME)
                .contains(kind)) {
            throw new ExcelError("the paste type " + kind + " is not supported");
        }
    }

    /** A target that is a multiple of the source is filled with copies. Rows that a filter hides are left out. */
    public void apply(Sheet from, Area source, Sheet to, Area target) {
        from.book().calculator().laySpills();
        Area used = source.isWholeRows() || source.isWholeColumns()
                ? from.grid().used().around(to.grid().used())
                : source;
        int lastRow = source.isWholeColumns() ? used.bottom() : source.bottom();
        int width = source.isWholeRows() ? used.right() + 1 : source.width();
        boolean filtered = !from.filter().criteria().isEmpty();
        int[] rows = IntStream.rangeClosed(source.top(), lastRow)
                .filter(row -> !filtered || !from.grid().row(row).hidden())
                .toArray();
        if (kind == COLUMN_WIDTHS) {
            for (int i = 0; i < width; i++) {
                to.grid()
                        .setColumn(
                                target.left() + i,
                                to.grid()
                                        .column(target.left() + i)
                                        .withSize(from.grid()
                                                .column(source.left() + i)
                                                .size()));
            }
        } else if (rows.length > 0) {
            Area tile = transpose ? target.resized(width, rows.length) : target.resized(rows.length, width);
            boolean tiles = !target.isWholeColumns() && target.height() % tile.height() == 0;
            boolean tilesAcross = !target.isWholeRows() && target.width() % tile.width() == 0;
            Area filled = target.resized(
                    tiles ? target.height() : tile.height(), tilesAcross ? target.width() : tile.width());
            fill(from, rows, source.left(), to, tile, filled);
            if (takesStyles() && !transpose && !filtered) {
                copyMerges(from, source, to, tile);
            }
        }
        to.book().changed();
    }

    private void fill(Sheet from, int[] rows, int left, Sheet to, Area tile, Area filled) {
        to.forEachFormula(
                filled, (row, column, formula) -> Sheet.requireWhole(formula, kind == FORMATS ? Area.ALL : filled));
        Transplant transplant = new Transplant(from.book(), to.book());
        Grid pasted = new Grid();
        for (int row = filled.top(); row <= filled.bottom(); row++) {
            for (int column = filled.left(); column <= filled.right(); column++) {
                int down = (row - tile.top()) % tile.height();
                int across = (column - tile.left()) % tile.width();
                Area origin = Area.cell(rows[transpose ? across : down], left + (transpose ? down : across));
                pasted.put(row, column, paste(from, origin, transplant, to, row, column));
            }
        }
        to.grid().forEach(filled, (row, column, cell) -> to.grid().put(row, column, null));
        pasted.forEach(filled, (row, column, cell) -> {
            // A part of an array formula becomes an array formula of its own.
            Cell.Formula part = cell.content() instanceof Cell.Formula formula
                            && formula.array() != null
                            && kind != FORMATS
                            && (transpose || !filled.contains(formula.array()))
                    ? formula
                    : null;
            to.grid()
                    .put(
                            row,
                            column,
                            part == null
                                    ? cell
                                    : cell.withFormula(new Cell.Formula(
                                            part.text(), null, Area.cell(row, column), part.spills())));
        });
    }

    private @Nullable Cell paste(Sheet from, Area origin, Transplant transplant, Sheet to, int row, int column) {
        Object content = from.grid().content(origin.top(), origin.left());
        if (content == null && skipBlanks) {
            return to.grid().get(row, column);
        } else if (kind == VALUES || kind == VALUES_AND_NUMBER_FORMATS || operation > 1) {
            content = from.value(origin.top(), origin.left());
        } else if (content instanceof Cell.Formula formula) {
            content = formula.isSpilled() ? null : formula.copied(row - origin.top(), column - origin.left());
        }
        int sourceStyle = from.grid().style(origin.top(), origin.left());
        Cell carried = transplant.cell(new Cell(content, sourceStyle));
        int style = takesStyles() ? carried.style() : to.grid().style(row, column);
        if (kind == VALUES_AND_NUMBER_FORMATS || kind == FORMULAS_AND_NUMBER_FORMATS) {
            style = to.book()
                    .styles()
                    .with(style, Trait.NUMBER_FORMAT, from.book().styles().numberFormat(sourceStyle));
        }
        Object result = kind == FORMATS
                ? to.grid().content(row, column)
                : operation > 1 ? combine(to.value(row, column), content) : carried.content();
        return result == null && style == 0 ? null : new Cell(result, style);
    }

    private @Nullable Object combine(@Nullable Object present, @Nullable Object pasted) {
        if (!(pasted instanceof Double right) || !(present == null || present instanceof Double)) {
            return present;
        }
        double left = present instanceof Double number ? number : 0;
        double result = switch (operation) {
            case 2 -> left + right;
            case 3 -> left - right;
            case 4 -> left * right;
            default -> left / right;
        };
        return Double.isFinite(result) ? result : ErrorValue.DIV0;
    }

    private boolean takesStyles() {
        return kind == ALL || kind == ALL_WITH_THEME || kind == FORMATS;
    }

    private static void copyMerges(Sheet from, Area source, Sheet to, Area tile) {
        List<Area> merged = from.merged().stream().filter(source::contains).toList();
        to.unmerge(tile);
        merged.forEach(area -> to.poi()
                .addMergedRegionUnsafe(area.moved(tile.top() - source.top(), tile.left() - source.left())
                        .toPoi()));
    }
}
