; When the subscripts of an assignment are evaluated, and when a map gains its key.
#include "check.au3"
Global $g_sLog = "", $g_i = 0, $m[], $mInner[], $a[3], $aGrid[3][3], $aCube[2][2][2]
$m[1] = $mInner
$m[N(2)] = N(7)
$m[N(1)][N(3)] = N(7)
$m[N(2)] += N(7)
Show("a map's once", Taken())
$aGrid[N(1)][N(2)] = N(7)
$aCube[N(1)][N(0)][N(1)] = N(7)
Show("an array's twice", Taken())
$a[$g_i] = Bump()
Show("the later subscript counts", $a)
$m[$g_i + 10] = Bump()
Show("the earlier key counts", MapKeys($m))
$a[Abs(1)] = SetError(3)
Show("a call in the subscript clears the error", 0)

Local $mNew[]
$mNew["exists"] = MapExists($mNew, "exists")
$mNew["type"] = VarGetType($mNew["type"])
$mNew.dot = MapExists($mNew, "dot")
$mNew["count"] = UBound($mNew)
$mNew["inner"] = $mInner
$mNew["inner"]["count"] = UBound($mNew["inner"])
$mNew["inner"]["deep"] = $mInner
$mNew["inner"]["deep"]["count"] = UBound($mNew["inner"]["deep"])
$mNew[5] = MapAppend($mNew, "appended")
Show("the key comes first", $mNew)

Func N($v)
	$g_sLog &= $v
	Return $v
EndFunc

Func Taken()
	Local $s = $g_sLog
	$g_sLog = ""
	Return $s
EndFunc

Func Bump()
	$g_i += 1
	Return "v"
EndFunc
