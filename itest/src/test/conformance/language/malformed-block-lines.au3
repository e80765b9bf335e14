; Malformed lines of blocks that a run gets past.
#include "check.au3"

If 1 Then
	Said("ElseIf without Then, not reached")
ElseIf 2
	Said("wrong")
ElseIf
ElseIf 1 Then If 1 Then
EndIf
If 0 Then
	If 1 Then
	Else
	Else
	ElseIf 1 Then
	EndIf
	If 1 Then Said("wrong") Then
	EndIf
	Select
	EndSelect
EndIf
If 0 Then Said("wrong") Else Said("wrong")
Switch 1
	Case 1,
		Said("a comma after a match")
EndSwitch
Switch 1
	Case 1, 2 +
		Said("a fault after a match")
EndSwitch
Switch 1 Then
	Case 0 To 2 Then Said("wrong")
		Said("Then after a subject and a match")
EndSwitch
Switch 1, Said("wrong")
	Case 2:
		Said("wrong")
	Case 1: Said("wrong")
		Said("colons after cases")
EndSwitch
Select
	Said("wrong")
	Case 0:
		Said("wrong")
	Case 1:
		Said("colons in a Select")
		ContinueCase
	Case 1 +
		Said("a malformed Case that is continued into")
	Case
EndSelect
Local $i = 0
While $i < 2:
	$i += 1
WEnd
Show("a colon after While", $i)
Do
	$i += 1
Until $i > 4:
Show("a colon after Until", $i)
For $i = 1 To 2:
Next
Show("a colon after For", $i)
For $i = 1 To 4 Step 2:
Next
Show("a colon after Step", $i)
For $i In StringSplit("a", ""):
Next
Show("a colon after In", $i)
Do
	ExitLoop
Until 1 +
With ObjCreate("Scripting.Dictionary") Then
	Show("Then after With", .Count)
EndWith
Show("defaults that are not needed", Unneeded(1, 2, 3))
Show("a keyword after a default", Stopped())
Show("repeated modifiers", Repeated($i))

Func Unneeded($a = 1 2, $b = , $c = 1 And Or)
	Return $a + $b + $c
EndFunc

Func Stopped($a = 7 Then)
	Return $a
EndFunc

Func Repeated(ByRef Const ByRef Const $a)
	Return $a
EndFunc

Func Said($vValue)
	Show("evaluated", $vValue)
	Return $vValue
EndFunc
