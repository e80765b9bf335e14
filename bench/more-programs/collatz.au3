Func Steps($n)
	Local $iSteps = 0
	While $n <> 1
		If Mod($n, 2) = 0 Then
			$n = $n / 2
		Else
			$n = 3 * $n + 1
		EndIf
		$iSteps += 1
	WEnd
	Return $iSteps
EndFunc

Func Work()
	Local $iLongest = 0, $iSteps
	For $i = 1 To 6000
		$iSteps = Steps($i)
		If $iSteps > $iLongest Then $iLongest = $iSteps
	Next
	Return $iLongest
EndFunc
