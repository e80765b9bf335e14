#include <GuiMenu.au3>
#include <WinAPIGdi.au3>
#include "data/calls.au3"

Global $hWindow = GUICreate("Menus 8103", 300, 200), $hMenu = _GUICtrlMenu_CreatePopup(), $hSub = _GUICtrlMenu_CreateMenu(), $hBar = _GUICtrlMenu_CreateMenu()
Global $hBitmap = _WinAPI_CreateSolidBitmap($hWindow, 0xFF0000, 11, 11)
Using("_GUICtrlMenu_", $hMenu)
Calls('AddMenuItem("&Open", 100); AddMenuItem(""); AddMenuItem("More", 0, $hSub); InsertMenuItem(1, "&Save", 101); AppendMenu(8, 102, "Last"); =_GUICtrlMenu_AddMenuItem($hSub, "Inner", 200); GetItemCount(); IsMenu(); =_GUICtrlMenu_IsMenu(5); =_GUICtrlMenu_GetItemCount(5)')
Calls('GetItemText(1); GetItemText(200, False); GetItemText(9); GetItemID(1); GetItemType(2); GetItemType(0); =_GUICtrlMenu_GetItemSubMenu($hMenu, 3) = $hSub; GetItemSubMenu(0); FindItem("Save"); FindItem("as", True); FindItem("no"); MapAccelerator("s"); GetItemInfo(4)')
Calls('CheckMenuItem(0); CheckMenuItem(0, False); CheckMenuItem(9); SetItemChecked(1); GetItemChecked(1); SetItemDefault(1); GetItemDefault(1); GetItemState(1); GetItemStateEx(1); GetMenuDefaultItem(); SetMenuDefaultItem(0); GetMenuDefaultItem(False)')
Calls('EnableMenuItem(1, 1); GetItemGrayed(1); GetItemDisabled(1); GetItemEnabled(1); GetItemState(1); EnableMenuItem(1); EnableMenuItem(9); SetItemDisabled(1); GetItemStateEx(1); SetItemEnabled(1); GetItemStateEx(1); SetItemGrayed(1); GetItemStateEx(1); SetItemGrayed(1, False); SetItemEnabled(1, False); GetItemStateEx(1)')
Calls('SetItemHighlighted(4); GetItemHighlighted(4); SetItemState(4, 8, False); GetItemStateEx(4); CheckRadioItem(0, 1, 0); GetItemType(0); GetItemChecked(1); SetItemType(1, 0x200); GetItemType(1); GetItemText(1); SetItemText(0, "New"); GetItemText(0); SetItemID(0, 110); GetItemID(0); SetItemData(0, 5); GetItemData(110, False)')
Calls('SetItemBmp(0, $hBitmap); GetItemBmp(0); GetItemBmpChecked(0); SetItemBitmaps(0, $hBitmap, 0); GetItemBmpChecked(0); GetItemBmpUnchecked(0); SetItemBmpChecked(1, $hBitmap); SetItemBmpUnchecked(1, $hBitmap); GetItemBmpUnchecked(1)')
Global $tItem = _GUICtrlMenu_GetItemInfo($hMenu, 0), $tMenu = _GUICtrlMenu_GetMenuInfo($hMenu)
$tItem.Mask = $MIIM_ID
$tItem.ID = 120
Calls('SetItemInfo(0, $tItem); GetItemID(0); InsertMenuItemEx(0, $tItem); GetItemCount(); DeleteMenu(0); RemoveMenu(3); =_GUICtrlMenu_IsMenu($hSub); SetItemSubMenu(0, $hSub); GetItemStateEx(0); DeleteMenu(9)')
Calls('GetMenuInfo(); SetMenuInfo($tMenu); GetMenuStyle(); SetMenuStyle(0x80000000); GetMenuStyle(); SetMenuData(4); GetMenuData(); SetMenuHeight(99); GetMenuHeight(); SetMenuContextHelpID(6); GetMenuContextHelpID(); SetMenuBackground(0); GetMenuBackground()')
Using("_GUICtrlMenu_", $hWindow)
Calls('GetMenu(); =_GUICtrlMenu_AddMenuItem($hBar, "File", 0, $hMenu); SetMenu($hBar); DrawMenuBar(); =_GUICtrlMenu_GetMenu($hWindow) = $hBar; SetMenu(0); =_GUICtrlMenu_DestroyMenu($hBar); =_GUICtrlMenu_IsMenu($hSub); =_GUICtrlMenu_GetItemID(_GUICtrlMenu_GetSystemMenu($hWindow), 6)')
Global $idFile = GUICtrlCreateMenu("&File"), $idItem = GUICtrlCreateMenuItem("Quit", $idFile)
Using("_GUICtrlMenu_", _GUICtrlMenu_GetItemSubMenu(_GUICtrlMenu_GetMenu($hWindow), 0))
Calls('=$g_vFirst = GUICtrlGetHandle($idFile); GetItemID(0); SetItemText(0, "Leave"); SetItemChecked(0); =GUICtrlRead($idItem, 1); =GUICtrlRead($idItem)')
