package dev.tappet.plugin.excel.file;

import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.Formulas;
import dev.tappet.plugin.excel.grid.Grid;
import dev.tappet.plugin.excel.grid.Line;
import dev.tappet.plugin.excel.grid.Reference;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** Streams the columns, rows and cells of a worksheet's XML into its grid. */
final class SheetReader {
    private final Sheet sheet;
    private final Grid grid;
    private final List<Object> strings;
    private final XMLStreamReader xml;
    private final Map<String, SharedFormula> shared = new HashMap<>();
    private final List<Cell.Formula> arrays = new ArrayList<>();
    private int row = -1;
    private int column;

    private record SharedFormula(String text, int row, int column) {}

    SheetReader(Sheet sheet, List<Object> strings, byte[] document) throws XMLStreamException {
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
        String metadata = "";
        int style = 0;
        column++;
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String value = xml.getAttributeValue(i);
            switch (xml.getAttributeLocalName(i)) {
                case "r" -> column = columnOf(value);
                case "t" -> type = value;
                case "s" -> style = Integer.parseInt(value);
                case "cm", "vm" ->
                    metadata += " " + xml.getAttributeLocalName(i) + "=\"" + Integer.parseInt(value) + '"';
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
                    case "f" -> formula = readFormula();
                    default -> {}
                }
            }
        }
        Object content = formula == null
                ? value
                : new Cell.Formula(formula.text(), stored(value), formula.array(), formula.attributes());
        if (content != null || style != 0) {
            grid.put(row, Objects.checkIndex(column, Area.LAST_COLUMN + 1), new Cell(content, style, metadata));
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
            case "e" ->
                Arrays.stream(FormulaError.values())
                        .filter(error -> error.getString().equals(text))
                        .findFirst()
                        .orElse(FormulaError.VALUE);
            case "d" ->
                sheet.book()
                        .dates()
                        .serial(LocalDateTime.parse(text.contains("T") ? text.replace("Z", "") : text + "T00:00"));
            default -> Double.valueOf(text);
        };
    }

    private Cell.@Nullable Formula readFormula() throws XMLStreamException {
        String kind = Objects.requireNonNullElse(attribute("t"), "");
        String group = Objects.requireNonNullElse(attribute("si"), "");
        Reference extent =
                kind.equals("array") ? Reference.parse(Objects.requireNonNullElse(attribute("ref"), "")) : null;
        String table = kind.equals("dataTable") ? Xml.attributes(xml) : "";
        String text = Xml.decode(xml.getElementText());
        if (kind.equals("shared")) {
            SharedFormula first = shared.computeIfAbsent(group, unused -> new SharedFormula(text, row, column));
            return new Cell.Formula(Formulas.copied(first.text(), row - first.row(), column - first.column()));
        }
        Cell.Formula formula = new Cell.Formula(text, null, extent == null ? null : extent.area(), table);
        if (extent != null) {
            arrays.add(formula);
        }
        return text.isEmpty() && table.isEmpty() ? null : formula;
    }

    /** The file has an array formula in its first cell alone, whereas the evaluator wants it in each. */
    private void spread(Cell.Formula formula) {
        grid.forEach(Objects.requireNonNull(formula.array()), (cellRow, cellColumn, cell) -> {
            if (!(cell.content() instanceof Cell.Formula)) {
                grid.put(
                        cellRow,
                        cellColumn,
                        new Cell(
                                new Cell.Formula(formula.text(), stored(cell.content()), formula.array(), ""),
                                cell.style()));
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

    private int number(String name, int otherwise) {
        String value = attribute(name);
        return value == null ? otherwise : Integer.parseInt(value);
    }

    private boolean flag(String name) {
        String value = attribute(name);
        return "1".equals(value) || "true".equals(value);
    }
}
