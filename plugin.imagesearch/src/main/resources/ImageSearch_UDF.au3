; The library's variables, and the way to them for its functions, which are Java.
Global $g_bImageSearch_Debug = False
Global $g_iImgSearchWait_SleepTime = 100
Global $g_sLastDllReturn = ""

Func __ImageSearch_Report($sAnswer)
	$g_sLastDllReturn = $sAnswer
	If $g_bImageSearch_Debug Then ConsoleWrite(">> ImageSearch: " & $sAnswer & @CRLF)
EndFunc

Func __ImageSearch_Pause()
	Return $g_iImgSearchWait_SleepTime
EndFunc
