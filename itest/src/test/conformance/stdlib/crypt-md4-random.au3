#include <Crypt.au3>
#include <String.au3>
#include "check.au3"

_Crypt_Startup()
For $iLength In StringSplit("55,56,63,64,65,200", ",", 2)
	Show("MD4 of " & $iLength, _Crypt_HashData(_StringRepeat("a", $iLength), $CALG_MD4))
Next

Local $tRandom = DllStructCreate("byte[16]")
Show("random", _Crypt_GenRandom($tRandom, 16), 0, 0)
Show("filled", DllStructGetData($tRandom, 1) <> Binary("0x" & _StringRepeat("00", 16)), 0, 0)
