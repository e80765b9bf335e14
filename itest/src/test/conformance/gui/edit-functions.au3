#include <GUIConstantsEx.au3>
#include <GuiEdit.au3>
#include <WinAPIConv.au3>
#include <WindowsConstants.au3>
#include "check.au3"

Global $g_sLog = ""
GUICreate("Edit functions 4122", 400, 300)
Local $idEdit = GUICtrlCreateEdit("one" & @CRLF & "three", 0, 0, 300, 100), $idInput = GUICtrlCreateInput("", 0, 120, 100, 20)
Show("lines", _GUICtrlEdit_GetLineCount($idEdit))
Show("line", _GUICtrlEdit_GetLine($idEdit, 1))
Show("length", _GUICtrlEdit_GetTextLen($idEdit))
Show("line start", _GUICtrlEdit_LineIndex($idEdit, 1))
Show("line length", _GUICtrlEdit_LineLength($idEdit, 1))
Show("line of a character", _GUICtrlEdit_LineFromChar($idEdit, 6))
_GUICtrlEdit_SetSel($idEdit, 5, 7)
Show("selection", _GUICtrlEdit_GetSel($idEdit))
_GUICtrlEdit_ReplaceSel($idEdit, "f")
_GUICtrlEdit_AppendText(GUICtrlGetHandle($idEdit), @CRLF & "end")
_GUICtrlEdit_InsertText($idEdit, "[", 0)
Show("text", _GUICtrlEdit_GetText($idEdit))
Show("modified", _GUICtrlEdit_GetModify($idEdit))
_GUICtrlEdit_SetText($idEdit, "new")
Show("replaced", GUICtrlRead($idEdit) & " " & _GUICtrlEdit_GetModify($idEdit))
_GUICtrlEdit_SetLimitText($idEdit, 12)
Show("limit", _GUICtrlEdit_GetLimitText($idEdit))
Show("read only", _GUICtrlEdit_SetReadOnly($idEdit, True))
Show("by message", GUICtrlSendMsg($idEdit, $EM_GETLINECOUNT, 0, 0))
Show("message to nothing", GUICtrlSendMsg(99, $EM_GETLINECOUNT, 0, 0))
Show("register", GUIRegisterMsg($WM_COMMAND, "OnCommand"))
GUICtrlSetData($idInput, "x")
Show("told at once", $g_sLog)
Show("words", _WinAPI_LoWord(0xFF880005) & " " & _WinAPI_HiWord(0xFF880005) & " " & _WinAPI_MakeLong(1, 2))

Func OnCommand($hWindow, $iMessage, $wParam, $lParam)
	$g_sLog &= _WinAPI_LoWord($wParam) & ":" & Hex(_WinAPI_HiWord($wParam), 4) & ":" & ($lParam = GUICtrlGetHandle($idInput)) & ";"
	Return $GUI_RUNDEFMSG
EndFunc
