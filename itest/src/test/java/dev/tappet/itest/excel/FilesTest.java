package dev.tappet.itest.excel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Files as people save them, and files that cannot be read or written. */
class FilesTest {
    private static final String SAVE_LARGE = """
            #include <Excel.au3>
            Local $oBook = _Excel_BookOpen(_Excel_Open(), "kept.xlsx")
            $oBook.ActiveSheet.Range("B1:K40000").Value = 1.5
            Do
            Until Not _Excel_BookSaveAs($oBook, "kept.xlsx", Default, True)
            ConsoleWrite(@error)
            """;

    @RegisterExtension
    final Tappet tappet = new Tappet();

    private final Workbooks excel = new Workbooks(tappet);

    @Test
    void sheetsOfNoneOneAndTwoRowsReadAlikeInBothFormats() {
        assertThat(excel.lines("""
                For $sFile In StringSplit("a.xls|a.xlsx", "|", 2)
                    $oBook = _Excel_BookNew($oExcel)
                    For $iRow = 1 To 3
                        Reopen($sFile)
                        Cells()
                        $oSheet.Range("A" & $iRow & ":B" & $iRow).Value = $iRow
                    Next
                Next
                """)).containsExactly("", "1|1", "1|1/2|2", "", "1|1", "1|1/2|2");
    }

    @Test
    void tablesOfTextReadAlikeHoweverTheyWereSaved() throws IOException {
        String commas = "Name,Price,Code\nZoë,\"1,234.5\",007\n\"a\nb\",0.5,=1\n";
        String semicolons = "Name;Price;Code\r\nZoë;1.234,5;007\r\n\"a\r\nb\";0,5;=1";
        write("0.csv", commas, "UTF-8");
        write("1.csv", "\uFEFF" + semicolons, "UTF-8");
        write("2.csv", "\uFEFF" + semicolons.replace(';', '\t'), "UTF-16LE");
        write("3.csv", semicolons, "windows-1252");
        write("4.csv", "sep=;\r" + semicolons.replace("\r\n", "\r").replace("a\rb", "a\nb"), "UTF-8");
        write("title.csv", "Prices, spring\n" + semicolons, "UTF-8");
        write("unsure.csv", "a;1,234\n", "UTF-8");
        write("open.csv", "a,b\n\"c,d\n", "UTF-8");
        write(
                "page.xls",
                "<table><tr><td>Name<td>Price<td>Code<tr><td>Zo&euml;<td>1,234.5<td>007<tr><td>a<br>b<td>0.5<td>=1",
                "UTF-8");
        write("fields.txt", "skip\n31.12.24|12|x|5-\n", "UTF-8");

        Result result = excel.run("""
                For $i = 0 To 5
                    Use($i < 5 ? $i & ".csv" : "page.xls")
                    Say(StringReplace(Flat(_Excel_RangeRead($oBook)), @LF, "~"))
                Next
                Use("title.csv")
                Cells("A1:B3")
                Use("unsure.csv")
                Cells()
                Say(_Excel_BookOpen($oExcel, "open.csv"))
                Local $aDate = [1, $xlDMYFormat], $aText = [2, $xlTextFormat], $aSkip = [3, $xlSkipColumn], $aFields = [$aDate, $aText, $aSkip]
                $oBook = _Excel_BookOpenText($oExcel, "fields.txt", 2, $xlDelimited, Default, False, "|", $aFields)
                Say(Flat(_Excel_RangeRead($oBook)) & VarGetType(_Excel_RangeRead($oBook, Default, "B1")))
                Use("3.csv")
                $oSheet.Range("B3").Value = 0.75
                _Excel_BookClose($oBook)
                """);

        String table = "Name|Price|Code/Zoë|1234.5|007/a~b|0.5|=1";
        assertThat(result.out().lines())
                .containsExactly(
                        table,
                        table,
                        table,
                        table,
                        table,
                        table,
                        "Prices, spring|/Name|Price/Zoë|1234.5",
                        "a|1.234",
                        "0 !3",
                        "20241231000000|12|-5String");
        assertThat(result.err()).hasLineCount(2).contains("1,234 is ambiguous", "the quote in line 2 is never closed");
        assertThat(tappet.folder().resolve("3.csv"))
                .hasBinaryContent(semicolons.replace("0,5", "0,75").getBytes("windows-1252"));
    }

