; @exitCode exists only in exit functions.
ConsoleWrite("before" & @LF)
Local $v = @exitCode
ConsoleWrite("after" & @LF)
