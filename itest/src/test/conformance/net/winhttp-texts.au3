; What winhttp.dll does with no server: addresses, dates, options and a request's own headers.
Global Const $PARTS = "dword;ptr;dword;int Scheme;ptr;dword;word Port;ptr;dword;ptr;dword;ptr;dword;ptr;dword"
Global Const $DLL = DllOpen("winhttp.dll")

Func Say($vText)
	ConsoleWrite($vText & @LF)
EndFunc

Func LastError()
	Return DllCall("kernel32.dll", "dword", "GetLastError")[0]
EndFunc

Func Crack($sUrl, $iFlags = 0)
	Local $tParts = DllStructCreate($PARTS), $aFields = [2, 5, 8, 10, 12, 14], $aTexts[6], $sLine = ""
	DllStructSetData($tParts, 1, DllStructGetSize($tParts))
	For $i = 0 To 5
		$aTexts[$i] = DllStructCreate("wchar[80]")
		DllStructSetData($tParts, $aFields[$i], DllStructGetPtr($aTexts[$i]))
		DllStructSetData($tParts, $aFields[$i] + 1, 80)
	Next
	If Not DllCall($DLL, "bool", "WinHttpCrackUrl", "wstr", $sUrl, "dword", 0, "dword", $iFlags, "struct*", $tParts)[0] Then Return Say("error " & LastError())
	For $i = 0 To 5
		$sLine &= DllStructGetData($aTexts[$i], 1) & "|"
	Next
	Local $aJoined = DllCall($DLL, "bool", "WinHttpCreateUrl", "struct*", $tParts, "dword", 0, "wstr", "", "dword*", 200)
	Say($sLine & $tParts.Scheme & "|" & $tParts.Port & " " & $aJoined[3] & " " & $aJoined[4])
EndFunc

Say(DllCall($DLL, "bool", "WinHttpCheckPlatform")[0])
Crack("http://127.0.0.1:4444/session/1/url")
Crack("https://ann:secret@shop.test/a/b.html?x=1#top")
Crack("http://shop.test/a b?c d", 0x80000000)
Crack("http://shop.test/a%20b", 0x10000000)
Crack("ftp://shop.test/")
Crack("shop.test")

Local $tTime = DllStructCreate("word[8]")
DllCall($DLL, "bool", "WinHttpTimeToSystemTime", "wstr", "Sun, 03 Mar 2024 04:05:06 GMT", "struct*", $tTime)
Say(DllStructGetData(DllStructCreate("byte[16]", DllStructGetPtr($tTime)), 1))
Say(DllCall($DLL, "bool", "WinHttpTimeFromSystemTime", "struct*", $tTime, "wstr", "")[2])

Local $hSession = DllCall($DLL, "handle", "WinHttpOpen", "wstr", "Agent", "dword", 1, "ptr", 0, "ptr", 0, "dword", 0)[0]
DllCall($DLL, "bool", "WinHttpSetTimeouts", "handle", $hSession, "int", 0, "int", 1000, "int", 2000, "int", 3000)
Local $hServer = DllCall($DLL, "handle", "WinHttpConnect", "handle", $hSession, "wstr", "127.0.0.1", "word", 81, "dword", 0)[0]
Local $hRequest = DllCall($DLL, "handle", "WinHttpOpenRequest", "handle", $hServer, "wstr", "PUT", "wstr", "a?b", "ptr", 0, "ptr", 0, "ptr", 0, "dword", 0)[0]
Say(DllCall($DLL, "bool", "WinHttpQueryOption", "handle", $hRequest, "dword", 6, "dword*", 0, "dword*", 4)[3])
Say(DllCall($DLL, "bool", "WinHttpQueryOption", "handle", $hServer, "dword", 21, "ptr*", 0, "dword*", 8)[3] = $hSession)
Say(DllCall($DLL, "bool", "WinHttpQueryOption", "handle", $hRequest, "dword", 6, "ptr", 0, "dword*", 0)[4] & " " & LastError())
For $sChange In StringSplit("0x20000000 X-A: 1|0x80000000 X-A: 2|0x80000000 X-A:", "|", 2)
	DllCall($DLL, "bool", "WinHttpAddRequestHeaders", "handle", $hRequest, "wstr", StringMid($sChange, 12), "dword", -1, "dword", Number(StringLeft($sChange, 10)))
	Local $aCall = DllCall($DLL, "bool", "WinHttpQueryHeaders", "handle", $hRequest, "dword", 0x8000FFFF, "wstr", "x-a", "wstr", "", "dword*", 100, "ptr", 0)
	Say($aCall[0] ? $aCall[4] & " " & $aCall[5] : "error " & LastError())
Next
Say(DllCall($DLL, "bool", "WinHttpCloseHandle", "handle", $hRequest)[0] & DllCall($DLL, "bool", "WinHttpCloseHandle", "handle", $hRequest)[0] & " " & LastError())
Say(DllCall("ws2_32.dll", "str", "inet_ntoa", "uint", 0xC801A8C0)[0] & " " & DllCall("ws2_32.dll", "ushort", "ntohs", "ushort", 0x901F)[0] & " " & DllCall("ws2_32.dll", "uint", "htonl", "uint", 1)[0])
