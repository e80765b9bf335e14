package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the recording {@code windows/dialogs} cannot show: real input, and what AutoIt does not do under Wine. */
@Tag("full")
class Win32DialogTest {
    @RegisterExtension
    static final WindowsDesktop DESKTOP = new WindowsDesktop();

    @Test
    void dialogsTakeRealKeysAndLoadNoAwt() {
        Running script = DESKTOP.start("""
                #include <Misc.au3>
                #include <WinAPIDlg.au3>
                Say(InputBox("Name", "Who?", "replaced", " 3"))
                Say(MsgBox(4 + 256, "Question", "Go on?"))
                Say(_ChooseColor(2, 0x123456, 2))
                Say(_ChooseFont("DejaVu Sans", 12, 0x800000, 700, False, True))
                Say(_WinAPI_GetSaveFileName("Saving", "Logs (*.log)", "C:\\windows", "b", "log"))
                TrayTip("Title", "text", 1)
                ToolTip("tip")
                Say(DllCall("kernel32.dll", "handle", "GetModuleHandleW", "wstr", "awt.dll")[0] = 0)
                """);
        DESKTOP.awaitActive("Name");
        DESKTOP.input("key a b c d Return");
        DESKTOP.awaitActive("Question");
        DESKTOP.input("key Return");
        for (String title : List.of("Color", "Font", "Saving")) {
            DESKTOP.awaitActive(title);
            DESKTOP.input("key Return");
        }

        assertThat(DESKTOP.linesOf(script))
                .containsExactly(
                        "abc",
                        "7",
                        "0x123456",
                        "7,4,DejaVu Sans,12,700,128,0x000080,0x800000",
                        "2,C:\\windows,b.log",
                        "True");
    }

    @Test
    void aScriptThatEndsWithinAQuestionClosesIt() {
        assertThat(DESKTOP.run("""
                DllCall("user32.dll", "uint_ptr", "SetTimer", "hwnd", 0, "uint_ptr", 0, "uint", 500, "ptr", _
                        DllCallbackGetPtr(DllCallbackRegister(Leave, "none", "hwnd;uint;uint_ptr;dword")))
                MsgBox(4, "Question", "Go on?")
                Say("not reached")
                Func Leave($window, $message, $timer, $time)
                    DllCall("user32.dll", "bool", "KillTimer", "hwnd", 0, "uint_ptr", $timer)
                    Say("leaving")
                    Exit
                EndFunc
                """)).containsExactly("leaving");
    }

    @Test
    void theTraysOwnItemsPauseResumeAndEndTheScript() {
        assertThat(DESKTOP.run("""
                TraySetIcon("shell32.dll", -4)
                TraySetPauseIcon("stop")
                Global $tray = WinGetHandle("[TITLE:AutoIt v3; CLASS:AutoIt v3]"), $turns = 0, $step = 0, $before
                Global $timer = DllCallbackRegister(NextStep, "none", "hwnd;uint;uint_ptr;dword")
                DllCall("user32.dll", "uint_ptr", "SetTimer", "hwnd", 0, "uint_ptr", 0, "uint", 300, "ptr", DllCallbackGetPtr($timer))
                While True
                    $turns += 1
                    Sleep(10)
                WEnd
                Func NextStep($window, $message, $id, $time)
                    $step += 1
                    Switch $step
                        Case 1
                            Post(0x401, 1, 0x204)
                        Case 2
                            Say(DllCall("user32.dll", "int", "GetMenuStringW", "handle", TrayItemGetHandle(0), "uint", 4, "wstr", "", "int", 99, "uint", 0)[3])
                            DllCall("user32.dll", "bool", "EndMenu")
                        Case 4
                            $before = $turns
                        Case 5
                            Say($turns = $before)
                            Post(0x111, 4, 0)
                        Case 6 To 99
                            If $turns = $before Then Return
                            Say("resumed")
                            $step = 99
                            Post(0x111, 3, 0)
                    EndSwitch
                EndFunc
                Func Post($message, $word, $value)
                    DllCall("user32.dll", "bool", "PostMessageW", "hwnd", $tray, "uint", $message, "wparam", $word, "lparam", $value)
                EndFunc
                """)).containsExactly("Script Paused", "True", "resumed");
    }

    @Test
    void anActiveXControlFillsItsPlaceUntilItIsDeleted() {
        assertThat(DESKTOP.run("""
                Global $window = GUICreate("Host", 300, 200), $browser = ObjCreate("Shell.Explorer.2")
                Global $id = GUICtrlCreateObj($browser, 10, 20, 100, 80)
                GUISetState()
                Say(ControlGetPos($window, "", "[CLASS:Shell Embedding]"))
                Say(GUICtrlCreateObj(ObjCreate("WScript.Shell"), 0, 0, 9, 9))
                Say(GUICtrlCreateObj("text", 0, 0, 9, 9))
                GUICtrlSetPos($id, 0, 0, 150, 90)
                Sleep(200)
                Say($browser.Width & "x" & $browser.Height)
                Say(GUICtrlDelete($id) & WinGetClassList($window), 0)
                """)).containsExactly("10,20,100,80", "0 error 1", "0 error 1", "150x90", "1");
    }
}
