; Names that Windows trims or forbids, and patterns in unusual places.
#include "check.au3"

Func Put($sPath, $vBytes)
	Local $h = FileOpen($sPath, 2 + 8 + 16)
	FileWrite($h, $vBytes)
	FileClose($h)
EndFunc

; The names that match a pattern, in the order found.
Func Found($sPattern)
	Local $sNames = "", $sName, $hSearch = FileFindFirstFile($sPattern)
	While $hSearch <> -1
		$sName = FileFindNextFile($hSearch)
		If @error Then ExitLoop
		$sNames &= $sName & "|"
	WEnd
	FileClose($hSearch)
	Return $sNames
EndFunc

For $sName In StringSplit("b.txt|A.txt|_c.txt|a.b.c|bare|x.html", "|", 2)
	Put("w\" & $sName, $sName)
Next
DirCreate("w\empty")
For $sPattern In StringSplit("*|*.htm|*.*.*|a.*|bare.|b.txt |empty\|empty\.|*\x", "|", 2)
	Show("pattern " & $sPattern, Found("w\" & $sPattern))
Next
Show("final dot", FileRead("w\b.txt."))
Show("zero character", FileRead("w\b.txt" & Chr(0) & "x"))
Show("verbatim prefix", FileRead("\\?\" & @ScriptDir & "\w\b.txt"))
Show("created without its padding", FileWrite("dot. ", "x") & Found("dot*"))
Show("forbidden character", FileOpen("a|b", 2))
Show("wildcard in a new folder", DirCreate("a*"))
Show("a file as a folder", FileOpen("w\b.txt\", 0))
Show("it exists only as a file", FileExists("w\b.txt\"))
Show("flag 8 on a folder", FileOpen("made\", 2 + 8))
Show("flag 8 when reading", FileOpen("unmade\a", 8) & FileExists("unmade"))
Show("a blank name", FileExists(" "))
Show("a star in an empty folder", FileExists("w\empty\*"))
Show("the null device", FileWrite("nul", "x") & FileExists("nul") & Found("nul*"))
Show("size by pattern", FileGetSize("w\b.*"))
Show("size with a final backslash", FileGetSize("w\"))
Show("attributes with one", FileGetAttrib("w\"))
Show("long name", FileGetLongName(".\W\..\w/a.TXT"))
Show("full long name", StringRight(FileGetLongName("w\a.TXT", 1), 5))
Show("long name of nothing", FileGetLongName("none"))
Show("short name", FileGetShortName("W\B.TXT"))
