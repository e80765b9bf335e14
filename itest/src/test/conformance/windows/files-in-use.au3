; Changing a file that the script has open, or that another program has, which shares writing (3) or only reading (1).
#include <Crypt.au3>
#include <File.au3>
#include "check.au3"

Func Put($sPath, $sText)
	Local $h = FileOpen($sPath, 2)
	FileWrite($h, $sText)
	FileClose($h)
EndFunc

Func Hold($sPath, $iShare)
	Return DllCall("kernel32.dll", "handle", "CreateFileW", "wstr", @ScriptDir & "\" & $sPath, "dword", 0x80000000, _
			"dword", $iShare, "ptr", 0, "dword", 3, "dword", 0, "ptr", 0)[0]
EndFunc

Func Attempt($vHolder, $sChange)
	Put("w\t.ini", "[s]" & @CRLF & "k=1" & @CRLF)
	Put("w\new.txt", "new")
	Local $h = IsString($vHolder) ? FileOpen("w\t.ini", $vHolder = "append" ? 1 : 0) : Hold("w\t.ini", $vHolder)
	Local $vResult = Execute($sChange)
	If IsString($vHolder) Then
		If $vHolder = "read" And Not FileExists("w\t.ini") Then $vResult &= " still reads " & FileReadLine($h)
		FileClose($h)
	Else
		DllCall("kernel32.dll", "bool", "CloseHandle", "handle", $h)
	EndIf
	Show($vHolder & " " & $sChange, $vResult & " " & FileRead("w\t.ini"), 0, 0)
EndFunc

DirCreate("w")
Global $aHolders = ["read", "append", 3, 1]
Global $aChanges = ["IniWrite('w\t.ini', 's', 'k', 2)", "_ReplaceStringInFile('w\t.ini', 'k', 'q')", "FileWrite('w\t.ini', 'z')", _
		"FileMove('w\t.ini', 'w\moved.txt', 1)", "FileDelete('w\t.ini')"]
For $vHolder In $aHolders
	For $sChange In $aChanges
		Attempt($vHolder, $sChange)
	Next
Next
Attempt(3, "FileCopy('w\new.txt', 'w\t.ini', 1)")
Attempt(1, "FileCopy('w\new.txt', 'w\t.ini', 1)")
Attempt(3, "_Crypt_EncryptFile('w\new.txt', 'w\t.ini', 'k', $CALG_AES_128) & FileGetSize('w\t.ini')")
FileDelete("w\moved.txt")
Show("what is left", _FileListToArray("w"))
