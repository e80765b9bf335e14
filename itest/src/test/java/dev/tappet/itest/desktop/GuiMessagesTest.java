package dev.tappet.itest.desktop;

import static dev.tappet.itest.desktop.GuiEffectsContract.LOOKING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What Swing makes of the messages that Windows itself would send. */
class GuiMessagesTest extends GuiMessagesContract {
    @RegisterExtension
    static final GuiDesktop DESKTOP = new GuiDesktop();

    private static final String COPYING = """
            #include <SendMessage.au3>
            #include <WinAPISysWin.au3>
            Func Copy($to, $from, $text)
                Local $data = DllStructCreate("wchar[" & StringLen($text) + 1 & "]"), $copy = DllStructCreate("ulong_ptr tag;dword size;ptr data")
                DllStructSetData($data, 1, $text)
                $copy.tag = 7
                $copy.size = DllStructGetSize($data)
                $copy.data = DllStructGetPtr($data)
                Return _SendMessage($to, 0x4A, $from, DllStructGetPtr($copy))
            EndFunc
            Func Copied($pointer)
                Local $copy = DllStructCreate("ulong_ptr tag;dword size;ptr data", $pointer)
                Return $copy.tag & " " & DllStructGetData(DllStructCreate("wchar[" & $copy.size / 2 & "]", $copy.data), 1)
            EndFunc
            Global $farewell = _WinAPI_RegisterWindowMessage("a test's farewell")
            """;

    @Override
    Display desktop() {
        return DESKTOP;
    }

    @Test
    void scriptsInTwoProcessesTalkThroughHiddenWindows() {
        Running receiver = DESKTOP.start(COPYING + """
                GUIRegisterMsg($WM_COPYDATA, Take)
                GUIRegisterMsg($WM_USER + 5, Posted)
                GUIRegisterMsg($farewell, Leave)
                GUICreate("Receiver")
                Sleep(60000)
                Func Take($window, $message, $sender, $data)
                    Say(StringLeft(Copied($data), 12) & " " & Copy($sender, $window, "thanks"))
                    Return StringLen(Copied($data))
                EndFunc
                Func Posted($window, $message, $wParam, $lParam)
                    Say(Int($wParam) & " " & Int($lParam))
                EndFunc
                Func Leave()
                    Exit
                EndFunc
                """);
        Path sender = DESKTOP.tappet().write("sender.au3", XDesktop.withHelpers(COPYING + """
                #include <String.au3>
                $to = WinWait("Receiver")
                $own = GUICreate("Sender")
                GUIRegisterMsg(0x4A, Take)
                Say(BitAND(WinGetState($to), 2) & " " & Copy($to, $own, "größe €"))
                Say(Copy($to, $own, _StringRepeat("x", 1000000)))
                _WinAPI_PostMessage($to, 0x405, 1, 2)
                _WinAPI_PostMessage($to, 0x405, 3, 4)
                Say(_SendMessage($to, 0x406))
                _WinAPI_PostMessage(0xFFFF, $farewell, 0, 0)
                Say(WinWaitClose($to, "", 20))
                Func Take($window, $message, $from, $data)
                    Say(Copied($data))
                    Return 5
                EndFunc
                """));

        Result sent = DESKTOP.tappet().run("run", sender).succeeded();

        assertThat(sent.err()).isEmpty();
        assertThat(sent.out().lines()).containsExactly("7 thanks", "0 9", "7 thanks", "1000002", "0", "1");
        assertThat(DESKTOP.linesOf(receiver)).containsExactly("7 größe € 5", "7 xxxxxxxxxx 5", "1 2", "3 4");
    }

    @Test
    void aHitTestMovesAndResizesAWindowWithNoFrame() {
        Running script = DESKTOP.start(LOOKING + """
                Opt("MouseCoordMode", 1)
                Global $ended, $window = GUICreate("Bare", 200, 100, 300, 300, $WS_POPUP)
                GUIRegisterMsg($WM_NCHITTEST, Hit)
                GUIRegisterMsg($WM_SIZING, Square)
                GUIRegisterMsg($WM_EXITSIZEMOVE, Ended)
                GUISetState()
                Drag(320, 320, 360, 340, 1)
                Drag(535, 415, 575, 430, 2)
                Func Drag($x, $y, $toX, $toY, $times)
                    MouseClickDrag("left", $x, $y, $toX, $toY, 3)
                    Soon("$ended = " & $times)
                    Say(WinGetPos($window))
                EndFunc
                Func Hit($window, $message, $wParam, $at)
                    If _WinAPI_DefWindowProc($window, $message, $wParam, $at) <> $HTCLIENT Then Return $GUI_RUNDEFMSG
                    Return BitAND($at, 0xFFFF) > WinGetPos($window)[0] + 190 ? $HTBOTTOMRIGHT : $HTCAPTION
                EndFunc
                Func Square($window, $message, $edge, $lParam)
                    Local $sides = DllStructCreate("int left;int top;int right;int bottom", $lParam)
                    $sides.bottom = $sides.top + $sides.right - $sides.left
                    Return True
                EndFunc
                Func Ended()
                    $ended += 1
                EndFunc
                #include <WinAPISysWin.au3>
                """);

        assertThat(DESKTOP.linesOf(script)).containsExactly("340,320,200,100", "340,320,240,240");
    }

