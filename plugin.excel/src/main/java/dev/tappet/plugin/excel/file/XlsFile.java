package dev.tappet.plugin.excel.file;

import dev.tappet.plugin.excel.book.Book;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.book.Styles;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Grid;
import dev.tappet.plugin.excel.grid.Line;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.jspecify.annotations.Nullable;

/** xls files. Their cells are moved out of POI on reading, and lent back to it for writing. */
final class XlsFile {
    private static final Area LARGEST = Book.BINARY_EXTENT;
    private static final int LONGEST_TEXT = 32_767;
    private static final double WIDTH_UNITS = 256;

    private XlsFile() {}

    static Book read(POIFSFileSystem file, String password) throws IOException {
        Biff8EncryptionKey.setCurrentUserPassword(password.isEmpty() ? null : password);
        try {
            Book book = new Book(new HSSFWorkbook(file));
            for (Sheet sheet : book.sheets()) {
                readSheet((HSSFSheet) sheet.poi(), sheet.grid());
                new XlsFormulas(sheet).read();
                empty(sheet);
            }
            book.calculator().start(false);
            return book;
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
    }

    static void write(Book book, OutputStream out, String password, Results results) throws IOException {
        Biff8EncryptionKey.setCurrentUserPassword(password.isEmpty() ? null : password);
        try {
            for (Sheet sheet : book.sheets()) {
                if (!LARGEST.contains(sheet.used())) {
                    throw new ExcelError("the sheet " + sheet.name()
                            + " is larger than the 65,536 rows and 256 columns of an xls file");
                }
                lendLines((HSSFSheet) sheet.poi(), sheet.grid(), book.styles());
                lendCells(sheet, results);
                if (book.calculator().hasChangedInputs() && sheet.grid().hasFormulas()) {
                    sheet.poi().setForceFormulaRecalculation(true);
                    book.poi().setForceFormulaRecalculation(true);
                }
            }
            book.poi().write(out);
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
            book.sheets().forEach(XlsFile::empty);
        }
    }

    private static void readSheet(HSSFSheet sheet, Grid grid) {
        for (int column = 0; column <= LARGEST.right(); column++) {
            grid.setColumn(column, columnOf(sheet, column));
        }
        for (Row row : sheet) {
            RowRecord line = sheet.getSheet().getRow(row.getRowNum());
            boolean sized = row.getHeight() != sheet.getDefaultRowHeight() && line.getBadFontHeight();
            int style = row.isFormatted() ? styleOf(row.getRowStyle()) : Line.UNSET;
            grid.setRow(
                    row.getRowNum(),
                    new Line(
                            sized ? row.getHeightInPoints() : Line.UNSET,
                            sized,
                            row.getZeroHeight(),
                            style,
                            row.getOutlineLevel(),
                            line.getColapsed()));
            row.forEach(cell -> {
                Object content = contentOf((HSSFCell) cell, cell.getCellType());
                int cellStyle = styleOf(cell.getCellStyle());
                grid.put(
                        row.getRowNum(),
                        cell.getColumnIndex(),
                        content == null && cellStyle == 0 ? null : new Cell(content, cellStyle));
            });
        }
    }

    private static Line columnOf(HSSFSheet sheet, int column) {
        double width = sheet.getColumnWidth(column) / WIDTH_UNITS;
        boolean sized = width != sheet.getDefaultColumnWidth();
        int style = styleOf(sheet.getColumnStyle(column));
        return new Line(
                sized ? width : Line.UNSET,
                sized,
                sheet.isColumnHidden(column),
                style == 0 ? Line.UNSET : style,
                sheet.getColumnOutlineLevel(column),
                false);
    }

    private static int styleOf(@Nullable CellStyle style) {
        return style == null || style.getIndex() == Styles.PLAIN_BINARY_STYLE ? 0 : style.getIndex();
    }

    private static @Nullable Object contentOf(HSSFCell cell, CellType type) {
        return switch (type) {
            case NUMERIC ->
                Double.isFinite(cell.getNumericCellValue()) ? (Object) cell.getNumericCellValue() : ErrorValue.NUM;
            case BOOLEAN -> cell.getBooleanCellValue();
            case ERROR -> ErrorValue.of(cell.getErrorCellValue());
            case STRING -> {
                HSSFRichTextString text = cell.getRichStringCellValue();
                yield text.numFormattingRuns() == 0 ? text.getString() : new Cell.RichText(text.getString(), text);
            }
            case FORMULA -> {
                Object result = contentOf(cell, cell.getCachedFormulaResultType());
                yield result == null ? "" : result;
            }
            default -> null;
        };
    }

    private static void lendLines(HSSFSheet sheet, Grid grid, Styles styles) {
        for (int column = 0; column <= LARGEST.right(); column++) {
            Line line = grid.column(column);
            if (!line.equals(columnOf(sheet, column))) {
                double width = line.size() == Line.UNSET ? sheet.getDefaultColumnWidth() : Math.min(line.size(), 255);
                sheet.setColumnWidth(column, (int) Math.round(width * WIDTH_UNITS));
                sheet.setColumnHidden(column, line.hidden());
                sheet.setDefaultColumnStyle(
                        column, sheet.getWorkbook().getCellStyleAt(styles.poiIndex(Math.max(line.style(), 0))));
            }
        }
        for (int index = 0; index < Math.min(grid.rowCount(), LARGEST.height()); index++) {
            Line line = grid.row(index);
            if (!line.equals(Line.PLAIN)) {
                HSSFRow row = sheet.createRow(index);
                row.setHeightInPoints((float) line.size());
                row.setZeroHeight(line.hidden());
                sheet.getSheet().getRow(index).setOutlineLevel((short) line.outlineLevel());
                sheet.getSheet().getRow(index).setColapsed(line.collapsed());
                if (line.style() != Line.UNSET) {
                    row.setRowStyle(sheet.getWorkbook().getCellStyleAt(styles.poiIndex(line.style())));
                }
            }
        }
    }

    private static void lendCells(Sheet source, Results results) {
        HSSFSheet sheet = (HSSFSheet) source.poi();
        XlsFormulas formulas = new XlsFormulas(source);
        source.grid().forEach(LARGEST, (row, column, cell) -> {
            HSSFRow line = sheet.getRow(row) == null ? sheet.createRow(row) : sheet.getRow(row);
            Object value = cell.content();
            if (value instanceof Cell.Formula formula) {
                value = results.of(source, row, column, formula);
                if (formulas.write(row, column, cell, formula, value)) {
                    sheet.getSheet().getRow(row).setFirstCol(0);
                    sheet.getSheet().getRow(row).setLastCol(column + 1);
                    return;
                } else if (value == null) {
                    throw new ExcelError("an xls file cannot hold the formula in " + source.name() + "!"
                            + Area.cell(row, column) + ", which has no result either");
                }
                results.lost(source, row, column);
            }
            HSSFCell lent = line.createCell(column);
            lent.setCellStyle(
                    sheet.getWorkbook().getCellStyleAt(source.book().styles().poiIndex(cell.style())));
            if (value instanceof String text && text.length() > LONGEST_TEXT) {
                // Files with such text exist, but POI's cells refuse it.
                LabelSSTRecord label = new LabelSSTRecord();
                label.setRow(row);
                label.setColumn((short) column);
                label.setXFIndex(lent.getCellStyle().getIndex());
                label.setSSTIndex(sheet.getWorkbook().getInternalWorkbook().addSSTString(new UnicodeString(text)));
                sheet.getSheet().replaceValueRecord(label);
            } else {
                setValue(lent, value);
            }
        });
    }

    private static void setValue(HSSFCell cell, @Nullable Object value) {
        if (value instanceof Double number) {
            cell.setCellValue(number);
        } else if (value instanceof Boolean truth) {
            cell.setCellValue(truth);
        } else if (value instanceof ErrorValue error) {
            cell.setCellErrorValue(FormulaError.forInt(error.forFile().code()));
        } else if (value instanceof Cell.RichText rich) {
            cell.setCellValue((HSSFRichTextString) rich.runs());
        } else if (value instanceof String text) {
            cell.setCellValue(text);
        }
    }

    private static void empty(Sheet sheet) {
        new XlsFormulas(sheet).release();
        List<Row> rows = new ArrayList<>();
        sheet.poi().forEach(rows::add);
        rows.forEach(sheet.poi()::removeRow);
    }
}
