#include "data/canvas.au3"

Global $hWide = _GDIPlus_PenCreate(0xFF00FF00, 4), $hPath = _GDIPlus_PathCreate(), $hSample = Sample(), $tRect = _GDIPlus_RectFCreate(), $tRoom = Numbers("int", "0,0,0,0")
Global $tBox = Numbers("int", "2,2,20,2,20,9,2,9"), $tFloats = Numbers("float", "2,2,20,2,20,9,2,9"), $tPart = Numbers("int", "2,2,8,4")
Try('Spots(Gdip("DrawLines", "hhsi", $hG, $hWide, $tFloats, 4), "11,2 2,6")')
Try('Spots(Gdip("DrawLinesI", "hhsi", $hG, $hWide, $tBox, 3), "11,2 11,9")')
Try('Spots(Gdip("DrawPolygonI", "hhsi", $hG, $hWide, $tBox, 4), "2,6 11,6")')
Try('Spots(Gdip("DrawBeziers", "hhsi", $hG, $hWide, $tFloats, 4), "15,6 4,6")')
Try('Spots(Gdip("DrawCurveI", "hhsi", $hG, $hWide, $tBox, 4), "11,1 2,6")')
Try('Spots(Gdip("DrawClosedCurveI", "hhsi", $hG, $hWide, $tBox, 4), "11,1 11,6")')
Try('Gdip("DrawCurve3", "hhsiiif", $hG, $hWide, $tFloats, 4, 3, 2, 0)')
Try('Spots(Gdip("FillPolygonI", "hhsii", $hG, $hRed, $tBox, 4, 0), "11,6 1,1")')
Try('Spots(Gdip("FillPolygon2", "hhsi", $hG, $hRed, $tFloats, 3), "18,4 4,8")')
Try('Spots(Gdip("FillPolygon2I", "hhsi", $hG, $hRed, $tBox, 3), "18,4 4,8")')
Try('Spots(Gdip("FillClosedCurveI", "hhsi", $hG, $hRed, $tBox, 4), "21,6 0,0")')
Try('Spots(Gdip("DrawImagePointRectI", "hhiiiiiii", $hG, $hSample, 3, 3, 1, 0, 1, 2, 2), "3,3 3,4 4,3")')
Try('Spots(Gdip("DrawImagePointsI", "hhsi", $hG, $hSample, Numbers("int", "5,5,7,5,5,7"), 3), "5,5 6,6")')
Try('Spots(Gdip("DrawCachedBitmap", "hhii", $hG, Gdip("CreateCachedBitmap", "hhH", $hSample, $hG), 1, 1) & Gdip("Flush", "hi", $hG, 1), "1,1 2,1")')
Try('Gdip("GetPixelOffsetMode", "hI", $hG)')
Try('Gdip("GetTextRenderingHint", "hI", $hG)')
Try('Gdip("GetDpiX", "hF", $hG)')
Try('Gdip("GetPageUnit", "hI", $hG)')
Try('Spots(Gdip("SetPageUnit", "hi", $hG, 3) & Gdip("SetPageScale", "hf", $hG, 3) & _GDIPlus_GraphicsFillRect($hG, 0, 0, 2, 2), "7,7 9,7")')
Try('Gdip("SetPageUnit", "hi", $hG, 2) & Gdip("SetPageScale", "hf", $hG, 1)')

Global $hMatrix = Try('Gdip("CreateMatrix3", "ssH", _GDIPlus_RectFCreate(0, 0, 2, 1), Numbers("float", "1,1,5,1,1,4"))')
Try('_GDIPlus_MatrixGetElements($hMatrix)')
Try('Gdip("IsMatrixInvertible", "hI", $hMatrix) & Gdip("IsMatrixIdentity", "hI", $hMatrix) & Gdip("IsMatrixEqual", "hhI", $hMatrix, _GDIPlus_MatrixClone($hMatrix))')
Try('Gdip("VectorTransformMatrixPoints", "hsi", $hMatrix, $tFloats, 1) & DllStructGetData($tFloats, 1, 2)')

