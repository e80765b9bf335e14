Func Exchange(ByRef $vOne, ByRef $vOther)
	Local $vKept = $vOne
	$vOne = $vOther
	$vOther = $vKept
EndFunc

Func Sort(ByRef $aValues, $iLow, $iHigh)
	If $iLow >= $iHigh Then Return
	Local $iPivot = $aValues[Int(($iLow + $iHigh) / 2)], $i = $iLow, $j = $iHigh
	While $i <= $j
		While $aValues[$i] < $iPivot
			$i += 1
		WEnd
		While $aValues[$j] > $iPivot
			$j -= 1
		WEnd
		If $i <= $j Then
			Exchange($aValues[$i], $aValues[$j])
			$i += 1
			$j -= 1
		EndIf
	WEnd
	Sort($aValues, $iLow, $j)
	Sort($aValues, $i, $iHigh)
EndFunc

Func Work()
	Local $aValues[40000], $iSeed = 1
	For $i = 0 To UBound($aValues) - 1
		$iSeed = Mod($iSeed * 48271, 2147483647)
		$aValues[$i] = $iSeed
	Next
	Sort($aValues, 0, UBound($aValues) - 1)
	Return $aValues[20000]
EndFunc