    @Test
    void aScriptRefusesToBeMinimized() {
        Running script = DESKTOP.start(LOOKING + """
                Global $asked, $window = GUICreate("Stubborn")
                GUIRegisterMsg($WM_SYSCOMMAND, Refuse)
                GUISetState()
                Soon("$asked And Not BitAND(WinGetState($window), 16) And WinActive($window)")
                GUIRegisterMsg($WM_SYSCOMMAND, "")
                Opt("GUIEventOptions", 1)
                Say("refused")
                Do
                Until GUIGetMsg() = $GUI_EVENT_MINIMIZE
                Soon("Not BitAND(WinGetState($window), 16) And WinActive($window)")
                Func Refuse($window, $message, $command)
                    $asked = $command = 0xF020
                    Return 0
                EndFunc
                """);

        DESKTOP.input("windowminimize " + DESKTOP.awaitActive("Stubborn"));
        script.awaitOutput("refused");
        DESKTOP.input("windowminimize " + DESKTOP.awaitActive("Stubborn"));

        assertThat(DESKTOP.linesOf(script)).containsExactly("refused");
    }

    @Test
    void iconsComeFromLibrariesAndStandInForWindowsOwn() throws IOException {
        Path folder = DESKTOP.tappet().folder();
        DESKTOP.tool("/usr/bin/python3", "-c", """
                from PIL import Image
                Image.new("RGBA", (48, 48), "#ff0000").save("red.ico", sizes=[(16, 16), (48, 48)], bitmap_format="bmp")
                Image.new("RGBA", (32, 32), "#00ff00").save("green.ico")
                Image.new("RGBA", (32, 32), "#0000ff").save("blue.ico")
                """);
        DESKTOP.tappet().write("icons.rc", "7 ICON red.ico\n9 ICON green.ico\nSKY ICON blue.ico\n");
        DESKTOP.tool("x86_64-w64-mingw32-windres", "--preprocessor=cat", "icons.rc", "icons.o");
        DESKTOP.tool("x86_64-w64-mingw32-ld", "-shared", "-e", "0", "icons.o", "-o", "icons.dll");
        Files.write(folder.resolve("short.dll"), Arrays.copyOf(Files.readAllBytes(folder.resolve("icons.dll")), 200));
        DESKTOP.tappet().write("text.dll", "no program");

        Result result = DESKTOP.start(LOOKING + """
                #include <WinAPIIcons.au3>
                Global $window = GUICreate("Icons", 300, 40)
                $numbered = GUICtrlCreateIcon("icons.dll", 7, 0, 0)
                $placed = GUICtrlCreateIcon("icons.dll", -3, 40, 0)
                $named = GUICtrlCreateIcon("icons.dll", "sky", 80, 0)
                $folder = GUICtrlCreateIcon(@SystemDir & "\\shell32.dll", 4, 120, 0)
                $cross = GUICtrlCreateIcon("shell32.dll", -132, 160, 0)
                GUISetState()
                Soon("Shows($numbered, 0xFF0000) And Shows($placed, 0x00FF00) And Shows($named, 0x0000FF)")
                Soon("Shows($folder, 0xDC9E14) And Shows($cross, 0xCF3232)")
                Say(_WinAPI_ExtractIconEx("icons.dll", -1, 0, 0, 0) & GUICtrlSetImage($named, "icons.dll", 8))
                Say(GUICtrlSetImage($named, "short.dll", 7) & GUICtrlSetImage($named, "text.dll", 7) & GUICtrlSetImage($named, "shell32.dll", 9999))
                """).finish().succeeded();

        assertThat(result.out().lines()).containsExactly("30", "001");
        assertThat(result.err())
                .contains(
                        "short.dll: it is damaged (it ends too soon)",
                        "text.dll: it is not a Windows program",
                        "a plain icon");
    }
}
