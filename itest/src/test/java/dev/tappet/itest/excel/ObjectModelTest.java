package dev.tappet.itest.excel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Ranges, sheets and formats, as scripts reach them. */
class ObjectModelTest {
    private static final String FRUIT = """
            Local $aFruit = [["Name", "Count"], ["pear", 5], ["Apple", 12], ["fig", 7]]
            _Excel_RangeWrite($oBook, Default, $aFruit)
            """;

    @RegisterExtension
    final Tappet tappet = new Tappet();

    private final Workbooks excel = new Workbooks(tappet);

    @Test
    void rangesAreFoundInEveryWay() {
        assertThat(excel.lines(FRUIT + """
                $oBook.Names.Add("TestRange", "=$B$2:$B$4")
                For $sRange In StringSplit("B7|A1:B7|2|3:5|B|D:F|TestRange|A1,C3", "|", 2)
                    ConsoleWrite($oSheet.Range($sRange).Address(False, False) & " ")
                Next
                Say($oSheet.Range("A1,C3").Areas.Count)
                Say($oSheet.Cells($oSheet.Rows.Count, "A").End(-4162).Row & $oSheet.Range("A1").End(-4161).Address & $oSheet.Range("B3").CurrentRegion.Address)
                Say($oSheet.Range("A1").Offset(1, 1).Resize(2).Address & " " & $oSheet.UsedRange.Rows(2).Cells(2).Value)
                Local $aTurned = $oSheet.Range("A1:B4").Value
                Say(UBound($aTurned) & "x" & UBound($aTurned, 2) & " " & Flat($oExcel.Transpose($oSheet.Range("A2:A4").Value)))
                $oSheet.Cells(5, 2) = $oExcel.WorksheetFunction.Sum($oSheet.Range("TestRange"))
                For $oCell In $oSheet.Range("B4:B5")
                    Say($oCell.Value)
                Next
                Say(_Excel_ConvertFormula($oExcel, '=SUM(A1:$B$2)&"A1"', $xlA1, $xlR1C1, Default, "B2") & _Excel_ColumnToLetter(703) & _Excel_ColumnToNumber("zz"))
                $oSheet.Range("A1").Sparkle = 1
                $oSheet.PivotTables(1)
                Cells("A0")
                """))
                .containsExactly(
                        "B7 A1:B7 2:2 3:5 B:B D:F B2:B4 A1,C3 2",
                        "4$B$1$A$1:$B$4",
                        "$B$2:$B$3 5",
                        "2x4 pear/Apple/fig",
                        "7",
                        "24",
                        "=SUM(R[-1]C[-1]:R2C2)&\"A1\"AAA702",
                        "00000000 Range has no member Sparkle",
                        "00000000 _Worksheet has no member PivotTables",
                        "0 !3");
    }

    @Test
    void formatsSurviveBothKindsOfFile() {
        String show = """
                With $oSheet.Range("B2")
                    Say(.Font.Bold & .Font.Name & .Font.Size & " " & .Font.Underline & " " & .Font.ColorIndex & " " & Hex(Int(.Interior.Color), 6))
                    Say(.HorizontalAlignment & " " & .VerticalAlignment & " " & .Borders(9).LineStyle & .Borders(9).Weight & .Borders(9).ColorIndex)
                    Say(.ColumnWidth & " " & .RowHeight & " " & .Text & " " & $oSheet.Range("B3").Text & " " & $oSheet.Range("B4").Text)
                EndWith
                Say(VarGetType($oSheet.Range("B2:B3").NumberFormat) & VarGetType($oSheet.Range("A1:B1").ColumnWidth) & $oSheet.Range("E1").MergeArea.Address & $oSheet.Range("G900").Font.Italic)
                """;

        var lines = excel.lines(FRUIT + """
                With $oSheet.Range("B2")
                    .Font.Bold = True
                    .Font.Name = "Arial"
                    .Font.Size = 12
                    .Font.Underline = 2
                    .Font.ColorIndex = 5
                    .Interior.Color = 0x00FFFF
                    .HorizontalAlignment = $xlCenter
                    .VerticalAlignment = $xlTop
                    .Borders(9).LineStyle = 1
                    .Borders(9).Weight = 4
                    .Borders(9).ColorIndex = 3
                    .ColumnWidth = 20
                    .RowHeight = 30
                    .NumberFormat = "0000"
                EndWith
                $oSheet.Range("B3").NumberFormat = "[Blue][>=3000]$#,##0;[Red][<0]$#,##0;$#,##0"
                $oSheet.Range("B4").NumberFormat = '0" feet"'
                $oSheet.Range("D1:E1").Merge
                $oSheet.Columns("G").Font.Italic = True
                For $sFile In StringSplit("a.xlsx|b.xls|c.xls|d.xlsx", "|", 2)
                    Reopen($sFile)
                """ + show + "Next\n");

        assertThat(lines)
                .hasSize(16)
                .containsOnly(
                        "TrueArial12 2 5 00FFFF",
                        "-4108 -4160 143",
                        "20 30 0005 $12 7 feet",
                        "KeywordKeyword$D$1:$E$1True");
    }

