#include-once
Global Const $SITE = $CmdLine[1]
Global $g_iChecks = 0

; Reports only what differs.
Func Is($vActual, $vExpected, $iError = 0, $iActualError = @error, $iLine = @ScriptLineNumber)
	$g_iChecks += 1
	If Not (String($vActual) == String($vExpected)) Or $iActualError <> $iError Then ConsoleWrite($iLine & ": " & $vActual & " !" & $iActualError & @LF)
EndFunc

; As Is, for an expression that takes a moment to get its value.
Func Becomes($sExpression, $vExpected, $iLine = @ScriptLineNumber)
	Local $hStart = TimerInit()
	While Not (String(Execute($sExpression)) == String($vExpected)) And TimerDiff($hStart) < 20000
		Sleep(20)
	WEnd
	Is(Execute($sExpression), $vExpected, 0, 0, $iLine)
EndFunc
