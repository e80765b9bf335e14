package dev.tappet.plugin.excel;

import static dev.tappet.plugin.excel.Books.area;
import static dev.tappet.plugin.excel.Books.set;
import static dev.tappet.plugin.excel.Books.values;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.file.Document;
import dev.tappet.plugin.excel.grid.Area;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kinds of file that people call a workbook or a CSV file. */
class FileKindsTest {
    @TempDir
    Path folder;

    private Books books;

    @BeforeEach
    void makeFolder() {
        books = new Books(folder);
    }

    @Test
    void strictOpenXmlOpensWithItsIsoDates() throws IOException {
        Sheet sheet = books.xlsx(
                "<c t='d'><v>2024-01-05T18:00:00Z</v></c><c t='d'><v>06:00:00</v></c><c t='d'><v>T12:00:00.000</v></c><c t='d'><v>9999-12-31</v></c>",
                "",
                xml -> xml.replaceAll(
                        "http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006",
                        "http://purl.oclc.org/ooxml/$1"));

        assertThat(values(books.reopen(sheet, "a.xlsx"))).isEqualTo("45296.75|0.25|0.5|2958465");
    }

    @Test
    void aSheetWhoseElementsHaveAPrefixSurvivesSaving() throws IOException {
        Sheet sheet = books.xlsx(
                "<c><v>1</v></c>",
                "",
                xml -> xml.startsWith("<worksheet")
                        ? xml.replaceAll("</?", "$0x:").replace("xmlns", "xmlns:x")
                        : xml);

        assertThat(values(books.reopen(books.reopen(sheet, "a.xlsx"), "a.xlsx")))
                .isEqualTo("1");
    }

