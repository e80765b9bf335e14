; A page in a script's window, with the real mouse and keyboard.
#include <GUIConstantsEx.au3>
#include <IE.au3>
#include <WindowsConstants.au3>
#include "checks.au3"
Opt("WinWaitDelay", 0)
Global $g_sHeard = ""

Func Click($sId, $iDown = 5)
	Local $oElement = _IEGetObjById($oIE, $sId)
	MouseClick("left", _IEPropertyGet($oElement, "screenx") + 5, _IEPropertyGet($oElement, "screeny") + $iDown, 1, 0)
EndFunc

Func Colour($iX, $iY)
	Local $aPlace = WinGetPos(GUICtrlGetHandle($idPage))
	Return Hex(PixelGetColor($aPlace[0] + $iX, $aPlace[1] + $iY), 6)
EndFunc

Func Page_BeforeNavigate2($oWindow, $sAddress)
	If StringLeft($sAddress, 4) = "app:" Then $g_sHeard &= $sAddress
EndFunc

Global $oIE = _IECreateEmbedded()
Is(GUICtrlCreateObj($oIE, 0, 0, 9, 9) & GUICtrlCreateObj(ObjCreate("Scripting.Dictionary"), 0, 0), "00", 1)
Global $hWindow = GUICreate("Host", 420, 360, 40, 60, $WS_OVERLAPPEDWINDOW)
Global $idPage = GUICtrlCreateObj($oIE, 10, 10, 400, 300)
GUICtrlSetResizing(-1, $GUI_DOCKBORDERS)
GUICtrlSetState(GUICtrlCreateButton("Default", 10, 320, 80, 25), $GUI_DEFBUTTON)
ObjEvent($oIE, "Page_")
GUISetState()
WinWaitActive($hWindow)

; What is written shows, with a picture from a file.
_IENavigate($oIE, "about:blank")
_IEDocWriteHTML($oIE, "<body style='margin: 0; height: 2000px; background: #336699'><img src='" & @ScriptDir & "\square.svg'><br>" & _
		"<input id=one><input id=two onkeydown='if (event.key == `Enter`) document.title = value'><br>" & _
		"<select id=size onchange='document.title = value'><option>S<option>M<option selected>L</select> <a id=link href='app:hello'>Link</a>")
_IEAction($oIE, "refresh")
Global $oView = $oIE.document.parentWindow, $oOne = _IEGetObjById($oIE, "one"), $oTwo = _IEGetObjById($oIE, "two")
Is($oIE.LocationURL & " " & $oView.innerWidth & " " & $oView.innerHeight & " " & $oIE.Left, "about:blank 400 300 10")
Becomes("Colour(5, 5) & Colour(300, 250)", "CC3300336699")
Is(_IEAttach("Host", "embedded") = $oIE, True)
Is(ControlGetHandle($hWindow, "", "[CLASS:Internet Explorer_Server]"), GUICtrlGetHandle($idPage))

; Keys, the clipboard, a list, a link and the wheel
Click("one")
Send("Zoe <x{BS}b>{HOME}+{RIGHT 3}^c")
Becomes("$oOne.value & ClipGet()", "Zoe <b>Zoe")
Send("{TAB}^v{!}{ENTER}")
Becomes("$oIE.LocationName", "Zoe!")
Click("size")
Sleep(1000)
Click("size", 30)
Becomes("$oIE.LocationName", "S")
Click("link")
Becomes("$g_sHeard", "app:hello")
MouseWheel("down", 2)
Becomes("$oView.scrollY", 200)

; A question is the user's to answer.
Run('sh "' & @ScriptDir & '/agree.sh"')
$oView.execScript("setTimeout(() => document.title = confirm('Sure?'))")
Becomes("$oIE.LocationName", "true")

; Its size follows the window's, and it ends with its control.
Local $aPlace = WinGetPos($hWindow)
WinMove($hWindow, "", Default, Default, $aPlace[2] + 200, $aPlace[3] + 100)
Becomes("$oView.innerWidth & ' ' & $oView.innerHeight & ' ' & Colour(550, 380)", "600 400 336699")
$oIE.Navigate("about:<body bgcolor=#00ff00>")
Becomes("Colour(550, 380)", "00FF00")
GUICtrlDelete($idPage)
_IEErrorNotify(False)
Is(_IEBodyReadText($oIE), 0, $_IEStatus_ClientDisconnected)
ConsoleWrite($g_iChecks & " checks" & @LF)
