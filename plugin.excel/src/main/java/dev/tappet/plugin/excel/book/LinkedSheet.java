package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.formula.Page;
import dev.tappet.plugin.excel.formula.Refusal;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.grid.Grid;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.poi.hssf.record.CRNCountRecord;
import org.apache.poi.hssf.record.CRNRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.SupBookRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ooxml.POIXMLTypeLoader;
import org.apache.poi.ss.formula.constant.ErrorConstant;
import org.apache.poi.xssf.model.ExternalLinksTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlException;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTExternalBook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTExternalCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTExternalSheetData;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.ExternalLinkDocument;

/** The copy that a file keeps of the cells that it uses from another workbook. Excel calculates with it while that is closed. */
record LinkedSheet(String name, Grid grid) implements Page {
    /** By the names that formulas have for them, such as {@code [1]Prices}. */
    static Map<String, LinkedSheet> allOf(Book book) {
        Map<String, LinkedSheet> sheets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Function<String, Grid> gridOf =
                name -> sheets.computeIfAbsent(name, unused -> new LinkedSheet(name, new Grid()))
                        .grid();
        if (book.poi() instanceof XSSFWorkbook modern) {
            for (int i = 0; i < modern.getExternalLinksTables().size(); i++) {
                CTExternalBook other = bookOf(modern.getExternalLinksTables().get(i));
                if (other != null && other.isSetSheetDataSet() && other.isSetSheetNames()) {
                    for (CTExternalSheetData data : other.getSheetDataSet().getSheetDataList()) {
                        Grid grid = gridOf.apply("[" + (i + 1) + "]"
                                + other.getSheetNames()
                                        .getSheetNameArray((int) data.getSheetId())
                                        .getVal());
                        data.getRowList().forEach(row -> row.getCellList().forEach(cell -> read(cell, grid)));
                    }
                }
            }
        } else {
            read(((HSSFWorkbook) book.poi()).getInternalWorkbook().getRecords(), gridOf);
        }
        return sheets;
    }

    @Override
    public @Nullable Object operand(int row, int column) {
        return grid.content(row, column);
    }

    @Override
    public boolean isFiltered() {
        return false;
    }

    private static @Nullable CTExternalBook bookOf(ExternalLinksTable link) {
        try (InputStream in = link.getPackagePart().getInputStream()) {
            return ExternalLinkDocument.Factory.parse(in, POIXMLTypeLoader.DEFAULT_XML_OPTIONS)
                    .getExternalLink()
                    .getExternalBook();
        } catch (IOException | XmlException e) {
            throw new Refusal("its link to another workbook is damaged");
        }
    }

    private static void read(CTExternalCell cell, Grid grid) {
        Area place = Rearrangement.parse(cell.getR());
        String text = cell.getV();
        Object value = text == null
                ? null
                : switch (cell.getT().toString()) {
                    case "n" -> Double.valueOf(text);
                    case "b" -> text.equals("1");
                    case "e" -> ErrorValue.at(text, 0);
                    default -> text;
                };
        grid.put(place.top(), place.left(), new Cell(value, 0));
    }

    /** POI shows the fields of these records only as properties. */
    private static void read(List<Record> records, Function<String, Grid> gridOf) {
        SupBookRecord other = null;
        Grid grid = new Grid();
        for (Record record : records) {
            if (record instanceof SupBookRecord next) {
                other = next;
            } else if (record instanceof CRNCountRecord && other != null && other.isExternalReferences()) {
                grid = gridOf.apply("[" + other.getURL() + "]"
                        + other.getSheetNames()[(Integer) property(record, "sheetTableIndex")]);
            } else if (record instanceof CRNRecord) {
                int column = (Integer) property(record, "firstColumn");
                for (Object value : (Object[]) property(record, "constantValues")) {
                    grid.put(
                            (Integer) property(record, "row") & 0xFFFF,
                            column++,
                            new Cell(
                                    value instanceof ErrorConstant error ? ErrorValue.of(error.getErrorCode()) : value,
                                    0));
                }
            }
        }
    }

    private static Object property(Record record, String name) {
        return Objects.requireNonNull(record.getGenericProperties().get(name)).get();
    }
}
