#include <ScrollBarConstants.au3>
#include <GuiComboBox.au3>
#include <GuiEdit.au3>
#include <GuiListBox.au3>
#include <GuiListView.au3>
#include <SendMessage.au3>
#include <WindowsConstants.au3>
#include "check.au3"

Local $hWindow = GUICreate("Include controls 4127", 500, 400)
Local $hCombo = _GUICtrlComboBox_Create($hWindow, "apple|apricot|fig", 0, 0, 150, 100)
Local $hEdit = _GUICtrlEdit_Create($hWindow, "start", 0, 40, 150, 80)
Local $hList = _GUICtrlListBox_Create($hWindow, "", 0, 140, 150, 80)
Local $hView = _GUICtrlListView_Create($hWindow, "Name|Size", 200, 0, 250, 120)
GUISetState()

Show("combo entries", _GUICtrlComboBox_GetList($hCombo))
Show("combo begin", _GUICtrlComboBox_BeginUpdate($hCombo))
_GUICtrlComboBox_AddString($hCombo, "plum")
Show("combo end", _GUICtrlComboBox_EndUpdate($hCombo))
Show("combo count", _GUICtrlComboBox_GetCount($hCombo))
Show("closed", _GUICtrlComboBox_GetDroppedState($hCombo))
_GUICtrlComboBox_SetEditText($hCombo, "apr")
_GUICtrlComboBox_AutoComplete($hCombo)
Show("completed", _GUICtrlComboBox_GetEditText($hCombo))

Show("edit text", _GUICtrlEdit_GetText($hEdit))
Show("nothing to undo", _GUICtrlEdit_CanUndo($hEdit))
_GUICtrlEdit_SetSel($hEdit, 0, 2)
_GUICtrlEdit_ReplaceSel($hEdit, "c")
Show("can undo", _GUICtrlEdit_CanUndo($hEdit))
Show("undo", _GUICtrlEdit_Undo($hEdit))
Show("undone", _GUICtrlEdit_GetText($hEdit))
_GUICtrlEdit_SetModify($hEdit, False)
Show("unmodified", _GUICtrlEdit_GetModify($hEdit))
_GUICtrlEdit_SetModify($hEdit, True)
Show("modified", _GUICtrlEdit_GetModify($hEdit))
Local $sLines = ""
For $i = 1 To 40
	$sLines &= "line " & $i & @CRLF
Next
Show("edit begin", _GUICtrlEdit_BeginUpdate($hEdit))
_GUICtrlEdit_SetText($hEdit, $sLines)
Show("edit end", _GUICtrlEdit_EndUpdate($hEdit))
Sleep(200)
Show("first line", _GUICtrlEdit_GetFirstVisibleLine($hEdit))
Show("scroll by lines", _GUICtrlEdit_LineScroll($hEdit, 0, 5))
Show("first line", _GUICtrlEdit_GetFirstVisibleLine($hEdit))
_GUICtrlEdit_Scroll($hEdit, $SB_LINEDOWN)
Show("first line", _GUICtrlEdit_GetFirstVisibleLine($hEdit))
Show("line count by message", Number(_SendMessageA($hEdit, $EM_GETLINECOUNT)) = 41)

Show("list begin", _GUICtrlListBox_BeginUpdate($hList))
For $i = 10 To 40
	_GUICtrlListBox_AddString($hList, "entry " & $i)
Next
Show("list end", _GUICtrlListBox_EndUpdate($hList))
Show("set data", _GUICtrlListBox_SetItemData($hList, 2, 77))
Show("data", _GUICtrlListBox_GetItemData($hList, 2))
Show("no data", _GUICtrlListBox_GetItemData($hList, 3))
Sleep(200)
Show("top", _GUICtrlListBox_GetTopIndex($hList))
Show("set top", _GUICtrlListBox_SetTopIndex($hList, 7))
Show("top", _GUICtrlListBox_GetTopIndex($hList))

For $i = 0 To 39
	_GUICtrlListView_AddItem($hView, "row " & $i)
Next
_GUICtrlListView_SetColumnWidth($hView, 0, 100)
_GUICtrlListView_SetColumnWidth($hView, 1, 100)
Sleep(400)
Show("columns", _GUICtrlListView_GetColumnCount($hView))
Show("top row", _GUICtrlListView_GetTopIndex($hView))
Show("no mark", _GUICtrlListView_GetSelectionMark($hView))
_GUICtrlListView_SetItemSelected($hView, 3, True, True)
Show("mark", _GUICtrlListView_GetSelectionMark($hView))
_GUICtrlListView_EnsureVisible($hView, 39)
Sleep(200)
Show("scrolled", _GUICtrlListView_GetTopIndex($hView) > 30)
Show("justify", _GUICtrlListView_JustifyColumn($hView, 1, 1))
Show("alignment", _GUICtrlListView_GetColumn($hView, 1)[0])
Show("hide", _GUICtrlListView_HideColumn($hView, 1))
Show("hidden width", _GUICtrlListView_GetColumnWidth($hView, 1))
Show("destroy", _GUICtrlListView_Destroy($hView))
Show("destroyed", ControlGetHandle($hWindow, "", "SysListView321") = 0)
