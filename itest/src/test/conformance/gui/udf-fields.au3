#include <GuiButton.au3>
#include <GuiComboBox.au3>
#include <GuiEdit.au3>
#include <GuiImageList.au3>
#include <GuiListBox.au3>
#include <WinAPIGdi.au3>
#include "data/calls.au3"

Global $hWindow = GUICreate("Fields 8105", 400, 300), $hImages = _GUIImageList_Create(16, 8), $hCopy, $tInfo
Global $hButton = _GUICtrlButton_Create($hWindow, "Go", 0, 0, 90, 30, $BS_AUTOCHECKBOX), $hEdit = _GUICtrlEdit_Create($hWindow, "abc def", 100, 0, 90, 24, $ES_PASSWORD)
Global $hList = _GUICtrlListBox_Create($hWindow, "", 0, 40, 100, 100, $LBS_EXTENDEDSEL), $hCombo = _GUICtrlComboBox_Create($hWindow, "one|two", 110, 40)
GUISetState()
Using("_GUIImageList_", $hImages)
Calls('AddMasked(_WinAPI_CreateSolidBitmap($hWindow, 0xFF0000, 48, 8), 0xFF); GetImageCount(); GetIconSize(); GetIconSizeEx(); GetIconWidth(); GetIconHeight()')
Using("_GUICtrlButton_", $hButton)
Calls('GetText(); SetText("Stop"); GetText(); GetCheck(); Click(); GetCheck(); SetCheck(0); GetCheck(); SetState(); =BitAND(_GUICtrlButton_GetState($hButton), 7); SetState(False); SetFocus(); GetFocus(); Enable(False); Enable(False); Enable(); Show(False); Show(); -SetSize(80, 20); =WinGetPos($hButton)[2]')
Calls('GetImage(); SetImage("none.bmp"); SetImageList($hImages, 1, 2, 3, 4, 5); GetImageList(); SetTextMargin(5, 6, 7, 8); GetTextMargin(); SetStyle($BS_AUTO3STATE); SetCheck(2); GetCheck(); =_GUICtrlButton_GetIdealSize($hButton)[0] > 20; =_GUICtrlButton_Destroy($hButton); =$hButton')
Using("_GUICtrlEdit_", $hEdit)
Global $aTabs[2] = [1, 16]
Calls('GetPasswordChar(); SetPasswordChar("#"); GetPasswordChar(); SetPasswordChar(); GetPasswordChar(); -ReplaceSel("x"); CanUndo(); EmptyUndoBuffer(); CanUndo(); GetCueBanner(); -SetCueBanner("hint"); GetCueBanner(); SetMargins(3, 7, 9); GetMargins(); SetMargins(2, 0, 4); GetMargins()')
Calls('-SetText("abc def"); CharFromPos(_GUICtrlEdit_PosFromChar($hEdit, 3)[0], 5); SetTabStops($aTabs); =_GUICtrlEdit_Destroy($hEdit)')
Using("_GUICtrlListBox_", $hList)
Calls('-InitStorage(9, 9); -AddString("pear"); -AddString("fig"); -AddString("apple"); -AddString("Lime"); GetTextLen(2); SwapString(0, 1); GetText(0); SwapString(0, 9); Sort(); SelItemRange(1, 2); GetSelItems(); SelItemRangeEx(2, 1); GetSelItems(); SetCaretIndex(3); GetCaretIndex(); SetAnchorIndex(1); GetAnchorIndex()')
Calls('SetItemHeight(20); GetItemHeight(); =_GUICtrlListBox_GetItemRect($hList, 2)[1]; =DllStructGetData(_GUICtrlListBox_GetItemRectEx($hList, 2), 4); ItemFromPoint(5, 45); ItemFromPoint(500, 45); SetHorizontalExtent(300); GetHorizontalExtent(); UpdateHScroll(); =_GUICtrlListBox_GetHorizontalExtent($hList) < 99; GetListBoxInfo()')
Calls('GetLocale(); GetLocaleCountry(); GetLocaleLang(); GetLocalePrimLang(); GetLocaleSubLang(); SetLocale(1043); GetLocale(); =_GUICtrlListBox_Destroy($hList)')
Using("_GUICtrlComboBox_", $hCombo)
Calls('-InitStorage(9, 9); GetLBTextLen(1); -SetEditText("abcdef"); SetEditSel(1, 3); GetEditSel(); ReplaceEditSel("-"); GetEditText(); LimitText(4); SetDroppedWidth(250); GetDroppedWidth(); -SetMinVisible(7); GetMinVisible(); -SetCueBanner("hint"); -GetCueBanner(); GetTopIndex(); SetTopIndex(0)')
Calls('GetComboBoxInfo($tInfo); =_GUICtrlEdit_GetText($tInfo.hEdit); GetLocale(); GetLocaleCountry(); GetLocaleLang(); GetLocalePrimLang(); GetLocaleSubLang(); =_GUICtrlComboBox_Destroy($hCombo)')
