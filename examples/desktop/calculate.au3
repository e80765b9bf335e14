; Works out 127 * 34 on Galculator with the real pointer, and prints its display.

Run("galculator")
Local $calculator = WinWaitActive("galculator", "", 60)
If Not $calculator Then
    ConsoleWriteError("Galculator did not start." & @CRLF)
    Exit 1
EndIf

Opt("MouseCoordMode", 2) ; Controls are measured from the window's client area, so measure the pointer from there too.
For $caption In StringSplit("127*34=", "", 2)
    Local $button = ControlGetPos($calculator, "", $caption)
    MouseClick("left", $button[0] + $button[2] / 2, $button[1] + $button[3] / 2, 1, 2)
Next

ConsoleWrite(StringRegExp(ControlGetText($calculator, "", "Edit1"), "\S+", 1)[0] & @CRLF)
WinClose($calculator)
WinWaitClose($calculator, "", 60)
