#include <GuiRichEdit.au3>
#include <WinAPISysWin.au3>
#include <WindowsConstants.au3>
#include "data/calls.au3"

Global $hWindow = GUICreate("Rich 8411", 400, 300), $idInput = GUICtrlCreateInput("", 0, 200, 90, 20)
Global $hEdit = _GUICtrlRichEdit_Create($hWindow, "one two" & @CRLF & "Three, two-four" & @LF & "five", 0, 0, 300, 100, $ES_MULTILINE + $WS_VSCROLL + $ES_AUTOVSCROLL)
GUISetState()
Using("_GUICtrlRichEdit_", $hEdit)
Calls('=_GUICtrlRichEdit_GetVersion(); =ControlGetText($hWindow, "", $hEdit); GetText(); GetText(True); GetText(1); GetText(False, "x"); GetTextLength(); GetTextLength(True, True); GetTextLength(True, True, 0); GetTextLength(1); GetTextLength(True, 1); GetSel(); IsModified(); CanUndo()')

; Lines
Calls('GetLineCount(); GetLineLength(2); GetLineLength(0); GetLineLength(-1); GetFirstCharPosOnLine(); GetFirstCharPosOnLine(2); GetFirstCharPosOnLine(4); GetFirstCharPosOnLine(0); GetLineNumberFromCharPos(8); GetLineNumberFromCharPos(-1); GetTextInLine(2); GetTextInLine(3); GetTextInLine(4); GetTextInLine(0)')
Calls('GetTextInRange(4, 10); GetTextInRange(4, 4); GetTextInRange(-1, 4); GetTextInRange(0, -2); GetTextInRange(20, 99); GetTextInRange(90, 99)')
Calls('GetXYFromCharPos(0); GetXYFromCharPos(-1); GetXYFromCharPos(99); GetCharPosFromXY(200, 2); GetCharPosFromXY(200, 80); GetCharPosFromXY(900, 2); GetCharPosFromXY("x", 2); GetCharPosOfNextWord("x"); GetCharPosOfPreviousWord(0); GetCharWordBreakInfo(1); GetCharWordBreakInfo("x")')

; The selection, and searches
Calls('GetSelText(); GetSelAA(); IsTextSelected(); SetSel(4, 10); GetSel(); GetSelAA(); GetSelText(); IsTextSelected(); Deselect(); GetSel(); SetSel(10, 4); GetSel(); SetSel(0, -1); GetSel(); SetSel(-1, -1); GetSel(); SetSel(3, 99); GetSel(); SetSel(99, 99); GetSel(); SetSel(-2, 1); SetSel(1, -2); SetSel(1, 2, 1)')
Calls('GotoCharPos(5); GetSel(); GotoCharPos(-1); GetSel(); GotoCharPos(-2); GotoCharPos(29); HideSelection(); HideSelection(1); HideSelection(False)')
Calls('GotoCharPos(0); FindText("TWO"); FindText("TWO", True, True); FindText("tw", True, False, True); FindText(""); FindText("a", 1); FindText("a", True, 1); FindText("a", True, True, True, "x"); FindText("a", True, True, True, 1); SetSel(4, 7); FindText("two"); FindText("two", False); FindText("one", False); GotoCharPos(-1); FindText("two"); FindText("two", False)')
Calls('FindTextInRange("two", 5); FindTextInRange("two", 0, 6); FindTextInRange("two", 25, 0); FindTextInRange("two", 10, 0); FindTextInRange("two", 5, -1, True, True); FindTextInRange("a", -2); FindTextInRange("a", 0, 1, True, 1)')

; Changes
Calls('SetText("abc"); GetSel(); IsModified(); GetNextUndo(); GetNextUndo(False); GetNextUndo(1); AppendText("def"); AppendText(""); SetSel(1, 3); InsertText("X"); GetText(); GetSel(); InsertText(""); ReplaceText("Y"); SetSel(0, 2); ReplaceText("YYY"); GetText(); CanUndo(); Undo(); GetText(); CanRedo(); GetNextRedo(); Redo(); GetText(); Redo()')
Calls('EmptyUndoBuffer(); Undo(); SetSel(0, 2); ReplaceText("Z", False); CanUndo(); SetUndoLimit(0); SetSel(0, 1); ReplaceText(""); CanUndo(); GetText(); SetUndoLimit(-1); SetModified(False); IsModified(); SetModified(); IsModified(); SetModified(1)')
Calls('SetLimitOnText(8); =_SendMessage($hEdit, $EM_GETLIMITTEXT); SetLimitOnText(-1); SetReadOnly(); AppendText("r"); GetText(); SetReadOnly(False); SetReadOnly(0); SetText("a" & ChrW(0x20AC) & ChrW(0x416)); GetText(); GetText(False, 1252, "#"); SetText(""); GetText(); GetLineCount(); GetTextInLine(1)')
Calls('SetText("abcdef"); SetSel(1, 3); Copy(); CanPaste(); CanPasteSpecial(); Cut(); GetText(); GotoCharPos(-1); Paste(); PasteSpecial(False); GetText()')

