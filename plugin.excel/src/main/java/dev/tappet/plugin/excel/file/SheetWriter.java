package dev.tappet.plugin.excel.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.Grid;
import dev.tappet.plugin.excel.grid.Line;
import dev.tappet.plugin.excel.grid.Reference;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** Streams the grids of one workbook as XML, and then the table of the strings that they used. */
final class SheetWriter {
    private static final int BUFFER = 1 << 16;
    private static final double STANDARD_WIDTH = 9.140625;

    private final OutputStream out;
    private final Results results;
    private final Map<Object, Integer> strings = new LinkedHashMap<>();
    private final StringBuilder xml = new StringBuilder(2 * BUFFER);

    SheetWriter(OutputStream out, Results results) {
        this.out = out;
        this.results = results;
    }

    /** {@code declaration} goes into each outermost element. */
    void writeGrid(Sheet sheet, String declaration) throws IOException {
        Grid grid = sheet.grid();
        writeColumns(grid, declaration);
        String[] letters = IntStream.rangeClosed(0, grid.used().right())
                .mapToObj(Reference::letters)
                .toArray(String[]::new);
        xml.append("<sheetData").append(declaration).append('>');
        for (int row = 0; row < grid.rowCount(); row++) {
            int start = xml.length();
            writeRowStart(row, grid.row(row));
            int empty = xml.length();
            grid.forEach(new Area(row, 0, row, Area.LAST_COLUMN), (cellRow, column, cell) -> {
                xml.append("<c r=\"")
                        .append(letters[column])
                        .append(cellRow + 1)
                        .append('"');
                writeCell(cell, sheet, cellRow, column);
            });
            if (xml.length() == empty && grid.row(row).equals(Line.PLAIN)) {
                xml.setLength(start);
            } else {
                xml.append("</row>");
            }
            flush(BUFFER);
        }
        xml.append("</sheetData>");
        flush(0);
    }

    void writeStrings() throws IOException {
        xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<sst xmlns=\"" + Xml.NAMESPACE + "\" uniqueCount=\"")
                .append(strings.size())
                .append("\">");
        for (Object string : strings.keySet()) {
            xml.append("<si>");
            if (string instanceof Cell.RichText rich) {
                xml.append(rich.runs());
            } else {
                Xml.appendText((String) string, xml);
            }
            xml.append("</si>");
            flush(BUFFER);
        }
        xml.append("</sst>");
        flush(0);
    }

    private void writeColumns(Grid grid, String declaration) {
        boolean any = false;
        for (int first = 0, next = 1; first < grid.columnCount(); first = next++) {
            Line line = grid.column(first);
            while (next < grid.columnCount() && grid.column(next).equals(line)) {
                next++;
            }
            if (!line.equals(Line.PLAIN)) {
                xml.append(any ? "" : "<cols" + declaration + ">").append("<col");
                attribute("min", first + 1);
                attribute("max", next);
                attribute("width", line.size() == Line.UNSET ? STANDARD_WIDTH : line.size());
                attribute("style", Math.max(line.style(), 0));
                writeFlags(line, "customWidth");
                xml.append("/>");
                any = true;
            }
        }
        xml.append(any ? "</cols>" : "");
    }

    private void writeRowStart(int row, Line line) {
        xml.append("<row r=\"").append(row + 1).append('"');
        if (line.size() != Line.UNSET) {
            attribute("ht", line.size());
        }
        if (line.style() != Line.UNSET) {
            attribute("s", line.style());
            attribute("customFormat", 1);
        }
        writeFlags(line, "customHeight");
        xml.append('>');
    }

    private void writeFlags(Line line, String fixed) {
        xml.append(line.fixed() ? " " + fixed + "=\"1\"" : "")
                .append(line.hidden() ? " hidden=\"1\"" : "")
                .append(line.collapsed() ? " collapsed=\"1\"" : "");
        if (line.outlineLevel() > 0) {
            attribute("outlineLevel", line.outlineLevel());
        }
    }

    private void writeCell(Cell cell, Sheet sheet, int row, int column) {
        if (cell.style() != 0) {
            attribute("s", cell.style());
        }
        xml.append(cell.metadata());
        Object content = cell.content();
        if (content instanceof String || content instanceof Cell.RichText) {
            Integer known = strings.putIfAbsent(content, strings.size());
            xml.append(" t=\"s\"><v>")
                    .append(known == null ? strings.size() - 1 : known)
                    .append("</v></c>");
            return;
        }
        Object value = content instanceof Cell.Formula ? results.of(sheet, row, column) : content;
        xml.append(
                value instanceof String
                        ? " t=\"str\">"
                        : value instanceof Boolean ? " t=\"b\">" : value instanceof FormulaError ? " t=\"e\">" : ">");
        if (content instanceof Cell.Formula formula) {
            writeFormula(formula, row, column);
        }
        writeValue(value);
        xml.append("</c>");
    }

    private void writeFormula(Cell.Formula formula, int row, int column) {
        Area array = formula.array();
        if (array == null || (array.top() == row && array.left() == column)) {
            xml.append("<f")
                    .append(array == null ? formula.attributes() : " t=\"array\" ref=\"" + array + '"')
                    .append('>');
            Xml.escape(formula.text(), xml);
            xml.append("</f>");
        }
    }

    private void writeValue(@Nullable Object value) {
        if (value == null) {
            return;
        }
        xml.append("<v>");
        if (value instanceof Double number && number == (double) number.intValue()) {
            xml.append(number.intValue());
        } else if (value instanceof Double number) {
            xml.append(number.doubleValue());
        } else if (value instanceof Boolean truth) {
            xml.append(truth ? '1' : '0');
        } else {
            Xml.escape(value instanceof FormulaError error ? error.getString() : value.toString(), xml);
        }
        xml.append("</v>");
    }

    private void attribute(String name, Object value) {
        xml.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private void flush(int ifLongerThan) throws IOException {
        if (xml.length() > ifLongerThan) {
            out.write(xml.toString().getBytes(UTF_8));
            xml.setLength(0);
        }
    }
}
