; A constant as the counter of a loop.
ConsoleWrite("before" & @LF)
Const $LIMIT = 1
For $LIMIT = 1 To 2
Next
ConsoleWrite("after" & @LF)