    @Test
    void excel95IsReadButNotOverwritten() throws IOException {
        ByteBuffer stream = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
        record(stream, 0x809, 0x500, 5);
        record(stream, 0x42, 1251);
        record(stream, 0xE0, 0, 0);
        record(stream, 0xE0, 0, 14);
        record(stream, 0x85, stream.position() + 16, 0, 0, 1 + ('S' << 8));
        record(stream, 0x0A);
        record(stream, 0x809, 0x500, 0x10);
        record(stream, 0x204, 0, 0, 0, 2, 0xE0E4);
        record(stream, 0xBD, 0, 1, 0, 7 << 2 | 2, 0, 1, 366 << 2 | 2, 0, 2);
        record(stream, 0x06, 0, 3, 0, 0, 0, 0, 0xFFFF);
        record(stream, 0x207, 1, 'x');
        record(stream, 0x0A);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(stream.array()), "Book");
            container.writeFilesystem(file);
        }

        Document document = books.open("old.xls", file.toByteArray());

        Sheet sheet = document.book().active();
        assertThat(sheet.name() + " " + values(sheet) + " " + sheet.text(0, 2)).isEqualTo("S да|7|366|x 12/31/1900");
        assertThat(books.warnings).singleElement().asString().contains("formulas are read as their results");
        assertThatThrownBy(() -> document.save(true, books.warnings::add)).hasMessageContaining("read-only");
    }

    @Test
    void aWebPageNamedXlsOpens() throws IOException {
        Sheet sheet = books.open("a.xls", """
                <meta charset=windows-1251><style>.t {mso-number-format:"\\@"}</style><h1>Отчёт</h1>
                <table><tr><th rowspan=2>a&amp;b<th colspan=2>=1+1<tr><td>1,234.5<td class=t>12
                <tr><td>&nbsp;<td>x<br>y<td x:num="0.125">13%</table>""".getBytes("windows-1251")).book().active();

        assertThat(values(sheet)).isEqualTo("Отчёт||/a&b|=1+1|/|1234.5|12/|x\ny|0.125");
        assertThat(sheet.value(2, 2)).isEqualTo("12");
        assertThat(sheet.merged()).containsExactly(area("A2:A3"), area("B2:C2"));
    }

    @Test
    void anXmlSpreadsheetNamedXlsOpens() throws IOException {
        Sheet sheet = books.open("a.xls", """
                <?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">
                <Styles><Style ss:ID="d"><NumberFormat ss:Format="Short Date"/></Style></Styles>
                <Worksheet ss:Name="One"/><Worksheet ss:Name="Two"><Table><Row ss:Index="2">
                <Cell ss:MergeAcross="1"><Data ss:Type="Number">2</Data></Cell><Cell><Data ss:Type="String">007</Data></Cell>
                <Cell ss:Index="5" ss:Formula="=RC[-4]*2"><Data ss:Type="Number">4</Data></Cell>
                <Cell ss:StyleID="d"><Data ss:Type="DateTime">2024-01-05T00:00:00.000</Data></Cell>
                </Row></Table></Worksheet></Workbook>""".getBytes(UTF_8)).book().find("Two");
        set(sheet, "A2", 5);

        assertThat(values(books.reopen(sheet, "a.xls"), "A2:E2") + " " + sheet.text(1, 5))
                .isEqualTo("5||007||10 1/5/2024");
    }

    /** The file's bytes are given as Latin-1, with ~ for the end of a line, _ for NUL and ^ for Ctrl-Z. */
    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            a.xls -> a\tb,c~1\t2~ -> a|b,c/1|2 -> ``
            a.csv -> price~1,5~2,75~10~ -> price/1.5/2.75/10 -> ``
            a.csv -> 1,5~2,05~ -> 1.5/2.05 -> ``
            a.csv -> 1,5~2,75~ -> 1|5/2|75 -> may be one number
            a.csv -> a,b~1,5~ -> a|b/1|5 -> ``
            a.csv -> `id,name~1,Anna_~` -> id|name/1|Anna -> line 2 has a NUL
            a.csv -> `a_,_b_~_` -> a|b -> ``
            a.csv -> a, "b,c" ,d~1, 2, "x~ -> a|b,c|d/1|2| "x -> ``
            a.csv -> `a,1~^` -> a|1 -> ``
            a.csv -> \u0082\u00A0\u0082\u00A2,\u0093\u008C\u008B\u009E -> あい|東京 -> Shift-JIS
            a.csv -> \u0093\u008C\u008B\u009E,1 -> “Œ‹ž|1 -> another code page
            a.csv -> caf\u008E,M\u009Fller -> café|Müller -> MacRoman
            a.csv -> Pe\u0096a,1 -> Pe–a|1 -> another code page
            a.csv -> it\u0092s,Müller \u0096 café,5 µm -> it’s|Müller – café|5 µm -> ``
            a.csv -> Zo\u00C3\u00AB,1~caf\u00E9,2~M\u00FCller,3 -> Zoë|1/café|2/Müller|3 -> UTF-8 but for 2 bytes
            a.csv -> 12345678901234567.5,0.30000000000000004,x -> 12345678901234567.5|0.3|x -> ``
            """)
    void tablesOfTextAreReadRightlyOrWarnedOf(String name, String bytes, String values, String warning)
            throws IOException {
        byte[] file = bytes.replace('~', '\n')
                .replace('_', '\0')
                .replace('^', (char) 0x1A)
                .getBytes(ISO_8859_1);
        Document document = books.open(name, file);

        assertThat(values(document.book().active())).isEqualTo(values);
        assertThat(books.warnings).hasSize(warning.isEmpty() ? 0 : 1).allMatch(each -> each.contains(warning));
        document.save(true, books.warnings::add);
        assertThat(folder.resolve(name)).hasBinaryContent(file);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "X,-007,1.50,1e3,+1.0,.5,12345678901234567.5,5%,true, 7 ,2024-1-5,9:05,'=1,=1,-,\"\"\r\n",
                "\u00EF\u00BB\u00BFsep=;\n\"a\";\"1,0\";X;;\n\n\"b\r\nc\";\"say \"\"x\"\"\"\r\nlast",
                "a\t1.234,50\t31.12.2024 7:05\tX\r\r\r"
            })
    void untouchedFieldsAreSavedByteForByte(String table) throws IOException {
        Document document = books.open("a.csv", table.getBytes(ISO_8859_1));
        Sheet sheet = document.book().active();
        sheet.grid()
                .forEach(
                        Area.ALL,
                        (row, column, cell) ->
                                sheet.set(row, column, "X".equals(cell.content()) ? "new" : cell.content()));

        document.save(true, books.warnings::add);

        assertThat(Files.readString(folder.resolve("a.csv"), ISO_8859_1)).isEqualTo(table.replace("X", "new"));
    }

    @Test
    void anyTableOfTextIsSavedAsItWasRead() throws IOException {
        Random random = new Random(1);
        List<String> pieces = List.of(
                ",",
                ",",
                ";",
                "\n",
                "\r\n",
                ",\"a\"\"b\"",
                " ",
                "0",
                "1",
                "-",
                ".",
                "é",
                "Ã©",
                "=",
                "e",
                "%",
                ":",
                "1/2/2024");
        for (int i = 0; i < 300; i++) {
            byte[] file = random.ints(30, 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining())
                    .getBytes(ISO_8859_1);
            books.open("a.csv", file).save(true, books.warnings::add);
            assertThat(Files.readString(folder.resolve("a.csv"), ISO_8859_1)).isEqualTo(new String(file, ISO_8859_1));
        }
    }

    private static void record(ByteBuffer stream, int id, int... words) {
        stream.putShort((short) id).putShort((short) (2 * words.length));
        IntStream.of(words).forEach(word -> stream.putShort((short) word));
    }
}
