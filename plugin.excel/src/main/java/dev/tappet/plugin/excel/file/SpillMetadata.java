package dev.tappet.plugin.excel.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The part of an xlsx file by which Excel tells a formula that spills from an array formula. */
final class SpillMetadata {
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheetMetadata+xml";
    private static final String RELATION =
            "http://schemas.openxmlformats.org/officeDocument/2006/relationships/sheetMetadata";
    private static final String XML = """
            <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
            <metadata xmlns="%s" xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray">\
            <metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" \
            pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" \
            coerce="1" cellMeta="1"/></metadataTypes><futureMetadata name="XLDAPR" count="1"><bk><extLst>\
            <ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}"><xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext>\
            </extLst></bk></futureMetadata><cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>""".formatted(Xml.NAMESPACE);

    private SpillMetadata() {}

    /** Adds the part if there is none. Tells whether a cell can refer to it, which it cannot if the part serves something else. */
    static boolean provide(XSSFWorkbook book) throws IOException {
        List<PackagePart> present = book.getPackage().getPartsByContentType(TYPE);
        if (!present.isEmpty()) {
            try (InputStream in = present.get(0).getInputStream()) {
                return new String(in.readAllBytes(), StandardCharsets.UTF_8).contains("XLDAPR");
            }
        }
        try {
            PackagePart part =
                    book.getPackage().createPart(PackagingURIHelper.createPartName("/xl/metadata.xml"), TYPE);
            try (OutputStream out = part.getOutputStream()) {
                out.write(XML.getBytes(StandardCharsets.UTF_8));
            }
            book.getPackagePart().addRelationship(part.getPartName(), TargetMode.INTERNAL, RELATION);
            return true;
        } catch (InvalidFormatException e) {
            throw new IOException(e);
        }
    }
}
