Func Kind($sCharacter)
	Switch $sCharacter
		Case " ", @TAB
			Return 0
		Case "+", "-", "*", "/"
			Return 1
		Case "(", ")"
			Return 2
	EndSwitch
	Return StringIsDigit($sCharacter) ? 3 : 4
EndFunc

Func Work()
	Local $sSource = "", $sToken = "", $iLast = 0, $iKind, $iHash = 0, $sCharacter
	For $i = 1 To 6000
		$sSource &= "(alpha + " & $i & ") * beta "
	Next
	For $i = 1 To StringLen($sSource)
		$sCharacter = StringMid($sSource, $i, 1)
		$iKind = Kind($sCharacter)
		If $iKind <> $iLast Then
			If $sToken = "beta" Then $iHash += 1
			$sToken = ""
		EndIf
		$sToken &= $sCharacter
		$iLast = $iKind
		$iHash = BitAND($iHash * 31 + Asc($sCharacter), 0xFFFFF)
	Next
	Return $iHash
EndFunc
