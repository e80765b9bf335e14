; Types a note into Mousepad, and saves it through the Save dialog.
; Usage: tappet run save-a-note.au3 FILE

If $CmdLine[0] <> 1 Then Fail("Give the full path of the file to write.")

Run("mousepad --disable-server")
Local $editor = WinWaitActive("[CLASS:Mousepad]", "", 60)
If Not $editor Then Fail("Mousepad did not start.")

Send("Dear Zoë,{ENTER}{ENTER}")
Send("1 + 1 = 2! {Braces}, € and 日本語 arrive as they are." & @LF, 1)

Send("^s")
Local $dialog = WinWaitActive("[TITLE:Save As; CLASS:#32770]", "", 60)
If Not $dialog Then Fail("The Save dialog did not open.")
ControlSetText($dialog, "", "[CLASS:Edit; INSTANCE:1]", $CmdLine[1])
ControlClick($dialog, "", "&Save")
If Not WinWaitClose($dialog, "", 60) Then Fail("The file was not saved.")

WinWait("[REGEXPTITLE:^[^*].* - Mousepad$]", "", 60) ; A star marks unsaved text.
WinClose($editor)
WinWaitClose($editor, "", 60)

Func Fail($message)
    ConsoleWriteError($message & @CRLF)
    Exit 1
EndFunc
