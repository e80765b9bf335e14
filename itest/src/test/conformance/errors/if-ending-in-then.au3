; A line that ends in Then opens a block.
#include "check.au3"

If 1 Then Said(1) Then
	Said("wrong")
EndIf

Func Said($vValue)
	Show("evaluated", $vValue)
	Return $vValue
EndFunc
