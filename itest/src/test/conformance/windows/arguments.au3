; How a command line is split into $CmdLine. The script starts itself, once, with all the cases in a row.
If $CmdLine[0] Then
	For $i = 1 To $CmdLine[0]
		FileWrite("heard.txt", $CmdLine[$i] == "/" ? @LF : "[" & $CmdLine[$i] & "]")
	Next
	Exit
EndIf

Global $sCases = '"C:\dir\" x / "a \"b\" c" / "one ""quoted"" word" / "" / a"b c"d / a""b / """" / """a""" / \\"a b" / ' _
		& "'single quotes' / * %OS% / tab" & @TAB & 'bed   spaced / "a"" b" / "left open  '
RunWait('"' & @AutoItExe & '" "' & @ScriptFullPath & '" ' & $sCases, "", @SW_HIDE)
ConsoleWrite(FileRead("heard.txt") & @LF)
