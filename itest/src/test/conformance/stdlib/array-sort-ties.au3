#include <Array.au3>
#include "check.au3"

; Equal keys end up in an order of their own, which scripts print.
SRandom(1)
For $iSize In StringSplit("5,15,16,40,200", ",", 2)
	For $iDescending = 0 To 1
		Local $aRows[$iSize][2], $aWords[$iSize], $aMixed[$iSize]
		For $i = 0 To $iSize - 1
			$aRows[$i][0] = Random(0, 3, 1)
			$aRows[$i][1] = $i
			$aWords[$i] = Chr(Random(97, 99, 1) - 32 * Random(0, 1, 1)) & Chr(120 - 32 * Random(0, 1, 1))
			$aMixed[$i] = Random(0, 1, 1) ? Random(0, 9, 1) : Chr(Random(97, 103, 1))
		Next
		_ArraySort($aRows, $iDescending)
		_ArraySort($aWords, $iDescending)
		_ArraySort($aMixed, $iDescending)
		Show("rows", _ArrayToString($aRows, "", -1, -1, " ", 1, 1))
		Show("words", _ArrayToString($aWords, " "))
		Show("mixed", _ArrayToString($aMixed, ""))
	Next
Next
