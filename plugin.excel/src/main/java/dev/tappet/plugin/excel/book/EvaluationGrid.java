package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.Grid;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Shows a sheet's grid to POI's evaluator. */
final class EvaluationGrid implements EvaluationSheet {
    private final Grid grid;
    // The evaluator knows a formula's cell by its identity.
    private final Map<Area, Place> formulas = new HashMap<>();

    EvaluationGrid(Sheet sheet) {
        grid = sheet.grid();
    }

    @Override
    public @Nullable Place getCell(int row, int column) {
        Object content = grid.content(row, column);
        if (content instanceof Cell.Formula) {
            return formulas.computeIfAbsent(Area.cell(row, column), unused -> new Place(row, column, content));
        }
        return content == null
                ? null
                : new Place(row, column, content instanceof Cell.RichText rich ? rich.text() : content);
    }

    /** A cell for a formula that is in none. */
    Place outside(String formula) {
        return new Place(Area.LAST_ROW, Area.LAST_COLUMN, new Cell.Formula(formula));
    }

    @Override
    public void clearAllCachedResultValues() {
        formulas.clear();
    }

    @Override
    public int getLastRowNum() {
        return grid.used().bottom();
    }

    @Override
    public boolean isRowHidden(int row) {
        return grid.row(row).hidden();
    }

    /** One cell that is not blank. */
    final class Place implements EvaluationCell {
        private final int row;
        private final int column;
        private final Object content;

        private Place(int row, int column, Object content) {
            this.row = row;
            this.column = column;
            this.content = content;
        }

        String formula() {
            return ((Cell.Formula) content).text();
        }

        @Override
        public Object getIdentityKey() {
            return this;
        }

        @Override
        public EvaluationSheet getSheet() {
            return EvaluationGrid.this;
        }

        @Override
        public int getRowIndex() {
            return row;
        }

        @Override
        public int getColumnIndex() {
            return column;
        }

        @Override
        public CellType getCellType() {
            if (content instanceof Double) {
                return CellType.NUMERIC;
            } else if (content instanceof String) {
                return CellType.STRING;
            }
            return content instanceof Boolean
                    ? CellType.BOOLEAN
                    : content instanceof FormulaError ? CellType.ERROR : CellType.FORMULA;
        }

        @Override
        public double getNumericCellValue() {
            return (Double) content;
        }

        @Override
        public String getStringCellValue() {
            return (String) content;
        }

        @Override
        public boolean getBooleanCellValue() {
            return (Boolean) content;
        }

        @Override
        public int getErrorCellValue() {
            return ((FormulaError) content).getCode();
        }

        @Override
        public @Nullable CellRangeAddress getArrayFormulaRange() {
            Area array = content instanceof Cell.Formula formula ? formula.array() : null;
            return array == null ? null : array.toPoi();
        }

        @Override
        public boolean isPartOfArrayFormulaGroup() {
            return getArrayFormulaRange() != null;
        }

        @Override
        public CellType getCachedFormulaResultType() {
            return CellType.BLANK;
        }
    }
}
