package dev.tappet.plugin.excel.file;

import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Grid;
import dev.tappet.plugin.excel.grid.Line;
import dev.tappet.plugin.excel.grid.Reference;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Streams the columns, rows and cells of a worksheet's XML into its grid. */
final class SheetReader {
    private static final int MOST_IN_ARRAYS = 1 << 24;

    private final Sheet sheet;
    private final Grid grid;
    private final List<Object> strings;
    private final XMLStreamReader xml;
    private final Map<String, SharedFormula> shared = new HashMap<>();
    private final List<Cell.Formula> arrays = new ArrayList<>();
    private int row = -1;
    private int column;
    private long spread;

    private record SharedFormula(String text, int row, int column) {}

    SheetReader(Sheet sheet, List<Object> strings, InputStream document) throws XMLStreamException {
        this.sheet = sheet;
        this.grid = sheet.grid();
        this.strings = strings;
        this.xml = Xml.open(document);
    }

    void read() throws XMLStreamException {
        for (int event = xml.next();
                event != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("sheetData");
                event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "c" -> readCell();
                    case "row" -> readRow();
                    case "col" -> readColumns();
                    default -> {}
                }
            }
        }
        arrays.forEach(this::spread);
    }

    private void readColumns() {
        Line line = line("width", "customWidth", number("style", 0) == 0 ? Line.UNSET : number("style", 0));
        for (int index = number("min", 1) - 1; index < Math.min(number("max", 0), Area.LAST_COLUMN + 1); index++) {
            grid.setColumn(index, line);
        }
    }

    private void readRow() {
        row = Objects.checkIndex(number("r", row + 2) - 1, Area.LAST_ROW + 1);
        column = -1;
        grid.setRow(row, line("ht", "customHeight", flag("customFormat") ? number("s", 0) : Line.UNSET));
    }

    private Line line(String size, String fixed, int style) {
        String measure = attribute(size);
        return new Line(
                measure == null ? Line.UNSET : Double.parseDouble(measure),
                flag(fixed),
                flag("hidden"),
                style,
                number("outlineLevel", 0),
                flag("collapsed"));
    }

    private void readCell() throws XMLStreamException {
        String type = "n";
        SheetWriter.RichValue rich = null;
        boolean spills = false;
        int style = 0;
        column++;
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String value = xml.getAttributeValue(i);
            switch (xml.getAttributeLocalName(i)) {
                case "r" -> column = columnOf(value);
                case "t" -> type = value;
                case "s" -> style = Integer.parseInt(value);
                case "cm" -> spills = true;
                case "vm" -> rich = new SheetWriter.RichValue(Integer.parseInt(value));
                default -> {}
            }
        }
        Object value = null;
        Cell.Formula formula = null;
        for (int event = xml.next();
                event != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("c");
                event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "v" -> value = value(type, xml.getElementText());
                    case "is" -> value = Xml.readString(xml);
                    case "f" -> formula = readFormula(spills);
                    default -> {}
                }
            }
        }
        Object content = formula == null ? value : formula.withStored(stored(value));
        if (content != null || style != 0) {
            grid.put(row, Objects.checkIndex(column, Area.LAST_COLUMN + 1), new Cell(content, style, rich));
        }
    }

    private @Nullable Object value(String type, String text) {
        if (text.isEmpty() && !type.equals("str")) {
            return null;
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(text.strip()));
            case "str", "inlineStr" -> Xml.decode(text);
            case "b" -> text.equals("1") || text.equals("true");
            case "e" -> Objects.requireNonNullElse(ErrorValue.at(text, 0), ErrorValue.VALUE);
            case "d" -> Xml.serial(text, sheet.book().dates());
            default -> Double.valueOf(text);
        };
    }

    private Cell.@Nullable Formula readFormula(boolean spills) throws XMLStreamException {
        String kind = text("t");
        String group = text("si");
        Reference extent = kind.equals("array") || kind.equals("dataTable") ? Reference.parse(text("ref")) : null;
        DataTable table = kind.equals("dataTable")
                ? DataTable.of(
                        flag("del1") ? "#REF!" : text("r1"),
                        flag("del2") ? "#REF!" : text("r2"),
                        flag("dtr"),
                        flag("dt2D"))
                : null;
        String text = Xml.decode(xml.getElementText());
        if (kind.equals("shared")) {
            SharedFormula first = shared.computeIfAbsent(group, unused -> new SharedFormula(text, row, column));
            return first.text().isEmpty()
                    ? null
                    : new Cell.Formula(first.text()).copied(row - first.row(), column - first.column());
        } else if (extent == null || !extent.area().contains(row, column)) {
            return text.isEmpty() ? null : new Cell.Formula(text);
        }
        Cell.Formula formula = new Cell.Formula(table == null ? text : table.formula(), null, extent.area(), spills);
        arrays.add(formula);
        return formula;
    }

    /** The file has an array formula in its first cell alone, and may lack the others. */
    private void spread(Cell.Formula formula) {
        Area area = Objects.requireNonNull(formula.array());
        spread += area.size();
        if (spread > MOST_IN_ARRAYS) {
            throw new ExcelError(
                    "the array formulas of its sheet " + sheet.name() + " fill more than 16,777,216 cells");
        }
        area.forEach((cellRow, cellColumn) -> {
            Object content = grid.content(cellRow, cellColumn);
            if (!(content instanceof Cell.Formula)) {
                Cell.Formula part = new Cell.Formula(
                        formula.spills() ? "" : formula.text(), stored(content), area, formula.spills());
                grid.put(cellRow, cellColumn, new Cell(part, grid.style(cellRow, cellColumn)));
            }
        });
    }

    private static @Nullable Object stored(@Nullable Object value) {
        return value instanceof Cell.RichText rich ? rich.text() : value;
    }

    private static int columnOf(String address) {
        int number = 0;
        for (int i = 0; i < address.length() && address.charAt(i) >= 'A'; i++) {
            number = number * 26 + (address.charAt(i) & 0x1F);
        }
        return number - 1;
    }

    private @Nullable String attribute(String name) {
        return xml.getAttributeValue(null, name);
    }

    private String text(String name) {
        return Objects.requireNonNullElse(attribute(name), "");
    }

    private int number(String name, int otherwise) {
        String value = attribute(name);
        return value == null ? otherwise : Integer.parseInt(value);
    }

    private boolean flag(String name) {
        String value = attribute(name);
        return "1".equals(value) || "true".equals(value);
    }
}