; The view
Calls('GetZoom(); SetZoom(250); GetZoom(); SetZoom(1); SetZoom(7000); SetZoom(0); SetZoom(100); GetPasswordChar(); SetPasswordChar(); GetPasswordChar(); SetPasswordChar(""); =_GUICtrlRichEdit_GetRECT($hEdit)[2] > 290; SetRECT(10, 10, 200, 80); =_GUICtrlRichEdit_GetXYFromCharPos($hEdit, 0)[0] > 8; SetRECT(1, 0); SetRECT(9, 1, 5, 5); SetRECT(); PauseRedraw(); ResumeRedraw()')
Global $sLines = ""
For $i = 1 To 60
	$sLines &= "line " & $i & @CR
Next
Calls('SetText($sLines); =_GUICtrlRichEdit_GetNumberOfFirstVisibleLine($hEdit) > 50; GotoCharPos(0); GetNumberOfFirstVisibleLine(); ScrollLines(5); GetNumberOfFirstVisibleLine(); ScrollLines("x"); ScrollLineOrPage("ld"); ScrollLineOrPage("lu"); ScrollLineOrPage("l"); ScrollLineOrPage("xd"); ScrollLineOrPage("lx"); -SetScrollPos(0, 30); GetScrollPos(); SetScrollPos(0, -1); GotoCharPos(0); ScrollToCaret(); GetNumberOfFirstVisibleLine()')
Calls('SetText(StringReplace($sLines, @CR, " ")); =_GUICtrlRichEdit_GetLineCount($hEdit) > 5; =_GUICtrlRichEdit_GetFirstCharPosOnLine($hEdit, 2) = StringLen(_GUICtrlRichEdit_GetTextInLine($hEdit, 1))')

; What takes the focus
For $sCall In StringSplit('SetText("a")|AppendText("b")|InsertText("c")|SetSel(0, 1)', "|", 2)
	_WinAPI_SetFocus(GUICtrlGetHandle($idInput))
	Calls($sCall & '; =_WinAPI_GetFocus() = $hEdit')
Next

; Links and notifications
Calls('AutoDetectURL(True); AutoDetectURL(1); SetText("see http://a.example/b. now"); SetSel(4, 22); GetCharAttributes(); SetSel(22, 23); GetCharAttributes(); SetEventMask("x"); SetEventMask($ENM_SELCHANGE)')
GUIRegisterMsg($WM_NOTIFY, "Notified")
Calls('SetSel(1, 3); SetSel(1, 3); GotoCharPos(7); SetEventMask(0)')

; Messages with the script's own structs
Global $tRange = DllStructCreate($tagFINDTEXTEX), $tText = DllStructCreate("wchar[40]"), $tOptions = DllStructCreate($tagSETTEXTEX)
Func Sent($iMessage, $vFirst, $vSecond)
	Return _SendMessage($hEdit, $iMessage, $vFirst, $vSecond, 0, IsDllStruct($vFirst) ? "struct*" : "wparam", IsString($vSecond) ? "str" : "struct*")
EndFunc
Calls('-SetText("abc def"); =DllStructSetData($tRange, 2, 5) + DllStructSetData($tRange, 3, DllStructGetPtr($tText)) > 0; =Sent($EM_GETTEXTRANGE, 0, $tRange); =$tText; =DllStructSetData($tText, 1, "c d"); =Sent($EM_FINDTEXTEXW, 1, $tRange); =$tRange')
Calls('=Sent($EM_SETTEXTEX, $tOptions, "{\rtf1 r\b tf}"); GetText(); -SetSel(1, 3); =Sent($EM_GETSELTEXT, 0, $tText); =$tText; GetCharAttributes()')

Using("_GUICtrlRichEdit_", $idInput)
Calls('GetText(); SetText("a"); CanUndo(); FindText("a"); GetSel(); GetParaAlignment(); GetLineCount(); StreamToVar()')
Calls('=_GUICtrlRichEdit_Create(0, "", 0, 0); =_GUICtrlRichEdit_Create($hWindow, "", 0, 0, 0); =_GUICtrlRichEdit_Create($hWindow, "", 0, 0, 5, 5, -2); =_GUICtrlRichEdit_GetText(_GUICtrlRichEdit_Create($hWindow, "a" & @CRLF & "b", 0, 0, -1, -1, 0))')
Calls('=_GUICtrlRichEdit_Destroy($hWindow); =_GUICtrlRichEdit_Destroy($hEdit); =$hEdit')

Func Notified($hWnd, $iMessage, $iId, $pNotice)
	Local $tNotice = DllStructCreate($tagNMHDR & ";long;long", $pNotice)
	If $tNotice.Code = $EN_SELCHANGE Then ConsoleWrite("  selected " & Masked($tNotice) & @LF)
EndFunc
