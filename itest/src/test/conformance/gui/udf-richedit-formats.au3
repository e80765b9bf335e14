#include <GuiRichEdit.au3>
#include "data/calls.au3"

Global $hWindow = GUICreate("Rich 8412", 400, 300), $hEdit = _GUICtrlRichEdit_Create($hWindow, "one two" & @CR & "three four" & @CR & "five", 0, 0, 300, 100)
Using("_GUICtrlRichEdit_", $hEdit)

; Characters
Calls('GetCharAttributes(); -SetSel(0, 3); GetFont(); SetCharAttributes("+bo+it"); GetCharAttributes(); -SetSel(0, 5); GetCharAttributes(); -SetSel(0, 3); SetCharAttributes("-bo+un+st+sp"); GetCharAttributes(); SetCharAttributes("+sb+di+em+hi+im+li+ou+pr+re+sh+sm+al"); GetCharAttributes(); -SetCharAttributes("-di-em-hi-im-li-ou-pr-re-sh-sm-sb-al"); GetCharAttributes()')
Calls('SetCharAttributes("+b"); SetCharAttributes("*bo"); SetCharAttributes("+bo", 1); -GotoCharPos(5); SetCharAttributes("+BO", True); -SetSel(4, 7); GetCharAttributes(); -GotoCharPos(10); SetCharAttributes("+un"); -InsertText("U"); -SetSel(10, 11); GetCharAttributes(); -SetSel(11, 12); GetCharAttributes()')
Calls('-SetSel(0, 3); SetCharColor(0xFF); GetCharColor(); SetCharBkColor(0xFF00); GetCharBkColor(); SetCharColor(Default); GetCharColor(); SetCharBkColor(); GetCharBkColor(); SetCharColor(-2); -GotoCharPos(-1); SetCharColor(0xFF0000); -AppendText("blue"); -SetSel(25, 26); GetCharColor(); GetBkColor(); SetBkColor(0x123456); GetBkColor(); SetBkColor(); GetBkColor(); SetBkColor(-5)')
Calls('-SetSel(0, 3); SetFont(10.5, "Courier New"); GetFont(); SetFont(Default, "Arial", 204, 1033); GetFont(); -SetSel(0, 5); GetFont(); SetFont(0); SetFont(9, "A1"); SetFont(9, "Arial", "x"); -SetSel(0, 3); -SetFont(10); ChangeFontSize(3); GetFont(); ChangeFontSize(20); GetFont(); ChangeFontSize("x"); -GotoCharPos(0); ChangeFontSize(1)')

; Paragraphs
Calls('-SetText("one" & @CR & "two" & @CR & "three"); -GotoCharPos(0); GetParaAlignment(); GetParaAttributes(); GetParaBorder(); GetParaIndents(); GetParaNumbering(); GetParaShading(); GetParaSpacing(); GetParaTabStops()')
Calls('SetParaAlignment("j"); GetParaAlignment(); SetParaAlignment("x"); SetParaAlignment("C"); GetParaAlignment(); SetParaAttributes("+fpg;+kpt;-hyp"); GetParaAttributes(); SetParaAttributes("*fpg"); SetParaAttributes("+xxx"); SetParaAttributes("+fpg+kpt")')
Calls('SetParaIndents(1); SetParaIndents(Default, 0.5, -0.25); GetParaIndents(); SetParaIndents("+0.5"); GetParaIndents(); SetParaIndents(1, 0, 0.5); SetParaIndents(-1); SetParaIndents("x"); SetParaIndents(1, "x"); SetParaIndents(1, 1, -2)')
For $sUnit In StringSplit("cm,mm,tw,x,IN", ",", 2)
	Calls('=_GUICtrlRichEdit_SetSpaceUnit("' & $sUnit & '"); =_GUICtrlRichEdit_GetSpaceUnit(); GetParaIndents()')
Next
Calls('SetParaSpacing(0.25, 0.1, 0.2); GetParaSpacing(); SetParaSpacing("1.5 lines"); GetParaSpacing(); SetParaSpacing("3 lines"); GetParaSpacing(); SetParaSpacing("x"); SetParaSpacing(Default, -1)')
For $sFirst In StringSplit(".|1)|(b)|3|5.  |=|?|12.", "|", 2)
	Calls('SetParaNumbering("' & $sFirst & '"); GetParaNumbering()')
