; A COM error handler is in force while a variable holds it.
#include "check.au3"
Global $g_oOuter = ObjEvent("AutoIt.Error", Outer), $g_o = ObjCreate("Scripting.Dictionary")
WithOwnHandler()
$g_o.Remove("absent")
$g_o.Absent.Deeper
Show("a chain fails once", 0)
$g_o.Add("one argument")
$g_o.Count = 1
Show("names", ObjName($g_o) & " " & ObjName($g_o, 3))
Show("name of a number", ObjName(5))
$g_oOuter = 0
Show("dropped", ObjEvent("AutoIt.Error"))
$g_o.Remove("absent")

Func WithOwnHandler()
	Local $oInner = ObjEvent("AutoIt.Error", "Inner")
	$g_o.Add("k", 1)
	$g_o.Add("k", 2)
	Show("the handler object keeps the error", Hex($oInner.retcode))
EndFunc

Func Inner()
	Show("inner", 0)
EndFunc

Func Outer($oError)
	Show("outer", Hex($oError.number) & " " & $oError.scriptline)
EndFunc
