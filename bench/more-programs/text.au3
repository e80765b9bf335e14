Func Work()
	Local $iSum = 0, $sLine, $aFields
	For $i = 1 To 20000
		$sLine = StringFormat("%05d;%s;%d", $i, "Item number " & $i, Mod($i, 97))
		$aFields = StringSplit(StringReplace($sLine, "number", "no."), ";")
		If StringInStr($aFields[2], "77") Then $iSum += Number($aFields[3])
		$iSum += StringLen(StringTrimLeft(StringLower($aFields[2]), 3))
	Next
	Return $iSum
EndFunc
