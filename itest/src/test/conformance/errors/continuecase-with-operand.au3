; ContinueCase takes nothing after it.
#include "check.au3"

Select
	Case Said(1)
		ContinueCase 2
	Case 1
		Said("wrong")
EndSelect

Func Said($vValue)
	Show("evaluated", $vValue)
	Return $vValue
EndFunc
