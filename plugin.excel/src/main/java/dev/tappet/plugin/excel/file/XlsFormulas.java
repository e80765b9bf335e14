package dev.tappet.plugin.excel.file;

import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.book.Tokens;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.grid.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.poi.hssf.model.HSSFFormulaParser;
import org.apache.poi.hssf.record.ArrayRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.TableRecord;
import org.apache.poi.hssf.record.aggregates.FormulaRecordAggregate;
import org.apache.poi.hssf.record.aggregates.SharedValueManager;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.Formula;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.ExpPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.TblPtg;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.LittleEndianByteArrayInputStream;
import org.jspecify.annotations.Nullable;

/** The formulas of a sheet of an xls file. POI's cells cannot hold every kind, so they are read and written as records. */
final class XlsFormulas {
    /** These came with Excel 2007, so only an xls file has a prefix for them. */
    private static final Pattern OF_2007 = Pattern.compile(
            "(\"[^\"]*+\"|'[^']*+')|(?<![\\w.])(?:_xlfn\\.)?((?:IFERROR|COUNTIFS|SUMIFS|AVERAGEIFS?)\\()");

    private static final Pattern NEWER = Pattern.compile("_xlfn\\.[\\w.]+(?=\\()");
    private static final int COLUMN_BITS = 0xFF;

    private final Sheet sheet;
    private final HSSFSheet poi;
    private final HSSFWorkbook book;

    XlsFormulas(Sheet sheet) {
        this.sheet = sheet;
        this.poi = (HSSFSheet) sheet.poi();
        this.book = poi.getWorkbook();
    }

    /** Turns the cells that hold formulas' results into those formulas. Their tokens stay with them, to be saved as they were. */
    void read() {
        Map<CellReference, TableRecord> tables = new HashMap<>();
        for (FormulaRecordAggregate record : records()) {
            // This gives each of the cells that share a formula its own.
            record.notifyFormulaChanging();
            Cell cell = Objects.requireNonNull(sheet.grid().get(record.getRow(), record.getColumn()));
            // See write.
            Object stored = cell.content() == ErrorValue.NA
                            && poi.getForceFormulaRecalculation()
                            && record.getFormulaRecord().isAlwaysCalc()
                    ? null
                    : cell.content();
            CellReference first = record.getFormulaRecord().getFormula().getExpReference();
            record.visitContainedRecords(part -> {
                if (part instanceof TableRecord table) {
                    tables.put(first, table);
                }
            });
            TableRecord table = tables.get(first);
            Object source = table != null
                    ? table
                    : first == null ? record.getFormulaRecord() : Formula.create(record.getFormulaTokens());
            Area array = table != null
                    ? new Area(table.getFirstRow(), table.getFirstColumn(), table.getLastRow(), table.getLastColumn())
                    : record.isPartOfArrayFormula() ? Area.of(record.getArrayFormulaRange()) : null;
            String text = table == null
                    ? text(record.getFormulaTokens())
                    : DataTable.of(
                                    Area.cell(table.getRowInputRow() & 0xFFFF, table.getColInputRow() & COLUMN_BITS)
                                            .toString(),
                                    Area.cell(table.getRowInputCol() & 0xFFFF, table.getColInputCol() & COLUMN_BITS)
                                            .toString(),
                                    table.isRowOrColInpCell(),
                                    table.isOneNotTwoVar())
                            .formula();
            sheet.grid()
                    .put(
                            record.getRow(),
                            record.getColumn(),
                            new Cell(new Cell.Formula(text, stored, array, false), cell.style(), source));
        }
    }

    /** Tells whether the file can hold the formula. Every formula needs a result, so one with none gets a marked {@code #N/A}. */
    boolean write(int row, int column, Cell cell, Cell.Formula formula, @Nullable Object result) {
        FormulaRecordAggregate record = record(row, column, cell, formula);
        if (record == null) {
            return false;
        }
        record.setXFIndex((short) sheet.book().styles().poiIndex(cell.style()));
        if (result instanceof Double number) {
            record.setCachedDoubleResult(number);
        } else if (result instanceof String text) {
            record.setCachedStringResult(text);
        } else if (result instanceof Boolean truth) {
            record.setCachedBooleanResult(truth);
        } else {
            record.setCachedErrorResult((result instanceof ErrorValue error ? error : ErrorValue.NA).code());
        }
        if (result == null) {
            record.getFormulaRecord().setAlwaysCalc(true);
            poi.setForceFormulaRecalculation(true);
        }
        poi.getSheet().addValueRecord(row, record);
        return true;
    }

