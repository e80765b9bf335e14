#include <GUIConstantsEx.au3>
#include <GuiListView.au3>
#include <SendMessage.au3>
#include <WinAPIIcons.au3>
#include <WinAPIShellEx.au3>
#include <WindowsConstants.au3>
#include "check.au3"

For $iStyle In StringSplit("-1 0 0x80000000 0x40000 0xCF0000", " ", 2)
	Local $hWindow = GUICreate("Real controls 5121", 300, 200, 40, 50, Number($iStyle))
	Show("window " & $iStyle, Describe(WinGetPos($hWindow)) & " " & Facts($hWindow))
	GUIDelete()
Next

$hWindow = GUICreate("Real controls 5121", 300, 200)
For $sType In StringSplit("Label Button Checkbox Radio Radio Group Input Edit Combo List Date MonthCal ListView Pic", " ", 2)
	Show($sType, Facts(GUICtrlGetHandle(Call("GUICtrlCreate" & $sType, "", 1, 2, 100, 50))))
Next
For $sType In StringSplit("Progress Slider Tab TreeView", " ", 2)
	Show($sType, Facts(GUICtrlGetHandle(Call("GUICtrlCreate" & $sType, 1, 2, 100, 50))))
Next
Show("ticks", GUICtrlSendMsg(GUICtrlCreateSlider(1, 2, 200, 30), 0x410, 0, 0))
Show("up-down", Facts(GUICtrlGetHandle(GUICtrlCreateUpdown(GUICtrlCreateInput("", 1, 2, 100, 20)))))
Show("an icon from a DLL", Facts(GUICtrlGetHandle(GUICtrlCreateIcon("shell32.dll", 4, 1, 2))))
Show("it has one", GUICtrlSendMsg(-1, 0x171, 0, 0) <> 0)
Show("a DLL that is missing", GUICtrlSetImage(-1, "absent.dll", 4))
Local $idButton = GUICtrlCreateButton("b", 1, 2, 50, 20)
GUICtrlSetBkColor(-1, 0xFF0000)
Show("a coloured button", Facts(GUICtrlGetHandle(-1)))
GUICtrlSetStyle(GUICtrlCreateEdit("", 1, 2, 50, 20), 0x800)
Show("restyled", Facts(GUICtrlGetHandle(-1)))
Show("a menu", User("IsMenu", GUICtrlGetHandle(GUICtrlCreateMenu("m"))))
Local $hIcon = _WinAPI_ShellExtractIcon("shell32.dll", 3, 32, 32), $tInfo = DllStructCreate("byte[32]")
Show("an icon is the system's", DllCall("user32.dll", "bool", "GetIconInfo", "handle", $hIcon, "struct*", $tInfo)[0])
Show("released", _WinAPI_DestroyIcon($hIcon))

; What a DLL does to a control, the built-ins see.
Local $idList = GUICtrlCreateList("", 1, 2, 50, 50), $hList = GUICtrlGetHandle(-1)
_SendMessage($hList, 0x180, 0, "entry", 0, "wparam", "wstr")
_SendMessage($hList, 0x186, 0)
Show("list", GUICtrlRead($idList))
Show("a rectangle", UBound(GUICtrlRecvMsg($idList, 0x198, 0, 2)))
Show("a parameter afterwards", _SendMessage($hList, 0x189, 0, "", 4, "wparam", "wstr"))
Local $idView = GUICtrlCreateListView("a", 1, 2, 50, 50), $sLong = StringFormat("%3000s", "x")
Show("a long cell", StringLen(GUICtrlRead(GUICtrlCreateListViewItem($sLong, $idView))))

; A function's result is the window procedure's, for any message.
GUIRegisterMsg($WM_APP + 7, "Doubled")
Show("answer", _SendMessage($hWindow, $WM_APP + 7, 21))
Global $g_sHeard = ""
GUIRegisterMsg($WM_CREATE, "Heard")
GUIRegisterMsg($WM_SIZE, "Heard")
GUIRegisterMsg($WM_DESTROY, "Heard")
GUIDelete(GUICreate("Short-lived"))
Show("heard", $g_sHeard)
GUIRegisterMsg($WM_DESTROY, "")

; Subclassing and owner drawing.
GUISwitch($hWindow)
Local $hCallback = DllCallbackRegister("Subclassed", "lresult", "hwnd;uint;wparam;lparam")
Global $g_pFormer = DllCall("user32.dll", "ptr", "SetWindowLongPtrW", "hwnd", $hList, "int", -4, "ptr", DllCallbackGetPtr($hCallback))[0]
Show("subclassed", GUICtrlSendMsg($idList, 0x18B, 0, 0))
DllCall("user32.dll", "ptr", "SetWindowLongPtrW", "hwnd", $hList, "int", -4, "ptr", $g_pFormer)
Global $g_iDrawn = 0
GUIRegisterMsg($WM_DRAWITEM, "Drawn")
Global $g_idOwn = GUICtrlCreateButton("", 200, 100, 50, 20)
GUICtrlSetStyle(-1, 0xB)
GUISetState()
For $i = 1 To 200
	If $g_iDrawn Then ExitLoop
	Sleep(20)
Next
Show("drawn by the script", $g_iDrawn = $g_idOwn)

; The script may end within a message.
GUIRegisterMsg($WM_SETTEXT, "Ending")
WinSetTitle($hWindow, "", "other")
Sleep(5000)
Show("never", 0)

Func Facts($hWnd)
	Return DllCall("user32.dll", "int", "GetClassNameW", "hwnd", $hWnd, "wstr", "", "int", 99)[2] & " " & _
			Hex(User("GetWindowLongW", $hWnd, -16), 8) & " " & Hex(User("GetWindowLongW", $hWnd, -20), 8)
EndFunc

Func User($sFunction, $hWnd, $iNumber = 0)
	Return DllCall("user32.dll", "long", $sFunction, "hwnd", $hWnd, "int", $iNumber)[0]
EndFunc

Func Doubled($hWnd, $iMessage, $wParam)
	Return 2 * Int($wParam)
EndFunc

Func Heard($hWnd, $iMessage)
	$g_sHeard &= $iMessage & " "
EndFunc

Func Subclassed($hWnd, $iMessage, $wParam, $lParam)
	Return 100 + DllCall("user32.dll", "lresult", "CallWindowProcW", "ptr", $g_pFormer, "hwnd", $hWnd, "uint", $iMessage, "wparam", $wParam, "lparam", $lParam)[0]
EndFunc

Func Drawn($hWnd, $iMessage, $wParam)
	If Int($wParam) = $g_idOwn Then $g_iDrawn = Int($wParam)
	Return $GUI_RUNDEFMSG
EndFunc

Func Ending()
	Exit 7
EndFunc
