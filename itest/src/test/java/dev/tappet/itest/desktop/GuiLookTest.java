package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a script's windows look like, and what they leave behind. */
class GuiLookTest {
    @RegisterExtension
    static final GuiDesktop DESKTOP = new GuiDesktop();

    @Test
    void textIsNeitherHtmlNorClipped() {
        Running script = DESKTOP.start("""
                Opt("PixelCoordMode", 2)
                $tag = "<html><body bgcolor=red>text"
                $window = GUICreate("Plain", 600, 300)
                GUICtrlCreateMenu($tag)
                GUICtrlCreateLabel($tag, 0, 0, 190, 20)
                GUICtrlCreateButton($tag, 0, 20, 190, 20)
                GUICtrlCreateCheckbox($tag, 0, 40, 190, 20)
                GUICtrlCreateCombo($tag, 0, 60, 190, 20, $CBS_DROPDOWNLIST)
                GUICtrlSetData(GUICtrlCreateList("", 0, 90, 190, 40), $tag)
                GUICtrlCreateListViewItem($tag, GUICtrlCreateListView($tag, 200, 0, 190, 60))
                GUICtrlCreateTreeViewItem($tag, GUICtrlCreateTreeView(200, 70, 190, 40))
                GUICtrlCreateTab(400, 0, 190, 60)
                GUICtrlCreateTabItem($tag)
                GUICtrlCreateTabItem("")
                ; Too narrow for the font, as a label made on Windows often is. Its last letter is the only one to descend.
                GUICtrlCreateLabel("mmmm mmmm mmmm j", 0, 200, 112, 14)
                GUICtrlSetColor(-1, 0x0000FF)
                GUISetState()
                ; To the platform, the menu bar is the first 20 rows of the client area.
                Do
                    Sleep(20)
                Until IsArray(PixelSearch(0, 220, 50, 234, 0x0000FF, 100, 1, $window))
                Say(IsArray(PixelSearch(0, 0, 599, 219, 0xFF0000, 40, 1, $window)))
                Say(IsArray(PixelSearch(90, 231, 111, 233, 0x0000FF, 150, 1, $window)))
                """);

        assertThat(DESKTOP.linesOf(script)).containsExactly("0", "1");
    }

    @Test
    void picturesAndGraphicsAreDrawnAndADamagedFileIsNamed() {
        DESKTOP.tappet().write("broken.ico", "\0\0\1\0\1\0 not an icon");
        DESKTOP.tool("/usr/bin/python3", "-c", """
                from PIL import Image
                for name, depth in ("green.ico", "RGBA"), ("green-24.ico", "RGB"), ("green-8.ico", "P"):
                    Image.new("RGB", (32, 32), (0, 204, 0)).convert(depth).save(name, bitmap_format="bmp")
                Image.new("RGB", (8, 8), (0, 0, 204)).save("blue.bmp")
                """);
        Result result = DESKTOP.start("""
                Opt("PixelCoordMode", 2)
                $window = GUICreate("Pictures", 300, 100)
                GUISetBkColor(0x123456)
                GUICtrlCreateIcon("green.ico", -1, 0, 0)
                GUICtrlCreateIcon("green-24.ico", -1, 40, 0)
                GUICtrlCreateIcon("green-8.ico", -1, 80, 0)
                GUICtrlCreatePic("blue.bmp", 120, 0, 32, 32)
                Say(GUICtrlCreateIcon("broken.ico", -1, 0, 50))
                GUICtrlCreateGraphic(160, 0, 10, 10)
                GUICtrlSetGraphic(-1, $GUI_GR_COLOR, 0, 0xCC0000)
                GUICtrlSetGraphic(-1, $GUI_GR_ELLIPSE, 0, 0, 32, 32)
                Say(GUICtrlSetGraphic(-1, $GUI_GR_LINE, 1))
                GUISetState()
                While PixelGetColor(176, 16, $window) <> 0xCC0000
                    Sleep(20)
                WEnd
                For $x = 16 To 216 Step 40
                    Say(Hex(PixelGetColor($x, 16, $window), 6))
                Next
                """).finish().succeeded();

        assertThat(result.out().lines())
                .containsExactly("0 error 1", "-1", "00CC00", "00CC00", "00CC00", "0000CC", "CC0000", "123456");
        assertThat(result.err()).contains("broken.ico is damaged");
    }

