; What is no scalar, on the left of &.
#include "check.au3"
Local $a = [1], $m[], $t = DllStructCreate("int"), $aValues = [$a, $m, Abs, Sample, $t, Null, Default, Ptr(1)]
For $v In $aValues
	Show("left", $v & "x")
	Show("left of a chain", $v & "x" & 1 & @LF)
	Show("second of a chain", 1 & $v & "x")
	$v &= "x"
	Show("appended to", $v)
Next
Local $aCopy = $a & "x"
$aCopy[0] = 2
Show("the result is a copy", $a)

Func Sample()
EndFunc
