#include <GUIConstantsEx.au3>
#include <WindowsConstants.au3>
#include "check.au3"

; Only a function that names a result keeps AutoIt from raising the event.
Local $hWindow = GUICreate("Message results 5120")
Local $idButton = GUICtrlCreateButton("b", 0, 0)
GUISetState()
For $sName In StringSplit("Silent Bare Zero Asks Mixed Mixed Greedy", " ", 2)
	GUIRegisterMsg($WM_COMMAND, $sName)
	ControlClick($hWindow, "", $idButton)
	Show($sName, NextEvent() = $idButton)
Next
GUIRegisterMsg($WM_COMMAND, "")
GUICtrlSetState(GUICtrlCreateLabel("l", 50, 50), $GUI_DISABLE)
Show("disabling a label", NextEvent())
Show("the same function, called by the script", Mixed())
Show("and again", Mixed())

Func NextEvent()
	For $i = 1 To 10
		Local $iEvent = GUIGetMsg()
		If $iEvent > 0 Then Return $iEvent
	Next
EndFunc

Func Silent()
EndFunc

Func Bare($hWnd)
	If $hWnd Then Return
	Return 1
EndFunc

Func Zero($hWnd, $iMessage, $wParam, $lParam)
	Return 0
EndFunc

Func Asks()
	Return $GUI_RUNDEFMSG
EndFunc

Func Mixed()
	Static $iCalls = 0
	$iCalls += 1
	If $iCalls = 1 Then Return 0
	If $iCalls = 3 Then Return $iCalls
EndFunc

Func Greedy($a, $b, $c, $d, $e)
	Return 1
EndFunc
