package dev.tappet.plugin.excel.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.plugin.excel.book.Book;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.xssf.usermodel.XSSFChartSheet;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** xlsx and xlsm files. Cells and strings are streamed past POI, which gets the rest of the file and so preserves it. */
final class XlsxFile {
    private static final int SNIFFED_BYTES = 1024;
    private static final int MOST_PARTS = 100_000;
    private static final Pattern ROOT = Pattern.compile("<(?:\\w+:)?(\\w+)");
    private static final Pattern GRID_START = Pattern.compile("<(\\w+:)?(?:cols|sheetData)[\\s/>]");
    private static final Pattern EMPTY_GRID = Pattern.compile("<(\\w+:)?sheetData\\s*/>");
    private static final byte[] NO_STRINGS = ("<sst xmlns=\"" + Xml.NAMESPACE + "\"/>").getBytes(UTF_8);

    private XlsxFile() {}

    static Book read(byte[] file) throws IOException {
        Map<String, byte[]> parts = Archive.unpack(file);
        Map<String, byte[]> worksheets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<Object> strings = new ArrayList<>();
        try {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                byte[] content = part.getValue();
                Matcher root =
                        ROOT.matcher(new String(content, 0, Math.min(content.length, SNIFFED_BYTES), ISO_8859_1));
                String kind = part.getKey().endsWith(".xml") && root.find() ? root.group(1) : "";
                if (kind.equals("worksheet")) {
                    worksheets.put(part.getKey(), content);
                    part.setValue(withoutGrid(content));
                } else if (kind.equals("sst")) {
                    readStrings(content, strings);
                    part.setValue(NO_STRINGS);
                }
            }
            Book book = new Book(new XSSFWorkbook(open(parts)));
            for (Sheet sheet : book.sheets()) {
                byte[] content = worksheets.remove(nameOf((XSSFSheet) sheet.poi()));
                if (content != null) {
                    new SheetReader(sheet, strings, content).read();
                } else if (sheet.poi().getPhysicalNumberOfRows() > 0) {
                    throw new ExcelError("its sheet " + sheet.name() + " is of a kind that is not supported");
                }
            }
            return book;
        } catch (XMLStreamException | InvalidFormatException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    static void write(Book book, OutputStream out, Results results) throws IOException {
        XSSFWorkbook poi = (XSSFWorkbook) book.poi();
        Map<String, Sheet> sheets = new HashMap<>();
        for (Sheet sheet : book.sheets()) {
            if (sheet.poi() instanceof XSSFSheet page && !(page instanceof XSSFChartSheet)) {
                sheets.put(nameOf(page), sheet);
                if (!page.getCTWorksheet().isSetDimension()) {
                    page.getCTWorksheet().addNewDimension();
                }
                page.getCTWorksheet().getDimension().setRef(sheet.grid().used().toString());
            }
        }
        ByteArrayOutputStream skeleton = new ByteArrayOutputStream();
        poi.write(skeleton);
        Map<String, byte[]> parts = Archive.unpack(skeleton.toByteArray());
        String stringsName = nameOf(poi.getSharedStringSource());
        parts.remove(stringsName);
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        SheetWriter writer = new SheetWriter(zip, results);
        for (Map.Entry<String, byte[]> part : parts.entrySet()) {
            zip.putNextEntry(new ZipEntry(part.getKey()));
            Sheet sheet = sheets.get(part.getKey());
            byte[] content = part.getValue();
            Matcher gap = EMPTY_GRID.matcher(sheet == null ? "" : new String(content, ISO_8859_1));
            if (sheet == null) {
                zip.write(content);
            } else if (gap.find()) {
                zip.write(content, 0, gap.start());
                writer.writeGrid(sheet, gap.group(1) == null ? "" : " xmlns=\"" + Xml.NAMESPACE + '"');
                zip.write(content, gap.end(), content.length - gap.end());
            } else {
                throw new IOException("the sheet " + sheet.name() + " has no place for its cells");
            }
        }
        zip.putNextEntry(new ZipEntry(stringsName));
        writer.writeStrings();
        zip.finish();
    }

    /** The calculation chain is dropped, since a stale one makes Excel repair the file, and it makes a new one. */
    private static OPCPackage open(Map<String, byte[]> parts) throws IOException, InvalidFormatException {
        ZipSecureFile.setMaxFileCount(MOST_PARTS);
        OPCPackage archive = OPCPackage.open(new ByteArrayInputStream(Archive.store(parts)));
        for (PackagePart part : archive.getPartsByName(Pattern.compile("(?i).*/workbook\\.xml"))) {
            part.getRelationshipsByType(XSSFRelation.CALC_CHAIN.getRelation())
                    .forEach(link -> part.removeRelationship(link.getId()));
        }
        archive.getPartsByContentType(XSSFRelation.CALC_CHAIN.getContentType()).forEach(archive::removePart);
        return archive;
    }

    private static byte[] withoutGrid(byte[] worksheet) throws IOException {
        String text = new String(worksheet, ISO_8859_1);
        Matcher start = GRID_START.matcher(text);
        if (!start.find()) {
            throw new IOException("it is damaged: a sheet has no cells");
        }
        String prefix = start.group(1) == null ? "" : start.group(1);
        int last = Math.max(text.lastIndexOf("</" + prefix + "sheetData"), text.indexOf("<" + prefix + "sheetData"));
        return (text.substring(0, start.start()) + "<" + prefix + "sheetData/>"
                        + text.substring(text.indexOf('>', last) + 1))
                .getBytes(ISO_8859_1);
    }

    private static void readStrings(byte[] table, List<Object> strings) throws XMLStreamException {
        for (XMLStreamReader xml = Xml.open(table); xml.hasNext(); ) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("si")) {
                strings.add(Xml.readString(xml));
            }
        }
    }

    private static String nameOf(POIXMLDocumentPart part) {
        return part.getPackagePart().getPartName().getName().substring(1);
    }
}
