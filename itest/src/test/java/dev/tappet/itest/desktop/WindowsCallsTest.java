package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The functions of user32 that no recording can show, since they need a user or another program. */
class WindowsCallsTest {
    @RegisterExtension
    final XDesktop desktop = new XDesktop();

    @Test
    void keysArriveInAnotherProgram() {
        Xev window = new Xev(desktop, "keys");

        assertThat(desktop.run("""
                #include <WinAPISys.au3>
                _WinAPI_Keybd_Event(0x41, 0)
                _WinAPI_Keybd_Event(0x41, 2)
                $inputs = DllStructCreate("int;int;short;short;int;byte[24];int;int;short;short;int;byte[24]")
                For $at = 0 To 6 Step 6
                    DllStructSetData($inputs, $at + 1, 1)
                    DllStructSetData($inputs, $at + 4, 0xE9)
                    DllStructSetData($inputs, $at + 5, $at ? 6 : 4)
                Next
                Say(DllCall("user32", "uint", "SendInput", "uint", 2, "struct*", $inputs, "int", 40)[0])
                Say(DllCall("user32", "bool", "BlockInput", "bool", 1)[0] & BlockInput(0))
                """)).containsExactly("2", "11");

        assertThat(window.text()).isEqualTo("aé");
    }

    @Test
    void aHookHearsTheKeysThatGoToAnotherProgram() {
        Xev window = new Xev(desktop, "keys");
        Running script = desktop.start("""
                #include <WinAPISys.au3>
                Global $heard = 0, $hook = _WinAPI_SetWindowsHookEx(13, DllCallbackGetPtr(DllCallbackRegister("Hear", "long", "int;wparam;lparam")), 0)
                Say("hooked")
                While $heard < 2
                    Sleep(10)
                WEnd
                Say(_WinAPI_UnhookWindowsHookEx($hook) & _WinAPI_UnhookWindowsHookEx($hook))
                Func Hear($code, $message, $details)
                    Say(Hex($message, 3) & " " & DllStructGetData(DllStructCreate("int", $details), 1))
                    $heard += 1
                    Return _WinAPI_CallNextHookEx($hook, $code, $message, $details)
                EndFunc
                """).awaitOutput("hooked");

        desktop.tool("xdotool", "key", "q");

        assertThat(linesOf(script)).containsExactly("hooked", "100 81", "101 81", "10");
        assertThat(window.text()).isEqualTo("q");
    }

    @Test
    void aHotKeyAndATimerSendTheirMessages() {
        Running script = desktop.start("""
                #include <Timers.au3>
                #include <WinAPISys.au3>
                Global $window = GUICreate("Hidden"), $heard = 0
                GUIRegisterMsg(0x312, "Hear")
                GUIRegisterMsg(0x113, "Hear")
                Say(_WinAPI_RegisterHotKey($window, 7, 2, 0x4B))
                Await()
                Say($heard & _WinAPI_UnregisterHotKey($window, 7) & _WinAPI_UnregisterHotKey($window, 7))
                $timer = _Timer_SetTimer($window, 10)
                Await()
                Say(_Timer_GetTimerID($heard) = $timer)
                Func Await()
                    $heard = 0
                    While Not $heard
                        GUIGetMsg()
                    WEnd
                EndFunc
                Func Hear($window, $message, $id)
                    $heard = Int($id)
                EndFunc
                """).awaitOutput("1");

        desktop.tool("xdotool", "key", "ctrl+k");

        assertThat(linesOf(script)).containsExactly("1", "710", "True");
    }

    @Test
    void anotherProgramsWindowIsListedAndMinimized() {
        new Xev(desktop, "other");

        assertThat(desktop.run("""
                #include <WinAPISys.au3>
                #include <WinAPISysWin.au3>
                $other = WinGetHandle("other")
                $all = _WinAPI_EnumDesktopWindows(0)
                Say($all[0][0] & " " & ($all[1][0] = $other))
                Say(_WinAPI_CloseWindow($other))
                While Not BitAND(WinGetState($other), 16)
                    Sleep(10)
                WEnd
                """)).containsExactly("1 True", "1");
    }

    @Test
    void messagesAreShownAndAMenuGivesItsChoice() {
        Running script = desktop.start("""
                #include <WinAPIError.au3>
                #include <WinAPIProc.au3>
                Say(DllCall("user32", "int", "MessageBoxW", "hwnd", 0, "wstr", "Sure?", "wstr", "Asked", "uint", 0x104)[0])
                _WinAPI_MsgBox(0, "Told", "So")
                _WinAPI_ShowMsg("So")
                _WinAPI_ShowError("No", False)
                _WinAPI_SetLastError(5)
                _WinAPI_ShowLastError()
                $window = GUICreate("Owner", 60, 30)
                $menu = GUICtrlCreateContextMenu(GUICtrlCreateDummy())
                $only = GUICtrlCreateMenuItem("&Only", $menu)
                GUISetState()
                AwaitTest("menu")
                Say(DllCall("user32", "int", "TrackPopupMenu", "handle", GUICtrlGetHandle($menu), "uint", 0x100, "int", 9, "int", 9, "int", 0, "hwnd", $window, "ptr", 0)[0] = $only)
                _WinAPI_FatalAppExit("The end")
                Say("after the end")
                """);

        for (String title : List.of("Asked", "Told", "Information", "Error", "5")) {
            desktop.awaitActive(title);
            desktop.tool("xdotool", "key", "Return");
        }
        desktop.awaitActive("Owner");
        script.awaitOutput("menu").type("\n");
        desktop.tool("xdotool", "search", "--sync", "--onlyvisible", "--name", "^win[0-9]+$");
        desktop.tool("xdotool", "key", "o");
        script.awaitOutput("True");
        desktop.awaitActive("Fatal Application Exit");
        desktop.tool("xdotool", "key", "Return");

        assertThat(script.finish().out().lines()).containsExactly("7", "menu", "True");
    }

