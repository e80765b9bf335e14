; A default that fails is blamed on the call.
ConsoleWrite("before" & @LF)
Takes()
ConsoleWrite("after" & @LF)

Func Takes($v = $nowhere)
EndFunc
