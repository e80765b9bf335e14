; Operating another program: its window, its control, the keyboard, the mouse and the clipboard.
#include "check.au3"

; Keys and clicks arrive a little later than they are sent.
Func Soon($sExpression, $vDue)
	Local $hStart = TimerInit()
	While Not (Execute($sExpression) == $vDue) And TimerDiff($hStart) < 15000
		Sleep(10)
	WEnd
	Return Execute($sExpression)
EndFunc

Global $iProcess = Run("notepad.exe"), $hWindow = WinWait("[CLASS:Notepad]", "", 30)
Global Const $TEXT = 'ControlGetText($hWindow, "", "Edit1")'
Show("its process", WinGetProcess($hWindow) = $iProcess, 0, 0)
WinMove($hWindow, "", 40, 50, 500, 300)
WinActivate($hWindow)
Show("active", WinWaitActive($hWindow, "", 30) = $hWindow, 0, 0)
ControlSetText($hWindow, "", "Edit1", "one " & ChrW(0x416))
Send("{END} Two{BS}")
Show("typed", Soon($TEXT, "one " & ChrW(0x416) & " Tw"), 0, 0)
ClipPut("pasted")
Send("{HOME}+{END}^v")
Show("from the clipboard", Soon($TEXT, "pasted"), 0, 0)
MouseMove(321, 223, 0)
Show("the pointer", MouseGetPos(), 0, 0)
Show("closed", ProcessClose($iProcess) & WinWaitClose($hWindow, "", 30), 0, 0)
