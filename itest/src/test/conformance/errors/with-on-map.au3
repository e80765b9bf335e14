; With takes only objects.
ConsoleWrite("before" & @LF)
Local $m[]
With $m
EndWith
ConsoleWrite("after" & @LF)
