#include "check.au3"

Opt("WinTitleMatchMode", 3)
Global $g_sTitle, $g_iButton, $g_bDescribes
Global $g_pAnswer = DllCallbackGetPtr(DllCallbackRegister(Answer, "none", "hwnd;uint;uint_ptr;dword"))

; Has a timer press a button of the next dialog, since the script itself waits.
Func Expect($sTitle, $iButton, $bDescribes = False)
	$g_sTitle = $sTitle
	$g_iButton = $iButton
	$g_bDescribes = $bDescribes
	DllCall("user32.dll", "uint_ptr", "SetTimer", "hwnd", 0, "uint_ptr", 0, "uint", 100, "ptr", $g_pAnswer)
EndFunc

Func Answer($hNone, $iMessage, $iTimer, $iTime)
	Local $hDialog = DllCall("user32.dll", "hwnd", "FindWindowW", "wstr", "#32770", "wstr", $g_sTitle)[0]
	If Not User("IsWindowVisible", "bool", $hDialog) Then Return
	DllCall("user32.dll", "bool", "KillTimer", "hwnd", 0, "uint_ptr", $iTimer)
	If $g_bDescribes Then DescribeWindow($hDialog)
	Post($hDialog, 0x111, $g_iButton, 0)
EndFunc

Func User($sFunction, $sResult, $hWindow, $iMore = 0)
	Return DllCall("user32.dll", $sResult, $sFunction, "hwnd", $hWindow, "int", $iMore)[0]
EndFunc

Func Post($hWindow, $iMessage, $iWord, $iValue)
	DllCall("user32.dll", "bool", "PostMessageW", "hwnd", $hWindow, "uint", $iMessage, "wparam", $iWord, "lparam", $iValue)
EndFunc

Func Look($hWindow)
	Return DllCall("user32.dll", "int", "GetClassNameW", "hwnd", $hWindow, "wstr", "", "int", 99)[2] & " " _
			 & Hex(User("GetWindowLongW", "int", $hWindow, -16), 8) & " " _
			 & DllCall("user32.dll", "int", "GetWindowTextW", "hwnd", $hWindow, "wstr", "", "int", 99)[2]
EndFunc

Func DescribeWindow($hWindow)
	Show("  window", Look($hWindow))
	Local $hControl = User("GetWindow", "hwnd", $hWindow, 5)
	While $hControl
		Show("  control " & User("GetDlgCtrlID", "int", $hControl), Look($hControl))
		$hControl = User("GetWindow", "hwnd", $hControl, 2)
	WEnd
EndFunc

Func OwnWindow($sClass)
	Local $aWindows = WinList("[CLASS:" & $sClass & "]")
	For $i = 1 To $aWindows[0][0]
		If WinGetProcess($aWindows[$i][1]) = @AutoItPID Then Return $aWindows[$i][1]
	Next
EndFunc

Expect("Question", 7, True)
Show("MsgBox", MsgBox(4 + 32, "Question", "Go on?"))
Show("question unanswered", MsgBox(4, "Question", "Go on?", 0.3))
Show("owner that is no window", MsgBox(0, "Note", "text", 0.3, 12345))

Expect("Input", 1, True)
Show("InputBox", InputBox("Input", "Name?", "caf" & ChrW(233)))
Expect("Input", 2, True)
Show("cancelled", InputBox("Input", "Password?", "", "*M3", 400, 300, 10, 20))
Expect("Input", 1)
Show("mandatory", InputBox("Input", "Name?", "", " M", -1, -1, Default, Default, 1))
Show("on no screen", InputBox("Input", "Name?", "", "", -1, -1, 30000, 30000, 1))

DirCreate("folder")
FileWrite("folder\a.txt", "a")
FileWrite("folder\b.txt", "b")
Func Short($sPath, $iError = @error)
	Return SetError($iError, 0, StringReplace($sPath, @ScriptDir, "."))
EndFunc
Expect("Open", 2)
Show("no file", Short(FileOpenDialog("Open", "folder", "Text (*.txt;*.ini)|All (*.*)", 1, "a.txt")))
Expect("Open", 1)
Show("one file", Short(FileOpenDialog("Open", @ScriptDir & "\folder", "Text (*.txt;*.ini)|All (*.*)", 5, "a.txt")))
Show("working folder", Short(@WorkingDir))
Expect("Open", 1)
Show("two files", Short(FileOpenDialog("Open", @WorkingDir, "All (*.*)", 5, '"a.txt" "b.txt"')))
Expect("Save", 1)
Show("saved", Short(FileSaveDialog("Save", @ScriptDir, "Text (*.txt)", 0, "new")))
Expect("Pick", 1)
Show("folder", Short(FileSelectFolder("Pick", @ScriptDir, 0, @ScriptDir & "\folder")))
Expect("Pick", 2)
Show("no folder", FileSelectFolder("Pick", ""))

ToolTip("first", 100, 120)
Global $g_aPlace = WinGetPos(OwnWindow("tooltips_class32"))
Show("tip", Look(OwnWindow("tooltips_class32")) & " " & $g_aPlace[0] & "," & $g_aPlace[1])
ToolTip("centred", 200, 220, "", 0, 2)
$g_aPlace = WinGetPos(OwnWindow("tooltips_class32"))
Show("centre", $g_aPlace[0] + Int($g_aPlace[2] / 2) & "," & $g_aPlace[1] + Int($g_aPlace[3] / 2))
ToolTip("balloon", 100, 120, "Title", 1, 1)
Show("balloon", Look(OwnWindow("tooltips_class32")))
ToolTip("")

Opt("TrayMenuMode", 1)
TraySetClick(0)
Global $g_idMenu = TrayCreateMenu("Menu"), $g_idInner = TrayCreateItem("Inner", $g_idMenu), $g_idItem = TrayCreateItem("Item")
TrayItemSetText($g_idItem, "Renamed")
TrayItemSetState($g_idInner, 1 + 128)
Show("text in the menu", DllCall("user32.dll", "int", "GetMenuStringW", "handle", TrayItemGetHandle(0), "uint", $g_idItem, "wstr", "", "int", 99, "uint", 0)[3])
Show("marks in the menu", BitAND(DllCall("user32.dll", "uint", "GetMenuState", "handle", TrayItemGetHandle($g_idMenu), "uint", $g_idInner, "uint", 0)[0], 9))

Func NextEvent()
	For $i = 1 To 500
		Local $iEvent = TrayGetMsg()
		If $iEvent Then Return $iEvent
	Next
EndFunc
For $iMessage = 0x200 To 0x206
	Post(OwnWindow("AutoIt v3"), 0x401, 1, $iMessage)
	Show("mouse message " & Hex($iMessage, 3), NextEvent())
Next
Post(OwnWindow("AutoIt v3"), 0x111, $g_idItem, 0)
Show("chosen", NextEvent() = $g_idItem)
Show("state", TrayItemGetState($g_idItem))
