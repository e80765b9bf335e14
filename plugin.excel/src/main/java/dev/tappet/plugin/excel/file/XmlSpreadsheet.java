package dev.tappet.plugin.excel.file;

import dev.tappet.plugin.excel.book.Book;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.book.Trait;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.grid.Formulas;
import dev.tappet.plugin.excel.text.Dates;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.WorkbookUtil;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Reads the sheets, cells, formulas, number formats, merges and names of an "XML Spreadsheet 2003". */
final class XmlSpreadsheet {
    static final String NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet";

    private static final Map<String, String> NAMED_FORMATS = Map.ofEntries(
            Map.entry("General Number", "General"),
            Map.entry("General Date", "m/d/yy h:mm"),
            Map.entry("Long Date", "dddd, mmmm d, yyyy"),
            Map.entry("Medium Date", "d-mmm-yy"),
            Map.entry("Short Date", "m/d/yy"),
            Map.entry("Long Time", "h:mm:ss AM/PM"),
            Map.entry("Medium Time", "h:mm AM/PM"),
            Map.entry("Short Time", "h:mm"),
            Map.entry("Currency", "$#,##0.00_);($#,##0.00)"),
            Map.entry("Euro Currency", "€#,##0.00_);(€#,##0.00)"),
            Map.entry("Fixed", "0.00"),
            Map.entry("Standard", "#,##0.00"),
            Map.entry("Percent", "0.00%"),
            Map.entry("Scientific", "0.00E+00"),
            Map.entry("Yes/No", "\"Yes\";\"Yes\";\"No\""),
            Map.entry("True/False", "\"True\";\"True\";\"False\""),
            Map.entry("On/Off", "\"On\";\"On\";\"Off\""));

    private final Book book;
    private final Map<String, String> formats = new HashMap<>();

    XmlSpreadsheet(Book book) {
        this.book = book;
    }

    static @Nullable Element workbookOf(Element document) {
        return children(document, "Workbook").stream().findFirst().orElse(null);
    }

    void read(Element workbook) {
        book.setDates(new Dates(!children(workbook, "ExcelWorkbook", "Date1904").isEmpty()));
        for (Element style : children(workbook, "Styles", "Style")) {
            String format = children(style, "NumberFormat").stream()
                    .map(element -> attribute(element, "Format"))
                    .findFirst()
                    .orElse(formats.getOrDefault(attribute(style, "Parent"), ""));
            formats.put(attribute(style, "ID"), NAMED_FORMATS.getOrDefault(format, format));
        }
        for (Element worksheet : children(workbook, "Worksheet")) {
            String name = attribute(worksheet, "Name");
            Sheet sheet = book.add(
                    name.isEmpty() ? book.freeName("Sheet", 1, "") : WorkbookUtil.createSafeSheetName(name),
                    book.sheets().size());
            int row = 0;
            for (Element line : children(worksheet, "Table", "Row")) {
                row = number(line, "Index", row + 1);
                readRow(sheet, row - 1, line);
                row += number(line, "Span", 0);
            }
        }
        for (Element range : children(workbook, "Names", "NamedRange")) {
            Name name = book.poi().createName();
            name.setNameName(attribute(range, "Name"));
            name.setRefersToFormula(formula(attribute(range, "RefersTo"), Area.cell(0, 0)));
        }
    }

    private void readRow(Sheet sheet, int row, Element line) {
        int column = 0;
        for (Element cell : children(line, "Cell")) {
            column = number(cell, "Index", column + 1);
            Area area = Area.cell(row, column - 1)
                    .resized(number(cell, "MergeDown", 0) + 1, number(cell, "MergeAcross", 0) + 1);
            Element data = children(cell, "Data").stream().findFirst().orElse(null);
            String type = data == null ? "" : attribute(data, "Type");
            Object content = data == null ? null : value(type, data.wholeText());
            String formula = attribute(cell, "Formula");
            if (!formula.isEmpty()) {
                content = new Cell.Formula(
                        formula(formula, area),
                        content,
                        attribute(cell, "ArrayRange").equals("RC") ? area : null,
                        false);
            }
            String format = formats.getOrDefault(attribute(cell, "StyleID"), "");
            format = format.isEmpty() && type.equals("DateTime") ? "m/d/yy" : format;
            int style = format.isEmpty() ? 0 : book.styles().with(0, Trait.NUMBER_FORMAT, format);
            sheet.grid().put(row, column - 1, content == null && style == 0 ? null : new Cell(content, style));
            if (area.size() > 1) {
                sheet.poi().addMergedRegionUnsafe(area.toPoi());
            }
            column = area.right() + 1;
        }
    }

    private @Nullable Object value(String type, String text) {
        return text.isEmpty()
                ? null
                : switch (type) {
                    case "Number" -> text.strip().matches("[-+.\\dEe]+") ? (Object) Double.valueOf(text) : text;
                    case "DateTime" -> Xml.serial(text, book.dates());
                    case "Boolean" -> text.strip().equals("1");
                    case "Error" -> Objects.requireNonNullElse(ErrorValue.at(text, 0), ErrorValue.VALUE);
                    default -> text;
                };
    }

    private static String formula(String text, Area place) {
        return Formulas.fromR1C1(text.replaceFirst("^=", ""), place);
    }

    /** Follows a path of names, whatever their prefixes. */
    private static List<Element> children(Element parent, String... path) {
        List<Element> found = List.of(parent);
        for (String name : path) {
            found = found.stream()
                    .flatMap(element -> element.children().stream())
                    .filter(child -> isNamed(child.tagName(), name))
                    .toList();
        }
        return found;
    }

    private static String attribute(Element element, String name) {
        return element.attributes().asList().stream()
                .filter(each -> isNamed(each.getKey(), name))
                .map(Attribute::getValue)
                .findFirst()
                .orElse("");
    }

    private static int number(Element element, String name, int otherwise) {
        String text = attribute(element, name);
        return text.isEmpty() ? otherwise : Integer.parseInt(text);
    }

    private static boolean isNamed(String qualified, String name) {
        return qualified.substring(qualified.indexOf(':') + 1).equals(name);
    }
}
