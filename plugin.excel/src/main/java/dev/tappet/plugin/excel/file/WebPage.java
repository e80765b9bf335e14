package dev.tappet.plugin.excel.file;

import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.grid.Area;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Reads the tables of an HTML page into a sheet, one below the other. Each paragraph between them takes a row. */
final class WebPage {
    private static final String AS_TEXT = "mso-number-format\\s*:\\s*[\"']?\\\\?@";
    private static final Pattern TEXT_STYLE = Pattern.compile(AS_TEXT);
    private static final Pattern TEXT_CLASS = Pattern.compile("\\.([\\w-]++)\\s*+\\{[^{}]*?" + AS_TEXT);
    private static final Field EMPTY = new Field("");

    private final Sheet sheet;
    private final List<List<Field>> rows = new ArrayList<>();
    private final Set<String> textClasses = new HashSet<>();
    private final StringBuilder paragraph = new StringBuilder();

    WebPage(Sheet sheet) {
        this.sheet = sheet;
    }

    void read(org.jsoup.nodes.Document page, Consumer<String> warn) throws IOException {
        if (page.selectFirst("td, th") == null) {
            throw new IOException("it is no Excel workbook, but HTML or XML with no table");
        }
        page.select("style")
                .forEach(style ->
                        TEXT_CLASS.matcher(style.data()).results().forEach(rule -> textClasses.add(rule.group(1))));
        readBlock(page.body());
        Fields fields = new Fields(sheet, rows, TextOptions.DETECT, false, warn);
        for (int row = 0; row < rows.size(); row++) {
            fields.store(row, rows.get(row), (field, cell) -> null);
        }
    }

    private void readBlock(Element block) {
        for (Node child : block.childNodes()) {
            if (child instanceof TextNode text) {
                paragraph.append(text.text());
            } else if (child instanceof Element element) {
                if (element.isBlock() || element.nameIs("br")) {
                    endParagraph(element.nameIs("br"));
                }
                // A table that holds others only lays out the page.
                if (element.nameIs("table") && element.select("table").size() == 1) {
                    readTable(element);
                } else {
                    readBlock(element);
                }
            }
        }
        if (block.isBlock()) {
            endParagraph(false);
        }
    }

    private void endParagraph(boolean evenIfEmpty) {
        String text = tidy(paragraph.toString());
        if (!text.isEmpty() || evenIfEmpty) {
            rows.add(List.of(new Field(text)));
        }
        paragraph.setLength(0);
    }

    private void readTable(Element table) {
        table.select("caption").forEach(caption -> rows.add(List.of(new Field(caption.text()))));
        List<Area> spans = new ArrayList<>();
        for (Element line : table.select("tr")) {
            int row = rows.size();
            List<Field> fields = new ArrayList<>();
            spans.removeIf(span -> span.bottom() < row);
            for (Element cell : line.select("td, th")) {
                while (spans.stream().anyMatch(span -> span.contains(row, fields.size()))) {
                    fields.add(EMPTY);
                }
                Area area = Area.cell(row, fields.size()).resized(span(cell, "rowspan"), span(cell, "colspan"));
                if (area.size() > 1) {
                    spans.add(area);
                    sheet.poi().addMergedRegionUnsafe(area.toPoi());
                }
                fields.add(field(cell));
            }
            rows.add(fields);
        }
    }

    /** Excel's own pages give a number in full beside what they show of it. */
    private Field field(Element cell) {
        if (!cell.attr("x:num").isEmpty() && !cell.text().matches(".*\\d[-/:].*")) {
            return new Field(cell.attr("x:num"));
        }
        StringBuilder shown = new StringBuilder();
        cell.traverse((node, depth) -> shown.append(
                node instanceof TextNode part
                        ? part.text()
                        : depth > 0 && (node.nameIs("br") || node.nameIs("p") || node.nameIs("div")) ? "\n" : ""));
        String text = tidy(shown.toString());
        boolean literal = cell.hasAttr("x:str")
                || TEXT_STYLE.matcher(cell.attr("style")).find()
                || !Collections.disjoint(textClasses, cell.classNames());
        return new Field(text, text, literal);
    }

    private static String tidy(String text) {
        return text.replaceAll(" *\n *", "\n")
                .replaceAll(" {2,}", " ")
                .replaceAll("^[\\s\u00A0]+|(?<![\\s\u00A0])[\\s\u00A0]+$", "");
    }

    private static int span(Element cell, String attribute) {
        String count = cell.attr(attribute).strip();
        return count.matches("[1-9]\\d{0,3}") ? Integer.parseInt(count) : 1;
    }
}
