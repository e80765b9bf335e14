package dev.tappet.plugin.excel.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.grid.Grid;
import dev.tappet.plugin.excel.grid.Line;
import dev.tappet.plugin.excel.grid.Reference;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Streams the grids of one workbook as XML, and then the table of the strings that they used. */
final class SheetWriter {
    private static final int BUFFER = 1 << 16;
    private static final int MOST_REMEMBERED = 1 << 18;
    private static final double STANDARD_WIDTH = 9.140625;

    private final OutputStream out;
    private final Results results;
    private final boolean marksSpills;
    private final List<Object> strings = new ArrayList<>();
    private final Map<Object, Integer> recentStrings = new HashMap<>();
    private final StringBuilder xml = new StringBuilder(2 * BUFFER);

    /** Ties a cell's value to a picture, a linked data type or a newer error in another part of its file. */
    record RichValue(int index) {}

    /** Without {@code marksSpills}, a formula that spills is saved as an array formula of its present size. */
    SheetWriter(OutputStream out, Results results, boolean marksSpills) {
        this.out = out;
        this.results = results;
        this.marksSpills = marksSpills;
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
        for (Object string : strings) {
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
        Object content = cell.content();
        Cell.Formula formula = content instanceof Cell.Formula found ? found : null;
        Object value = formula != null ? results.of(sheet, row, column, formula) : content;
        if (formula != null && formula.spills() && !formula.isSpilled() && marksSpills) {
            attribute("cm", 1);
        }
        if (cell.source() instanceof RichValue rich && (formula == null || Objects.equals(value, formula.stored()))) {
            attribute("vm", rich.index());
        }
        if (content instanceof String || content instanceof Cell.RichText) {
            xml.append(" t=\"s\"><v>").append(indexOf(content)).append("</v></c>");
            return;
        }
        xml.append(
                value instanceof String
                        ? " t=\"str\">"
                        : value instanceof Boolean ? " t=\"b\">" : value instanceof ErrorValue ? " t=\"e\">" : ">");
        if (formula != null) {
            writeFormula(formula, row, column);
        }
        writeValue(value);
        xml.append("</c>");
    }

    /** To bound the memory, a string that has not come for long goes into the table again. */
    private int indexOf(Object string) {
        if (recentStrings.size() == MOST_REMEMBERED) {
            recentStrings.clear();
        }
        return recentStrings.computeIfAbsent(string, unused -> {
            strings.add(string);
            return strings.size() - 1;
        });
    }

    private void writeFormula(Cell.Formula formula, int row, int column) {
        Area array = formula.array();
        if (array != null && (array.top() != row || array.left() != column)) {
            return;
        }
        xml.append("<f");
        if (array != null) {
            attribute("t", formula.isDataTable() ? "dataTable" : "array");
            attribute("ref", array);
        }
        if (formula.isDataTable()) {
            DataTable table = DataTable.of(formula);
            attribute("dt2D", table.inputs().size() - 1);
            attribute("dtr", table.row().isEmpty() ? 0 : 1);
            for (int i = 1; i <= table.inputs().size(); i++) {
                boolean deleted = Reference.parse(table.inputs().get(i - 1)) == null;
                attribute("r" + i, deleted ? "A1" : table.inputs().get(i - 1));
                xml.append(deleted ? " del" + i + "=\"1\"" : "");
            }
        }
        Xml.escape(formula.isDataTable() ? "" : formula.text(), xml.append('>'));
        xml.append("</f>");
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
            Xml.escape(value instanceof ErrorValue error ? error.forFile().toString() : value.toString(), xml);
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
