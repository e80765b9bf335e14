; A flat toolbar over a text, in OnEvent mode. Run it with: tappet examples/gui/toolbar.au3
#include <GUIConstants.au3>
#include "GuiFlatButton.au3"

Opt("GUIOnEventMode", 1)
Global $hWindow = GUICreate("Jotter", 420, 240)
GUISetOnEvent($GUI_EVENT_CLOSE, "Quit")
GUISetBkColor(0x2B2F36)

; Background, text and border: normal, focused, hovered and pressed.
Global $aColours[12] = [0x2B2F36, 0xE6E6E6, -2, 0x2B2F36, 0xFFFFFF, 0x5B9BD5, 0x434A55, 0xFFFFFF, -2, 0x1F5C99, 0xFFFFFF, -2]
GuiFlatButton_SetDefaultColorsEx($aColours)
AddTool("&New", "new", 6, "Clear")
AddTool("&Open", "open", 64, "Open")
AddTool("&Save", "save", 122, "Save")
GuiFlatButton_Create("Close and" & @CRLF & "discard", 330, 12, 80, 40, $BS_MULTILINE)
GuiFlatButton_SetColors(-1, 0xA23B3B, 0xFFFFFF, -2)
GUICtrlSetOnEvent(-1, "Quit")

Global $idText = GUICtrlCreateEdit("", 0, 64, 420, 176, $ES_WANTRETURN + $WS_VSCROLL, 0)
GUICtrlSetFont(-1, 10, 400, 0, "Consolas")
GUICtrlSetState(-1, $GUI_FOCUS)
GUISetState(@SW_SHOW)

While True
	Sleep(1000)
WEnd

Func AddTool($sText, $sIcon, $iLeft, $sFunction)
	Local $idTool = GuiFlatButton_Create($sText, $iLeft, 6, 54, 52, $BS_TOOLBUTTON)
	Local $hIcon = _WinAPI_ShellExtractIcon(@ScriptDir & "\icons\" & $sIcon & ".png", 0, 24, 24)
	_SendMessage(GUICtrlGetHandle($idTool), $BM_SETIMAGE, $IMAGE_ICON, $hIcon)
	_WinAPI_DestroyIcon($hIcon)
	GUICtrlSetOnEvent($idTool, $sFunction)
EndFunc

Func Clear()
	GUICtrlSetData($idText, "")
EndFunc

Func Open()
	Local $sFile = FileOpenDialog("Open", "", "Text (*.txt)", 1, "", $hWindow)
	If Not @error Then GUICtrlSetData($idText, FileRead($sFile))
EndFunc

Func Save()
	Local $sFile = FileSaveDialog("Save", "", "Text (*.txt)", 16, "", $hWindow)
	If @error Then Return
	Local $hFile = FileOpen($sFile, 2)
	FileWrite($hFile, GUICtrlRead($idText))
	FileClose($hFile)
EndFunc

Func Quit()
	Exit
EndFunc
