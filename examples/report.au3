; Totals a CSV file of orders by region, and prints a report.
;
;     tappet run examples/report.au3 [ORDERS.csv]

#include <StringConstants.au3>

; "tappet build" packs these beside the program. AutoIt ignores such lines.
#tappet-data orders.csv
#tappet-data report.ini

Opt("MustDeclareVars", 1)

Global Const $SETTINGS = @ScriptDir & "\report.ini"
Global Enum $ORDER_REGION, $ORDER_QUANTITY, $ORDER_PRICE

Main()

Func Main()
	Local $sFile = $CmdLine[0] > 0 ? $CmdLine[1] : @ScriptDir & "\orders.csv"
	Local $aLines = FileReadToArray($sFile)
	If @error Then Fail("cannot read " & $sFile)

	Local $mTotals[]
	For $i = 1 To UBound($aLines) - 1
		If StringIsSpace($aLines[$i]) Then ContinueLoop
		Local $aOrder = StringRegExp($aLines[$i], "^[^,]*,([^,]+),[^,]*,(\d+),(\d+(?:\.\d+)?)$", $STR_REGEXPARRAYMATCH)
		If @error Then Fail("line " & $i + 1 & " is not date,region,item,quantity,price: " & $aLines[$i])
		$mTotals[$aOrder[$ORDER_REGION]] += $aOrder[$ORDER_QUANTITY] * $aOrder[$ORDER_PRICE]
	Next
	If UBound($mTotals) = 0 Then Fail($sFile & " has no orders")
	PrintReport($mTotals)
EndFunc

Func PrintReport(Const ByRef $mTotals)
	Local $iWidth = Int(IniRead($SETTINGS, "Report", "BarWidth", 20)), $fAll = 0
	For $fTotal In $mTotals
		$fAll += $fTotal
	Next

	ConsoleWrite(StringUpper(IniRead($SETTINGS, "Report", "Title", "Report")) & @LF & @LF)
	For $sRegion In LargestFirst($mTotals)
		Local $fShare = $mTotals[$sRegion] / $fAll
		ConsoleWrite(StringFormat("%-8s %9.2f %4d%%  ", $sRegion, $mTotals[$sRegion], Round($fShare * 100)))
		ConsoleWrite(Bar(Round($fShare * $iWidth)) & @LF)
	Next
	ConsoleWrite(StringFormat("%-8s %9.2f", "Total", $fAll) & @LF)
EndFunc

; Returns the keys of a map, ordered by their values.
Func LargestFirst(Const ByRef $mValues)
	Local $aKeys = MapKeys($mValues)
	For $i = 1 To UBound($aKeys) - 1
		For $j = $i To 1 Step -1
			If $mValues[$aKeys[$j - 1]] >= $mValues[$aKeys[$j]] Then ExitLoop
			Swap($aKeys[$j - 1], $aKeys[$j])
		Next
	Next
	Return $aKeys
EndFunc

Func Swap(ByRef $vOne, ByRef $vOther)
	Local $vKept = $vOne
	$vOne = $vOther
	$vOther = $vKept
EndFunc

Func Bar($iLength)
	Local $sBar = ""
	For $i = 1 To $iLength
		$sBar &= "#"
	Next
	Return $sBar
EndFunc

Func Fail($sMessage)
	ConsoleWriteError(@ScriptName & ": " & $sMessage & @LF)
	Exit 1
EndFunc
