#include <GuiImageList.au3>
#include <GuiReBar.au3>
#include <GuiToolbar.au3>
#include <WinAPI.au3>
#include <WindowsConstants.au3>
#include "data/calls.au3"

Global $hWindow = GUICreate("Bands 8206", 400, 200), $hBar = _GUICtrlRebar_Create($hWindow, BitOR($CCS_TOP, $RBS_VARHEIGHT, $RBS_AUTOSIZE, $RBS_BANDBORDERS)), $hImages = _GUIImageList_Create()
Global $hTools = _GUICtrlToolbar_Create($hWindow, BitOR($TBSTYLE_FLAT, $CCS_NORESIZE, $CCS_NOPARENTALIGN)), $idInput = GUICtrlCreateInput("", 0, 0, 120, 20), $hInput = GUICtrlGetHandle($idInput)
_GUICtrlToolbar_AddBitmap($hTools, 1, -1, $IDB_STD_SMALL_COLOR)
_GUICtrlToolbar_AddButton($hTools, 1000, 0)
_GUICtrlToolbar_AddButton($hTools, 1001, 1)
GUISetState()
Using("_GUICtrlRebar_", $hBar)
Calls('GetBandCount(); AddBand($hInput, 120, 200, "Name:"); AddToolBarBand($hTools, "", 0); GetBandCount(); GetRowCount(); GetBandStyle(0); GetBandStyle(1); GetBandText(1); GetBandID(0); GetBandID(1); =_GUICtrlRebar_GetBandChildHandle($hBar, 1) = $hInput; =_GUICtrlRebar_GetBandChildSize($hBar, 0)[1]; GetBandChildSize(1); GetBandIdealSize(0); GetBandIdealSize(1); =_GUICtrlRebar_GetBandLength($hBar, 0) = 2 * _GUICtrlToolbar_GetButtonSize($hTools)[1]; GetBandLength(1); GetBandLParam(0)')
Calls('GetBandForeColor(0); SetBandBackColor(1, 0x8B); SetBandForeColor(1, 0xFFFFFF); GetBandBackColor(1); GetBandForeColor(1); SetBandID(1, 77); IDToIndex(77); IDToIndex(5); SetBandLParam(0, 150); GetBandLParam(0); SetBandText(1, "Who:"); GetBandText(1); SetBandText(9, "x"); GetBandLParam(9)')
Calls('GetBandHeaderSize(0); SetBandHeaderSize(1, 60); GetBandHeaderSize(1); SetBandIdealSize(0, 150); GetBandIdealSize(0); SetBandLength(0, 130); GetBandLength(0); GetBandRect(0); GetBandRectEx(1); GetBandBorders(1); GetBandBordersEx(0); GetBandMargins(); GetBandMarginsEx(); GetBarHeight(); GetRowHeight(0); =ControlGetPos($hWindow, "", $idInput); =ControlGetPos($hWindow, "", $hBar)')
Calls('HitTest(2, 8); HitTest(50, 8); HitTest(160, 8); HitTest(50, 150); MaximizeBand(0); GetBandRect(0); MaximizeBand(0, False); GetBandRect(0); MinimizeBand(0); =_GUICtrlRebar_GetBandRect($hBar, 0)[2] < 80; BeginDrag(1, 0x80040); DragMove(0x80040); EndDrag()')
For $sFlag In StringSplit("Break ChildEdge FixedBMP FixedSize GripperAlways Hidden HideTitle NoGripper TopAlign UseChevron VariableHeight", " ", 2)
	Calls(StringReplace('GetBandStyle#(1); SetBandStyle#(1); GetBandStyle#(1); GetRowCount(); SetBandStyle#(1, False); GetBandStyle#(1)', "#", $sFlag))
Next
Calls('SetBandStyle(1, $RBBS_BREAK); GetBandStyle(1); GetRowCount(); ShowBand(0, False); GetBandStyleHidden(0); GetRowCount(); =ControlCommand($hWindow, "", $hTools, "IsVisible"); ShowBand(0); MoveBand(1, 0); GetBandID(0); MoveBand(0, 9)')
Calls('GetBKColor(); SetBKColor(0x8B); GetBKColor(); GetTextColor(); SetTextColor(0xFFFFFF); GetTextColor(); SetColorScheme(1, 2); =UBound(_GUICtrlRebar_GetColorScheme($hBar)) + SetError(0); GetBarInfo(); SetBarInfo($hImages); GetBarInfo(); GetToolTips(); SetToolTips(0); GetUnicodeFormat(); SetUnicodeFormat(False); GetUnicodeFormat()')
Calls('AddBand(0, 10, 10, "", -1, $RBBS_BREAK); GetBandStyle(2); DeleteBand(2); DeleteBand(9); DeleteBand(0); GetBandCount(); =ControlCommand($hWindow, "", $idInput, "IsVisible"); =_GUICtrlRebar_Destroy($hBar); =IsHWnd($hTools)')
