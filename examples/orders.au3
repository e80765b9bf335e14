; Reads a sheet of orders, totals it, formats it, and saves it as a workbook. No Excel is needed.
; Usage: tappet run examples/orders.au3 [ORDERS [RESULT]]
#include <Excel.au3>

Global Const $xlEdgeTop = 8, $xlDouble = -4119

Local $sSource = $CmdLine[0] >= 1 ? $CmdLine[1] : @ScriptDir & "\order-sheet.csv"
Local $sTarget = $CmdLine[0] >= 2 ? $CmdLine[2] : "orders.xlsx"

Local $oExcel = _Excel_Open(False)
Local $oBook = _Excel_BookOpen($oExcel, $sSource)
If @error Then Exit ConsoleWriteError("Cannot open " & $sSource & @CRLF) > 0

Local $oSheet = $oBook.ActiveSheet
Local $iLast = $oSheet.UsedRange.Rows.Count, $iTotal = $iLast + 1
_Excel_RangeSort($oBook, $oSheet, Default, "A:A", $xlAscending, Default, $xlYes)
_Excel_RangeWrite($oBook, $oSheet, "Amount", "F1")
_Excel_RangeWrite($oBook, $oSheet, "=D2*E2", "F2:F" & $iLast, False)
_Excel_RangeWrite($oBook, $oSheet, "Total", "A" & $iTotal)
_Excel_RangeWrite($oBook, $oSheet, "=SUM(F2:F" & $iLast & ")", "F" & $iTotal, False)

With $oSheet.Range("A1:F1")
    .Font.Bold = True
    .Font.Color = 0xFFFFFF
    .Interior.Color = 0x794E1F
EndWith
With $oSheet.Range("A" & $iTotal & ":F" & $iTotal)
    .Font.Bold = True
    .Borders($xlEdgeTop).LineStyle = $xlDouble
EndWith
$oSheet.Range("A2:A" & $iLast).HorizontalAlignment = $xlLeft
$oSheet.Range("D1:F1").HorizontalAlignment = $xlRight
$oSheet.Range("E2:F" & $iTotal).NumberFormat = "#,##0.00"
$oSheet.Columns("A:F").AutoFit

_Excel_BookSaveAs($oBook, $sTarget, $xlWorkbookDefault, True)
If @error Then Exit ConsoleWriteError("Cannot save " & $sTarget & @CRLF) > 0
ConsoleWrite(($iLast - 1) & " orders, " & _Excel_RangeRead($oBook, $oSheet, "F" & $iTotal, 3) & " in all, saved to " & $sTarget & @CRLF)
_Excel_Close($oExcel)
