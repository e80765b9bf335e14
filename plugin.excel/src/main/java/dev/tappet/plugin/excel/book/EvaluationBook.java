package dev.tappet.plugin.excel.book;

import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFEvaluationWorkbook;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Shows a {@link Book} to POI's evaluator: the cells from its grids, and the rest from POI's own workbook. */
final class EvaluationBook implements EvaluationWorkbook {
    private final EvaluationWorkbook poi;
    private final List<EvaluationGrid> sheets;
    private final boolean from1904;

    EvaluationBook(Book book) {
        poi = book.poi() instanceof XSSFWorkbook modern
                ? XSSFEvaluationWorkbook.create(modern)
                : HSSFEvaluationWorkbook.create((HSSFWorkbook) book.poi());
        sheets = book.sheets().stream().map(EvaluationGrid::new).toList();
        from1904 = book.dates().from1904();
    }

    Ptg[] parse(String formula, int sheet, int row, boolean isArray) {
        return FormulaParser.parse(
                formula, (FormulaParsingWorkbook) poi, isArray ? FormulaType.ARRAY : FormulaType.CELL, sheet, row);
    }

    @Override
    public Ptg[] getFormulaTokens(EvaluationCell cell) {
        String formula = ((EvaluationGrid.Place) cell).formula();
        return parse(
                from1904 ? From1904.adapt(formula) : formula,
                getSheetIndex(cell.getSheet()),
                cell.getRowIndex(),
                cell.isPartOfArrayFormulaGroup());
    }

    @Override
    public EvaluationGrid getSheet(int index) {
        return sheets.get(index);
    }

    @Override
    public int getSheetIndex(EvaluationSheet sheet) {
        return sheets.indexOf(sheet);
    }

    @Override
    public int getSheetIndex(String name) {
        return poi.getSheetIndex(name);
    }

    @Override
    public String getSheetName(int index) {
        return poi.getSheetName(index);
    }

    @Override
    public ExternalSheet getExternalSheet(int index) {
        return poi.getExternalSheet(index);
    }

    @Override
    public ExternalSheet getExternalSheet(String first, String last, int workbook) {
        return poi.getExternalSheet(first, last, workbook);
    }

    @Override
    public int convertFromExternSheetIndex(int index) {
        return poi.convertFromExternSheetIndex(index);
    }

    @Override
    public ExternalName getExternalName(int sheet, int name) {
        return poi.getExternalName(sheet, name);
    }

    @Override
    public ExternalName getExternalName(String name, String sheet, int workbook) {
        return poi.getExternalName(name, sheet, workbook);
    }

    @Override
    public EvaluationName getName(NamePtg token) {
        return poi.getName(token);
    }

    @Override
    public EvaluationName getName(String name, int sheet) {
        return poi.getName(name, sheet);
    }

    @Override
    public String resolveNameXText(NameXPtg token) {
        return poi.resolveNameXText(token);
    }

    @Override
    public UDFFinder getUDFFinder() {
        return poi.getUDFFinder();
    }

    @Override
    public SpreadsheetVersion getSpreadsheetVersion() {
        return poi.getSpreadsheetVersion();
    }

    @Override
    public void clearAllCachedResultValues() {
        sheets.forEach(EvaluationGrid::clearAllCachedResultValues);
    }
}
