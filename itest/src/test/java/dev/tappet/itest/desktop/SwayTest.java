package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Native programs on a real sway, whose user has the French layout. */
@Tag("full")
class SwayTest {
    @RegisterExtension
    final Compositor sway = new Compositor();

    @BeforeEach
    void start() {
        sway.start("sway");
    }

    @ParameterizedTest
    @ValueSource(strings = {"scale 1", "resolution 2560x1800 scale 2", "transform 90", "transform flipped-270"})
    void oneScriptTypesClicksFindsAnImageAndReadsAControl(String monitor) {
        sway.tool("swaymsg", "output * " + monitor);
        Running form = sway.ledger("gtk3");
        // More characters than one layout holds.
        String text = "azerty QWERTY 1@# Grüße Ω😀 "
                + IntStream.range(0x4E00, 0x4EA0).mapToObj(Character::toString).collect(Collectors.joining());

        assertThat(sway.run("""
                #include <ImageSearch_UDF.au3>
                #include <ScreenCapture.au3>
                Local $w = WinWaitActive("Ledger", "Book", 60)
                WinMove($w, "", 30, 40)
                Local $field = WinGetPos(ControlGetHandle($w, "", "Edit1"))
                MouseClick("left", $field[0] + 20, $field[1] + 10)
                Send("%s", 1)
                Say(ControlGetText($w, "", "Edit1"))
                Local $book = WinGetPos(ControlGetHandle($w, "", "Book")), $x = $book[0] + Int($book[2] / 2)
                _ScreenCapture_Capture("book.png", $x - 40, $book[1] + 4, $x + 40, $book[1] + $book[3] - 8, False)
                WinMove($w, "", 400, 100)
                Say(_ImageSearch_WaitClick(30000, "book.png")[0][0])
                """.formatted(text))).containsExactly(text, "1");
        form.awaitOutput("customer=" + text + " pin=");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gtk3", "qt5"})
    void everyControlCallHasItsEffect(String toolkit) {
        Running form = sway.ledger(toolkit);

        assertThat(Ledger.results(sway.tappet().output("run", Ledger.FILL, toolkit)))
                .isEqualTo(Ledger.successes());
        Await.until(() -> form.out().equals(Ledger.FILLED.repeat(2)), form::toString);
    }

    @Test
    void windowsAreMovedPutAwayAndClosedOnXwaylandToo() {
        Running form = sway.ledger("gtk3");
        Running xterm = sway.tappet()
                .startProgram("xterm", "-T", "Shell \"1\"", "-e", "sh", "-c", "read -r line; echo \"$line\" > typed");

        assertThat(sway.run("""
                Local $w = WinWait("Ledger", "", 60), $x = WinWait("[CLASS:XTerm]", "", 60)
                Say(WinGetTitle($x) & " " & WinGetProcess($w))
                Say(WinGetPos(WinMove($w, "", 50, 60, 500, 800)))
                Say(WinSetState($w, "", @SW_MINIMIZE) & " " & BitAND(WinGetState($w), 16 + 8))
                Say(WinActivate($w) = $w And BitAND(WinGetState($w), 16 + 8) = 8)
                Say(WinSetOnTop($w, "", 1))
                WinActivate($x)
                Send("größer{ENTER}")
                Say(WinClose($w) & WinWaitClose($w, "", 60))
                """))
                .containsExactly("Shell \"1\" " + form.pid(), "50,60,500,800", "1 16", "True", "0", "11");
        xterm.finish();
        assertThat(sway.tool("cat", "typed")).isEqualTo("größer\n");
    }

    @Test
    void thePointerIsFoundWhereSomethingElseLeftItAndMonitorsLieSideBySide() {
        sway.tool("swaymsg", "create_output");
        sway.tool("swaymsg", "output HEADLESS-1 position 0 0; output HEADLESS-2 resolution 800x600 position 1280 100");
        Running script = sway.script("""
                MouseMove(1, 1, 0)
                AwaitTest("moved")
                Sleep(300)
                Say(MouseGetPos())
                Say(@DesktopWidth & " " & Hex(PixelGetColor(1500, 50), 6))
                """).awaitOutput("moved");

        sway.tool("swaymsg", "seat seat0 cursor set 1400 321");

        assertThat(script.type("\n").finish().succeeded().out()).isEqualTo("moved\n1400,321\n1280 000000\n");
    }

    @Test
    void theClipboardPassesBothWaysAndOutlivesItsScript() {
        String text = "Grüße 😀\n".repeat(50_000);
        sway.tappet()
                .startProgram(
                        "sh",
                        "-c",
                        "exec wl-copy --foreground --type text/plain < "
                                + sway.tappet().write("copied", text));
        Await.until(
                () -> sway.tappet()
                        .startProgram("wl-paste", "-n")
                        .finish()
                        .out()
                        .equals(text),
                () -> "the copy");

        sway.run("ClipPut(ClipGet() & 'end')");

        assertThat(sway.tool("wl-paste", "-n").equals(text + "end")).isTrue();
        sway.run("""
                #include <Clipboard.au3>
                #include <ScreenCapture.au3>
                _ClipBoard_Open(0)
                _ClipBoard_SetDataEx(_ScreenCapture_Capture("", 0, 0, 9, 9), $CF_BITMAP)
                """);
        assertThat(sway.tool("wl-paste", "--list-types").lines()).containsExactly("image/png");
        assertThat(sway.run("""
                #include <Clipboard.au3>
                #include <WinAPIGdi.au3>
                _ClipBoard_Open(0)
                Say(_WinAPI_GetBitmapDimension(_ClipBoard_GetDataEx($CF_BITMAP)).X)
                """)).containsExactly("10");
        assertThat(sway.run("ClipPut('')\nSay(ClipGet())")).containsExactly(" error 1");
    }

    @Test
    void withTheProtocolsAloneWhatIsForbiddenSaysSo() {
        sway.tappet().environment().remove("SWAYSOCK");
        sway.tappet().environment().remove("DISPLAY");
        sway.ledger("gtk3");

        Result result = sway.result("""
                Local $w = WinWaitActive("Ledger", "Book", 60)
                Say(ControlSend($w, "", "Edit1", "abc") & ControlGetText($w, "", "Edit1"))
                Say(WinGetPos($w))
                Say(HotKeySet("{F2}", "Say") & WinClose($w) & WinWaitClose($w, "", 60))
                BlockInput(1)
                """);

        assertThat(result.out()).isEqualTo("1abc\n0 error 1\n011\n");
        assertThat(result.err())
                .contains(
                        "does not tell where a window is",
                        "hotkeys do not work",
                        "lets no program block the user's input");
        assertThat(sway.tappet().output("doctor"))
                .containsPattern("limited +Keyboard +keys can be sent")
                .containsPattern("ok +Screen +1280x900, can be captured")
                .containsPattern("limited +Windows +windows can be listed");
    }

    @Test
    void xwaylandAloneIsKnownForWhatItIs() {
        sway.tappet().environment().remove("WAYLAND_DISPLAY");

        sway.result("MouseMove(1, 1, 0)\nPixelGetColor(1, 1)")
                .failed(1, "only programs that run through XWayland", "cannot be captured through XWayland");
    }
}
