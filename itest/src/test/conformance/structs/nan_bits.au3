; A NaN keeps its bits on the way out of a struct and back in, and prints by them.
For $sBits In StringSplit("FFFFFFFF FFC00000 7FC00000 7FFFFFFF FFC00001", " ", 2)
	Show("float", Dec($sBits))
Next
For $sBits In StringSplit("FFFFFFFFFFFFFFFF FFF8000000000000 7FF8000000000000 7FF8000000000001 7FF0000000000001 FFF0000000000001", " ", 2)
	Show("double", Dec($sBits, 2))
Next
Local $tQuotient = DllStructCreate("double")
DllStructSetData($tQuotient, 1, 0 / 0)
ConsoleWrite(DllStructGetData(DllStructCreate("byte[8]", DllStructGetPtr($tQuotient)), 1) & @CRLF)

Func Show($sType, $iBits)
	Local $tBits = DllStructCreate("int64"), $tNumber = DllStructCreate($sType, DllStructGetPtr($tBits))
	DllStructSetData($tBits, 1, $iBits)
	Local $fNumber = DllStructGetData($tNumber, 1)
	DllStructSetData($tBits, 1, 0)
	DllStructSetData($tNumber, 1, $fNumber)
	ConsoleWrite($fNumber & " " & StringFormat("%f", $fNumber) & " " & Binary($fNumber) & " " & Hex(DllStructGetData($tBits, 1)) & @CRLF)
EndFunc
