; Text that grows by &= stays a value: earlier copies do not change, wherever they are held.
#include "check.au3"
Local $s = "", $a[1], $m[], $aCopies[3]
For $i = 1 To 300
	$s &= "x"
	$a[0] &= "y"
	$m.k &= "z"
	If Mod($i, 100) = 0 Then $aCopies[$i / 100 - 1] = $s
Next
Local $sFork = $s, $aFork = $a, $mFork = $m
$s &= "1"
$sFork = $sFork & "2" & 3
$a[0] &= "1"
$aFork[0] &= "2"
$mFork["k"] &= "2"
Show("copies", StringLen($aCopies[0]) & " " & StringLen($aCopies[1]) & " " & StringLen($aCopies[2]))
Show("forks", StringRight($s, 3) & StringRight($sFork, 3) & StringRight($a[0], 2) & StringRight($aFork[0], 2) & StringRight($m.k, 2))
Show("still a string", VarGetType($s) & IsString($a[0]) & ($s == $s & "") & ($s = StringUpper($s)) & ($s + 1))
$m[$s] = 1
Show("as a key", MapExists($m, StringLeft($s, 999)))