    @Test
    void theCommonDialogsFillTheirStructs() {
        String folder = desktop.tappet().write("chosen/a.txt", "").getParent().toString();
        Running script = desktop.start("""
                #include <Misc.au3>
                #include <WinAPIDlg.au3>
                Say(_WinAPI_GetOpenFileName("One", "Text (*.txt)|All (*.*)", "chosen", "a.txt", "", 1, 8))
                Say(_WinAPI_OpenFileDlg("Many", "chosen", "", 0, "a.txt", "", 0x208))
                Say(_WinAPI_SaveFileDlg("Saving", "chosen", "", 0, "b", "log"))
                Say(_WinAPI_GetSaveFileName("Cancelled"))
                Say(_WinAPI_CommDlgExtendedErrorEx())
                Say(_ChooseFont("Arial", 12, 0x112233, 700, True))
                $font = DllStructCreate("int Height; int[3]; int Weight; byte[8]; char Name[32]")
                $font.Height = -16
                $font.Name = "Arial"
                $request = DllStructCreate("dword; hwnd; handle; ptr Font; int Size; dword Flags; dword Colour; ptr[7]")
                $request.Font = DllStructGetPtr($font)
                $request.Flags = 0x141
                Say(DllCall("comdlg32", "bool", "ChooseFont", "struct*", $request)[0] & $font.Name & $font.Weight & " " & $request.Size)
                $request = DllStructCreate("dword; hwnd; hwnd; dword Colour; ptr[5]")
                $request.Colour = 0x112233
                Say(DllCall("comdlg32", "bool", "ChooseColor", "struct*", $request)[0] & Hex($request.Colour, 6))
                """);

        int printed = 0;
        for (String step : List.of(
                "One Return",
                "Many Return",
                "Saving Return",
                "Cancelled Escape",
                "Font alt+u Return",
                "Font alt+b Return",
                "Colour Return")) {
            int lines = printed;
            Await.until(() -> script.out().lines().count() >= lines, script::toString);
            printed += step.startsWith("Cancelled") ? 2 : 1;
            desktop.awaitActive(step.split(" ")[0]);
            desktop.tool((Object[]) step.replaceFirst("\\w+", "xdotool key").split(" "));
        }

        assertThat(linesOf(script))
                .containsExactly(
                        "2," + folder + ",a.txt",
                        "1," + folder + "/a.txt",
                        folder + "/b.log",
                        "0 error 10",
                        "0",
                        "7,6,Arial,12,700,3351057,0x332211,0x112233",
                        "1Arial700 120",
                        "1112233");
    }

    @Test
    void whatIsOnlyCosmeticAnswersAsAWindowsWithoutThemes() {
        Result result = desktop.start("""
                #include <WinAPIEx.au3>
                #include <WinAPISysWin.au3>
                $window = GUICreate("Plain")
                $area = DllStructCreate("int[16]")
                Say(_WinAPI_IsThemeActive() & _WinAPI_DwmIsCompositionEnabled() & _WinAPI_GetThemeAppProperties())
                Say(_WinAPI_SetWindowTheme($window, "", "") & _WinAPI_SetThemeAppProperties(0) & _WinAPI_DwmSetWindowAttribute($window, 2, 1))
                Say(_WinAPI_DwmEnableBlurBehindWindow($window) & _WinAPI_DwmExtendFrameIntoClientArea($window))
                Say(Int(_WinAPI_OpenThemeData($window, "BUTTON")) & Int(_WinAPI_GetWindowTheme($window)) & _WinAPI_CloseThemeData(0))
                Say(_WinAPI_DrawThemeBackground(0, 1, 1, 0, $area) & _WinAPI_DrawThemeText(0, 1, 1, 0, "a", $area, 0) & _WinAPI_DrawThemeTextEx(0, 1, 1, 0, "a", $area, 0, $area) & _WinAPI_GetThemeColor(0, 1, 1, 1))
                Say(_WinAPI_ChangeWindowMessageFilterEx($window, 0x233, 1) & _WinAPI_AttachThreadInput(1, 2, True) & _WinAPI_SetCurrentProcessExplicitAppUserModelID("a"))
                Say(WinGetTitle(_WinAPI_GetShellWindow()) & WinGetTitle(_WinAPI_GetDesktopWindow()) & WinGetPos(_WinAPI_GetDesktopWindow())[2] & _WinAPI_CoInitialize())
                $before = _WinAPI_GetClipboardSequenceNumber()
                ClipPut(Random())
                Say(_WinAPI_GetClipboardSequenceNumber() > $before)
                Say(_WinAPI_Beep(500, 1) & _WinAPI_MessageBeep() & DllCall("user32", "bool", "SetProcessDPIAware")[0])
                """).finish();

        assertThat(result.succeeded().out().lines())
                .containsExactly(
                        "000",
                        "111",
                        "11",
                        "000 error 10",
                        "000-1 error 10",
                        "111",
                        "Program Manager12801",
                        "True",
                        "111");
    }

    private static List<String> linesOf(Running script) {
        return script.finish().succeeded().out().lines().toList();
    }
}
