#include <Timers.au3>
#include "check.au3"

Global $g_iTicks = 0
Local $hWindow = GUICreate("Timers 4130")
Local $iTimer = _Timer_SetTimer($hWindow, 20, "Tick")
_Timer_SetTimer($hWindow, 30, "Tick")
Show("id", _Timer_GetTimerID($iTimer) = $iTimer)
Show("no such id", _Timer_GetTimerID(7))
While $g_iTicks < 3
	Sleep(10)
WEnd
Show("kill all", _Timer_KillAllTimers($hWindow))
Sleep(50)
$g_iTicks = 0
Sleep(100)
Show("ticks since", $g_iTicks)
Show("none left", _Timer_KillAllTimers($hWindow))

Func Tick($hOwner, $iMessage, $iId, $iTime)
	$g_iTicks += 1
EndFunc
