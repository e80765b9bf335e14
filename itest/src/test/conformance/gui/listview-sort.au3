#include <GuiListView.au3>
#include "check.au3"

GUICreate("Sorting 7720")
Global $idView = GUICtrlCreateListView("text|place", 0, 0, 200, 200)

; Tells which of two rows comes first. Wine misplaces the rows of a longer list.
Func First($sOne, $sOther, $iComparison, $iTimes = 1, $sCallback = "__GUICtrlListView_Sort")
	_GUICtrlListView_DeleteAllItems($idView)
	GUICtrlCreateListViewItem($sOne & "|1", $idView)
	GUICtrlCreateListViewItem($sOther & "|2", $idView)
	_GUICtrlListView_RegisterSortCallBack($idView, $iComparison, True, $sCallback)
	For $i = 1 To $iTimes
		_GUICtrlListView_SortItems($idView, 0)
	Next
	_GUICtrlListView_UnRegisterSortCallBack($idView)
	Return _GUICtrlListView_GetItemText($idView, 0, 1)
EndFunc

Func ByLength($iOne, $iOther, $hView)
	Return StringLen(_GUICtrlListView_GetItemText($hView, $iOne)) - StringLen(_GUICtrlListView_GetItemText($hView, $iOther))
EndFunc

For $sPair In StringSplit("1x 10x,2 10,x9y x10y,a B,b B,-3 2,-3 -10,1.5 1.25,9x 10x,2 a,9 10x,10 9x", ",", 2)
	Local $aTexts = StringSplit($sPair, " "), $sFirsts = ""
	For $iComparison = 0 To 2
		$sFirsts &= " " & First($aTexts[1], $aTexts[2], $iComparison) & First($aTexts[2], $aTexts[1], $iComparison)
	Next
	Show($sPair, $sFirsts)
Next
Show("twice", First("a", "b", 0, 2) & First("a", "b", 0, 3))
Show("callback", First("z", "bb", 0, 1, "ByLength") & First("bb", "z", 0, 1, "ByLength") & First("bb", "z", 0, 2, "ByLength"))
Show("register", _GUICtrlListView_RegisterSortCallBack($idView))
Show("sort", _GUICtrlListView_SortItems($idView, 1))
Show("unregister", _GUICtrlListView_UnRegisterSortCallBack($idView))
