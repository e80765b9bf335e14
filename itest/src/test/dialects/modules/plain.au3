Func Twice($n)
	Return $n * 2
EndFunc