Global $hLine = Try('Gdip("CreateLineBrushI", "ssiiiH", $tBox, Numbers("int", "10,2"), -1, 0, 0)')
Try('_GDIPlus_LineBrushGetRect($hLine)')
Try('Gdip("GetLineGammaCorrection", "hI", $hLine)')
Try('_GDIPlus_LineBrushGetRect(Gdip("CreateLineBrushFromRectI", "siiiiH", $tPart, -1, 0, 0, 0))')
Try('Gdip("GetPathGradientCenterColor", "hI", Gdip("CreatePathGradientI", "siiH", $tBox, 4, 0))')
Global $hPen = Try('Gdip("ClonePen", "hH", $hWide)')
Try('Gdip("SetPenBrushFill", "hh", $hPen, $hRed) & Hex(_GDIPlus_BrushGetSolidColor(Gdip("GetPenBrushFill", "hH", $hPen)), 8) & Hex(_GDIPlus_PenGetColor($hWide), 8)')
Try('Gdip("GetPenLineJoin", "hI", $hPen) & Gdip("GetPenStartCap", "hI", $hPen)')
Try('Spots(Gdip("SetPenDashArray", "hsi", $hPen, Numbers("float", "1,2"), 2) & Gdip("SetPenDashOffset", "hf", $hPen, 0) & _GDIPlus_GraphicsDrawLine($hG, 0, 6, 24, 6, $hPen), "2,6 8,6 14,6")')
Global $hArrow = _GDIPlus_ArrowCapCreate(2, 3)
Try('Gdip("SetCustomLineCapWidthScale", "hf", $hArrow, 1) & Gdip("SetPenCustomStartCap", "hh", $hPen, $hArrow)')

Try('Gdip("AddPathPolygonI", "hsi", $hPath, $tBox, 3) & Gdip("AddPathLine2I", "hsi", $hPath, $tBox, 2) & _GDIPlus_PathStartFigure($hPath) & Gdip("AddPathBeziers", "hsi", $hPath, $tFloats, 4) & Near(_GDIPlus_PathGetData($hPath))')
Global $hWalk = _GDIPlus_PathIterCreate($hPath), $tTypes = DllStructCreate("byte[9]"), $tPlaces = DllStructCreate("float[18]"), $tData = DllStructCreate("int Count;ptr Points;ptr Types")
$tData.Count = 9
$tData.Points = DllStructGetPtr($tPlaces)
$tData.Types = DllStructGetPtr($tTypes)
Try('Gdip("PathIterGetCount", "hI", $hWalk)')
Try('Gdip("PathIterNextSubpath", "hIIII", $hWalk)')
Try('Gdip("PathIterNextSubpath", "hIIII", $hWalk)')
Try('Gdip("ClosePathFigures", "h", $hPath) & Gdip("GetPathData", "hs", $hPath, $tData) & DllStructGetData($tTypes, 1, 5)')
Try('_GDIPlus_PathReset($hPath) & Gdip("AddPathCurveI", "hsi", $hPath, $tBox, 3) & _GDIPlus_PathGetPointCount($hPath)')

Global $hRegion = Try('Gdip("CreateRegionRectI", "sH", $tPart)')
Try('Gdip("IsEmptyRegion", "hhI", $hRegion, $hG) & Gdip("IsInfiniteRegion", "hhI", $hRegion, $hG) & Gdip("IsVisibleRegionPoint", "hffhI", $hRegion, 3, 3, $hG) & Gdip("IsVisibleRegionRect", "hffffhI", $hRegion, 0, 0, 1, 1, $hG)')
Global $hOfGdi = _GDIPlus_RegionGetHRgn($hRegion)
Try('Gdip("IsEqualRegion", "hhhI", $hRegion, Gdip("CreateRegionHrgn", "hH", $hOfGdi), $hG)')
Try('Gdip("CombineRegionRectI", "hsi", $hRegion, $tBox, 1) & Near(_GDIPlus_RegionGetBounds($hRegion, $hG))')
Try('Gdip("GetVisibleClipBounds", "hs", $hG, $tRect) & Masked($tRect)')
Try('Gdip("SetClipHrgn", "hhi", $hG, $hOfGdi, 0) & Gdip("GetClipBounds", "hs", $hG, $tRect) & Masked($tRect)')
Try('Gdip("GetClip", "hh", $hG, $hRegion) & Near(_GDIPlus_RegionGetBounds($hRegion, $hG)) & _GDIPlus_GraphicsResetClip($hG)')

