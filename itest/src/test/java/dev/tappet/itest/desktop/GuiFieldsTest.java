package dev.tappet.itest.desktop;

import static dev.tappet.itest.desktop.GuiEffectsContract.LOOKING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("full")
class GuiFieldsTest extends GuiFieldsContract {
    @RegisterExtension
    static final GuiDesktop DESKTOP = new GuiDesktop();

    @Override
    Display desktop() {
        return DESKTOP;
    }

    @Test
    void aTipAsksForItsTextAndGoesWithThePointer() {
        Running script = desktop().startGui(LOOKING + """
                #include <GuiToolTip.au3>
                Global $window = GUICreate("Hinting", 300, 200), $room = GUICtrlCreateLabel("", 0, 50, 300, 150), $asked = DllStructCreate("wchar[9]"), $wasAsked = False
                $button = GUICtrlGetHandle(GUICtrlCreateButton("", 0, 0, 100, 45))
                $tips = _GUIToolTip_Create($window)
                _GUIToolTip_AddTool($tips, $window, -1, $button)
                _GUIToolTip_SetWindowTheme($tips, "")
                _GUIToolTip_SetTipBkColor($tips, 0x0000FF)
                _GUIToolTip_SetDelayTime($tips, $TTDT_INITIAL, 50)
                GUIRegisterMsg($WM_NOTIFY, Notified)
                GUISetState()
                MouseMove(30, 38, 0)
                MouseMove(40, 40, 1)
                Soon("Shows($room, 0xFF0000)")
                Say($wasAsked & " " & _GUIToolTip_ToolExists($tips) & " " & (_GUIToolTip_GetCurrentTool($tips)[2] = $button))
                MouseMove(250, 20, 1)
                Soon("Not Shows($room, 0xFF0000)")
                Func Notified($window, $message, $id, $pointer)
                    Local $notice = DllStructCreate($tagNMTTDISPINFO, $pointer)
                    If $notice.Code <> $TTN_GETDISPINFOW Then Return
                    $notice.aText = "a hint"
                    $wasAsked = True
                EndFunc
                """);

        assertThat(desktop().linesOf(script)).containsExactly("True True True");
    }

    @Test
    void whatWineLeavesOutOfItsControlsIsAsWindowsDocumentsIt() {
        Running script = DESKTOP.startGui("""
                #include <GuiRichEdit.au3>
                #include <GuiToolTip.au3>
                $edit = _GUICtrlRichEdit_Create(GUICreate("Words"), "one two, three", 0, 0, 300)
                Say(_GUICtrlRichEdit_GetCharPosOfNextWord($edit, 1) & _GUICtrlRichEdit_GetCharPosOfPreviousWord($edit, 12))
                Say(_GUICtrlRichEdit_GetCharWordBreakInfo($edit, 3))
                _GUICtrlRichEdit_SetSel($edit, 7, 2)
                Say(_GUICtrlRichEdit_GetSelAA($edit))
                _GUICtrlRichEdit_SetText($edit, @TAB & "a")
                Say(_GUICtrlRichEdit_SetTabStops($edit, 2) & Round(_GUICtrlRichEdit_GetXYFromCharPos($edit, 1)[0] / 96, 1))
                $tips = _GUIToolTip_Create(0)
                _GUIToolTip_SetTitle($tips, "Title", 2)
                Say(_GUIToolTip_GetTitleText($tips) & _GUIToolTip_GetTitleBitMap($tips))
                """);

        assertThat(DESKTOP.linesOf(script)).containsExactly("49", "dw;2", "7,2", "True2", "Title2");
    }
}
