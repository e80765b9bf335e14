; An ElseIf without Then fails when it is reached, after its condition.
#include "check.au3"

If 0 Then
ElseIf Said(1)
	Said("wrong")
EndIf

Func Said($vValue)
	Show("evaluated", $vValue)
	Return $vValue
EndFunc
