#include <Debug.au3>
#include "check.au3"

Show("no session", _DebugOut("x"))
Show("no session", _DebugReportVar("x", 1))
Show("bad type", _DebugSetup("Title", False, 9))
Show("start", _DebugSetup("Title", False, 2))
Show("again", _DebugSetup("Title", False, 2))

Local $aGrid[2][2] = [[1, "two"], [3.5, True]], $aList[3] = [1, "abc", $aGrid], $aCube[1][1][1], $mMap[]
Show("out", _DebugOut("hello"))
Show("an array", _DebugOut($aList))
SetError(3, 4)
Show("keeps the status", _DebugReport("text "))
SetError(3)
Show("a failed call", _DebugReportEx("user32|Missing"))

Local $aValues[12] = [1, 2 ^ 40, "s", StringFormat("%030d", 1), True, Binary("ab"), Null, $aGrid, $aList, $aCube, $mMap, _
		DllStructCreate("int a; char b[3]")]
For $vValue In $aValues
	_DebugReportVar("name", $vValue)
Next
SetError(3, 4)
Show("with the status", _DebugReportVar("name", 1, True, 77))

_DebugReportData($aGrid)
_DebugReportData($aList, "Title")
_DebugReportData($aGrid, "Title", "1:1", 64 + 2, Default, "A|B")
_DebugReportData($aGrid, "Title", "", 1)
_DebugReportData("text")
_DebugReportData("text", "Title")

Global $iAnswer = 42
Show("false", _Assert("$iAnswer = 41"))
Show("true", _Assert("$iAnswer = 42"))
