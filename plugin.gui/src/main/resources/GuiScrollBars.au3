; Scripts' functions for WM_SIZE, WM_HSCROLL and WM_VSCROLL read this, and some libraries add to it. A row has a window, the
; width of its content, the width and the height of a step, the size of its client area, and the two limits that it was given.
Global $__g_aSB_WindowInfo[1][8]

; Gives a window both bars, for content that is so many pixels wide and so many lines high.
Func _GUIScrollBars_Init($hWnd, $iMaxH = -1, $iMaxV = -1)
	If Not IsHWnd($hWnd) Then Return SetError(-2, -1, 0)
	; A step is a character of Windows's system font.
	Local Const $iAcross = 7, $iDown = 16
	Local $iWidth = $iMaxH = -1 ? 66 * $iAcross : $iMaxH, $iLines = $iMaxV = -1 ? 27 : $iMaxV
	_GUIScrollBars_ShowScrollBar($hWnd, $SB_HORZ)
	_GUIScrollBars_ShowScrollBar($hWnd, $SB_VERT)

	Local $aClient = WinGetClientSize($hWnd), $iRow = UBound($__g_aSB_WindowInfo) - ($__g_aSB_WindowInfo[0][0] ? 0 : 1)
	Local $aRow = [$hWnd, $iWidth, $iAcross, $iDown, $aClient[0], $aClient[1], $iMaxH, $iLines]
	ReDim $__g_aSB_WindowInfo[$iRow + 1][UBound($__g_aSB_WindowInfo, 2)]
	For $i = 0 To UBound($aRow) - 1
		$__g_aSB_WindowInfo[$iRow][$i] = $aRow[$i]
	Next

	Local $tBar = DllStructCreate($tagSCROLLINFO), $aEnds = [2 + $iWidth / $iAcross, $iLines]
	$tBar.fMask = $SIF_RANGE + $SIF_PAGE
	For $iBar = $SB_VERT To $SB_HORZ Step -1
		$tBar.nMax = $aEnds[$iBar]
		$tBar.nPage = $aClient[$iBar] / $aRow[2 + $iBar]
		_GUIScrollBars_SetScrollInfo($hWnd, $iBar, $tBar)
	Next
EndFunc

; Moves a bar of a window that has a row above, and with it all that is in the window.
Func _GUIScrollBars_SetScrollInfoPos($hWnd, $iBar, $iPos)
	For $iRow = 0 To UBound($__g_aSB_WindowInfo) - 1
		If Not IsHWnd($hWnd) Or $__g_aSB_WindowInfo[$iRow][0] <> $hWnd Or $iBar > $SB_VERT Then ContinueLoop
		Local $tBar = DllStructCreate($tagSCROLLINFO), $iBefore = _GUIScrollBars_GetScrollPos($hWnd, $iBar)
		$tBar.fMask = $SIF_POS
		$tBar.nPos = $iPos
		Local $iPixels = ($iBefore - _GUIScrollBars_SetScrollInfo($hWnd, $iBar, $tBar)) * $__g_aSB_WindowInfo[$iRow][2 + $iBar]
		_GUIScrollBars_ScrollWindow($hWnd, $iBar = $SB_HORZ ? $iPixels : 0, $iBar = $SB_VERT ? $iPixels : 0)
		ExitLoop
	Next
EndFunc