Try('Gdip("GetImageBounds", "hsI", $hSample, $tRect) & Masked($tRect)')
Try('Gdip("ImageGetFrameDimensionsCount", "hI", $hSample)')
Try('Gdip("ImageGetFrameDimensionsList", "hsi", $hSample, $tRoom, 1) & Hex(DllStructGetData($tRoom, 1, 1), 8)')
Global $hMono = _GDIPlus_BitmapCreateFromScan0(1, 1, $GDIP_PXF01INDEXED), $hAttributes = _GDIPlus_ImageAttributesCreate()
Try('Gdip("GetImagePaletteSize", "hI", $hMono)')
Try('Gdip("GetImagePalette", "hsi", $hMono, $tRoom, 16) & Hex(DllStructGetData($tRoom, 1, 4), 8)')
Try('Gdip("SetImagePalette", "hs", $hMono, Numbers("int", "0,2,0xFF123456,-1")) & Pixels($hMono, 1)')
_GDIPlus_BitmapSetPixel($hSample, 0, 0, 0xFF808080)
Try('Shades(Gdip("SetImageAttributesGamma", "hiif", $hAttributes, 0, 1, 2) & Gdip("SetImageAttributesWrapMode", "hiii", $hAttributes, 3, 0, 0) & _GDIPlus_GraphicsDrawImageRectRect($hG, $hSample, 0, 0, 2, 2, 0, 0, 2, 2, $hAttributes), "0,0")')
Try('Shades(Gdip("ResetImageAttributes", "hi", $hAttributes, 0) & _GDIPlus_GraphicsDrawImageRectRect($hG, $hSample, 0, 0, 2, 2, 0, 0, 2, 2, $hAttributes), "0,0")')

Global $hFont = Try('_GDIPlus_FontCreate(_GDIPlus_FontFamilyCreate("DejaVu Sans"), 12, 3)')
Try('Gdip("GetFontSize", "hF", $hFont) & Gdip("GetFontStyle", "hI", $hFont)')
Try('DllCall($__g_hGDIPDll, "int", "GdipGetFamilyName", "handle", Gdip("GetFamily", "hH", $hFont), "wstr", "", "word", 0)[2]')
Try('Gdip("GetStringFormatFlags", "hI", Gdip("StringFormatGetGenericTypographic", "H"))')
Global $hFormat = Try('Gdip("StringFormatGetGenericDefault", "H")')
Try('Gdip("SetStringFormatFlags", "hi", $hFormat, 0x1000) & Gdip("SetStringFormatTrimming", "hi", $hFormat, 3) & Gdip("SetStringFormatHotkeyPrefix", "hi", $hFormat, 2)')
Try('Gdip("GetStringFormatFlags", "hI", $hFormat) & Gdip("GetStringFormatAlign", "hI", $hFormat) & Gdip("GetStringFormatLineAlign", "hI", $hFormat)')

; A letter for each type: handle, int, float or struct. A capital is a result. Returns a new handle, or else the status and the results.
Func Gdip($sName, $sTypes, $v1 = 0, $v2 = 0, $v3 = 0, $v4 = 0, $v5 = 0, $v6 = 0, $v7 = 0, $v8 = 0, $v9 = 0)
	Local $aTypes = StringSplit($sTypes, ""), $aNames = ["handle", "int", "float", "struct*"], $aCall[4 + 2 * $aTypes[0]] = ["CallArgArray", $__g_hGDIPDll, "int", "Gdip" & $sName]
	For $i = 1 To $aTypes[0]
		$aCall[2 + 2 * $i] = $aNames[StringInStr("hifs", $aTypes[$i]) - 1] & (StringIsUpper($aTypes[$i]) ? "*" : "")
		$aCall[3 + 2 * $i] = Eval("v" & $i)
	Next
	Local $aResult = Call(DllCall, $aCall), $sSeen = "<" & $aResult[0]
	For $i = 1 To $aTypes[0]
		If $aTypes[$i] == "H" Then Return $aResult[$i]
		If StringIsUpper($aTypes[$i]) Then $sSeen &= " " & $aResult[$i]
	Next
	Return $sSeen & ">"
EndFunc

Func Numbers($sType, $sList)
	Local $aList = StringSplit($sList, ","), $tList = DllStructCreate($sType & "[" & $aList[0] & "]")
	For $i = 1 To $aList[0]
		DllStructSetData($tList, 1, Number($aList[$i]), $i)
	Next
	Return $tList
EndFunc
