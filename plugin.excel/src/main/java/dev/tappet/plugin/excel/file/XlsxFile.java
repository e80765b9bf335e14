package dev.tappet.plugin.excel.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.plugin.excel.book.Book;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCalcPr;

/** xlsx and xlsm files. Cells and strings are streamed past POI, which gets the rest of the file and so preserves it. */
final class XlsxFile {
    private static final int MOST_PARTS = 100_000;
    /** Marks a file that asks to be recalculated although its results are current. Excel takes it for a very old version of itself. */
    private static final long OWN_CALCULATION = 1;

    private static final Pattern EMPTY_GRID = Pattern.compile("<(\\w+:)?sheetData\\s*/>");
    private static final byte[] NO_STRINGS = ("<sst xmlns=\"" + Xml.NAMESPACE + "\"/>").getBytes(UTF_8);

    private XlsxFile() {}

    static Book read(byte[] file) throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        Map<String, String> worksheets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<Object> strings = new ArrayList<>();
        try (Archive archive = new Archive(file)) {
            for (String name : archive.names()) {
                boolean isXml = name.endsWith(".xml") || name.endsWith(".rels");
                String kind;
                try (InputStream in = archive.open(name)) {
                    kind = isXml ? Skeleton.root(in) : "";
                }
                try (InputStream in = archive.open(name)) {
                    byte[] content = switch (kind) {
                        case "worksheet" -> {
                            worksheets.put(name, name);
                            yield Skeleton.withoutGrid(in);
                        }
                        case "sst" -> readStrings(in, strings);
                        default -> in.readAllBytes();
                    };
                    parts.put(name, isXml ? Skeleton.transitional(content) : content);
                }
            }
            if (parts.containsKey("xl/workbook.bin") || parts.containsKey("content.xml")) {
                throw new IOException("it is an xlsb or OpenDocument file, which is not supported; save it as xlsx");
            }
            XSSFWorkbook poi = new XSSFWorkbook(open(parts));
            Book book = new Book(poi);
            for (Sheet sheet : book.sheets()) {
                String name = worksheets.get(nameOf((XSSFSheet) sheet.poi()));
                if (name != null) {
                    try (InputStream in = archive.open(name)) {
                        new SheetReader(sheet, strings, in).read();
                    }
                } else if (sheet.poi().getPhysicalNumberOfRows() > 0) {
                    throw new ExcelError("its sheet " + sheet.name() + " is of a kind that is not supported");
                }
            }
            CTCalcPr calculation = poi.getCTWorkbook().getCalcPr();
            book.calculator()
                    .start(calculation != null
                            && calculation.getFullCalcOnLoad()
                            && calculation.getCalcId() != OWN_CALCULATION);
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
                page.getCTWorksheet().getDimension().setRef(sheet.used().toString());
            }
        }
        if (book.calculator().hasChangedInputs()) {
            poi.setForceFormulaRecalculation(true);
            if (!book.calculator().keepsOutdatedResults()) {
                poi.getCTWorkbook().getCalcPr().setCalcId(OWN_CALCULATION);
            }
        }
        boolean marksSpills =
                book.sheets().stream().anyMatch(sheet -> sheet.grid().spills() != null) && SpillMetadata.provide(poi);
        ByteArrayOutputStream skeleton = new ByteArrayOutputStream();
        poi.write(skeleton);
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (Archive archive = new Archive(skeleton.toByteArray())) {
            for (String name : archive.names()) {
                parts.put(name, archive.read(name));
            }
        }
        String stringsName = nameOf(poi.getSharedStringSource());
        parts.remove(stringsName);
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        SheetWriter writer = new SheetWriter(zip, results, marksSpills);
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

    /** Returns what POI gets in the table's place. */
    private static byte[] readStrings(InputStream table, List<Object> strings) throws XMLStreamException {
        for (XMLStreamReader xml = Xml.open(table); xml.hasNext(); ) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("si")) {
                strings.add(Xml.readString(xml));
            }
        }
        return NO_STRINGS;
    }

    private static String nameOf(POIXMLDocumentPart part) {
        return part.getPackagePart().getPartName().getName().substring(1);
    }
}
