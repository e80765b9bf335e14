; Returns a greeting.
Func Greet($sName)
	Return "Hello, " & $sName
EndFunc
