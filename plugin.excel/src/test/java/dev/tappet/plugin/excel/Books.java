package dev.tappet.plugin.excel;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.plugin.excel.book.Book;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.file.Document;
import dev.tappet.plugin.excel.file.Format;
import dev.tappet.plugin.excel.file.TextOptions;
import dev.tappet.plugin.excel.formula.Spelling;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Reference;
import dev.tappet.plugin.excel.text.Display;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Makes, changes and reads workbooks in a folder, and keeps the warnings that this brings. */
final class Books {
    final List<String> warnings = new ArrayList<>();

    private final Path folder;

    Books(Path folder) {
        this.folder = folder;
    }

    static Sheet sheet() {
        return Book.empty(false).add("Data", 0);
    }

    /** Text that starts with = is a formula. */
    static void set(Sheet sheet, String address, Object value) {
        Area cell = area(address);
        Object content = value instanceof Integer number ? (Object) number.doubleValue() : value;
        if (value instanceof String text && text.startsWith("=")) {
            Spelling spelling = sheet.book().calculator().spell(sheet, cell, text.substring(1));
            content = new Cell.Formula(spelling.stored(), null, spelling.spills() ? cell : null, spelling.spills());
        }
        sheet.set(cell.top(), cell.left(), content);
    }

    static Area area(String address) {
        return Reference.parse(address).area();
    }

    /** With | between cells and / between rows, and ! for a formula that is refused. */
    static String values(Sheet sheet, String address) {
        Area area = area(address);
        StringBuilder all = new StringBuilder();
        area.forEach((row, column) -> {
            all.append(column > area.left() ? "|" : row > area.top() ? "/" : "");
            try {
                all.append(Display.plain(sheet.value(row, column)));
            } catch (ExcelError e) {
                all.append('!');
            }
        });
        return all.toString();
    }

    static String values(Sheet sheet) {
        return values(sheet, sheet.used().toString());
    }

    static String formula(Sheet sheet, String address) {
        return ((Cell.Formula)
                        sheet.grid().content(area(address).top(), area(address).left()))
                .text();
    }

    Document open(String name) {
        return Document.open(folder.resolve(name), "", false, TextOptions.DETECT, warnings::add);
    }

    Document open(String name, byte[] content) throws IOException {
        Files.write(folder.resolve(name), content);
        return open(name);
    }

    /** The same sheet, after its workbook has been saved and opened again. */
    Sheet reopen(Sheet sheet, String name) {
        Path file = folder.resolve(name);
        new Document(sheet.book(), file, Format.byExtension(file), "").save(true, warnings::add);
        return open(name).book().sheets().get(sheet.index());
    }

    String part(String file, String name) throws IOException {
        try (ZipFile zip = new ZipFile(folder.resolve(file).toFile())) {
            return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
        }
    }

    /** Opens an xlsx file whose first row has these cells. {@code settings} follow the sheets in its workbook part. */
    Sheet xlsx(String cells, String settings) throws IOException {
        return xlsx(cells, settings, UnaryOperator.identity());
    }

    Sheet xlsx(String cells, String settings, UnaryOperator<String> change) throws IOException {
        String host = "http://schemas.openxmlformats.org/";
        String main = host + "spreadsheetml/2006/main";
        String links = host + "officeDocument/2006/relationships";
        String types = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        String relations = "<Relationships xmlns='" + host + "package/2006/relationships'>%s</Relationships>";
        String link = "<Relationship Id='%1$s' Type='" + links + "/%1$s' Target='%2$s'/>";
        String type = "<Override PartName='/xl/%s.xml' ContentType='" + types + "%s+xml'/>";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types xmlns='" + host
                        + "package/2006/content-types'><Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                        + type.formatted("workbook", "sheet.main") + type.formatted("sheet", "worksheet")
                        + type.formatted("link", "externalLink") + "</Types>",
                "_rels/.rels",
                relations.formatted(link.formatted("officeDocument", "xl/workbook.xml")),
                "xl/_rels/workbook.xml.rels",
                relations.formatted(
                        link.formatted("worksheet", "sheet.xml") + link.formatted("externalLink", "link.xml")),
                "xl/workbook.xml",
                "<workbook xmlns='" + main + "' xmlns:r='" + links
                        + "'><sheets><sheet name='Data' sheetId='1' r:id='worksheet'/></sheets>"
                        + "<externalReferences><externalReference r:id='externalLink'/></externalReferences>" + settings
                        + "</workbook>",
                "xl/link.xml",
                "<externalLink xmlns='" + main
                        + "'><externalBook><sheetNames><sheetName val='Prices'/></sheetNames><sheetDataSet><sheetData sheetId='0'>"
                        + "<row r='1'><cell r='A1'><v>3</v></cell></row></sheetData></sheetDataSet></externalBook></externalLink>",
                "xl/sheet.xml",
                "<worksheet xmlns='" + main + "'><sheetData><row r='1'>" + cells + "</row></sheetData></worksheet>");
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(change.apply(part.getValue()).getBytes(UTF_8));
            }
        }
        return open("made.xlsx", file.toByteArray()).book().active();
    }
}
