package dev.tappet.itest.desktop;

import static dev.tappet.itest.desktop.GuiEffectsContract.LOOKING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import org.junit.jupiter.api.Test;

/** Rich edits, scroll bars, calendars and IP addresses under a real pointer and real keys. AutoIt gives the same lines. */
abstract class GuiFieldsContract {
    abstract Display desktop();

    @Test
    void aRichEditShowsColoursTellsOfLinksAndTakesTyping() {
        Running script = desktop().startGui(LOOKING + """
                #include <GuiRichEdit.au3>
                Global $window = GUICreate("Writing", 300, 200), $link = "", $changes = 0
                $edit = _GUICtrlRichEdit_Create($window, "", 0, 0, 300, 200)
                _GUICtrlRichEdit_AutoDetectURL($edit, True)
                _GUICtrlRichEdit_SetText($edit, "{\\rtf1{\\colortbl;\\red255\\green0\\blue0;}\\fs40 http://a.example/\\par{\\highlight1 red}}")
                _GUICtrlRichEdit_SetEventMask($edit, $ENM_LINK + $ENM_CHANGE)
                GUIRegisterMsg($WM_NOTIFY, Notified)
                GUIRegisterMsg($WM_COMMAND, Commanded)
                GUISetState()
                Soon("Shows($edit, 0xFF0000)")
                MouseClick("left", 40, 14, 1, 0)
                Soon("$link")
                Say($link)
                Send("^{END}{ENTER}new")
                Soon("StringRight(_GUICtrlRichEdit_GetText($edit), 3) = 'new'")
                Send("{BACKSPACE}")
                Soon("StringRight(_GUICtrlRichEdit_GetText($edit), 2) = 'ne'")
                Say(_GUICtrlRichEdit_GetLineCount($edit) & " " & ($changes > 4) & " " & _GUICtrlRichEdit_IsModified($edit))
                Send("^z")
                Soon("_GUICtrlRichEdit_CanRedo($edit)")
                Send("^y")
                Soon("Not _GUICtrlRichEdit_CanRedo($edit)")
                _GUICtrlRichEdit_SetReadOnly($edit)
                Send("x{HOME}+{RIGHT}")
                Soon("_GUICtrlRichEdit_IsTextSelected($edit)")
                Say(_GUICtrlRichEdit_GetTextInLine($edit, 3))
                Func Notified($window, $message, $id, $pointer)
                    Local $notice = DllStructCreate($tagENLINK, $pointer)
                    If $notice.Code = $EN_LINK And $notice.msg = $WM_LBUTTONUP Then $link = _GUICtrlRichEdit_GetTextInRange($edit, $notice.cpMin, $notice.cpMax)
                EndFunc
                Func Commanded($window, $message, $what)
                    If BitShift($what, 16) = $EN_CHANGE Then $changes += 1
                EndFunc
                """);

        assertThat(desktop().linesOf(script)).containsExactly("http://a.example/", "3 True True", "ne");
    }

    @Test
    void aWindowsBarAsksForALineAPageAndAPlace() {
        Running script = desktop().startGui(LOOKING + """
                #include <GuiScrollBars.au3>
                Global $window = GUICreate("Scrolling", 300, 200), $ended = 0
                $label = GUICtrlCreateLabel("", 10, 300, 50, 20)
                GUICtrlSetBkColor(-1, 0xFF0000)
                _GUIScrollBars_Init($window, 100, 49)
                GUIRegisterMsg($WM_VSCROLL, Scrolled)
                GUISetState()
                MouseClick("left", 291, 192, 1, 0)
                Soon("$ended = 1")
                MouseClick("left", 291, 150, 1, 0)
                Soon("$ended = 2")
                Soon("Shows($label, 0xFF0000)")
                MouseClickDrag("left", 291, 80, 291, 195, 2)
                Soon("$ended = 3")
                Func Scrolled($window, $message, $request)
                    Local $bar = _GUIScrollBars_GetScrollInfoEx($window, $SB_VERT), $to[5] = [$bar.nPos - 1, $bar.nPos + 1, 0, $bar.nPos + $bar.nPage, $bar.nTrackPos]
                    Local $kind = BitAND($request, 0xFFFF)
                    If $kind = 8 Then $ended += 1
                    If $kind > $SB_THUMBPOSITION Then Return
                    _GUIScrollBars_SetScrollInfoPos($window, $SB_VERT, $to[$kind])
                    Say($kind & " " & _GUIScrollBars_GetScrollPos($window, $SB_VERT))
                EndFunc
                """);

        assertThat(desktop().linesOf(script)).containsExactly("1 1", "3 12", "4 39");
    }

    @Test
    void aDayIsPickedAndTheScriptCorrectsAnAddress() {
        Running script = desktop().startGui(LOOKING + """
                #include <GuiIPAddress.au3>
                #include <GuiMonthCal.au3>
                Global $window = GUICreate("Picking", 320, 260), $picked = 0
                $address = _GUICtrlIpAddress_Create($window, 0, 220, 200)
                $month = _GUICtrlMonthCal_Create($window, 0, 0)
                _GUICtrlMonthCal_SetCurSel($month, 2021, 3, 14)
                GUIRegisterMsg($WM_NOTIFY, Notified)
                GUISetState()
                MouseClick("left", 25, 232, 1, 0)
                Send("7.", 1)
                Soon("$picked = -1")
                MouseClick("left", 115, 82, 1, 0)
                Soon("$picked > 0")
                Say($picked = DllStructGetData(_GUICtrlMonthCal_HitTest($month, 115, 82), "Day"))
                Say(_GUICtrlIpAddress_GetArray($address)[0])
                Func Notified($window, $message, $id, $pointer)
                    Local $days = DllStructCreate($tagNMSELCHANGE, $pointer), $field = DllStructCreate($tagNMIPADDRESS, $pointer)
                    If $days.Code = $MCN_SELECT Then $picked = $days.BegDay
                    If $field.Code = $IPN_FIELDCHANGED And $field.Value = 7 Then
                        $field.Value = 42
                        $picked = -1
                    EndIf
                EndFunc
                """);

        assertThat(desktop().linesOf(script)).containsExactly("True", "42");
    }
}
