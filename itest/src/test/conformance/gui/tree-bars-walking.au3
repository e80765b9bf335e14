#include <GuiStatusBar.au3>
#include <GuiTab.au3>
#include <GuiTreeView.au3>
#include "check.au3"

Local $hWindow = GUICreate("Walking 4128", 400, 300)
Local $idTree = GUICtrlCreateTreeView(0, 0, 150, 200)
Show("begin", _GUICtrlTreeView_BeginUpdate($idTree))
Local $idFruit = GUICtrlCreateTreeViewItem("Fruit", $idTree), $hFruit = _GUICtrlTreeView_GetItemHandle($idTree, $idFruit)
Local $hPear = _GUICtrlTreeView_AddChild($idTree, $hFruit, "Pear"), $hFig = _GUICtrlTreeView_AddChild($idTree, $hFruit, "Fig")
Show("end", _GUICtrlTreeView_EndUpdate($idTree))
Show("handle", $hFruit = GUICtrlGetHandle($idFruit))
Show("has children", _GUICtrlTreeView_GetChildren($idTree, $hFruit), 0, 0)
Show("has none", _GUICtrlTreeView_GetChildren($idTree, $hFig))
Show("first child", _GUICtrlTreeView_GetFirstChild($idTree, $hFruit) = $hPear)
Show("next child", _GUICtrlTreeView_GetNextChild($idTree, $hPear) = $hFig)
Show("next sibling", _GUICtrlTreeView_GetNextSibling($idTree, $hPear) = $hFig)
Show("no sibling", _GUICtrlTreeView_GetNextSibling($idTree, $hFig) = 0)
Show("closed", BitAND(GUICtrlRead($idFruit), 1024))
_GUICtrlTreeView_Expand($idTree, $hFruit)
Show("expanded", BitAND(GUICtrlRead($idFruit), 1024))
Show("delete children", _GUICtrlTreeView_DeleteChildren($idTree, $hFruit))
Show("left", _GUICtrlTreeView_GetCount($idTree))

Local $idTabs = GUICtrlCreateTab(160, 0, 200, 100)
For $sName In StringSplit("One|Two|Three", "|", 2)
	GUICtrlCreateTabItem($sName)
Next
GUICtrlCreateTabItem("")
Local $hBar = _GUICtrlStatusBar_Create($hWindow)
GUISetState()
_GUICtrlTab_SetCurFocus($idTabs, 1)
Show("focused tab", _GUICtrlTab_GetCurFocus($idTabs))
_GUICtrlTab_ActivateTab($idTabs, 2)
Show("activated tab", GUICtrlRead($idTabs))

Local $aEdges[3] = [50, 120, -1]
Show("set parts", _GUICtrlStatusBar_SetParts($hBar, $aEdges))
Show("parts", _GUICtrlStatusBar_GetCount($hBar))
WinMove($hWindow, "", Default, Default, 500, 400)
Sleep(300)
_GUICtrlStatusBar_Resize($hBar)
Local $aBar = ControlGetPos($hWindow, "", $hBar), $aClient = WinGetClientSize($hWindow)
Show("grown", $aClient[0] > 400)
Show("as wide as the window", $aBar[2] = $aClient[0])
Show("at the bottom", $aBar[1] + $aBar[3] = $aClient[1])