    /** POI keeps shared and array formulas apart from the rows, so they must go before those do. */
    void release() {
        for (FormulaRecordAggregate record : records()) {
            List<Object> parts = new ArrayList<>();
            record.visitContainedRecords(parts::add);
            if (parts.stream().anyMatch(ArrayRecord.class::isInstance)) {
                record.removeArrayFormula(record.getRow(), record.getColumn());
            }
            poi.getSheet().removeValueRecord(record.getRow(), record);
        }
    }

    private @Nullable FormulaRecordAggregate record(int row, int column, Cell cell, Cell.Formula formula) {
        if (cell.source() instanceof FormulaRecord original
                && text(original.getParsedExpression()).equals(formula.text())) {
            FormulaRecord copy = original.copy();
            copy.setRow(row);
            copy.setColumn((short) column);
            copy.setValue(0);
            return new FormulaRecordAggregate(copy, null, SharedValueManager.createEmpty());
        }
        Area array = formula.array();
        Cell first =
                array == null ? cell : Objects.requireNonNullElse(sheet.grid().get(array.top(), array.left()), cell);
        Ptg[] tokens = first.content() instanceof Cell.Formula whole ? tokens(whole, first.source()) : null;
        if (tokens == null) {
            return null;
        }
        FormulaRecordAggregate record = poi.getSheet().getRowsAggregate().createFormula(row, column);
        record.setParsedExpression(
                array == null || formula.isDataTable() ? tokens : new Ptg[] {new ExpPtg(array.top(), array.left())});
        if (array != null && !formula.isDataTable() && array.top() == row && array.left() == column) {
            record.setArrayFormula(array.toPoi(), tokens);
        }
        record.getFormulaRecord().setCalcOnLoad(true);
        return record;
    }

    private List<FormulaRecordAggregate> records() {
        List<FormulaRecordAggregate> records = new ArrayList<>();
        poi.getSheet().getCellValueIterator().forEachRemaining(record -> {
            if (record instanceof FormulaRecordAggregate formula) {
                records.add(formula);
            }
        });
        return records;
    }

    private String text(Ptg[] tokens) {
        try {
            String text = Tokens.text(book, tokens);
            return text.contains("_xlfn.") ? OF_2007.matcher(text).replaceAll("$1$2") : text;
        } catch (RuntimeException e) {
            return "UNREADABLE()";
        }
    }

    private Ptg @Nullable [] tokens(Cell.Formula formula, @Nullable Object source) {
        Area array = formula.array();
        if (array != null && formula.isDataTable()) {
            return source instanceof TableRecord table ? moved(table, array, DataTable.of(formula)) : null;
        }
        // Its own tokens serve if only its references have moved. POI's parser knows less than they can hold.
        Ptg[] own = source instanceof FormulaRecord record
                ? record.getParsedExpression()
                : source instanceof Formula encoded ? encoded.getTokens() : null;
        if (own != null && text(Tokens.aimed(own, formula.text())).equals(formula.text())) {
            return own;
        }
        String text = OF_2007.matcher(formula.text()).replaceAll(match -> match.group(1) == null ? "_xlfn.$2" : "$1");
        try {
            NEWER.matcher(text)
                    .results()
                    .map(MatchResult::group)
                    .filter(name -> book.getName(name) == null)
                    .forEach(function -> {
                        Name name = book.createName();
                        name.setNameName(function);
                        name.setFunction(true);
                        book.getInternalWorkbook()
                                .getNameRecord(book.getNumberOfNames() - 1)
                                .setHidden(true);
                    });
            return HSSFFormulaParser.parse(
                    text, book, array == null ? FormulaType.CELL : FormulaType.ARRAY, sheet.index());
        } catch (RuntimeException e) {
            return null;
        }
    }

    private static Ptg @Nullable [] moved(TableRecord table, Area area, DataTable cells) {
        List<Reference> inputs = cells.inputs().stream().map(Reference::parse).toList();
        if (inputs.stream().anyMatch(Objects::isNull)) {
            return null;
        }
        table.getRange().setFirstRow(area.top());
        table.getRange().setLastRow(area.bottom());
        table.getRange().setFirstColumn(area.left());
        table.getRange().setLastColumn(area.right());
        table.setRowInputRow(inputs.get(0).area().top());
        table.setColInputRow(inputs.get(0).area().left());
        if (inputs.size() > 1) {
            table.setRowInputCol(inputs.get(1).area().top());
            table.setColInputCol(inputs.get(1).area().left());
        }
        byte[] corner = ByteBuffer.allocate(4)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) area.top())
                .putShort((short) area.left())
                .array();
        return new Ptg[] {new TblPtg(new LittleEndianByteArrayInputStream(corner))};
    }
}
