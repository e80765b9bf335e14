#include <GuiHeader.au3>
#include <GuiImageList.au3>
#include <GuiListView.au3>
#include <WinAPI.au3>
#include "data/calls.au3"

Global $hWindow = GUICreate("Header 8201", 400, 300), $hHeader = _GUICtrlHeader_Create($hWindow), $hImages = _GUIImageList_Create(11, 11)
Global $aOrder[4] = [3, 2, 0, 1], $tItem = DllStructCreate($tagHDITEM), $tArea = _WinAPI_GetClientRect($hWindow), $hRed = _WinAPI_CreateSolidBitmap($hWindow, 0xFF0000, 11, 11)
GUISetState()
_GUIImageList_Add($hImages, $hRed)
Using("_GUICtrlHeader_", $hHeader)
Calls('=ControlGetPos($hWindow, "", $hHeader); AddItem("a"); AddItem("b", 70, 1, 0, True); InsertItem(0, "c", 30, 2); InsertItem(9, "z"); InsertItem(-1, "y"); DeleteItem(3); DeleteItem(7); GetItemCount(); GetItemText(0); GetItemWidth(2); GetItemWidth(9)')
Calls('GetItemFormat(0); GetItemFormat(2); GetItemFormat(9); GetItemAlign(0); GetItemAlign(2); GetItemDisplay(2); GetItemFlags(2); GetItemImage(2); GetItemOrder(1); GetItemBitmap(0); GetItemParam(0); GetItemRect(1); GetItemRect(9); GetItemRectEx(1)')
Calls('HitTest(10, 5); HitTest(30, 5); HitTest(300, 5); HitTest(10, -5); HitTest(10, 99); HitTest(-5, 5); HitTest(500, 5)')
Calls('SetItemAlign(0, 1); GetItemFormat(0); SetItemAlign(9, 1); SetItemDisplay(0, 11); GetItemFormat(0); SetItemFlags(0, 15); GetItemFormat(0); SetItemFlags(0, 0); GetItemFormat(0); SetItemImage(1, 3); GetItemImage(1); SetItemImage(9, 0); SetItemFormat(1, 0); SetItemText(1, "q"); GetItemText(1); SetItemText(9, "q")')
Calls('SetItemBitmap(2, $hRed); GetItemFormat(2); =_GUICtrlHeader_GetItemBitmap($hHeader, 2) = $hRed; SetItemParam(0, 77); GetItemParam(0); SetItemWidth(1, 0); HitTest(32, 5); SetItemOrder(0, 2); GetOrderArray(); SetItemOrder(0, 9); GetOrderArray(); SetOrderArray($aOrder); GetOrderArray(); OrderToIndex(0); OrderToIndex(9)')
$tItem.Mask = BitOR($HDI_WIDTH, $HDI_PARAM)
$tItem.XY = 44
Calls('SetItem(1, $tItem); GetItemWidth(1); GetItem(0, $tItem); =$tItem.XY; =$tItem.Param; GetItem(9, $tItem)')
Calls('GetBitmapMargin(); SetBitmapMargin(9); GetBitmapMargin(); SetHotDivider(False, 1); SetHotDivider(True, 0x50005); GetImageList(); SetImageList($hImages); GetImageList(); =_GUIImageList_GetIconSize(_GUICtrlHeader_CreateDragImage($hHeader, 0)); CreateDragImage(9)')
Calls('ClearFilter(0); ClearFilterAll(); EditFilter(0); GetFilterText(0); SetFilterChangeTimeout(300); SetFilterChangeTimeout(400); GetUnicodeFormat(); SetUnicodeFormat(False); GetUnicodeFormat(); SetUnicodeFormat(True)')
Global $tPlace = _GUICtrlHeader_Layout($hHeader, $tArea)
Calls('=$tPlace.hWnd = $hHeader; =$tPlace.CX; =$tPlace.Flags; =$tPlace.CY = $tArea.Top; =$tArea.Top > 10; =_GUICtrlHeader_Destroy($hWindow); =_GUICtrlHeader_Destroy($hHeader); GetItemCount()')

Global $idView = GUICtrlCreateListView("aa|bb|cc", 0, 30, 200, 100), $hOwn = _GUICtrlListView_GetHeader($idView)
Using("_GUICtrlHeader_", $hOwn)
Calls('=IsHWnd($hOwn); =_WinAPI_GetClassName($hOwn); =_WinAPI_GetParent($hOwn) = GUICtrlGetHandle($idView); =ControlGetHandle($hWindow, "", "SysHeader321") = $hOwn; =_WinAPI_GetDlgCtrlID($hOwn); =Hex(_WinAPI_GetWindowLong($hOwn, $GWL_STYLE), 8); =WinGetClassList($hWindow)')
Calls('GetItemCount(); GetItemFormat(1); GetItemText(1); SetItemWidth(1, 77); =_GUICtrlListView_GetColumnWidth($idView, 1); SetItemText(1, "n"); SetItemAlign(1, 1); =_GUICtrlListView_GetColumn($idView, 1); SetItemOrder(0, 1); =_GUICtrlListView_GetColumnOrder($idView)')
Calls('=ControlDisable($hWindow, "", $hOwn); =ControlCommand($hWindow, "", $hOwn, "IsEnabled"); =ControlCommand($hWindow, "", $idView, "IsEnabled"); =GUICtrlDelete($idView); =IsHWnd($hOwn)')
