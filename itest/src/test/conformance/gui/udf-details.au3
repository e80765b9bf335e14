#include <GuiButton.au3>
#include <GuiEdit.au3>
#include <GuiImageList.au3>
#include <GuiListBox.au3>
#include <GuiListView.au3>
#include <GuiMenu.au3>
#include <GuiSlider.au3>
#include <GuiStatusBar.au3>
#include <GuiTab.au3>
#include <GuiToolbar.au3>
#include <GuiTreeView.au3>
#include <WinAPI.au3>
#include <WindowsConstants.au3>
#include "data/calls.au3"

Global $hWindow = GUICreate("Details 8205", 600, 500, 20, 20), $hImages = _GUIImageList_Create(), $aStops[3] = [2, 40, 80], $aSides[4] = [10, 12, 100, 60], $g_sHeard
GUICtrlCreateMenu("File")
GUICtrlCreateMenu("Edit")
GUISetState()
WinWaitActive($hWindow, "", 5)
For $i = 1 To 3
	_GUIImageList_Add($hImages, _WinAPI_CreateSolidBitmap($hWindow, 0xFF * $i, 16, 16))
Next

Using("_GUICtrlButton_", _GUICtrlButton_Create($hWindow, "b", 300, 100, 100, 50, $BS_COMMANDLINK))
Calls('GetNote(); SetNote("hello"); GetNote(); GetNoteLength(); -SetShield(); SetDontClick()')
Using("_GUICtrlButton_", _GUICtrlButton_Create($hWindow, "b", 400, 100, 100, 50, $BS_SPLITBUTTON))
Calls('SetNote("hello"); GetNoteLength(); SetSplitInfo(); =_GUICtrlButton_GetSplitInfo($g_vFirst)[1]; SetSplitInfo($hImages, 2, 20, 10); GetSplitInfo()')

Using("_GUICtrlEdit_", GUICtrlCreateEdit("some text", 300, 160, 150, 100, 0))
Calls('FmtLines(True); GetText(); FmtLines(); SetRECT($aSides); =Near(_GUICtrlEdit_GetRECT($g_vFirst)[0], 10); SetRECTNP($aSides); SetRECTEx(_WinAPI_CreateRect(30, 5, 90, 50)); =Near(_GUICtrlEdit_GetRECTEx($g_vFirst).Left, 30)')
Calls('SetRectNPEx(_WinAPI_CreateRect(5, 5, 140, 90)); SetPadding(7, 20); =Near(_GUICtrlEdit_GetRECT($g_vFirst)[1], 25); -ShowBalloonTip("a", "b"); -HideBalloonTip()')

Using("_GUICtrlListBox_", _GUICtrlListBox_Create($hWindow, "", 450, 160, 140, 100, BitOR($LBS_USETABSTOPS, $LBS_MULTICOLUMN)))
Calls('AddFile("data\calls.au3"); GetText(0); SetColumnWidth(50); =_GUICtrlListBox_GetItemRect($g_vFirst, 0)[2]; -SetTabStops($aStops)')

Global $idInput = GUICtrlCreateInput("", 0, 100, 40, 20)
Using("_GUICtrlSlider_", GUICtrlCreateSlider(60, 270, 200, 30, BitOR($TBS_TOOLTIPS, $TBS_AUTOTICKS, $TBS_FIXEDLENGTH)))
Calls('GetBuddy(True); SetBuddy(True, $idInput); GetBuddy(True); =ControlGetPos($hWindow, "", $idInput)[0]; SetBuddy(False, $idInput); =ControlGetPos($hWindow, "", $idInput)[0]; SetThumbLength(14); GetThumbLength(); SetTicFreq(25); =UBound(_GUICtrlSlider_GetLogicalTics($g_vFirst))')
Calls('=Near(_GUICtrlSlider_GetTicPos($g_vFirst, 1), 100); GetTicPos(9); =Near(_GUICtrlSlider_GetChannelRect($g_vFirst)[0], 8); =Near(_GUICtrlSlider_GetChannelRectEx($g_vFirst).Right, 192); SetPos(50); =_GUICtrlSlider_GetThumbRect($g_vFirst)[0] < 100; =_GUICtrlSlider_GetThumbRectEx($g_vFirst).Right > 100; SetTipSide(2); ClearTics(); GetLogicalTics()')

Using("_GUICtrlTab_", _GUICtrlTab_Create($hWindow, 0, 320, 200, 80, BitOR($TCS_BUTTONS, $TCS_FLATBUTTONS)))
Calls('-SetImageList(_GUIImageList_Duplicate($hImages)); InsertItem(0, "a", 0); InsertItem(1, "b", 1); InsertItem(2, "c", 2); GetExtendedStyle(); SetExtendedStyle(0); GetExtendedStyle(); SetPadding(10, 5); RemoveImage(1); GetItemImage(0); GetItemImage(1); GetItemImage(2); =_GUIImageList_GetImageCount(_GUICtrlTab_GetImageList($g_vFirst))')
Calls('SetItemState(1, 1); DeselectAll(); GetItemState(1); GetCurSel(); DeselectAll(False); GetCurSel()')

