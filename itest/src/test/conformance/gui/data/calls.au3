#include-once
#include "../check.au3"

Global $g_sPrefix, $g_vFirst

; Names the family of the calls to come, and their first argument.
Func Using($sPrefix, $vFirst)
	$g_sPrefix = $sPrefix
	$g_vFirst = $vFirst
EndFunc

; Shows each of some calls that semicolons separate. One that starts with - is only made, and one with = stands as it is.
; The width of a whole number is not shown, since it depends on whether a control was named by its id.
Func Calls($sCalls)
	Local $vResult, $iError
	For $sCall In StringSplit($sCalls, "; ", 3)
		Local $sWhole = $g_sPrefix & StringReplace(StringRegExpReplace($sCall, "^-?(\w+)\(", "${1}(\$g_vFirst, "), "First, )", "First)")
		$vResult = Execute(StringLeft($sCall, 1) = "=" ? StringTrimLeft($sCall, 1) : $sWhole)
		$iError = @error
		If StringLeft($sCall, 1) <> "-" Then ConsoleWrite($sCall & ": " & StringRegExpReplace(Masked($vResult), "Int(32|64) ", "") & ($iError ? " @error=" & $iError : "") & @LF)
	Next
	Return $vResult
EndFunc

; A pointer shows only whether it is null, and a struct its fields.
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
