#include-once
#include "../check.au3"

; Shows a call with its result, and returns that. A pointer shows only whether it is null, and a struct its fields.
Func Try($sCall)
	Local $vResult = Execute($sCall), $iError = @error, $iExtended = @extended
	Local $iLast = DllCall("kernel32.dll", "dword", "GetLastError")[0]
	ConsoleWrite($sCall & ": " & Masked($vResult) & ($iError ? " @error=" & $iError : "") & ($iExtended ? " @extended=" & $iExtended : "") & @LF)
	DllCall("kernel32.dll", "none", "SetLastError", "dword", $iLast)
	Return $vResult
EndFunc

Func Masked(Const $vValue)
	Local $sText = ""
	If IsPtr($vValue) Then Return $vValue = 0 ? "Ptr null" : ($vValue = Ptr(-1) ? "Ptr -1" : "Ptr")
	If IsDllStruct($vValue) Then
		For $i = 1 To 40
			Local $vField = DllStructGetData($vValue, $i)
			If @error Then ExitLoop
			$sText &= ($i > 1 ? ", " : "") & (IsPtr($vField) ? Masked($vField) : Escaped(String($vField)))
		Next
		Return "{" & $sText & "}"
	EndIf
	If Not IsArray($vValue) Then Return Describe($vValue)
	For $i = 0 To UBound($vValue) - 1
		If UBound($vValue, 0) = 1 Then $sText &= ($i ? ", " : "") & Masked($vValue[$i])
		For $j = 0 To UBound($vValue, 2) - 1
			$sText &= ($j ? ", " : ($i ? "; " : "")) & Masked($vValue[$i][$j])
		Next
	Next
	Return "[" & $sText & "]"
EndFunc

; A function of a DLL, such as "int kernel32!MulDiv", with up to seven arguments. Returns what DllCall does.
Func Dll($sFunction, $t1 = 0, $v1 = 0, $t2 = 0, $v2 = 0, $t3 = 0, $v3 = 0, $t4 = 0, $v4 = 0, $t5 = 0, $v5 = 0, $t6 = 0, $v6 = 0, $t7 = 0, $v7 = 0)
	Local $aName = StringSplit($sFunction, " !")
	Local $aCall = ["CallArgArray", $aName[2] & ".dll", $aName[1], $aName[3], $t1, $v1, $t2, $v2, $t3, $v3, $t4, $v4, $t5, $v5, $t6, $v6, $t7, $v7]
	ReDim $aCall[3 + @NumParams]
	Local $vResult = Call(DllCall, $aCall)
	Return SetError(@error, 0, $vResult)
EndFunc
