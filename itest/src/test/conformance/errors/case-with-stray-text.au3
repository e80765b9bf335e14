; A Case that does not match goes on to its stray text.
#include "check.au3"

Switch 1
	Case Said(2) Then
	Case 1
		Said("wrong")
EndSwitch

Func Said($vValue)
	Show("evaluated", $vValue)
	Return $vValue
EndFunc
