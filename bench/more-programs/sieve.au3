Global $g_aComposite[1], $g_iCount, $g_iLimit = 300000

Func Work()
	Global $g_aComposite[$g_iLimit + 1]
	$g_iCount = 0
	For $i = 2 To $g_iLimit
		If $g_aComposite[$i] Then ContinueLoop
		$g_iCount += 1
		For $j = $i * 2 To $g_iLimit Step $i
			$g_aComposite[$j] = True
		Next
	Next
	Return $g_iCount
EndFunc
