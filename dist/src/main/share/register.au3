; Offers to have Windows open .au3 files with this Tappet, or to undo that. It changes the current user's settings only.
; The argument /yes or /undo does so without asking.
#include <MsgBoxConstants.au3>

Global Const $CLASSES = "HKCU\Software\Classes\", $TYPE = "Tappet.Script"
Global Const $EXTENSION_KEY = $CLASSES & ".au3", $TYPE_KEY = $CLASSES & $TYPE
Global Const $BIN = StringRegExpReplace(@ScriptDir, "[^\\]+$", "bin\\")
Global Const $SHCNE_ASSOCCHANGED = 0x08000000

Switch $CmdLine[0] ? $CmdLine[1] : Ask()
	Case "/yes"
		Register()
	Case "/undo"
		Undo()
	Case ""
		Exit
	Case Else
		Fail("the argument is /yes or /undo", 2)
EndSwitch
DllCall("shell32.dll", "none", "SHChangeNotify", "long", $SHCNE_ASSOCCHANGED, "uint", 0, "ptr", 0, "ptr", 0)

Func Ask()
	If RegRead($EXTENSION_KEY, "") = $TYPE And RegRead($TYPE_KEY & "\shell\open\command", "") = CommandOf("tappetw.exe") Then
		Return Agrees("A double click runs .au3 files with this Tappet. Undo that?") ? "/undo" : ""
	EndIf
	Return Agrees("Run .au3 files with this Tappet on a double click?" & @LF & @LF & "Open this again to undo it.") ? "/yes" : ""
EndFunc

Func Agrees($sQuestion)
	Return MsgBox($MB_YESNO + $MB_ICONQUESTION, "Tappet", $sQuestion) = $IDYES
EndFunc

Func CommandOf($sLauncher)
	Return '"' & $BIN & $sLauncher & '" run -- "%1" %*'
EndFunc

Func Register()
	If Not FileExists($BIN & "tappetw.exe") Then Fail("there is no " & $BIN & "tappetw.exe")
	Local $sPrevious = RegRead($EXTENSION_KEY, "")
	If $sPrevious <> $TYPE Then Write($TYPE_KEY, "Previous", $sPrevious)
	Write($TYPE_KEY, "", "AutoIt script")
	Write($TYPE_KEY & "\shell", "", "open")
	Write($TYPE_KEY & "\shell\open\command", "", CommandOf("tappetw.exe"))
	Write($TYPE_KEY & "\shell\console", "", "Run in a console")
	Write($TYPE_KEY & "\shell\console\command", "", CommandOf("tappet.exe"))
	Write($TYPE_KEY & "\shell\edit\command", "", '"' & @WindowsDir & '\notepad.exe" "%1"')
	Write($EXTENSION_KEY & "\OpenWithProgids", $TYPE, "")
	Write($EXTENSION_KEY, "", $TYPE)
EndFunc

; Gives the extension back to whichever program had it, unless another has taken it since.
Func Undo()
	If RegRead($EXTENSION_KEY, "") = $TYPE Then
		Local $sPrevious = RegRead($TYPE_KEY, "Previous")
		If $sPrevious = "" Then
			RegDelete($EXTENSION_KEY, "")
		Else
			Write($EXTENSION_KEY, "", $sPrevious)
		EndIf
	EndIf
	RegDelete($EXTENSION_KEY & "\OpenWithProgids", $TYPE)
	RegDelete($TYPE_KEY)
EndFunc

Func Write($sKey, $sName, $sValue)
	If Not RegWrite($sKey, $sName, "REG_SZ", $sValue) Then Fail("cannot write to " & $sKey)
EndFunc

Func Fail($sMessage, $iCode = 1)
	ConsoleWriteError("tappet: " & $sMessage & @CRLF)
	Exit $iCode
EndFunc