    @Test
    void formulasFollowTheirInputsAndTheirCells() {
        assertThat(excel.lines(FRUIT + """
                $oSheet.Range("C2:C4").Formula = "=B2*2"
                Local $oOther = _Excel_SheetAdd($oBook, -1, False, 1, "Totals")
                $oOther.Range("A1").Formula = "=SUM(Sheet1!C2:C4)"
                $oSheet.Range("B2").Value = 6
                Say($oOther.Range("A1").Value)
                _Excel_RangeInsert($oSheet, "3:4")
                _Excel_RangeDelete($oSheet, "A:A")
                $oSheet.Name = "My fruit"
                Say($oOther.Range("A1").Formula & " " & $oOther.Range("A1").Value)
                _Excel_RangeCopyPaste($oSheet, "B2", "B3")
                _Excel_RangeCopyPaste($oSheet, "A2", "D2", True)
                _Excel_RangeDelete($oSheet, "A5", $xlShiftUp)
                Cells("B2:B6", 2)
                $oSheet.Range("F1").Value = 1
                $oSheet.Range("F2:F20000").FormulaR1C1 = "=R[-1]C+1"
                Cells("F20000")
                $oSheet.Range("H1").Formula = "=H1"
                $oSheet.Range("H2").Formula = '=CUBEVALUE("a")'
                Cells("H1")
                Cells("H2")
                Say(_Excel_RangeWrite($oBook, $oSheet, "=SUM(", "H3", False))
                """))
                .containsExactly(
                        "50",
                        "=SUM('My fruit'!B2:B6) 50",
                        "=D2*2/=A3*2//=#REF!*2/=A5*2",
                        "20000",
                        "0 !5",
                        "0 !5",
                        "0 !4");
    }

    @Test
    void arrayFormulasAndSpillsAreEnteredAndSaved() {
        assertThat(excel.lines(FRUIT + """
                $oSheet.Range("D1").Formula = "=SORT(A2:A4)"
                $oSheet.Range("E1").Formula2 = "=B2:B4*2"
                $oSheet.Range("F1:F3").FormulaArray = "=LEN(D1:D3)"
                $oSheet.Range("F2").Value = 1
                $oSheet.Range("F1:F2").Copy($oSheet.Range("G1"))
                Reopen("a.xlsx")
                $oSheet.Range("A2").Value = "date"
                $oExcel.CalculateFull
                Cells("D1:G3")
                Say($oSheet.Range("D1").Formula & $oSheet.Range("D2").HasFormula & $oSheet.Range("F2").HasArray)
                Say($oExcel.WorksheetFunction.Rank_Eq(7, $oSheet.Range("B2:B4")) & Flat($oSheet.Evaluate("B2:B3+1")))
                $oBook.Close(False)
                """))
                .containsExactly(
                        "800A03EC Range.Value: a part of the array formula in F1:F3 cannot be changed",
                        "Apple|10|5|2/date|24|4|2/fig|14|3|",
                        "=SORT(A2:A4)FalseTrue",
                        "26|13");
    }

    @Test
    void rangesAreSortedFilteredSearchedAndPasted() {
        assertThat(excel.lines(FRUIT + """
                _Excel_RangeSort($oBook, Default, Default, "A:A", Default, Default, $xlYes)
                Cells()
                _Excel_FilterSet($oBook, Default, Default, 2, ">5", $xlAnd, "<10")
                $oSheet.Range("A3").AddComment("ripe")
                $oSheet.Range("A3").Name = "Best"
                Reopen("a.xlsx")
                Local $aFilters = _Excel_FilterGet($oBook)
                Say($aFilters[0][0] & $aFilters[1][0] & $aFilters[1][2] & $aFilters[1][3] & " " & $aFilters[1][6] & $oSheet.Rows(2).Hidden)
                _Excel_RangeCopyPaste($oSheet, "A1:B4")
                _Excel_RangeCopyPaste($oSheet, Default, "A8", Default, $xlPasteValues, Default, False, True)
                Cells("A8:C9")
                _Excel_FilterSet($oBook, Default, Default, 0)
                Say(_Excel_FilterGet($oBook))
                Say(Flat(_Excel_RangeFind($oBook, "F?g")))
                _Excel_RangeReplace($oBook, Default, "A1:B4", "p*r", "plum")
                Cells("A2:A4")
                """))
                .containsExactly(
                        "Name|Count/Apple|12/fig|7/pear|5",
                        "FalseTrue>5<10 2True",
                        "Name|fig|/Count|7|",
                        "0 !3",
                        "Sheet1|Best|$A$3|fig|fig|ripe/Sheet1||$B$8|fig|fig|",
                        "Apple/fig/plum");
    }

