; ExpandVarStrings applies to text read from arrays and maps, but not to what a call returns.
#include "check.au3"
Local $x = 1, $a = ["$x$"], $m[]
$m.k = "$x$"
Opt("ExpandVarStrings", 1)
Local $aRead = [$a[0], $m.k, StringLower("$$X$$")]
Opt("ExpandVarStrings", 0)
Show("read", $aRead)