Next
Calls('SetParaNumbering("IV.", 0.5, True); GetParaNumbering(); SetParaNumbering("1", -1); SetParaNumbering("1", 1, 1)')
Calls('SetParaTabStops("1l ;2.5c.;3r-;4d_;5b="); GetParaTabStops(); SetParaTabStops("x"); SetParaTabStops("1l ;2x "); SetParaTabStops("1lx"); SetParaTabStops(""); GetParaTabStops(); -SetTabStops("1;2"); SetTabStops(""); SetTabStops("x"); SetTabStops(0); SetTabStops(True)')
Calls('SetParaBorder("lt", 1.5, "red", 0.1); GetParaBorder(); SetParaBorder(Default, .75); GetParaBorder(); SetParaBorder(""); GetParaBorder(); SetParaBorder("x"); SetParaBorder("l", 9); SetParaBorder("l", 3, "x"); SetParaBorder("l", 3, "red", -1)')
Calls('SetParaShading(60, "dgr", "blu", "yel"); SetParaShading(Default, Default, "dgy"); GetParaShading(); SetParaShading(-1); SetParaShading(101); SetParaShading(5, "x"); SetParaShading(5, "non", "red", "x")')
Calls('-SetSel(0, 2); GetParaAlignment(); GetParaIndents(); -SetSel(0, 6); GetParaAlignment(); GetParaIndents(); GetParaTabStops(); -GotoCharPos(5); GetParaAlignment()')

; RTF, in and out
Global $sRtf = "{\rtf1\ansi{\fonttbl{\f0\fcharset0 Arial;}{\f1\fcharset204 Courier New;}}{\colortbl;\red255\green0\blue0;}{\*\unknown no}\f0\fs24 a\b b\b0\cf1 c\{\par\pard\qc\li720\fi-360\tx1440\f1\'c6\u8364?\tab x\par\pard y\par}"
Global $sLook = '-SetSel(1, 2); GetCharAttributes(); GetFont(); -SetSel(2, 3); GetCharColor(); -SetSel(5, 6); GetFont(); GetParaAlignment(); GetParaTabStops(); -GotoCharPos(0); GetParaAlignment(); GetText()'
Global $sFile = @TempDir & "\rich-8412-" & @AutoItPID
Calls('SetText($sRtf); GetSel(); -GotoCharPos(6); GetParaIndents(); ' & $sLook)
Calls('SetText(_GUICtrlRichEdit_StreamToVar($hEdit)); ' & $sLook)
Calls('StreamToFile($sFile & ".rtf"); -SetText(""); StreamFromFile($sFile & ".rtf"); ' & $sLook)
Calls('-SetSel(1, 3); StreamToVar(False); StreamFromVar("{\rtf1 Q\i R}"); GetText(); GetSel(); AppendText("{\rtf1 S\par}"); GetText(); StreamFromVar($sRtf); GetText(); StreamFromVar(""); GetText()')
Calls('-SetText("a" & ChrW(0xE9) & @CR & "b"); StreamToFile($sFile & ".txt"); =FileRead($sFile & ".txt"); -SetText(""); -StreamFromFile($sFile & ".txt"); GetText(); StreamFromFile($sFile); StreamToFile($sFile & "\no\x.rtf")')
Calls('StreamToVar(False, True, $SFF_PLAINRTF); StreamToVar(True, True, 1); StreamToVar(True, True, $SF_UNICODE)')
FileDelete($sFile & ".*")

; A stream through the script's own function
Global $hTake = DllCallbackRegister("Take", "dword", "long_ptr;ptr;long;ptr"), $tStream = DllStructCreate($tagEDITSTREAM)
$tStream.pfnCallback = DllCallbackGetPtr($hTake)
Calls('=_SendMessage($hEdit, $EM_STREAMOUT, $SF_TEXT, $tStream, 0, "wparam", "struct*")')

Func Take($iCookie, $pBytes, $iCount, $pDone)
	ConsoleWrite("  took " & DllStructGetData(DllStructCreate("byte[" & $iCount & "]", $pBytes), 1) & @LF)
	DllStructSetData(DllStructCreate("long", $pDone), 1, $iCount)
	Return 0
EndFunc
