; An input that suggests as you type, driven by WM_COMMAND. Run it with: tappet examples/gui/suggestions.au3
#include <GUIConstants.au3>
#include <GuiListBox.au3>
#include <WinAPIConv.au3>
#include <WindowsConstants.au3>

Global Const $CITIES = StringSplit("Amsterdam,Athens,Barcelona,Belgrade,Bergen,Berlin,Bern,Bilbao,Bologna,Bordeaux," & _
		"Lisbon,Ljubljana,London,Lyon,Madrid,Milan,Oslo,Paris,Porto,Prague,Riga,Rome,Vienna,Warsaw", ",", 2)

GUICreate("Where to?", 300, 170)
GUISetFont(10)
GUICtrlCreateLabel("City", 14, 18, 40, 20)
Global $idCity = GUICtrlCreateInput("", 56, 14, 230, 25)
GUICtrlSendMsg(-1, $EM_SETCUEBANNER, True, "Type a few letters")
Global $idList = GUICtrlCreateList("", 56, 38, 230, 118)
GUICtrlSetState(-1, $GUI_HIDE)

Global $idUp = GUICtrlCreateDummy(), $idDown = GUICtrlCreateDummy(), $idTake = GUICtrlCreateDummy()
Global $aKeys[3][2] = [["{UP}", $idUp], ["{DOWN}", $idDown], ["{ENTER}", $idTake]]
GUISetAccelerators($aKeys)
GUIRegisterMsg($WM_COMMAND, "OnCommand")
GUISetState(@SW_SHOW)

While True
	Switch GUIGetMsg()
		Case $GUI_EVENT_CLOSE
			Exit
		Case $idUp
			MoveSelection(-1)
		Case $idDown
			MoveSelection(1)
		Case $idTake, $idList
			Take(GUICtrlRead($idList))
	EndSwitch
WEnd

Func OnCommand($hWindow, $iMessage, $wParam, $lParam)
	If _WinAPI_LoWord($wParam) = $idCity And _WinAPI_HiWord($wParam) = $EN_CHANGE Then Suggest(GUICtrlRead($idCity))
	Return $GUI_RUNDEFMSG
EndFunc

Func Suggest($sTyped)
	_GUICtrlListBox_ResetContent($idList)
	For $sCity In $CITIES
		If $sTyped <> "" And StringLeft($sCity, StringLen($sTyped)) = $sTyped Then _GUICtrlListBox_AddString($idList, $sCity)
	Next
	GUICtrlSetState($idList, _GUICtrlListBox_SetCurSel($idList, 0) = 0 ? $GUI_SHOW : $GUI_HIDE)
EndFunc

Func MoveSelection($iStep)
	Local $iCount = _GUICtrlListBox_GetCount($idList)
	If $iCount > 0 Then _GUICtrlListBox_SetCurSel($idList, Mod(_GUICtrlListBox_GetCurSel($idList) + $iStep + $iCount, $iCount))
EndFunc

Func Take($sCity)
	If $sCity = "" Then Return
	GUICtrlSetData($idCity, $sCity)
	GUICtrlSetState($idList, $GUI_HIDE)
	GUICtrlSetState($idCity, $GUI_FOCUS)
	ConsoleWrite($sCity & @LF)
EndFunc
