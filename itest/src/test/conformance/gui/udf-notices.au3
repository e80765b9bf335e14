#include <GUIConstantsEx.au3>
#include <GuiEdit.au3>
#include <GuiListBox.au3>
#include <GuiListView.au3>
#include <GuiTab.au3>
#include <GuiTreeView.au3>
#include <WindowsConstants.au3>
#include "data/calls.au3"

Global $hWindow = GUICreate("Notices 8106", 420, 300, 20, 20), $idView = GUICtrlCreateListView("Part|Count", 0, 0, 200, 120, $LVS_EDITLABELS)
Global $hView = GUICtrlGetHandle($idView), $hTree = _GUICtrlTreeView_Create($hWindow, 210, 0, 200, 120, 0x3F), $g_bDrawn = False, $g_sEdited
Global $idList = GUICtrlCreateList("", 0, 130, 100, 100), $hTabs = _GUICtrlTab_Create($hWindow, 210, 130, 200, 100)
Global $hTop = _GUICtrlTreeView_Add($hTree, 0, "top"), $hLeaf = _GUICtrlTreeView_AddChild($hTree, $hTop, "leaf")
GUICtrlSetData($idList, "a|b")
For $i = 0 To 1
	_GUICtrlListView_AddItem($hView, "row " & $i, -1, 2000 + $i)
	_GUICtrlTab_InsertItem($hTabs, $i, "tab " & $i)
Next
GUISetState()
WinWaitActive($hWindow, "", 5)

; A struct behind a plain pointer.
Global $tText = DllStructCreate("wchar Text[20]"), $tItem = DllStructCreate($tagLVITEM)
$tItem.Text = DllStructGetPtr($tText)
$tItem.TextMax = 20
Calls('=GUICtrlSendMsg($idView, $LVM_GETITEMTEXTW, 1, DllStructGetPtr($tItem)); =$tText.Text; =_SendMessage(_GUICtrlListView_GetHeader($hView), $HDM_GETITEMCOUNT)')

GUIRegisterMsg($WM_NOTIFY, "Notified")
Using("_GUICtrlListView_", $hView)
Calls('SetItemSelected(1); SetItemSelected(1); SetItemSelected(1, False)')
Using("_GUICtrlTreeView_", $hTree)
Calls('-Expand($hTop); SelectItem($hLeaf); SelectItem($hTop)')
_GUICtrlEdit_SetText(_GUICtrlTreeView_EditText($hTree, $hLeaf), "renamed")
Calls('=Settle(); -EndEdit(); =Settle(); GetText($hLeaf); =$g_sEdited')
_GUICtrlEdit_SetText(_GUICtrlTreeView_EditText($hTree, $hLeaf), "refused")
Calls('=Settle(); -EndEdit(); =Settle(); GetText($hLeaf); =$g_sEdited; =$g_bDrawn')
GUIRegisterMsg($WM_NOTIFY, "")
Calls('-ClickItem($hTop); =Settle(); GetSelected($hTop)')
_GUICtrlListView_ClickItem($hView, 0)
_GUICtrlListBox_ClickItem(GUICtrlGetHandle($idList), 1)
_GUICtrlTab_ClickTab($hTabs, 1)
Calls('=Settle(); =_GUICtrlListView_GetSelectedIndices($hView); =_GUICtrlListView_GetSelectionMark($hView); =GUICtrlRead($idList); =_GUICtrlTab_GetCurSel($hTabs)')

Func Settle()
	Sleep(400)
EndFunc

Func Notified($hWindow, $iMessage, $wParam, $lParam)
	Local $tRow = DllStructCreate($tagNMLISTVIEW, $lParam), $tNode = DllStructCreate($tagNMTREEVIEW, $lParam)
	Switch $tRow.Code
		Case $LVN_ITEMCHANGED
			ConsoleWrite("row " & $tRow.Item & " " & $tRow.OldState & ">" & $tRow.NewState & " " & $tRow.Changed & " " & $tRow.Param & @LF)
		Case $TVN_SELCHANGEDW, $TVN_ITEMEXPANDEDW
			ConsoleWrite($tRow.Code & " " & $tNode.Action & " " & ($tNode.OldhItem = $hLeaf) & " " & _GUICtrlTreeView_GetText($hTree, $tNode.NewhItem) & @LF)
		Case $TVN_ENDLABELEDITW
			Local $tInfo = DllStructCreate($tagNMHDR & ";" & $tagTVITEMEX, $lParam), $sText = DllStructGetData(DllStructCreate("wchar[8]", $tInfo.Text), 1)
			$g_sEdited = ($tInfo.hItem = $hLeaf) & " " & $sText
			Return $sText <> "refused"
		Case $NM_CUSTOMDRAW
			If $tRow.hWndFrom <> $hView Then Return $GUI_RUNDEFMSG
			Local $tDraw = DllStructCreate($tagNMLVCUSTOMDRAW, $lParam)
			If $tDraw.dwDrawStage = $CDDS_PREPAINT Then Return $CDRF_NOTIFYITEMDRAW
			If $tDraw.dwItemSpec = 1 And $tDraw.lItemlParam = 2001 Then $g_bDrawn = True
	EndSwitch
	Return $GUI_RUNDEFMSG
EndFunc
