; Includes, nested functions that share variables, and omitted arguments. AutoIt itself can express all of it.
#include "parts/**.ts"
#include "parts/text.ts"

ConsoleWrite("never printed" & @CRLF)

$main = Func()
	Local $total = 0
	$add = Func($amount, $times = 2, $extra = 0)
		$total += $amount * $times + $extra
		If $amount > 1 Then $add($amount - 1)
	EndFunc
	$add(3, , 100)
	ConsoleWrite($total & " " & $later($label) & " " & lib/text::$shout("hi") & " " & lib/deep::$depth & @CRLF)
	ConsoleWrite(FileExists("parts") & @CRLF)
EndFunc()

$later = Func($text)
	Return "<" & $text & ">"
EndFunc

Global $label = "hoisted"