    @Test
    void anAnimationPlaysOverItsWindowUntilItIsStopped() {
        Result result = DESKTOP.start(
                        """
                #include "%s"
                Opt("PixelCoordMode", 2)
                ; Only the first frame has the left half, in the colour that is not drawn.
                $first = Repeated("100010010000", 20) & "0001"
                WriteAvi("turn.avi", True, $first & "|" & Repeated("0002100010020000", 20) & "0001")
                FileWrite("broken.avi", "RIFF")
                $window = GUICreate("Animation", 200, 60)
                GUISetBkColor(0x123456)
                $avi = GUICtrlCreateAvi("turn.avi", 0, 0, 0)
                GUICtrlCreateAvi("turn.avi", 0, 100, 0, 72, 60, $ACS_CENTER + $ACS_AUTOPLAY + $ACS_NONTRANSPARENT)
                GUICtrlCreateAvi("broken.avi", 0, 50, 0)
                GUISetState()
                Shows(24, 10, 0xCC0000)
                Shows(144, 30, 0x00CC00)
                Shows(144, 30, 0xCC0000)
                Say(Pixel(8, 10) & " " & Pixel(24, 10) & " " & Pixel(128, 30) & " " & Pixel(110, 30))
                GUICtrlSetState($avi, $GUI_AVISTART)
                Shows(24, 10, 0x00CC00)
                Shows(24, 10, 0xCC0000)
                Say(GUICtrlSendMsg($avi, $ACM_ISPLAYING, 0, 0))
                GUICtrlSetState($avi, $GUI_AVISTOP)
                Say(GUICtrlSendMsg($avi, $ACM_ISPLAYING, 0, 0))
                GUICtrlSendMsg($avi, $ACM_PLAY, 1, 0xFFFF0000)
                While GUICtrlSendMsg($avi, $ACM_ISPLAYING, 0, 0)
                    Sleep(10)
                WEnd
                Shows(24, 10, 0x00CC00)
                GUICtrlSetState($avi, $GUI_AVICLOSE)
                Shows(24, 10, 0x123456)
                Func Pixel($x, $y)
                    Return Hex(PixelGetColor($x, $y, $window), 6)
                EndFunc
                Func Shows($x, $y, $colour)
                    While Pixel($x, $y) <> Hex($colour, 6)
                        Sleep(10)
                    WEnd
                EndFunc
                """.formatted(Tappet.CHECKOUT.resolve("itest/src/test/conformance/gui/data/avi.au3")))
                .finish()
                .succeeded();

        assertThat(result.out().lines()).containsExactly("123456 CC0000 FF00FF 123456", "1", "0");
        assertThat(result.err()).contains("broken.avi cannot be played: it is damaged, or no AVI file");
    }

    @Test
    void aBadIdOrADeletedWindowGivesTheFailureValue() {
        Running script = DESKTOP.start("""
                #include <GuiListView.au3>
                $window = GUICreate("Gone")
                $view = GUICtrlCreateListView("a", 0, 0)
                $handle = GUICtrlGetHandle($view)
                Say(WinGetPos($handle)[2] & " " & WinExists($handle))
                GUIDelete($window)
                For $id In StringSplit($view & " 0 -1 70000 x", " ", 2)
                    Say(GUICtrlRead($id) & GUICtrlSetData($id, 1) & GUICtrlSetState($id, 1) & GUICtrlSetPos($id, 1) & _
                            GUICtrlSetFont($id, 9) & GUICtrlSetImage($id, "") & GUICtrlSetGraphic($id, 2, 1, 1) & _
                            GUICtrlSendMsg($id, 1, 0, 0) & GUICtrlDelete($id) & GUICtrlCreateListViewItem("a", $id) & _
                            GUICtrlCreateUpdown($id) & GUICtrlGetState($id) & _GUICtrlListView_AddItem($id, "a"))
                Next
                Say(GUISetState(@SW_SHOW, $window) & GUISetBkColor(0, $window) & GUISetOnEvent(-3, "Say", $window) & WinExists($handle))
                """);

        assertThat(DESKTOP.linesOf(script))
                .startsWith("150 1")
                .endsWith("0000")
                .filteredOn("00000000000-1-1"::equals)
                .hasSize(5);
    }

    @Test
    void aScriptLeavesNoWindowOrThreadHoweverItEnds() {
        String source = """
                $window = GUICreate("Leaver")
                GUICtrlCreateListViewItem("a", GUICtrlCreateListView("a", 0, 0))
                GUISetState()
                GUICreate("Leaver hidden", 50, 50, 0, 0, -1, -1, $window)
                SplashTextOn("Leaver splash", "text")
                ProgressOn("Leaver progress", "text")
                ToolTip("tip")
                TrayTip("tip", "text", 5)
                Say("up")
                """;
        DESKTOP.linesOf(DESKTOP.start(source));

        DESKTOP.start(source + "Local $none[0], $fault = $none[1]\n").finish().failed(1, "error");
        Running waiting = DESKTOP.start(source + "MsgBox(0, 'Leaver box', 'text')\n");
        DESKTOP.awaitActive("Leaver box");
        waiting.kill();

        Await.until(
                () -> {
                    // It fails if a window goes while it looks.
                    Result tree = DESKTOP.tappet()
                            .startProgram("xwininfo", "-root", "-tree")
                            .finish();
                    return tree.exitCode() == 0
                            && !tree.out().contains("Leaver")
                            && !tree.out().contains("\"win");
                },
                () -> "the windows to go");
        // Java's toolkit keeps three threads, which all scripts share.
        Await.until(
                () -> threads().equals(List.of("AWT-XAWT", "Java2D Disposer", "TimerQueue")),
                () -> "the threads to end: " + threads());
        assertThat(DESKTOP.container().err()).doesNotContain("Exception");
    }

    /** The container's threads, but for those of the JVM, of Felix and of its own. */
    private static List<String> threads() {
        return DESKTOP.tool("ps", "-L", "-o", "comm=", "-p", DESKTOP.container().pid())
                .lines()
                .filter(name -> name.matches("(?i).*(awt|swing|timer|java2d|thread-\\d|image|script).*"))
                .sorted()
                .toList();
    }
}
