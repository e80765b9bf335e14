; A window whose style names no title bar gets one all the same, and its client area pays for that.
For $style In StringSplit("0x80000|0x70000|0x880000|0x480000|0xC80000|0x80000000", "|", 2)
	$window = GUICreate("sizes", 300, 200, -1, -1, Number($style))
	$size = WinGetClientSize($window)
	ConsoleWrite($style & " " & $size[0] & " " & $size[1] & @LF)
	GUIDelete()
Next
