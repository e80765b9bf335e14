#include <GuiImageList.au3>
#include <GuiListView.au3>
#include <WinAPI.au3>
#include <WindowsConstants.au3>
#include "data/calls.au3"

Global $hWindow = GUICreate("Icons 8204", 640, 300), $hView = _GUICtrlListView_Create($hWindow, "aa|bb", 0, 0, 320, 280), $aDrag, $g_tText = DllStructCreate("wchar[20]"), $g_bHinted = False
For $i = 1 To 6
	_GUICtrlListView_AddItem($hView, "r" & $i)
Next
GUISetState()
Using("_GUICtrlListView_", $hView)
Calls('ApproximateViewWidth(); =_GUICtrlListView_ApproximateViewHeight($hView, 12) > _GUICtrlListView_ApproximateViewRect($hView)[1]; GetOrigin(); GetViewRect(); SetItemPosition(1, 50, 50); GetGroupRect(1); -GetFocusedGroup(); GetISearchString(); GetHotCursor()')
Calls('GetCallbackMask(); SetCallBackMask(33); GetCallbackMask(); SetCallBackMask(0); GetHoverTime(); SetHoverTime(50); GetHoverTime(); SetHotItem(2); GetHotItem(); SetHotItem(-1); =_GUICtrlListView_GetBkImage($hView)[0]; SetBkImage("none.bmp"); SetBkImage(); CreateDragImage(9)')
$aDrag = _GUICtrlListView_CreateDragImage($hView, 1)
Calls('=_GUIImageList_GetImageCount($aDrag[0]); =$aDrag[2] > 20; =_GUICtrlListView_DrawDragImage($hView, $aDrag)')
Calls('SetView(0); -SetIconSpacing(100, 60); GetItemSpacing(); GetItemSpacingX(); GetItemSpacingY(); SetIconSpacing(90, 70); Arrange(); =_GUICtrlListView_GetItemPositionX($hView, 1) - _GUICtrlListView_GetItemPositionX($hView, 0); GetOriginX(); GetOriginY()')
Calls('SetItemPosition(1, 150, 190); GetItemPosition(1); SetItemPosition(9, 1, 1); SetItemPosition32(2, 40, 180); GetItemPosition(2); FindNearest(140, 190, 1); =_GUICtrlListView_GetViewRect($hView)[3] > 190; Arrange(); =_GUICtrlListView_GetItemPositionY($hView, 1) < 20')

Global $idVirtual = GUICtrlCreateListView("aa|bb", 320, 0, 320, 280, BitOR($LVS_OWNERDATA, $LVS_SHOWSELALWAYS)), $hVirtual = GUICtrlGetHandle($idVirtual)
GUIRegisterMsg($WM_NOTIFY, "Notified")
Using("_GUICtrlListView_", $hVirtual)
Calls('SetItemCount(2000000); GetItemCount(); GetItemText(1999999); GetItemText(7, 1); GetItemTextString(3); SetItemText(0, "x"); SetItemSelected(1500000, True, True); GetSelectedCount(); GetNextItem(); GetItemFocused(1500000); SetItemCount(10); GetSelectedCount()')
For $i = 1 To 300
	If $g_bHinted Then ExitLoop
	Sleep(10)
Next
Calls('=$g_bHinted; DeleteAllItems(); GetItemCount()')

; The first column's text is pointed to, and the second's is copied into the room that the list view has.
Func Notified($hWindow, $iMessage, $wParam, $lParam)
	Local $tInfo = DllStructCreate($tagNMLVDISPINFO, $lParam)
	If $tInfo.hWndFrom <> $hVirtual Then Return
	If $tInfo.Code = $LVN_ODCACHEHINT Then $g_bHinted = True
	If $tInfo.Code <> $LVN_GETDISPINFOW Or Not BitAND($tInfo.Mask, $LVIF_TEXT) Then Return
	DllStructSetData($tInfo.SubItem ? DllStructCreate("wchar[20]", $tInfo.Text) : $g_tText, 1, $tInfo.Item & "/" & $tInfo.SubItem)
	If $tInfo.SubItem = 0 Then $tInfo.Text = DllStructGetPtr($g_tText)
EndFunc
