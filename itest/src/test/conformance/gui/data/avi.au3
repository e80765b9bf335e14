#include-once

; Writes an AVI file of 32 by 20 pixels at ten frames a second. Each of the frames, which | joins, is hexadecimal text.
; The palette is magenta, red, green and blue.
Func WriteAvi($sFile, $bRle, $sFrames)
	Local $aFrames = StringSplit($sFrames, "|"), $sTag = $bRle ? "00dc" : "00db"
	Local $sMovie = Ascii("movi"), $sIndex = ""
	For $i = 1 To $aFrames[0]
		$sIndex &= Ascii($sTag) & Dwords("16 " & StringLen($sMovie) / 2 & " " & StringLen($aFrames[$i]) / 2)
		$sMovie &= Chunk($sTag, $aFrames[$i])
	Next
	Local $sMain = Chunk("avih", Dwords("100000 0 0 16 " & $aFrames[0] & " 0 1 4096 32 20 0 0 0 0"))
	Local $sCodec = $bRle ? Ascii("mrle") : Dwords("0")
	Local $sStream = Chunk("strh", Ascii("vids") & $sCodec & Dwords("0 0 0 1 10 0 " & $aFrames[0] & " 4096 0 0 0 0"))
	$sStream &= Chunk("strf", Dwords("40 32 20 0x80001 " & Int($bRle) & " 0 0 0 4 0 0xFF00FF 0xCC0000 0xCC00 0xCC"))
	Local $sHeaders = Chunk("LIST", Ascii("hdrl") & $sMain & Chunk("LIST", Ascii("strl") & $sStream))
	Local $hFile = FileOpen($sFile, 18)
	FileWrite($hFile, Binary("0x" & Chunk("RIFF", Ascii("AVI ") & $sHeaders & Chunk("LIST", $sMovie) & Chunk("idx1", $sIndex))))
	FileClose($hFile)
EndFunc

Func Repeated($sText, $iTimes)
	Return $iTimes = 0 ? "" : $sText & Repeated($sText, $iTimes - 1)
EndFunc

Func Chunk($sName, $sData)
	Return Ascii($sName) & Dwords(StringLen($sData) / 2) & $sData
EndFunc

Func Ascii($sText)
	Return Hex(StringToBinary($sText))
EndFunc

Func Dwords($sNumbers)
	Local $sHex = ""
	For $sNumber In StringSplit($sNumbers, " ", 2)
		$sHex &= Hex(Binary(Int($sNumber, 1)))
	Next
	Return $sHex
EndFunc
