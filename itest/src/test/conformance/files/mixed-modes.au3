; Modes with several flags, and files that look binary or like UTF-16.
#include "check.au3"

Func Put($sPath, $vBytes)
	Local $h = FileOpen($sPath, 2 + 8 + 16)
	FileWrite($h, $vBytes)
	FileClose($h)
EndFunc

For $sMode In StringSplit("3 4 8 48 96 160 384 640 1058 610 770 50 3074 226 386 32769 -2", " ", 2)
	Put("m.txt", "ab")
	Local $h = FileOpen("m.txt", Int($sMode))
	Show("mode " & $sMode, FileGetEncoding($h) & " at " & FileGetPos($h) & " writes " & FileWrite($h, "c"))
	FileClose($h)
Next
For $sHex In StringSplit("0000 610062 6100AC20 610062006300AC20 1604160416040A00 20AC000A 0A00000A C080 EDA080 C3A900", " ", 2)
	Put("d.txt", Binary("0x" & $sHex))
	Show("encoding of " & $sHex, FileGetEncoding("d.txt"))
Next
Put("z.txt", "a" & Chr(0) & "b" & @CRLF & "c")
Show("lines of a binary file", FileReadToArray("z.txt"))
FileWriteLine("z.txt", "0x41")
FileWrite("z.txt", 5)
Show("appending to it is binary", FileRead("z.txt"))
Put("u.txt", Binary("0xFFFE61000D000A00620063"))
Show("UTF-16 with an odd byte", FileRead("u.txt"))
Show("its lines", FileReadToArray("u.txt"))
Put("e.txt", "")
Show("last line of an empty file", FileReadLine("e.txt", -1))
Show("a count on an empty file", FileRead("e.txt", 1))
FileClose(FileOpen("e.txt", 1 + 128))
Show("appending to an empty file writes the BOM", FileGetSize("e.txt"))
