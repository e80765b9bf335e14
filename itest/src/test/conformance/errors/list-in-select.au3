; A Case in a Select takes one condition.
#include "check.au3"

Select
	Case Said(1), 2
		Said("wrong")
EndSelect

Func Said($vValue)
	Show("evaluated", $vValue)
	Return $vValue
EndFunc