    @Test
    void eachFileThatCannotBeUsedNamesItsCause() throws IOException {
        excel.python("""
                openpyxl.Workbook().save('good.xlsx')
                with zipfile.ZipFile('bomb.xlsx', 'w', zipfile.ZIP_DEFLATED) as bomb:
                    bomb.writestr('xl/worksheets/sheet1.xml', bytes(50 << 20))
                """);
        byte[] good = Files.readAllBytes(tappet.folder().resolve("good.xlsx"));
        Files.write(tappet.folder().resolve("cut.xlsx"), Arrays.copyOf(good, good.length / 2));
        Files.setPosixFilePermissions(
                tappet.folder().resolve("good.xlsx"), PosixFilePermissions.fromString("r--r--r--"));
        tappet.write("page.xls", "<html>");

        Result result = excel.run("""
                $oSheet.Range("A1").Value = "hidden"
                _Excel_BookSaveAs($oBook, "locked.xls", Default, False, "key")
                _Excel_BookSaveAs($oBook, "locked.xlsx", Default, False, "key")
                _Excel_BookClose($oBook)
                For $sFile In StringSplit("absent.xlsx|cut.xlsx|page.xls|bomb.xlsx|locked.xls|locked.xlsx", "|", 2)
                    Say(_Excel_BookOpen($oExcel, $sFile))
                Next
                Say(_Excel_BookOpen($oExcel, "locked.xlsx", Default, Default, "other"))
                Say(_Excel_RangeRead(_Excel_BookOpen($oExcel, "locked.xlsx", Default, Default, "key")) & _Excel_RangeRead(_Excel_BookOpen($oExcel, "locked.xls", Default, Default, "key")))
                $oBook = _Excel_BookOpen($oExcel, "good.xlsx")
                Say(@extended)
                $oBook.ActiveSheet.Range("A1").Value = 1
                Say(_Excel_BookSave($oBook))
                Say(_Excel_BookSaveAs($oBook, "cut.xlsx"))
                Say(_Excel_BookSaveAs($oBook, "new.xlsx", $xlExcel8))
                EnvSet("PATH", "")
                Say(_Excel_Export($oExcel, $oBook, "a.pdf"))
                """);

        assertThat(result.out().lines())
                .containsExactly(
                        "0 !2",
                        "0 !3",
                        "0 !3",
                        "0 !3",
                        "0 !3",
                        "0 !3",
                        "0 !3",
                        "hiddenhidden",
                        "1",
                        "0 !2",
                        "0 !3",
                        "0 !5",
                        "0 !4");
        assertThat(result.err())
                .contains(
                        "cut.xlsx: it is damaged",
                        "page.xls: it is no Excel workbook",
                        "bomb.xlsx: it would unpack to 50 MB",
                        "locked.xls: it needs a password",
                        "locked.xlsx: it needs a password",
                        "the password is wrong",
                        "good.xlsx: it is read-only",
                        "needs the extension .xls",
                        "need LibreOffice",
                        "good.xlsx were never saved");
        assertThat(tappet.folder().resolve("good.xlsx")).hasBinaryContent(good);
    }

    @Test
    @Tag("full")
    void neitherAFullDiskNorAKillDamagesTheFile() throws IOException {
        excel.python("book = openpyxl.Workbook(); book.active['A1'] = 'kept'; book.save('kept.xlsx')");
        byte[] before = Files.readAllBytes(tappet.folder().resolve("kept.xlsx"));
        tappet.write("save.au3", SAVE_LARGE);
        tappet.write(
                "fill.au3", SAVE_LARGE.replace("Do\n", "RunWait('prlimit --fsize=100000 --pid ' & @AutoItPID)\nDo\n"));

        Result full = tappet.run("fill.au3");

        assertThat(full.out()).isEqualTo("5");
        assertThat(full.err()).contains("cannot save", "File too large");
        assertThat(tappet.folder()).isDirectoryNotContaining("glob:**.part");
        assertThat(tappet.folder().resolve("kept.xlsx")).hasBinaryContent(before);

        Running saving = tappet.start("save.au3");
        Await.until(
                () -> Arrays.stream(tappet.folder().toFile().listFiles())
                        .anyMatch(file -> file.getName().endsWith(".part") && file.length() > 0),
                () -> "a save to be under way");
        saving.signal("KILL");
        saving.finish();

        assertThat(
                        excel.python(
                                "print(zipfile.ZipFile('kept.xlsx').testzip(), openpyxl.load_workbook('kept.xlsx', read_only=True).active['A1'].value)"))
                .containsExactly("None kept");
    }

    @Test
    void regionalDatesAndDoubtfulEncodingsAreReadOrNamed() throws IOException {
        String dates = "14/03/2026;3/14/2026;01.03.2026 9:30;4 Mar 2026;1/2/2026;1\u00A0200,5\n"
                + "02/03/2026;2/3/2026;31.02.2026;4 Foo 2026;2/1/2026;0,5\n";
        write("dates.csv", dates, "UTF-8");
        write("stray.csv", "Zo\u00C3\u00AB,\u00C3\u00A9t\u00C3\u00A9,caf\u00E9\n", "ISO-8859-1");
        write("russian.csv", "Привет,1\n", "windows-1251");

        Result result = excel.run("""
                Use("dates.csv")
                Say(Flat(_Excel_RangeRead($oBook)))
                _Excel_BookSaveAs($oBook, "again.csv", $xlCSV)
                Use("stray.csv")
                Say(Flat(_Excel_RangeRead($oBook)))
                Use("russian.csv")
                """);

        assertThat(result.out().lines())
                .containsExactly(
                        "20260314000000|20260314000000|20260301093000|20260304000000|1/2/2026|1200.5/"
                                + "20260302000000|20260203000000|31.02.2026|4 Foo 2026|2/1/2026|0.5",
                        "Zoë|été|café");
        assertThat(result.err())
                .contains("1/2/2026 in column 5", "UTF-8 but for 1 byte", "looks like another code page");
        assertThat(tappet.folder().resolve("again.csv"))
                .content()
                .contains("14/03/2026;3/14/2026;01.03.2026 9:30;4 Mar 2026;1/2/2026;");
    }

    private void write(String name, String text, String encoding) throws IOException {
        Files.write(tappet.folder().resolve(name), text.getBytes(encoding));
    }
}
