#include <GuiComboBoxEx.au3>
#include <GuiImageList.au3>
#include <WinAPI.au3>
#include "data/calls.au3"

Global $hWindow = GUICreate("Combo 8202", 400, 300), $hCombo = _GUICtrlComboBoxEx_Create($hWindow, "one|two", 0, 50, 200, 100), $hImages = _GUIImageList_Create(), $sText, $tInfo
Global $tItem = DllStructCreate($tagCOMBOBOXEXITEM)
GUISetState()
WinWaitActive($hWindow, "", 5)
_GUIImageList_Add($hImages, _GUICtrlComboBoxEx_CreateSolidBitMap($hCombo, 0xFF0000, 16, 16))
Using("_GUICtrlComboBoxEx_", $hCombo)
Calls('=_WinAPI_GetClassName($hCombo); GetList(); GetCurSel(); AddString("three", 1, 2, 3, 4, 5); InsertString("zero", 0); InsertString("far", 9); GetListArray(); GetItem(0); GetItem(3); GetItem(9); GetItemImage(3); GetItemSelectedImage(3); GetItemOverlayImage(3); GetItemIndent(3); GetItemParam(0)')
Calls('GetItemText(3, $sText); =$sText; GetItemText(9, $sText); =$sText; GetItemTextLen(3); SetItem("TWO", 2, 1); GetItem(2); SetItem("x", 9); SetItemImage(0, 4); SetItemIndent(0, 1); SetItemParam(0, 8); SetItemOverlayImage(0, 2); SetItemSelectedImage(0, 3); GetItem(0); SetItemImage(9, 1)')
$tItem.Mask = $CBEIF_INDENT
$tItem.Item = 3
Calls('GetItemEx($tItem); =$tItem.Indent; =DllStructSetData($tItem, "Item", 1); SetItemEx($tItem); GetItemIndent(1); FindStringExact("two"); FindStringExact("tw"); SetCurSel(1); GetCurSel(); SetCurSel(-1); DeleteString(0); DeleteString(9); GetCount()')
Calls('GetExtendedStyle(); SetExtendedStyle($CBES_EX_CASESENSITIVE); FindStringExact("two"); SetExtendedStyle(1, 1); GetExtendedStyle(); GetExtendedUI(); SetExtendedUI(True); GetExtendedUI(); GetImageList(); SetImageList($hImages); GetImageList()')
; Wine's functions for the field do not find it, so the field itself is asked.
Global $hField = _GUICtrlComboBoxEx_GetEditControl($hCombo)
Calls('SetEditText(""); GetEditText(); GetEditSel(); -SetEditSel(0, 0); ReplaceEditSel(""); LimitText(30); SetCurSel(0); =_SendMessage($hField, 0xE); =_GUICtrlComboBox_GetCount(_GUICtrlComboBoxEx_GetComboControl($hCombo)); GetComboBoxInfo($tInfo)')
Calls('=UBound(_GUICtrlComboBoxEx_GetDroppedControlRect($hCombo)); =_GUICtrlComboBoxEx_GetDroppedControlRectEx($hCombo).Left = WinGetPos($hCombo)[0]; GetDroppedState(); ShowDropDown(True); GetDroppedState(); ShowDropDown(); SetDroppedWidth(300); GetDroppedWidth(); SetItemHeight(0, 30); GetItemHeight(0)')
Calls('GetLocale(); GetLocaleCountry(); GetLocaleLang(); GetLocalePrimLang(); GetLocaleSubLang(); GetMinVisible(); SetMinVisible(5); GetMinVisible(); GetTopIndex(); SetTopIndex(1); GetUnicode(); SetUnicode(False); GetUnicode(); SetUnicode(); =_GUICtrlComboBoxEx_InitStorage($hCombo, 10, 100) >= 10')
Calls('BeginUpdate(); ResetContent(); EndUpdate(); GetCount(); GetList(); GetListArray(); AddDir("data\calls.*"); GetList(); AddDir("none.*"); =_GUICtrlComboBoxEx_Destroy($hCombo)')

Global $idPlain = GUICtrlCreateCombo("", 0, 100, 200, 100)
Using("_GUICtrlComboBox_", $idPlain)
Calls('GetListArray(); =_GUICtrlComboBox_GetDroppedControlRect($idPlain)[2] - _GUICtrlComboBox_GetDroppedControlRectEx($idPlain).Left; GetExtendedUI(); SetExtendedUI(True); GetExtendedUI(); GetHorizontalExtent(); SetHorizontalExtent(400); GetHorizontalExtent()')
Calls('-SetItemHeight(25); =_GUICtrlComboBox_GetItemHeight($idPlain) >= 25; =ControlGetPos($hWindow, "", $idPlain); SetItemHeight(40000)')
