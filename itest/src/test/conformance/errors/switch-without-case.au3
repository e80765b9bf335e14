; A Switch with no Case fails when it is reached.
ConsoleWrite("before" & @LF)
Switch 1
EndSwitch
ConsoleWrite("after" & @LF)
