#include <GuiImageList.au3>
#include <GuiTreeView.au3>
#include "data/calls.au3"

Global $hWindow = GUICreate("Items 8102", 400, 300), $hImages = _GUIImageList_Create(), $hTree = _GUICtrlTreeView_Create($hWindow, 0, 0, 200, 200, 0x13F)
GUISetState()
Using("_GUICtrlTreeView_", $hTree)
_GUIImageList_Add($hImages, _GUICtrlTreeView_CreateSolidBitMap($hTree, 0xFF0000, 32, 16))
Global $hM = Calls('Add(0, "m")'), $hZ = Calls('AddFirst($hM, "z")'), $hMY = Calls('AddChild($hM, "my", 1, 0)'), $hMX = Calls('AddChildFirst($hM, "mx")')
Global $hMB = Calls('InsertItem("mb", $hM, $hMX)'), $hDeep = Calls('InsertItem("deep", $hMY)')
Func Named($sCalls)
	For $sCall In StringSplit($sCalls, "; ", 3)
		Local $hItem = Calls("-" & $sCall)
		ConsoleWrite($sCall & ": " & ($hItem ? _GUICtrlTreeView_GetText($hTree, $hItem) : Masked($hItem)) & @LF)
	Next
EndFunc
Named('GetFirstItem(); GetLastItem(); GetLastChild($hM); GetLastChild($hZ); GetPrev($hM); GetPrev($hMX); GetPrev($hZ); GetPrevChild($hMY); GetPrevSibling($hMB); GetPrevSibling($hMX); GetItemByIndex($hM, 1); GetItemByIndex($hM, 7); GetItemByIndex(0, 1)')
Named('FindItem("MB"); FindItem("ee"); FindItem("ee", True); FindItem("m", True, $hMB); FindItemEx("m|my|deep"); FindItemEx("m|deep"); GetFirstVisible(); GetNextVisible($hZ); GetNextVisible($hM); GetPrevVisible($hM)')
Calls('Index($hMY); Index($hM); Level($hDeep); IsFirstItem($hZ); IsFirstItem($hMX); IsParent($hM, $hMY); IsParent($hM, $hDeep); GetSiblingCount($hMX); GetSiblingCount($hZ)')
Calls('GetExpanded($hM); GetVisible($hDeep); EnsureVisible($hDeep); GetExpanded($hM); ExpandedOnce($hM); GetVisible($hDeep); GetState($hM); SetState($hZ, 16); GetBold($hZ); SetState($hZ, 16, False); SetBold($hMX); GetBold($hMX)')
Calls('SetCut($hZ); GetCut($hZ); SetDropTarget($hZ); GetDropTarget($hZ); SetDropTarget($hZ, False); SetFocused($hZ); GetFocused($hZ); SetSelected($hMB); GetSelected($hMB); SelectItemByIndex($hM, 2); GetSelected($hMY); SetCheckedByIndex($hM, 0); GetChecked($hMX)')
Calls('GetStateImageIndex($hMX); SetStateImageIndex($hMX, 1); GetChecked($hMX); GetImageIndex($hMY); GetImageIndex($hZ); SetImageIndex($hZ, 1); GetImageIndex($hZ); SetSelectedImageIndex($hZ, 1); GetSelectedImageIndex($hZ)')
Calls('SetItemParam($hM, 77); GetItemParam($hM); GetParentParam($hMX); GetParentParam($hM); SetChildren($hZ); GetChildren($hZ); GetNormalImageList(); -SetNormalImageList($hImages); GetNormalImageList(); -SetStateImageList($hImages); GetStateImageList()')
Calls('GetBkColor(); SetBkColor(0x123456); GetBkColor(); SetTextColor(0x654321); GetTextColor(); SetLineColor(0x00FF01); GetLineColor(); -SetHeight(24); GetHeight(); SetIndent(30); GetIndent(); GetUnicodeFormat(); SetUnicodeFormat(True); GetVisibleCount()')
Global $aArea = _GUICtrlTreeView_DisplayRect($hTree, $hMB, True)
Calls('HitTest($aArea[0] + 4, $aArea[1] + 4); HitTest(100, 190); =_GUICtrlTreeView_HitTestItem($hTree, $aArea[0] + 4, $aArea[1] + 4) = $hMB; =DllStructGetData(_GUICtrlTreeView_HitTestEx($hTree, 100, 190), "Flags"); =DllStructGetData(_GUICtrlTreeView_DisplayRectEx($hTree, $hMB), 2)')
Calls('Sort(); SetIcon($hM, "shell32.dll", 3); GetEditControl(); EditText($hM); GetEditControl(); EndEdit(True); GetEditControl()')
Named('GetFirstItem()')
Calls('=_GUICtrlTreeView_Destroy($hTree); =$hTree')
