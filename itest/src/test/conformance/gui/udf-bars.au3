#include <GuiImageList.au3>
#include <GuiSlider.au3>
#include <GuiStatusBar.au3>
#include <GuiTab.au3>
#include <WinAPIIcons.au3>
#include <WinAPIRes.au3>
#include "data/calls.au3"

Global $hWindow = GUICreate("Bars 8104", 400, 300), $aEdges[3] = [75, 150, -1], $hBar = _GUICtrlStatusBar_Create($hWindow, $aEdges, "", 0x800)
Global $hProgress = GUICtrlGetHandle(GUICtrlCreateProgress(0, 0)), $hIcon = _WinAPI_LoadIcon(0, 32512), $hImages = _GUIImageList_Create()
GUISetState()
Using("_GUICtrlStatusBar_", $hBar)
Calls('GetParts(); SetText("flat", 1, 0x100); GetTextLength(1); GetTextFlags(1); GetTextLengthEx(1); SetTipText(0, "tip"); GetTipText(0); GetIcon(); SetIcon(0, $hIcon); GetIcon(0); SetIcon(0); GetIcon(0); SetIcon(0, 0, "none.ico"); GetUnicodeFormat(); SetUnicodeFormat()')
Calls('GetBorders(); GetBordersHorz(); GetBordersVert(); GetBordersRect(); SetMinHeight(30); GetRect(1); GetRectEx(0); GetHeight(); GetWidth(1); EmbedControl(1, $hProgress); =WinGetPos($hProgress)[2]; =WinGetPos($hProgress)[3]; SetBkColor(255); SetBkColor(0)')
Calls('IsSimple(); SetSimple(); IsSimple(); SetText("one"); GetText(0); SetSimple(False); GetText(1); ShowHide(@SW_HIDE); ShowHide(@SW_SHOW); ShowHide(99); SetParts(3); GetParts(); =_GUICtrlStatusBar_Destroy($hBar); =$hBar')
Global $hTabs = _GUICtrlTab_Create($hWindow, 0, 0, 300, 100)
Using("_GUICtrlTab_", $hTabs)
Calls('InsertItem(0, "one"); InsertItem(5, "two", 1, 22); InsertItem(1, "three"); GetItem(0); GetItem(2); GetItemText(1); FindTab("TWO"); FindTab("hr", True); FindTab("no"); SetItem(1, "3", -1, 0, 33); GetItemImage(1); GetItemParam(1); SetItemText(1, "x"); SetItemImage(1, 1); SetItemParam(1, 4); GetItem(1)')
Calls('HighlightItem(1); GetItemState(1); GetItemState(0); SetItemState(2, 2); GetItemState(2); GetImageList(); SetImageList($hImages); GetImageList(); GetRowCount(); GetUnicodeFormat(); SetUnicodeFormat(True)')
Global $aTab = _GUICtrlTab_GetItemRect($hTabs, 2)
Calls('=_GUICtrlTab_HitTest($hTabs, $aTab[0] + 9, $aTab[1] + 9)[0]; HitTest(290, 90); =DllStructGetData(_GUICtrlTab_GetItemRectEx($hTabs, 2), 1) = $aTab[0]; =_GUICtrlTab_GetDisplayRect($hTabs)[1] > 15; =DllStructGetData(_GUICtrlTab_GetDisplayRectEx($hTabs), 3) > 290')
Calls('-SetMinTabWidth(70); -SetItemSize(70, 24); DeleteItem(1); DeleteItem(7); GetItemCount(); DeleteAllItems(); GetItemCount(); =_GUICtrlTab_Destroy($hTabs)')
Global $hSlider = _GUICtrlSlider_Create($hWindow, 0, 120, 200, 30, 0x21)
Using("_GUICtrlSlider_", $hSlider)
Calls('GetRange(); GetNumTics(); GetPageSize(); GetLineSize(); SetRange(10, 60); SetRangeMin(20); SetRangeMax(50); GetRangeMin(); GetRangeMax(); GetPos(); SetPos(70); GetPos(); GetPageSize(); SetPageSize(4); GetPageSize(); SetLineSize(2); GetLineSize()')
Calls('SetTicFreq(10); GetNumTics(); GetTic(1); GetTic(5); SetTic(25); SetTic(99); GetNumTics(); GetTic(0); ClearTics(); GetNumTics(); SetSel(25, 35); GetSel(); SetSelStart(22); SetSelEnd(44); GetSelStart(); GetSelEnd(); ClearSel(); GetSel(); -SetUnicodeFormat(False); GetUnicodeFormat(); =_GUICtrlSlider_Destroy($hSlider)')
