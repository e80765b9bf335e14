; An ElseIf takes no statement after Then.
#include "check.au3"

If 0 Then
ElseIf Said(0) Then Said("wrong")
EndIf

Func Said($vValue)
	Show("evaluated", $vValue)
	Return $vValue
EndFunc
