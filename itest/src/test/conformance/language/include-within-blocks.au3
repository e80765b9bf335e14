; A block may open in one file and close in another.
#include "check.au3"

#include "data/block-opens.au3"
	Show("opened in an include", 1)
EndIf
If True Then
#include "data/block-closes.au3"
Switch 2
	#include "data/block-cases.au3"
EndSwitch
While True
	#include "data/block-leaves.au3"
WEnd
Show("a function that starts in an include", Begun(1))

#include "data/block-header.au3"
	Return $vValue
EndFunc
