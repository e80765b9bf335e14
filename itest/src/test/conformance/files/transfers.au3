; Renaming patterns, folders as sources, links, FileInstall and shortcuts.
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

Put("s\a.txt", "A")
Put("s\b.c.log", "B")
Put("s\n", "N")
Local $iTurn = 0
For $sPattern In StringSplit("*.*|x*.bak|*x.*|new.*|pre_*|*.b*|a*b*.c*d|one.txt", "|", 2)
	$iTurn += 1
	Show("copy to " & $sPattern, FileCopy("s\*", $iTurn & "\" & $sPattern, 8) & Found($iTurn & "\*"))
Next
Show("a folder stands for its files", FileCopy("s", "f\", 8) & Found("f\*"))
Show("also when moving", FileMove("f", "g\", 8) & Found("g\*") & FileExists("f"))
Show("onto itself", FileCopy("s\a.txt", "s\a.txt", 1) & FileRead("s\a.txt"), 0, 0)
Show("overwriting takes the new spelling", FileMove("g\n", "g\A.TXT", 1) & Found("g\*"))
Show("copying a folder makes parents", DirCopy("s", "k\l\m") & Found("k\l\m\*"))
Show("moving one does not", DirMove("g", "p\q"))
Show("any flag removes everything", DirRemove("k", Default) & FileExists("k"))
Show("link", FileCreateNTFSLink("s\a.txt", "twin.txt"))
FileWrite("twin.txt", "+")
Show("both names are one file", FileRead("s\a.txt"))
Show("link over a file", FileCreateNTFSLink("s\n", "twin.txt"))
Show("flag 1 replaces it", FileCreateNTFSLink("s\n", "twin.txt", 1) & FileRead("twin.txt"), 0, 0)
Show("install", FileInstall("s\n", "i.txt"))
Show("install again", FileInstall("s\n", "i.txt"))
Show("install with flag 1", FileInstall("s\n", "i.txt", 1))
Show("install into a folder", FileInstall("s\n", "f\") & Found("f\*"))
Show("shortcut", FileCreateShortcut(@ScriptDir & "\s\a.txt", "go", "", 'one "t w o"', "Note", "", "", 0) & FileExists("go.lnk"))
Local $aShortcut = FileGetShortcut("go.lnk")
Show("its parts", UBound($aShortcut) & StringRight($aShortcut[0], 5) & $aShortcut[2] & $aShortcut[3] & $aShortcut[6])
Show("missing shortcut", FileGetShortcut("none"))
Show("no version", FileGetVersion("s\n"))
Show("no version field", FileGetVersion("s\n", "Comments"))
