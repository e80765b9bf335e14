#include <GuiComboBox.au3>
#include <GuiImageList.au3>
#include <GuiListBox.au3>
#include <GuiToolbar.au3>
#include <WindowsConstants.au3>
#include "data/calls.au3"

Global $hWindow = GUICreate("Tools 8107", 400, 200, 20, 20), $hBar = _GUICtrlToolbar_Create($hWindow), $hImages = _GUIImageList_Create(24, 24), $g_sHeard
GUISetState()
WinWaitActive($hWindow, "", 5)
Using("_GUICtrlToolbar_", $hBar)
Calls('=BitOR(_GUICtrlToolbar_GetBitmapFlags($hBar), 1); AddBitmap(1, -1, $IDB_STD_LARGE_COLOR); LoadImages($IDB_VIEW_LARGE_COLOR); AddString("&New"); AddString("Open"); GetString(1); AddButton(1000, 6); AddButton(1001, 7, 1, $BTNS_CHECK); AddButtonSep(); InsertButton(1, 1002, 8, "Save"); ButtonCount()')
Calls('CommandToIndex(1001); CommandToIndex(5); IndexToCommand(1); GetButtonText(1000); SetButtonText(1000, "Blank"); GetButtonText(1000); GetButtonText(1002); SetButtonBitMap(1002, 14); GetButtonBitmap(1002); SetButtonParam(1002, 12); GetButtonParam(1002); SetButtonStyle(1000, $BTNS_AUTOSIZE); GetButtonStyle(1000)')
Calls('SetButtonInfo(1002, -3, 6, -1, 60); GetButtonInfo(1002); =_GUICtrlToolbar_GetButtonInfoEx($hBar, 1002).CX; SetButtonInfoEx(1002, _GUICtrlToolbar_GetButtonInfoEx($hBar, 1000)); SetButtonState(1002, 4); GetButtonState(1002)')
Calls('EnableButton(1002, False); IsButtonEnabled(1002); CheckButton(1002); IsButtonChecked(1002); PressButton(1002); IsButtonPressed(1002); HideButton(1002); IsButtonHidden(1002); SetIndeterminate(1002); IsButtonIndeterminate(1002); -HighlightButton(1002); IsButtonHighlighted(1002); GetButtonState(1002); EnableButton(5)')
Calls('SetCmdID(1, 1003); MoveButton(1, 2); CommandToIndex(1003); DeleteButton(1003); DeleteButton(1003); GetHotItem(); SetHotItem(1); GetHotItem(); GetRows(); GetTextRows(); SetMaxTextRows(0); GetTextRows(); SetIndent(10); SetBitmapSize(24, 24); SetButtonWidth(40, 90); SetButtonSize(40, 50); GetButtonSize()')
Calls('=_GUICtrlToolbar_GetButtonRect($hBar, 1000)[0]; =DllStructGetData(_GUICtrlToolbar_GetButtonRectEx($hBar, 1000), 1); HitTest(15, 15); =_GUICtrlToolbar_GetMaxSize($hBar)[1]; GetUnicodeFormat()')
GUIRegisterMsg($WM_COMMAND, "Commanded")
Calls('-ClickButton(1001); =Sleep(400) * 0; -ClickIndex(0); =Sleep(400) * 0; =$g_sHeard; IsButtonChecked(1001)')
Calls('GetStyleFlat(); -SetStyleFlat(False); GetStyleFlat(); -SetStyleList(True); GetStyleList(); -SetStyleWrapable(True); GetStyleWrapable(); -SetStyleTransparent(False); GetStyleTransparent(); -SetStyleToolTips(True); GetStyleToolTips(); SetStyle($TBSTYLE_FLAT); =BitAND(_GUICtrlToolbar_GetStyle($hBar), 0x1F00); SetExtendedStyle(1); GetExtendedStyle()')
Calls('-SetImageList($hImages); GetImageList(); GetHotImageList(); SetHotImageList($hImages); SetDisabledImageList($hImages); GetDisabledImageList(); =_GUICtrlToolbar_Destroy($hBar)')
Using("_GUICtrlListBox_", _GUICtrlListBox_Create($hWindow, "", 0, 60))
Calls('Dir("data\calls.*"); GetText(0); Dir("none.*"); =_GUICtrlComboBox_AddDir(_GUICtrlComboBox_Create($hWindow, "", 110, 60), "data\calls.*")')

Func Commanded($hWindow, $iMessage, $wParam, $lParam)
	If $lParam = $hBar Then $g_sHeard &= " " & Number($wParam)
EndFunc
