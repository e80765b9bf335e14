Func Begun($vValue)
	$vValue += 1
