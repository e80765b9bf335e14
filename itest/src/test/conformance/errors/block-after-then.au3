; A block cannot open after Then.
ConsoleWrite("before" & @LF)
If 1 Then If 1 Then Abs(1)
ConsoleWrite("after" & @LF)
