@Namespace lib/text

$shout = Func($text)
	Return StringUpper($text) & "!"
EndFunc

#MAIN
ConsoleWrite("the tail of an include never runs" & @CRLF)
