#include <GuiToolTip.au3>
#include "data/calls.au3"

Global $hWindow = GUICreate("Tips 8414", 400, 300), $hButton = GUICtrlGetHandle(GUICtrlCreateButton("x", 100, 100, 200, 100)), $hTips = _GUIToolTip_Create(0)
Global $tRect = DllStructCreate($tagRECT), $tTool = DllStructCreate($tagTOOLINFO), $sLong = StringFormat("%200s", "end")
GUISetState()
Using("_GUIToolTip_", $hTips)
Calls('=$_TT_ghTTDefaultStyle; GetToolCount(); AddTool($hWindow, "first", $hButton); AddTool($hWindow, "area", 7, 1, 2, 30, 40, $TTF_SUBCLASS, 99); AddTool($hWindow, "track", 8, 0, 0, 0, 0, $TTF_TRACK + $TTF_ABSOLUTE); GetToolCount(); =_GUIToolTip_EnumTools($hTips, 0)[2] = $hButton; EnumTools(1); EnumTools(9); GetToolInfo($hWindow, 7); GetText($hWindow, $hButton)')
Calls('UpdateTipText($hWindow, 7, $sLong); =_GUIToolTip_GetText($hTips, $hWindow, 7) == $sLong; SetToolInfo($hWindow, 7, "set", $TTF_SUBCLASS, 1, 1, 50, 50, 0, 4); NewToolRect($hWindow, 7, 5, 6, 70, 80); HitTest($hWindow, 10, 10); HitTest($hWindow, 90, 90); =_GUIToolTip_HitTest($hTips, $hButton, 9, 9)[8]')
$tTool.hWnd = $hWindow
$tTool.ID = 7
Calls('=_GUIToolTip_ToolToArray($hTips, $tTool, 0)[2]; DelTool($hWindow, 7); DelTool($hWindow, 77); GetToolCount(); ToolExists(); GetCurrentTool()')
Calls('GetDelayTime(1); GetDelayTime(2); GetDelayTime(3); SetDelayTime(0, 200); GetDelayTime(1); GetDelayTime(2); SetDelayTime(2, 1500); GetDelayTime(2); GetMargin(); SetMargin(1, 2, 3, 4); GetMargin(); GetMarginEx(); GetMaxTipWidth(); SetMaxTipWidth(200); GetMaxTipWidth()')
Calls('SetTipBkColor(0x123456); GetTipBkColor(); SetTipTextColor(255); GetTipTextColor(); SetTitle("Title"); -GetTitleText(); GetTitleBitMap(); SetWindowTheme(""); Deactivate(); Activate(); Pop(); Update(); =IsDllStruct(_GUIToolTip_AdjustRect($hTips, $tRect))')
Calls('TrackPosition(50, 60); TrackActivate(True, $hWindow, 8); =_GUIToolTip_GetBubbleSize($hTips, $hWindow, 8) = _GUIToolTip_GetBubbleWidth($hTips, $hWindow, 8) + 65536 * _GUIToolTip_GetBubbleHeight($hTips, $hWindow, 8); =_GUIToolTip_GetBubbleWidth($hTips, $hWindow, 8) > 20; TrackActivate(False, $hWindow, 8); PopUp(); Pop(); ToolExists()')
Calls('=_GUIToolTip_BitsToTTF(0); =_GUIToolTip_BitsToTTF(0xFFFF); =_GUIToolTip_Destroy($hWindow); =_GUIToolTip_Destroy($hTips); =$hTips; GetToolCount(); AddTool($hWindow, "x")')
