#include <GuiScrollBars.au3>
#include <WinAPISysWin.au3>
#include <WindowsConstants.au3>
#include "data/calls.au3"

Global $hWindow = GUICreate("Scroll 8413", 400, 300), $idLabel = GUICtrlCreateLabel("x", 100, 100, 200, 100), $tInfo = DllStructCreate($tagSCROLLINFO)
GUISetState()
GUIRegisterMsg($WM_SIZE, "Sized")
Using("_GUIScrollBars_", $hWindow)
Calls('GetScrollInfoEx(1); GetScrollPos(1); GetScrollRange(1); GetScrollInfoMax(1); SetScrollInfoPos(1, 3)')
Calls('Init(); =$__g_aSB_WindowInfo[0][1] & " " & $__g_aSB_WindowInfo[0][2] & " " & $__g_aSB_WindowInfo[0][3] & " " & $__g_aSB_WindowInfo[0][7]; =WinGetClientSize($hWindow); =Place(); GetScrollInfoEx(0); GetScrollInfoEx(1)')
Calls('=DllStructGetSize(_GUIScrollBars_GetScrollBarInfoEx($hWindow, $OBJID_VSCROLL)); =Thickness(); GetScrollBarRGState($OBJID_VSCROLL); =_GUIScrollBars_GetScrollBarXYLineButton($hWindow, $OBJID_VSCROLL) > 140; GetScrollBarXYThumbTop($OBJID_VSCROLL); =_GUIScrollBars_GetScrollBarXYThumbBottom($hWindow, $OBJID_VSCROLL) < 175; GetScrollBarRect(5)')
Calls('SetScrollInfoMax(1, 100); SetScrollInfoMin(1, 5); SetScrollInfoPage(1, 10); SetScrollInfoPos(1, 20); GetScrollInfoMin(1); GetScrollInfoPage(1); GetScrollInfoPos(1); GetScrollInfoTrackPos(1); =Place(); SetScrollInfoPos(1, 500); GetScrollPos(1); SetScrollInfoPos(0, 2); =Place(); =ScrollWindow(); =Place()')
Calls('SetScrollRange(1, 0, 50); GetScrollRange(1); GetScrollPos(1); SetScrollInfoPage(1, 200); GetScrollInfoEx(1); SetScrollInfoPage(1, 5); =WinGetClientSize($hWindow); SetScrollRange(1, 0, 60); =BitAND(_WinAPI_GetWindowLong($hWindow, $GWL_STYLE), $WS_VSCROLL) <> 0')
Calls('EnableScrollBar(1, $ESB_DISABLE_BOTH); EnableScrollBar(1, $ESB_DISABLE_BOTH); EnableScrollBar(1, $ESB_DISABLE_UP); GetScrollBarRGState($OBJID_VSCROLL); EnableScrollBar(); ShowScrollBar(1, False); GetScrollBarRGState($OBJID_VSCROLL); ShowScrollBar($SB_BOTH)')
$tInfo.fMask = $SIF_POS
$tInfo.nPos = 7
Calls('SetScrollInfo(1, $tInfo); =DllStructSetData($tInfo, "fMask", $SIF_RANGE); GetScrollInfo(1, $tInfo); =$tInfo')
Calls('=DllCall("user32.dll", "int", "SetScrollPos", "hwnd", $hWindow, "int", 1, "int", 9, "bool", 1)[0]; GetScrollPos(1)')
GUIRegisterMsg($WM_SIZE, "")

$hWindow = GUICreate("Scroll 8413b", 500, 200, -1, -1, BitOR($WS_CAPTION, $WS_VSCROLL))
$idLabel = GUICtrlCreateLabel("x", 100, 100, 200, 100)
GUISetState()
Using("_GUIScrollBars_", $hWindow)
Calls('=WinGetClientSize($hWindow); GetScrollInfoEx(1); Init(1000, 5); =UBound($__g_aSB_WindowInfo); GetScrollInfoEx(0); GetScrollInfoEx(1); =WinGetClientSize($hWindow); SetScrollInfoMax(0, -5)')
DllCall("user32.dll", "int", "ScrollWindowEx", "hwnd", $hWindow, "int", 3, "int", 4, "ptr", 0, "ptr", 0, "ptr", 0, "ptr", 0, "uint", 1)
Calls('=Place()')
Using("_GUIScrollBars_", _WinAPI_CreateWindowEx(0, "ScrollBar", "", $WS_CHILD + $WS_VISIBLE, 0, 0, 200, 17, $hWindow))
Calls('SetScrollRange($SB_CTL, 2, 30); SetScrollInfo($SB_CTL, $tInfo); SetScrollInfoPage($SB_CTL, 4); GetScrollInfoEx($SB_CTL)')
Using("_GUIScrollBars_", 0)
Calls('Init(); EnableScrollBar(); GetScrollBarRect($OBJID_VSCROLL); GetScrollInfo(1, $tInfo); GetScrollInfoEx(1); GetScrollInfoMax(1); GetScrollPos(1); GetScrollRange(1); ScrollWindow(1, 1); SetScrollInfo(1, $tInfo); SetScrollInfoMin(1, 1); SetScrollInfoPage(1, 1); SetScrollInfoPos(1, 1); ShowScrollBar(1)')

Func Place()
	Local $aPlace = ControlGetPos($hWindow, "", $idLabel)
	Return $aPlace[0] & " " & $aPlace[1]
EndFunc

Func Thickness()
	Local $aSides = _GUIScrollBars_GetScrollBarRect($hWindow, $OBJID_HSCROLL)
	Return $aSides[3] - $aSides[1]
EndFunc

Func ScrollWindow()
	Return _GUIScrollBars_ScrollWindow($hWindow, 5, -7) <> 0
EndFunc

Func Sized($hWnd, $iMessage, $iKind, $iSize)
	ConsoleWrite("  sized " & BitAND($iSize, 0xFFFF) & " " & BitShift($iSize, 16) & @LF)
EndFunc
