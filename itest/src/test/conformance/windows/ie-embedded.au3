#include <IE.au3>
Local $oControl = _IECreateEmbedded()
ConsoleWrite(@error & " " & IsObj($oControl) & @LF)
