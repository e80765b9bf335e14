; Forms that look wrong and run.
#include "check.au3"
Local $aFive[2] = 5, $mOdd[2][], $a = [1, 2], $i = 1
Show("a size and a plain value", $aFive)
Show("an empty last subscript", $mOdd)
ReDim $a
Show("ReDim with no size", $a)
Show("a subscript keeps its low 32 bits", $a[4294967297])
Show("a malformed operand that is skipped", 0 And 1 +)
Show("a malformed default that is not needed", Given(1))
Show("hex with no digits", 0x)
Show("minus and a hexadecimal literal", 10 - 0x2 ^ 2)
$i ? Show("a ternary as a statement", 1) : Show("never shown", 0)
$a[0]
Dim Const $ONE = 1
Global Const Enum $ZERO
Show("more keywords than needed", $ONE & $ZERO)
Switch 1
	Show("never shown", 0)
	Case Else
		Show("Case Else need not be last", 1)
	Case 1
		Show("never shown", 0)
EndSwitch
#ce
Show("an unknown handler", AdlibRegister("Missing") & OnAutoItExitRegister("Missing"))
Show("Eval through Call", Indirect())
Show("a negative delay", Opt("WinWaitDelay", -5) & " " & Opt("WinWaitDelay"))
SetError(3, 4)
Show("ConsoleWrite keeps the error", ConsoleWrite(""))

Func Given($v = 1 +)
	Return $v
EndFunc

Func Indirect()
	Local $sMine = "local", $fEval = Eval
	Return Call("Eval", "sMine") & $fEval("sMine")
EndFunc
