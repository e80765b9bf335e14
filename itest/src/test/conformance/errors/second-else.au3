; An If with two Elses fails when it is reached, after its condition.
#include "check.au3"

If Said(1) Then
	Said("wrong")
Else
Else
EndIf

Func Said($vValue)
	Show("evaluated", $vValue)
	Return $vValue
EndFunc
