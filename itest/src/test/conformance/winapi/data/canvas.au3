#include-once
#include <GDIPlus.au3>
#include "try.au3"

_GDIPlus_Startup()
Global $hImage = _GDIPlus_BitmapCreateFromScan0(24, 12), $hG = _GDIPlus_ImageGetGraphicsContext($hImage)
Global $hRed = _GDIPlus_BrushCreateSolid(0xFFFF0000), $hBlue = _GDIPlus_PenCreate(0xFF0000FF)
_GDIPlus_GraphicsClear($hG, 0xFFFFFFFF)

; Prints every pixel after a drawing, and makes the picture white again.
Func Picture($vResult)
	For $y = 0 To 11
		For $x = 0 To 23
			ConsoleWrite(Letter(_GDIPlus_BitmapGetPixel($hImage, $x, $y)))
		Next
		ConsoleWrite(@LF)
	Next
	Return Cleared($vResult)
EndFunc

; As Picture, for a few pixels "x,y x,y". No two rasterizers agree on every pixel of a curve.
Func Spots($vResult, $sPlaces)
	Local $sSeen = " "
	For $sPlace In StringSplit($sPlaces, " ", 2)
		Local $aPlace = StringSplit($sPlace, ",", 2)
		$sSeen &= Letter(_GDIPlus_BitmapGetPixel($hImage, $aPlace[0], $aPlace[1]))
	Next
	Return Cleared($vResult & $sSeen)
EndFunc

; How much of each channel some pixels have, in quarters.
Func Shades($vResult, $sPlaces)
	Local $sSeen = ""
	For $sPlace In StringSplit($sPlaces, " ", 2)
		Local $aPlace = StringSplit($sPlace, ",", 2), $sColour = Hex(_GDIPlus_BitmapGetPixel($hImage, $aPlace[0], $aPlace[1]), 8)
		$sSeen &= " "
		For $i = 3 To 7 Step 2
			$sSeen &= Round(Dec(StringMid($sColour, $i, 2)) / 64)
		Next
	Next
	Return Cleared($vResult & $sSeen)
EndFunc

Func Cleared($vResult)
	Local $iSaved = _GDIPlus_GraphicsSave($hG)
	_GDIPlus_GraphicsResetClip($hG)
	_GDIPlus_GraphicsClear($hG, 0xFFFFFFFF)
	_GDIPlus_GraphicsRestore($hG, $iSaved)
	Return $vResult
EndFunc

Func Letter($iColour)
	Return StringMid("#bgcrmy.", 1 + BitAND(BitShift($iColour, 21), 4) + BitAND(BitShift($iColour, 14), 2) + BitAND(BitShift($iColour, 7), 1), 1)
EndFunc

; The colours of a picture's first pixels.
Func Pixels($hPicture, $iCount = 4)
	Local $iWidth = _GDIPlus_ImageGetWidth($hPicture), $sSeen = $iWidth & "x" & _GDIPlus_ImageGetHeight($hPicture)
	For $i = 0 To $iCount - 1
		$sSeen &= " " & Hex(_GDIPlus_BitmapGetPixel($hPicture, Mod($i, $iWidth), Int($i / $iWidth)), 8)
	Next
	Return $sSeen
EndFunc

; Two pixels by two: red, green, blue and black.
Func Sample()
	Local $hSample = _GDIPlus_BitmapCreateFromScan0(2, 2), $aColours = [0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFF000000]
	For $i = 0 To 3
		_GDIPlus_BitmapSetPixel($hSample, Mod($i, 2), Int($i / 2), $aColours[$i])
	Next
	Return $hSample
EndFunc

; A counted array from rows such as "1,2 3,4".
Func Rows($sRows)
	Local $aRows = StringSplit($sRows, " "), $aAll[$aRows[0] + 1][4] = [[$aRows[0]]]
	For $i = 1 To $aRows[0]
		Local $aCells = StringSplit($aRows[$i], ",")
		For $j = 1 To $aCells[0]
			$aAll[$i][$j - 1] = Number($aCells[$j])
		Next
	Next
	Return $aAll
EndFunc

; The numbers of an array, to some decimals.
Func Near($aNumbers, $iDecimals = 1)
	Local $sSeen = ""
	For $i = 0 To UBound($aNumbers) - 1
		If UBound($aNumbers, 0) = 1 Then $sSeen &= Round($aNumbers[$i], $iDecimals) + 0.0 & " "
		For $j = 0 To UBound($aNumbers, 2) - 1
			$sSeen &= Round($aNumbers[$i][$j], $iDecimals) + 0.0 & ($j + 1 < UBound($aNumbers, 2) ? "," : " ")
		Next
	Next
	Return $sSeen
EndFunc