    @Test
    void workbooksAndSheetsAreManaged() {
        assertThat(excel.lines(FRUIT + """
                Func Names($oOf)
                    For $oEach In $oOf.Sheets
                        ConsoleWrite($oEach.Name & ";")
                    Next
                    Say(UBound(_Excel_SheetList($oOf)))
                EndFunc
                Say((_Excel_Open() = $oExcel) & @extended)
                Local $oSecond = _Excel_BookNew($oExcel, 2)
                _Excel_SheetAdd($oBook, 1, True, 2, "a|b")
                Say(_Excel_SheetAdd($oBook, Default, True, 2, "c|B") & @extended)
                Say(_Excel_SheetCopyMove($oBook, "Sheet1", Default, 1).Range("B3").Value)
                Say(_Excel_SheetCopyMove($oBook, "Sheet1", $oSecond, 2, False, False).Range("A2").Value)
                _Excel_SheetDelete($oBook, "a")
                Say(_Excel_SheetDelete($oBook, "a"))
                $oBook.Sheets(2).Activate
                Reopen("a.xlsx")
                Names($oBook)
                Names($oSecond)
                Say($oSheet.Name & UBound(_Excel_BookList()) & _Excel_BookAttach("a.xlsx").Name & _Excel_BookAttach("Book2", "FileName").Sheets.Count)
                Say(_Excel_BookClose($oSecond))
                Say(_Excel_BookClose($oSecond, False) & _Excel_BookSave($oBook) & @extended & _Excel_Close($oExcel))
                Opt("ExcelEngine", "Absent.Class")
                $g_oHandler = 0
                Say(_Excel_Open())
                """))
                .containsExactly(
                        "True0",
                        "02 !3",
                        "12",
                        "pear",
                        "0 !2",
                        "Sheet1 (2);b;2",
                        "Sheet1;Sheet2;Sheet1 (2);3",
                        "b2a.xlsx3",
                        "0 !2",
                        "1101",
                        "0 !1");
    }

    @Test
    void textStaysTextUnlessTheScriptAsksForExcelsReading() {
        Result result = excel.run("""
                Local $aTexts = ["=1+1", "007", "@SUM(A1)", "-5", "a;=b" & Chr(1) & "_x0041_"]
                _Excel_RangeWrite($oBook, Default, $aTexts)
                $oSheet.Range("A6").Value = "=2+2"
                Reopen("a.xlsx")
                Say($oSheet.Range("A1:A6").HasFormula & ($oSheet.Range("A5").Value == $aTexts[4]))
                Reopen("a.csv")
                Cells("A1:A3")
                Opt("ExcelParseText", 1)
                _Excel_RangeWrite($oBook, Default, $aTexts)
                Cells("A1:A2")
                $oBook.Close(False)
                """);

        assertThat(result.out().lines()).containsExactly("FalseTrue", "=1+1/007/@SUM(A1)", "2/7");
        assertThat(result.err()).hasLineCount(1).contains("use .Formula");
        assertThat(tappet.folder().resolve("a.csv")).content().startsWith("'=1+1\r\n007\r\n'@SUM(A1)\r\n-5\r\n\"a;=b");
    }

    @Test
    void largeRangesHaveNoTransposeLimitAndShareTheirStyles() {
        assertThat(excel.lines("""
                Local $a[80000]
                For $i = 0 To 79999
                    $a[$i] = $i
                Next
                $a[1] = StringFormat("%0300d", 1)
                _Excel_RangeWrite($oBook, Default, $a)
                For $i = 1 To 80000
                    $oSheet.Cells($i, 1).Font.Bold = True
                    $oSheet.Cells($i, 1).Interior.ColorIndex = 3 + Mod($i, 2)
                Next
                Say(_Excel_BookSaveAs($oBook, "a.xls"))
                Reopen("a.xlsx")
                $a = _Excel_RangeRead($oBook)
                Say(UBound($a) & " " & StringLen($a[1]) & " " & $a[79999])
                """)).containsExactly("0 !5", "80000 300 79999");
        assertThat(excel.python("print(zipfile.ZipFile('a.xlsx').read('xl/styles.xml').count(b'<xf ') < 10)"))
                .containsExactly("True");
    }

    @Test
    void theEngineHasANameOfItsOwn() {
        assertThat(excel.lines("Say(ObjCreate('Tappet.Excel').Workbooks.Add().Sheets(1).Name)"))
                .containsExactly("Sheet1");
    }
}
