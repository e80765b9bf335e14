; A While fails on stray text, after its condition.
#include "check.au3"

While Said(0) Then
WEnd

Func Said($vValue)
	Show("evaluated", $vValue)
	Return $vValue
EndFunc
