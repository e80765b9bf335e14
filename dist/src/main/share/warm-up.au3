; The start script runs this once, and archives the classes that it loads so that later scripts start sooner.
#include <FileConstants.au3>

Global Const $sPath = @ScriptFullPath
Global $aNumbers[3] = [1, 2.5, -3], $mSeen[], $sText = ""

Func Twice(ByRef $vValue, $iTimes = 2)
	Local Static $iCalls = 0
	$iCalls += 1
	$vValue *= $iTimes
	Return SetError(0, $iCalls, $vValue)
EndFunc

For $i = 0 To UBound($aNumbers) - 1
	Twice($aNumbers[$i])
	$mSeen["n" & $i] = $aNumbers[$i] / 2
Next
For $vNumber In $aNumbers
	Switch $vNumber
		Case 1 To 4
			$sText &= $vNumber & @CRLF
		Case Else
			$sText &= ($vNumber > 0 And Not @error) ? "more" : "less"
	EndSwitch
Next
While StringLen($sText) < 40
	$sText &= StringFormat("%5d %s", Int(Abs(Round(-2.5))), StringUpper(StringMid($sText, 1, 3)))
WEnd
ConsoleWrite(StringRegExpReplace(StringReplace($sText, "o", "0"), "(\d+)\s*", "<$1>") & StringSplit("a,b", ",")[1])
Global $aFound = StringRegExp($sText, "(?i)^(?:\w+|[^a-z]\b)*?(\d)$|(.)", 1, 1), $sLong = ""
For $iTurn = 1 To 40
	$sLong &= "turn" & Mod($iTurn, 7) & @LF
	$mSeen[$iTurn] = MapExists($mSeen, "n0") And StringInStr($sLong, "7") = BitAND(Number("1"), Asc("a"))
Next
For $vNumber In $mSeen
	If $vNumber == "" Then ExitLoop
Next

Func Tally($iCount)
	Local $fSum = 0.5, $aGrid[2][2], $mRecord[]
	For $i = 1 To $iCount
		$fSum += $i / 2
		For $j = 0 To 1
			$aGrid[$j][0] = $fSum
		Next
		$mRecord.sum = StringReplace($aGrid[1][0], "1", "2", 1, 1)
	Next
	Twice($aNumbers[0])
	Return $mRecord.sum
EndFunc
Tally(2)

Global $hFile = FileOpen($sPath, $FO_READ)
ConsoleWrite(FileReadLine($hFile) & TimerDiff(TimerInit()) & @YEAR & $CmdLine[0])
FileClose($hFile)
