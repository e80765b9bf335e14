; Every type of control on one form. Run it with: tappet examples/gui/controls.au3
#include <GUIConstants.au3>
#include <GuiStatusBar.au3>

Global $hWindow = GUICreate("Orchard stock", 640, 440, -1, -1, $WS_OVERLAPPEDWINDOW)

Global $idFile = GUICtrlCreateMenu("&File")
Global $idOpen = GUICtrlCreateMenuItem("&Open..." & @TAB & "Ctrl+O", $idFile)
GUICtrlCreateMenuItem("", $idFile)
Global $idExit = GUICtrlCreateMenuItem("E&xit", $idFile)
Global $idAbout = GUICtrlCreateMenuItem("&About", GUICtrlCreateMenu("&Help"))
Global $aKeys[1][2] = [["^o", $idOpen]]
GUISetAccelerators($aKeys)

GUICtrlCreateIcon(@ScriptDir & "\icons\new.png", -1, 12, 10, 24, 24)
GUICtrlCreateLabel("Orchard stock", 42, 10, 300, 24, $SS_CENTERIMAGE)
GUICtrlSetFont(-1, 13, 700)
GUICtrlSetColor(-1, 0x1F5C99)

GUICtrlCreateGroup("New delivery", 12, 42, 290, 190)
GUICtrlCreateLabel("&Fruit", 24, 67, 60, 17)
Global $idFruit = GUICtrlCreateInput("Quince", 90, 63, 200, 21)
GUICtrlSetTip(-1, "The name on the crate")
GUICtrlCreateLabel("Store", 24, 95, 60, 17)
Global $idStore = GUICtrlCreateCombo("", 90, 91, 110, 21, $CBS_DROPDOWNLIST)
GUICtrlSetData(-1, "Barn|Cellar|Cold room", "Cellar")
Global $idCrates = GUICtrlCreateInput("12", 230, 91, 62, 21, $ES_NUMBER)
GUICtrlCreateUpdown($idCrates)
GUICtrlSetLimit(-1, 99, 1)
GUICtrlCreateLabel("Picked", 24, 123, 60, 17)
GUICtrlCreateDate("2026/10/09", 90, 119, 200, 21)
GUICtrlCreateRadio("Table", 90, 146, 60, 20)
GUICtrlSetState(-1, $GUI_CHECKED)
GUICtrlCreateRadio("Juice", 155, 146, 60, 20)
GUICtrlCreateCheckbox("Organic", 222, 146, 70, 20)
GUICtrlSetState(-1, $GUI_CHECKED)
GUICtrlCreateLabel("Ripeness", 24, 174, 60, 17)
Global $idRipeness = GUICtrlCreateSlider(86, 170, 208, 22)
GUICtrlSetData(-1, 65)
Global $idProgress = GUICtrlCreateProgress(24, 206, 176, 10)
GUICtrlSetData(-1, 65)
Global $idAdd = GUICtrlCreateButton("&Add", 215, 198, 75, 25, $BS_DEFPUSHBUTTON)

Global $idStock = GUICtrlCreateListView("Fruit            |Store          |Crates", 314, 48, 314, 184, -1, _
		$LVS_EX_FULLROWSELECT + $LVS_EX_CHECKBOXES)
For $sRow In StringSplit("Apple|Barn|40,Pear|Cellar|25,Plum|Cold room|8,Cherry|Cold room|3,Walnut|Barn|17", ",", 2)
	GUICtrlCreateListViewItem($sRow, $idStock)
Next
GUICtrlSetState(-1, $GUI_CHECKED + $GUI_FOCUS)
Global $idRemove = GUICtrlCreateMenuItem("Remove", GUICtrlCreateContextMenu($idStock))

GUICtrlCreateTab(12, 242, 420, 148)
GUICtrlSetResizing(-1, $GUI_DOCKAUTO)
GUICtrlCreateTabItem("Trees")
Global $idTrees = GUICtrlCreateTreeView(22, 274, 130, 106)
Global $idNorth = GUICtrlCreateTreeViewItem("North field", $idTrees)
GUICtrlCreateTreeViewItem("Apples", $idNorth)
GUICtrlCreateTreeViewItem("Pears", $idNorth)
GUICtrlCreateTreeViewItem("Walnuts", GUICtrlCreateTreeViewItem("South field", $idTrees))
GUICtrlSetState($idNorth, $GUI_EXPAND)
GUICtrlCreateList("", 160, 274, 110, 106)
GUICtrlSetData(-1, "Boskoop|Cox|Elstar|Gala|Topaz", "Elstar")
GUICtrlCreateGraphic(282, 274, 140, 106)
DrawHarvest()
GUICtrlCreateTabItem("Notes")
GUICtrlCreateEdit("Prune the pears in February." & @CRLF & "Order 200 crates.", 22, 274, 400, 106)
GUICtrlCreateTabItem("Label")
GUICtrlCreatePic(@ScriptDir & "\icons\save.png", 22, 274, 0, 0)
GUICtrlCreateTabItem("")
GUICtrlCreateMonthCal("2026/10/09", 442, 242, 186, 148)

Global $hStatus = _GUICtrlStatusBar_Create($hWindow, -1, "Ready")
GUISetState(@SW_SHOW)

While True
	Switch GUIGetMsg()
		Case $GUI_EVENT_CLOSE, $idExit
			Exit
		Case $idAdd
			GUICtrlCreateListViewItem(GUICtrlRead($idFruit) & "|" & GUICtrlRead($idStore) & "|" & GUICtrlRead($idCrates), $idStock)
			_GUICtrlStatusBar_SetText($hStatus, "Added " & GUICtrlRead($idFruit))
		Case $idRemove
			GUICtrlDelete(GUICtrlRead($idStock))
		Case $idRipeness
			GUICtrlSetData($idProgress, GUICtrlRead($idRipeness))
		Case $idOpen
			_GUICtrlStatusBar_SetText($hStatus, FileOpenDialog("Open", @ScriptDir, "Scripts (*.au3)|All files (*.*)", 1, "", $hWindow))
		Case $idAbout
			MsgBox(64, "About", "Every control here is made by an unchanged AutoIt function.", 0, $hWindow)
	EndSwitch
WEnd

Func DrawHarvest()
	Local $aHeights[5] = [35, 58, 47, 80, 96]
	GUICtrlSetGraphic(-1, $GUI_GR_COLOR, 0x5B9BD5, 0x5B9BD5)
	For $i = 0 To 4
		GUICtrlSetGraphic(-1, $GUI_GR_RECT, 6 + 27 * $i, 104 - $aHeights[$i], 20, $aHeights[$i])
	Next
	GUICtrlSetGraphic(-1, $GUI_GR_COLOR, 0x808080)
	GUICtrlSetGraphic(-1, $GUI_GR_MOVE, 0, 104)
	GUICtrlSetGraphic(-1, $GUI_GR_LINE, 139, 104)
EndFunc
