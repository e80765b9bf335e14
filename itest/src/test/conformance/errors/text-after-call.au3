; The call runs before the rest of its line fails.
ConsoleWrite("before" & @LF)
ConsoleWrite("ran" & @LF))
ConsoleWrite("after" & @LF)
