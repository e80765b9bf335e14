package dev.tappet.itest.excel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Workbooks that pass between Tappet, openpyxl and LibreOffice. */
class OtherProgramsTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    private final Workbooks excel = new Workbooks(tappet);

    @Test
    void theExampleIsReadAlikeByAllThree() {
        assertThat(tappet.output(Tappet.CHECKOUT.resolve("examples/orders.au3")))
                .startsWith("4 orders, 3,034.40 in all");

        assertThat(excel.python("""
                sheet = openpyxl.load_workbook('orders.xlsx').active
                print(sheet['A2'].value, sheet['B2'].value, sheet['F6'].value, sheet['F6'].number_format, sheet['F6'].border.top.style)
                print(sheet['A1'].font.b, sheet['A1'].fill.fgColor.rgb, openpyxl.load_workbook('orders.xlsx', data_only=True).active['F6'].value)
                """))
                .containsExactly("2026-03-02 00:00:00 0040 =SUM(F2:F5) #,##0.00 double", "True FF1F4E79 3034.4");

        excel.lines("Use('orders.xlsx')\nReopen('old.xls')");
        excel.convertWithLibreOffice("xls", "theirs", "orders.xlsx");
        excel.convertWithLibreOffice("xlsx", "theirs", "old.xls");

        assertThat(excel.lines("""
                For $sFile In StringSplit("theirs/orders.xls|theirs/old.xlsx", "|", 2)
                    Use($sFile)
                    Say(Flat(_Excel_RangeRead($oBook, Default, "A2:C2")) & $oSheet.Range("F6").Formula & $oSheet.Range("F6").Text & $oSheet.Range("A1").Font.Bold)
                    $oSheet.Range("D2").Value = 17
                    Reopen($sFile)
                    Cells("F6", 3)
                Next
                _Excel_Export($oExcel, $oSheet.Range("C1:C2"), "part.pdf")
                _Excel_Print($oExcel, $oSheet.Range("C2"), 1, Default, False, Default, Default, True, False, "printed.pdf")
                """))
                .hasSize(4)
                .containsOnly("20260302000000|0040|Bearing; sealed=SUM(F2:F5)3,034.40True", "3,047.30");
        for (String pages : List.of("part.pdf", "printed.pdf")) {
            assertThat(tappet.startProgram("pdftotext", pages, "-").finish().out())
                    .contains("Bearing; sealed")
                    .doesNotContain("Gearbox");
        }
    }

    @Test
    void datesAreReadInBothSystems() {
        excel.python("""
                for name, epoch in ('1900', openpyxl.utils.datetime.WINDOWS_EPOCH), ('1904', openpyxl.utils.datetime.MAC_EPOCH):
                    book = openpyxl.Workbook()
                    book.epoch = epoch
                    book.active.append([datetime.datetime(2000, 1, 19), datetime.datetime(2016, 7, 16, 6), '=YEAR(EDATE(A1,1))+(A1-DATE(2000,1,19))'])
                    book.save(name + '.xlsx')
                """);

        assertThat(excel.lines("""
                Use("1900.xlsx")
                Cells()
                Cells(Default, 4)
                Use("1904.xlsx")
                Cells()
                Cells(Default, 4)
                Reopen("converted.xls")
                Cells()
                """))
                .containsExactly(
                        "20000119000000|20160716060000|2000",
                        "36544|42567.25|2000",
                        "20000119000000|20160716060000|2000",
                        "35082|41105.25|2000",
                        "20000119000000|20160716060000|2000");
    }

    @Test
    void whatTheScriptDidNotTouchSurvives() throws IOException {
        ImageIO.write(
                new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB),
                "png",
                tappet.folder().resolve("logo.png").toFile());
        excel.python("""
                book = openpyxl.Workbook()
                sheet = book.active
                for row in [1, 2], [3, 4], ['rich', '=A1+A2'], ['=A1:A2*2']:
                    sheet.append(row)
                sheet.formula_attributes['A4'] = {'t': 'array', 'ref': 'A4:A5'}
                sheet['A5'] = 0
                sheet.row_dimensions[2].outlineLevel = 1
                chart = openpyxl.chart.BarChart()
                chart.add_data(openpyxl.chart.Reference(sheet, 1, 1, 2, 2))
                sheet.add_chart(chart, 'D1')
                sheet.add_image(openpyxl.drawing.image.Image('logo.png'), 'D20')
                book.create_sheet('Other')['A1'].font = openpyxl.styles.Font(name='Courier')
                book.save('plain.xlsx')
                edits = {
                    b'spreadsheetml.sheet.main': b'MAIN', b'openxmlformats-officedocument.MAIN': b'ms-excel.sheet.macroEnabled.main',
                    b'</Types>': b'<Default Extension="bin" ContentType="application/vnd.ms-office.vbaProject"/></Types>',
                    b'<t>rich</t>': b'<r><rPr><b/></rPr><t>ri</t></r><r><t>ch</t></r>',
                    b'<f>A1+A2</f>': b'<f t="shared" si="0" ref="B3:C3">A1+A2</f></c><c r="C3"><f t="shared" si="0"/>',
                }
                link = b'<Relationship Id="v" Type="http://schemas.microsoft.com/office/2006/relationships/vbaProject" Target="vbaProject.bin"/>'
                with zipfile.ZipFile('plain.xlsx') as plain, zipfile.ZipFile('a.xlsm', 'w') as macros:
                    for name in plain.namelist():
                        part = plain.read(name)
                        for old, new in edits.items():
                            part = part.replace(old, new)
                        macros.writestr(name, part.replace(b'</Rel', link + b'</Rel') if name.endswith('workbook.xml.rels') else part)
                    macros.writestr('xl/vbaProject.bin', b'the macros')
                """);

        assertThat(excel.lines("""
                Use("a.xlsm")
                $oSheet.Range("A2").Value = 10
                _Excel_RangeValidate($oBook, 2, "B1", $xlValidateList, "a;b", Default, Default, True, Default, "Pick one")
                _Excel_RangeLinkAddRemove($oBook, 2, "C1", "https://example.org/", Default, "tip", "site")
                Say(_Excel_PictureAdd($oBook, 2, "logo.png", "D2", Default, 60).Height)
                Say(_Excel_BookSaveAs($oBook, "a.xlsx"))
                _Excel_BookSave($oBook)
                Reopen("a.xlsm")
                Cells("A3:C5")
                """)).containsExactly("30", "0 !5", "rich|11|6/2||/20||");

        assertThat(excel.python("""
                parts = zipfile.ZipFile('a.xlsm')
                print(parts.read('xl/vbaProject.bin'), b'<r><rPr><b></b></rPr><t>ri</t></r>' in parts.read('xl/sharedStrings.xml'))
                first, other = openpyxl.load_workbook('a.xlsm').worksheets
                print(len(first._charts), len(first._images), first.row_dimensions[2].outlineLevel, first['C3'].value, first.formula_attributes['A4']['ref'])
                rule = other.data_validations.dataValidation[0]
                print(other['A1'].font.name, len(other._images), rule.formula1, rule.error, other['C1'].value, other['C1'].hyperlink.target)
                """))
                .containsExactly(
                        "b'the macros' True",
                        "1 1 1 =B1+B2 A4:A5",
                        "Courier 1 \"a,b\" Pick one site https://example.org/");
    }
}
