#include <File.au3>
#include "check.au3"

Reset()
Show("_PathFull(a\..\b\.\c, C:\x\y)", _PathFull("a\..\b\.\c", "C:\x\y"))
Show("_PathFull(..\..\..\c\, C:\x\y)", _PathFull("..\..\..\c\", "C:\x\y"))
Show("_PathFull(\c, C:\x\y)", _PathFull("\c", "C:\x\y"))
Show("_PathFull(\, C:\x\y)", _PathFull("\", "C:\x\y"))
Show("_PathFull(, C:\x\y)", _PathFull("", "C:\x\y"))
Show("_PathFull(., C:\x\y\)", _PathFull(".", "C:\x\y\"))
Show("_PathFull(.., C:\x)", _PathFull("..", "C:\x"))
Show("_PathFull(D:/q//r/../s, C:\x)", _PathFull("D:/q//r/../s", "C:\x"))
Show("_PathFull(D:, C:\x)", _PathFull("D:", "C:\x"))
Show("_PathFull(D:q, C:\x)", _PathFull("D:q", "C:\x"))
Show("_PathFull(\\srv\sh\..\..\q, C:\x)", _PathFull("\\srv\sh\..\..\q", "C:\x"))
Show("_PathFull(..\q, \\srv\sh\x)", _PathFull("..\q", "\\srv\sh\x"))
Show("_PathFull(\q, \\srv\sh\x)", _PathFull("\q", "\\srv\sh\x"))
Show("_PathGetRelative(C:\a\b, C:\a\c\d.txt)", _PathGetRelative("C:\a\b", "C:\a\c\d.txt"))
Show("_PathGetRelative(C:\a\b\, C:\A\b\c\)", _PathGetRelative("C:\a\b\", "C:\A\b\c\"))
Show("_PathGetRelative(C:\a\b, C:\a)", _PathGetRelative("C:\a\b", "C:\a"))
Show("_PathGetRelative(C:\a\b, C:\a\b\)", _PathGetRelative("C:\a\b", "C:\a\b\"))
Show("_PathGetRelative(C:\a\b, D:\)", _PathGetRelative("C:\a\b", "D:\"))
Show("_PathGetRelative(C:\a\b, D:\x)", _PathGetRelative("C:\a\b", "D:\x"))
Show("_PathGetRelative(C:\, C:\x)", _PathGetRelative("C:\", "C:\x"))
Show("_PathGetRelative(C:\a\b, C:\)", _PathGetRelative("C:\a\b", "C:\"))
Show("_PathMake(, , b, c)", _PathMake("", "", "b", "c"))
Show("_PathMake(, a, b, )", _PathMake("", "a", "b", ""))
Show("_PathMake(C, a/, b, .c)", _PathMake("C", "a/", "b", ".c"))
Show("_PathMake(C:\, /a, , )", _PathMake("C:\", "/a", "", ""))
Show("_PathSplit(\\?\C:\a\b.c, vFirst, vSecond, vThird, vFourth)", _PathSplit("\\?\C:\a\b.c", $vFirst, $vSecond, $vThird, $vFourth))
Show("_PathSplit(//srv/a/b.c, vFirst, vSecond, vThird, vFourth)", _PathSplit("//srv/a/b.c", $vFirst, $vSecond, $vThird, $vFourth))
Show("_PathSplit(C:\a/b\c.d, vFirst, vSecond, vThird, vFourth)", _PathSplit("C:\a/b\c.d", $vFirst, $vSecond, $vThird, $vFourth))
Show("_PathSplit(C:/a\\b//c.d, vFirst, vSecond, vThird, vFourth)", _PathSplit("C:/a\\b//c.d", $vFirst, $vSecond, $vThird, $vFourth))
Show("_PathSplit(\\srv, vFirst, vSecond, vThird, vFourth)", _PathSplit("\\srv", $vFirst, $vSecond, $vThird, $vFourth))
Show("_PathSplit(http://x.y/z.h, vFirst, vSecond, vThird, vFourth)", _PathSplit("http://x.y/z.h", $vFirst, $vSecond, $vThird, $vFourth))
Show("_PathSplit(a\.., vFirst, vSecond, vThird, vFourth)", _PathSplit("a\..", $vFirst, $vSecond, $vThird, $vFourth))

Func Reset()
	Global $vFirst
	Global $vSecond
	Global $vThird
	Global $vFourth
EndFunc