Global $hBar = _GUICtrlToolbar_Create($hWindow)
GUIRegisterMsg($WM_COMMAND, "Commanded")
Using("_GUICtrlToolbar_", $hBar)
Calls('AddBitmap(1, -1, 0); AddString("&New"); AddString("&Open"); AddButton(10, 1, 0); AddButton(11, 1, 1); AddButton(12, 1); AddButton(13, 1); MapAccelerator("o"); MapAccelerator("z"); ClickAccel("o"); =Sleep(400) * 0; =$g_sHeard')
Calls('=_GUICtrlToolbar_FindToolbar($hWindow, "&Open") = $hBar; =_GUICtrlToolbar_FindToolbar("Details 8205", "&Open") = $hBar; =_GUICtrlToolbar_FindToolbar($hWindow, "Open"); =_GUICtrlToolbar_FindToolbar("No such 8205", "Open"); LoadBitmap("none.bmp")')
Calls('GetAnchorHighlight(); SetAnchorHighlight(True); GetAnchorHighlight(); SetColorScheme(1, 2); GetColorScheme(); GetInsertMark(); SetInsertMark(1, 1); GetInsertMark(); SetInsertMark(2, 2); GetInsertMark(); GetInsertMarkColor(); SetInsertMarkColor(255); GetInsertMarkColor(); InsertMarkHitTest(3, 5)')
Calls('GetPadding(); SetPadding(2, 2); GetPadding(); SetMetrics(2, 2, 0, 0); =_GUICtrlToolbar_GetMetrics($hBar)[2]; SetDrawTextFlags(1, 0); SetDrawTextFlags(1, 1); =_GUICtrlToolbar_SetParent($hBar, $hWindow) = $hWindow; SetWindowTheme("x"); -SetRows(2); GetRows(); -SetRows(1); GetRows()')
Calls('GetStyleAltDrag(); SetStyleAltDrag(); GetStyleAltDrag(); SetStyleCustomErase(); GetStyleCustomErase(); SetStyleRegisterDrop(True); GetStyleRegisterDrop(); SetStyleFlat(False); SetUnicodeFormat(); GetUnicodeFormat()')

Global $idTree = GUICtrlCreateTreeView(300, 300, 200, 150), $hTop = _GUICtrlTreeView_Add($idTree, 0, "b"), $hNext = _GUICtrlTreeView_Add($idTree, 0, "c")
_GUICtrlTreeView_AddChild($idTree, $hTop, "z")
Using("_GUICtrlTreeView_", $idTree)
Calls('CreateDragImage($hTop); SetNormalImageList($hImages); CreateDragImage($hTop); GetImageListIconHandle(0); GetImageListIconHandle(9); GetInsertMarkColor(); SetInsertMarkColor(255); GetInsertMarkColor(); SetInsertMark($hTop); GetISearchString(); GetScrollTime(); SetScrollTime(100); GetScrollTime()')
Calls('SetItemHeight($hTop, 3); =Round(_GUICtrlTreeView_DisplayRect($idTree, $hNext)[1] / _GUICtrlTreeView_GetHeight($idTree)); GetChildren($hTop); SetChildren($hTop, False); GetChildren($hTop); SetChildren($hTop); GetChildren($hTop)')

Global $hMenu = _GUICtrlMenu_GetMenu($hWindow)
Using("_GUICtrlMenu_", $hWindow)
Calls('=_GUICtrlMenu_GetItemRect($hWindow, $hMenu, 0)[2] = _GUICtrlMenu_GetItemRectEx($hWindow, $hMenu, 1).Left; GetItemRect($hMenu, 9); =_GUICtrlMenu_GetMenuBarInfo($hWindow)[2] - _GUICtrlMenu_GetMenuBarInfo($hWindow)[0]; =_GUICtrlMenu_GetMenuBarInfo($hWindow, 1)[4] = $hMenu; GetMenuBarInfo(9)')
Calls('MenuItemFromPoint($hMenu, 900, 700); =_GUICtrlMenu_FindParent($hMenu) = $hWindow; =_GUICtrlMenu_FindParent(5)')

Using("_GUICtrlStatusBar_", _GUICtrlStatusBar_Create($hWindow))
Calls('SetText("abc", 0, $SBT_POPOUT); =Hex(_GUICtrlStatusBar_GetTextLengthEx($g_vFirst, 0))')

; Each has a tool tip control of its own, but for a toolbar without the style.
Global $hTips = _GUICtrlTreeView_GetToolTips($idTree), $idView = GUICtrlCreateListView("a", 0, 420, 100, 40)
Using("_GUICtrlTreeView_", $idTree)
Calls('GetToolTips(); SetToolTips(0); GetToolTips()')
Using("_GUICtrlListView_", GUICtrlGetHandle($idView))
Calls('GetToolTips(); -SetToolTips($hTips); =_GUICtrlListView_GetToolTips($g_vFirst) = $hTips')
For $sKind In StringSplit("Slider Tab Toolbar", " ", 2)
	Using("_GUICtrl" & $sKind & "_", $sKind = "Slider" ? GUICtrlCreateSlider(100, 420, 100, 30, $TBS_TOOLTIPS) : ($sKind = "Tab" ? GUICtrlCreateTab(200, 420, 90, 40) : $hBar))
	Calls('GetToolTips(); SetToolTips($hTips); =_GUICtrl' & $sKind & '_GetToolTips($g_vFirst) = $hTips')
Next

; Borders and margins are the theme's.
Func Near($iGiven, $iWanted)
	Return Abs($iGiven - $iWanted) <= 6
EndFunc

Func Commanded($hWindow, $iMessage, $wParam, $lParam)
	If $lParam = $hBar Then $g_sHeard &= " " & Number($wParam)
EndFunc
