; A hidden window is shown, placed and used with real input, and then left open.
#include <IE.au3>
#include "checks.au3"

Func Open_BeforeNavigate2()
EndFunc

Global $oIE = _IECreate($SITE & "page.html", 0, 0)
ObjEvent($oIE, "Open_")
$oIE.document.cookie = "kept=yes"
_IEAction($oIE, "visible")
_IELoadWait($oIE)
Is($oIE.LocationName & " " & $oIE.document.cookie, "Shop kept=yes")
Global $hWindow = _IEPropertyGet($oIE, "hwnd")
Is(WinGetProcess($hWindow), FileReadLine("pid"))
Is(_IEAttach($hWindow, "hwnd") = $oIE, True)

With $oIE
	.Left = 40
	.Top = 60
	.Width = 900
	.Height = 700
EndWith
Becomes("Abs(WinGetPos($hWindow)[0] - 40) < 30 And Abs(WinGetPos($hWindow)[2] - 900) < 30", True)

Global $oWho = _IEGetObjByName($oIE, "who")
WinActivate($hWindow)
Sleep(1000)
MouseClick("left", _IEPropertyGet($oWho, "screenx") + 100, _IEPropertyGet($oWho, "screeny") + 10, 1, 0)
Send(" at all")
Becomes("$oWho.value", "nobody at all")

$oIE.Visible = False
Becomes("BitAND(WinGetState($hWindow), 16)", 16)
$oIE.Visible = True
Becomes("BitAND(WinGetState($hWindow), 16)", 0)
_IENavigate($oIE, $SITE & "next.html")
ConsoleWrite($g_iChecks & " checks" & @LF)
