; INI files with odd lines, and odd arguments.
#include "check.au3"

Func Put($sPath, $vBytes)
	Local $h = FileOpen($sPath, 2 + 8 + 16)
	FileWrite($h, $vBytes)
	FileClose($h)
EndFunc

Put("a.ini", StringReplace('top=1|[A] ; note|bare|#h=2|q="|e=""| [ B ] |x=1|x=2|[a]|late=2|[x]y]|z=1', "|", @CRLF))
Show("names", IniReadSectionNames("a.ini"))
Show("section", IniReadSection("a.ini", "A"))
For $sKey In StringSplit("bare| #h |q|e|late", "|", 2)
	Show("key " & $sKey, IniRead("a.ini", " A ", $sKey, "none"))
Next
Show("the fallback loses final spaces", IniRead("a.ini", "A", "zz", "  D  "))
IniDelete("a.ini", "B", "x")
Show("deleting takes the first duplicate", IniReadSection("a.ini", "B"))
Show("an empty key deletes no section", IniDelete("a.ini", "B", "") & IniRead("a.ini", "B", "x", ""))
Show("delete in a missing file", IniDelete("none.ini", "A") & FileExists("none.ini"))
Show("a number as data", IniWriteSection("t.ini", "N", 5))
Show("no keys create no file", IniWriteSection("t.ini", "N", "") & FileExists("t.ini"))
Local $aPairs[2][2] = [["a", 1], ["b", 2]], $aWide[2][3]
Show("three columns", IniWriteSection("t.ini", "N", $aWide))
IniWriteSection("t.ini", "N", $aPairs, Default)
IniWriteSection("t.ini", "E", "k=1")
IniWriteSection("t.ini", "E", $aPairs, 5)
IniWrite("t.ini", "N", "d", Default)
Show("the file", FileRead("t.ini"))
Show("rename a section without keys", IniRenameSection("t.ini", "E", "F"))
Show("rename onto one", IniRenameSection("t.ini", "N", "E") & FileRead("t.ini"), 0, 0)
IniWrite("t.ini", "E", "two", "one" & @CRLF & "more")
Show("a value has one line", IniRead("t.ini", "E", "two", ""))
