; A static cannot be declared again.
ConsoleWrite("before" & @LF)
Declares()
ConsoleWrite("after" & @LF)

Func Declares()
	Static $v = 1
	Local $v = 2
EndFunc
