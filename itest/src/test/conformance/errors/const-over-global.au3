; Const with no scope finds the global of that name.
ConsoleWrite("before" & @LF)
Global $v = 1
Declares()
ConsoleWrite("after" & @LF)

Func Declares()
	Const $v = 2
EndFunc
