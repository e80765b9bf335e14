Func Order($iNumber)
	Local $mOrder[]
	$mOrder.id = $iNumber
	$mOrder.price = Mod($iNumber, 50)
	$mOrder.region = Mod($iNumber, 7)
	Return $mOrder
EndFunc

Func Cost($mOrder)
	If $mOrder.price = 0 Then Return SetError(1, 0, 0)
	Return $mOrder.price * 3 + $mOrder["id"]
EndFunc

Func Work()
	Local $aOrders[0], $mTotals[], $iCost
	For $i = 0 To 29999
		ReDim $aOrders[$i + 1]
		$aOrders[$i] = Order($i)
	Next
	For $mOrder In $aOrders
		$iCost = Cost($mOrder)
		If Not @error Then $mTotals[$mOrder.region] += $iCost
	Next
	Return Int($mTotals[3])
EndFunc
