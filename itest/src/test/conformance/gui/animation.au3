#include <AVIConstants.au3>
#include <GUIConstantsEx.au3>
#include "check.au3"
#include "data/avi.au3"

WriteAvi("a.avi", False, Repeated("01", 640) & "|" & Repeated("02", 640))
Show("no window", GUICtrlCreateAvi("a.avi", 0, 0, 0))
Local $hWindow = GUICreate("Animation 5531")
Local $idAvi = GUICtrlCreateAvi("a.avi", 0, 1, 2)
Place("its own size", $idAvi)
Place("whatever is asked", GUICtrlCreateAvi("a.avi", 0, 50, 2, 60, 70))
Place("unless centred", GUICtrlCreateAvi("a.avi", 0, 120, 2, 60, 70, $ACS_CENTER))
Local $idMissing = GUICtrlCreateAvi("missing.avi", 0, 200, 2, 44, 55)
Place("missing", $idMissing)
Show("no name", GUICtrlCreateAvi("", 0, 0, 0))
Show("negative subfile", GUICtrlCreateAvi("a.avi", -1, 0, 0))
Show("class", ControlGetHandle($hWindow, "", "SysAnimate321") = GUICtrlGetHandle($idAvi))
Show("read", GUICtrlRead($idAvi))
Show("set data", GUICtrlSetData($idAvi, "x") & GUICtrlRead($idAvi))
Show("colours", GUICtrlSetColor($idAvi, 1) & GUICtrlSetBkColor($idAvi, 1))
Show("start", GUICtrlSetState($idAvi, $GUI_AVISTART))
Show("stop", GUICtrlSetState($idAvi, $GUI_AVISTOP))
Show("hide", GUICtrlSetState($idAvi, $GUI_HIDE) & " " & GUICtrlGetState($idAvi))
Show("close", GUICtrlSetState($idAvi, $GUI_AVICLOSE))
Show("start when closed", GUICtrlSetState($idAvi, $GUI_AVISTART))
Show("start when missing", GUICtrlSetState($idMissing, $GUI_AVISTART))
Show("delete", GUICtrlDelete($idAvi))

Func Place($sLabel, $idControl)
	Show($sLabel & " " & $idControl, ControlGetPos($hWindow, "", $idControl))
EndFunc
