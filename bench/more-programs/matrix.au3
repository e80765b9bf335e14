Func Product(Const ByRef $aLeft, Const ByRef $aRight, $iSize)
	Local $aResult[$iSize][$iSize], $fSum
	For $i = 0 To $iSize - 1
		For $j = 0 To $iSize - 1
			$fSum = 0
			For $k = 0 To $iSize - 1
				$fSum += $aLeft[$i][$k] * $aRight[$k][$j]
			Next
			$aResult[$i][$j] = $fSum
		Next
	Next
	Return $aResult
EndFunc

Func Work()
	Local $aGrid[100][100]
	For $i = 0 To 99
		For $j = 0 To 99
			$aGrid[$i][$j] = ($i - $j) / 4
		Next
	Next
	Return Floor(Product($aGrid, $aGrid, 100)[3][70])
EndFunc
