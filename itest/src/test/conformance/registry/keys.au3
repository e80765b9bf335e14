#include "check.au3"

Local $sKey = "HKCU\Software\TappetCaseKeys"
RegDelete($sKey)
Show("deep", RegWrite($sKey & "\b\c\d", "a", "REG_SZ", 1.5))
Show("number as text", RegRead($sKey & "\B\C\D\", "A"))
RegWrite($sKey & "\A")
RegWrite($sKey & "\a")
RegWrite($sKey & "\" & ChrW(0xC4) & "pfel", "n", "REG_DWORD", 1)
Show("other case beyond ASCII", RegRead($sKey & "\" & ChrW(0xE4) & "PFEL", "n"))
For $i = 0 To 4
	Show("key " & $i, RegEnumKey($sKey, $i))
Next
Show("keys of no key", RegEnumKey($sKey & "\none", 1))
RegWrite($sKey, "", "REG_SZ", "")
RegWrite($sKey, "first", "REG_BINARY", "")
RegWrite($sKey, "FIRST", "REG_QWORD", -2)
RegWrite($sKey, "second\part", "REG_MULTI_SZ", "")
For $i = 1 To 4
	Show("value " & $i, RegEnumVal($sKey, $i))
Next
Show("empty default", RegRead($sKey, ""))
Show("replaced", RegRead($sKey, "first"))
Show("no lines", RegRead($sKey, "second\part"))
Show("64", RegRead("HKCU64\Software\TappetCaseKeys", "first"))
Show("two backslashes", RegRead($sKey & "\b\\c\d", "a"))
Show("delete the default", RegDelete($sKey, ""))
Show("value of no key", RegDelete($sKey & "\none", "x"))
Show("delete a tree", RegDelete($sKey & "\b"))
Show("within it", RegRead($sKey & "\b\c\d", "a"))
Show("long name", RegWrite($sKey & "\" & StringFormat("%0300d", 1)) = 1)
RegDelete($sKey)

RegWrite("HKCR\.tappetcase", "", "REG_SZ", "one")
Show("class in the machine", RegRead("HKLM\Software\Classes\.tappetcase", ""))
RegWrite("HKLM\Software\Classes\.tappetcase\Sub", "", "REG_SZ", "two")
Show("machine's class", RegRead("HKCR\.tappetcase\" & RegEnumKey("HKCR\.tappetcase", 1), ""))
Show("delete a class", RegDelete("HKCR\.tappetcase"))
Show("gone", RegRead("HKLM\Software\Classes\.tappetcase", ""))
Show("Run is there", RegRead("HKLM\Software\Microsoft\Windows\CurrentVersion\Run", "TappetCase"))
