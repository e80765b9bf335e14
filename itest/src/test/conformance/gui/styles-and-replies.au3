#include <GUIConstants.au3>
#include <WindowsConstants.au3>
#include <WinAPISysWin.au3>
#include "check.au3"

Local $hWindow = GUICreate("Styles 4129", 300, 200)
Local $idInput = GUICtrlCreateInput("abcdef", 0, 0, 100, 20), $idBox = GUICtrlCreateCheckbox("Box", 0, 30, 100, 20)
Show("set style", GUISetStyle(BitOR($WS_CAPTION, $WS_POPUP, $WS_SIZEBOX), $WS_EX_TOOLWINDOW))
Show("style", BitAND(GUIGetStyle()[0], $WS_SIZEBOX + $WS_MINIMIZEBOX))
Show("extended style", BitAND(GUIGetStyle()[1], $WS_EX_TOOLWINDOW))

GUICtrlSendMsg($idInput, $EM_SETSEL, 1, 4)
Show("selection", GUICtrlRecvMsg($idInput, $EM_GETSEL))
Show("text", GUICtrlRecvMsg($idInput, $WM_GETTEXT, 100, 1))
Show("no control", GUICtrlRecvMsg(999, $EM_GETSEL))
Show("set control style", GUICtrlSetStyle($idInput, $ES_UPPERCASE))
GUICtrlSendMsg($idInput, $EM_REPLACESEL, 0, "x")
Show("capitals", StringMid(GUICtrlRead($idInput), 2, 1))
Show("style of no control", GUICtrlSetStyle(999, 0))

Show("post", _WinAPI_PostMessage(GUICtrlGetHandle($idBox), $BM_SETCHECK, 1, 0) <> 0)
Sleep(100)
Show("posted", GUICtrlRead($idBox))
Show("invalidate", _WinAPI_InvalidateRect($hWindow) <> 0)
