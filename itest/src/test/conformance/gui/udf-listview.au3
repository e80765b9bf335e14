#include <GuiImageList.au3>
#include <GuiListView.au3>
#include <WinAPISysWin.au3>
#include "data/calls.au3"

Global $hWindow = GUICreate("Rows 8101", 400, 300), $hImages = _GUIImageList_Create()
Global $hView = _GUICtrlListView_Create($hWindow, "A|B|C", 0, 0, 300, 150, $LVS_REPORT + $LVS_EDITLABELS), $hOther = _GUICtrlListView_Create($hWindow, "A|B|C", 0, 160, 300, 100)
GUISetState()
Using("_GUICtrlListView_", $hView)
For $i = 0 To 29
	_GUICtrlListView_AddItem($hView, "row " & $i, Mod($i, 2), 1000 + $i)
	If $i < 2 Then _GUIImageList_Add($hImages, _GUICtrlListView_CreateSolidBitMap($hView, 0xFF0000, 16, 16))
Next
Calls('-SetExtendedListViewStyle($LVS_EX_SUBITEMIMAGES); GetImageList(1); SetImageList($hImages, 1); GetImageList(1); GetHeader(); GetItem(1); SetItem("new", 1, 0, 0, 7, 2); GetItem(1); SetItem("cell", 1, 1, 1); GetItemImage(1, 1); GetItemImage(3)')
Calls('GetItemIndent(1); SetItemIndent(2, 1); GetItemIndent(2); FindParam(1005); FindParam(5); SetItemCount(100); GetItemCount(); RedrawItems(0, 2)')
Calls('SetItemCut(2); GetItemCut(2); SetItemDropHilited(2); GetItemDropHilited(2); SetItemFocused(2); GetItemFocused(2); GetItem(2); SetItemFocused(3); GetItemFocused(2); GetNextItem(-1, 0, 4); GetNextItem(-1, 0, 1)')
Calls('SetItemState(4, 2, 2); GetItemState(4, 15); SetItemStateImage(4, 2); GetItemStateImage(4); GetNextItem(9, 1); GetNextItem(1, 2, 0); -SetSelectionMark(6); GetSelectionMark(); SetSelectionMark(7)')
Global $iId = _GUICtrlListView_MapIndexToID($hView, 5), $tItem = DllStructCreate($tagLVITEM), $tFind = DllStructCreate($tagLVFINDINFO)
$tItem.Mask = $LVIF_PARAM
$tItem.Item = 8
$tFind.Flags = $LVFI_STRING
Calls('DeleteItem(0); MapIDToIndex($iId); GetItemEx($tItem); =$tItem.Param; =DllStructSetData($tItem, "Param", 44); SetItemEx($tItem); GetItemParam(8); FindItem(-1, $tFind, "ROW 12"); FindItem(-1, $tFind, "row")')
Calls('SetBkColor(0x123456); GetBkColor(); SetTextColor(0x654321); GetTextColor(); SetTextBkColor(0xABCDEF); GetTextBkColor(); GetUnicodeFormat(); SetUnicodeFormat(True)')
Calls('GetView(); GetViewDetails(); GetViewLarge(); GetViewList(); GetViewSmall(); GetViewTile(); SetView(2); GetViewList(); GetView(); SetView(1); SetSelectedColumn(1); GetSelectedColumn(); -Arrange()')
Calls('GetColumnOrder(); SetColumnOrder("2|0|1"); GetColumnOrderArray(); =_GUICtrlListView_GetColumn($hView, 2)[5]; GetItemText(0, 1)')
Global $aOrder[4] = [3, 0, 1, 2]
Calls('SetColumnOrderArray($aOrder); GetColumnOrder(); =_GUICtrlListView_GetStringWidth($hView, "wide text") > 20; =_GUICtrlListView_GetCounterPage($hView) > 4')
Global $aRow = _GUICtrlListView_GetItemRect($hView, 2, 0), $aCell = _GUICtrlListView_GetSubItemRect($hView, 2, 1)
Calls('=$aRow[1] = $aCell[1]; =$aCell[2] - $aCell[0] = _GUICtrlListView_GetColumnWidth($hView, 1); =_GUICtrlListView_SubItemHitTest($hView, $aCell[0] + 30, $aCell[1] + 3)[1]; =DllStructGetData(_GUICtrlListView_GetItemRectEx($hView, 2), 2) = $aRow[1]')
Calls('=_GUICtrlListView_GetItemPosition($hView, 2)[1] = $aRow[1]; =_GUICtrlListView_GetItemPositionY($hView, 2) = $aRow[1]; =_GUICtrlListView_GetItemPositionX($hView, 2) < 40; Scroll(0, 3 * ($aRow[3] - $aRow[1])); GetTopIndex()')
Calls('CopyItems($hOther, True); =_GUICtrlListView_GetItemTextString($hOther, 0); =_GUICtrlListView_GetItemCount($hOther); GetItemCount()')
Calls('GetEditControl(); EditLabel(4); GetEditControl(); CancelEditLabel(); GetEditControl()')
Calls('=_GUICtrlListView_Destroy($hOther); =$hOther')
