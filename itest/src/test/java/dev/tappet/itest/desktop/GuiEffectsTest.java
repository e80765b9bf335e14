package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Functions whose effect shows only on the screen, or to the pointer and the keyboard. */
class GuiEffectsTest {
    @RegisterExtension
    static final GuiDesktop DESKTOP = new GuiDesktop();

    /** {@code Soon} gives an expression five seconds to come true, and prints it if it does not. */
    private static final String LOOKING = """
            Opt("PixelCoordMode", 2)
            Opt("MouseCoordMode", 2)
            Func Soon($expression)
                For $i = 1 To 250
                    If Execute($expression) Then Return
                    Sleep(20)
                Next
                Say("never " & $expression)
            EndFunc
            Func Shows($control, $colour)
                Local $at = ControlGetPos($window, "", $control)
                Return IsArray(PixelSearch($at[0], $at[1], $at[0] + $at[2] - 1, $at[1] + $at[3] - 1, $colour, 40, 1, $window))
            EndFunc
            """;

    @BeforeEach
    void drawPictures() {
        new Drawing(16, 16, 0xFFFF0000).save(DESKTOP.tappet().folder().resolve("red-square.png"));
        new Drawing(16, 16, 0xFF00FF00).save(DESKTOP.tappet().folder().resolve("green-square.png"));
    }

    @Test
    void coloursAndPicturesAreShown() {
        Running script = DESKTOP.start(LOOKING + """
                #include <GuiImageList.au3>
                #include <GuiListView.au3>
                #include <GuiTreeView.au3>
                #include <WinAPIGdi.au3>
                #include "GuiFlatButton.au3"
                Global $window = GUICreate("Coloured", 500, 200)
                $view = GUICtrlCreateListView("Name", 0, 0, 150, 100)
                $tree = GUICtrlCreateTreeView(160, 0, 150, 100)
                $flat = GuiFlatButton_Create("H", 320, 0, 80, 60)
                GUICtrlSetFont(-1, 24, 700)
                GUICtrlSetDefBkColor(0x0000FF)
                GUICtrlSetDefColor(0xFFFF00)
                $label = GUICtrlCreateLabel("H", 0, 120, 80, 60)
                GUICtrlSetFont(-1, 24, 700)
                $images = _GUIImageList_Create()
                Say(_GUIImageList_AddBitmap($images, "red-square.png") & _GUIImageList_AddIcon($images, "green-square.png"))
                _GUICtrlListView_SetImageList($view, $images, 1)
                _GUICtrlListView_AddItem($view, "H", 0)
                GUICtrlSetFont($view, 24, 700)
                _GUICtrlTreeView_SetNormalImageList($tree, $images)
                _GUICtrlTreeView_Add($tree, 0, "item", 1)
                GUISetState()
                MouseMove(450, 150, 0)
                Soon("Shows($label, 0x0000FF) And Shows($label, 0xFFFF00) And Shows($tree, 0x00FF00) And Shows($view, 0xFF0000)")
                _GUICtrlListView_SetItemImage($view, 0, 1)
                _GUICtrlListView_SetBkColor($view, 0xFF0000)
                _GUICtrlListView_SetTextColor($view, 0x00FFFF)
                Soon("Shows($view, 0x00FF00) And Shows($view, 0x0000FF) And Shows($view, 0xFFFF00)")
                _GUICtrlListView_SetTextBkColor($view, 0xFF00FF)
                GuiFlatButton_SetBkColor($flat, 0x0000FF)
                GuiFlatButton_SetColor($flat, 0xFFFF00)
                Say(_WinAPI_RedrawWindow($window) & " " & _WinAPI_RedrawWindow(12345))
                Soon("Shows($view, 0xFF00FF) And Shows($flat, 0x0000FF) And Shows($flat, 0xFFFF00)")
                Say(GuiFlatButton_Remove(1) & GuiFlatButton_Read($flat))
                $splash = SplashImageOn("Splash", "green-square.png", 60, 60, 20, 20)
                Soon("PixelGetColor(30, 30, $splash) = 0x00FF00")
                GUISetIcon("green-square.png", -1, $window)
                AwaitTest("done")
                """);

        script.awaitOutput("done");
        String window = DESKTOP.input("search --onlyvisible --name ^Coloured$").strip();
        Await.until(
                () -> DESKTOP.tool("xprop", "-id", window, "-f", "_NET_WM_ICON", "32x", "_NET_WM_ICON")
                        .contains("ff00ff00"),
                () -> "a green icon after " + script.out());

        assertThat(DESKTOP.linesOf(script.type("\n"))).containsExactly("01", "True False", "1H", "done");
    }

    @Test
    void hintsListsAndTheFocusFollowTheScript() {
        Running script = DESKTOP.start(LOOKING + """
                #include <GuiComboBox.au3>
                #include <GuiEdit.au3>
                #include <WinAPIDlg.au3>
                #include <WinAPISysWin.au3>
                Global $window = GUICreate("Hinted", 400, 300)
                GUISetBkColor(0x0000FF)
                $button = GUICtrlCreateButton("First", 300, 0, 80, 24)
                $other = GUICtrlCreateButton("Second", 300, 40, 80, 24)
                $input = GUICtrlCreateInput("", 0, 0, 120, 24)
                $combo = GUICtrlCreateCombo("", 150, 0, 120, 24)
                GUICtrlSetData($combo, "a|b|c|d|e|f|g|h|i|j|k|l")
                GUISetState()
                Say(ControlFocus($window, "", $input))
                Soon("ControlGetFocus($window) = 'Edit1'")
                _WinAPI_SetFocus(GUICtrlGetHandle($other))
                Soon("_WinAPI_GetDlgCtrlID(_WinAPI_GetFocus()) = $other")
                Soon("PixelGetColor(390, 290, $window) = 0x0000FF And IsBlank(10) And IsBlank(160)")
                Say(_GUICtrlEdit_SetCueBanner($input, "Your name") & _GUICtrlComboBox_SetCueBanner($combo, "Your town"))
                Soon("Not IsBlank(10) And Not IsBlank(160)")
                Say(_GUICtrlComboBox_SetMinVisible($combo, 3))
                _GUICtrlComboBox_ShowDropDown($combo, True)
                Soon("PixelGetColor(200, 50, $window) <> 0x0000FF")
                Say(_GUICtrlComboBox_GetDroppedState($combo) & " " & Hex(PixelGetColor(200, 150, $window), 6))
                Func IsBlank($left)
                    For $x = $left To $left + 40
                        If PixelGetColor($x, 13, $window) <> PixelGetColor($left, 13, $window) Then Return False
                    Next
                    Return True
                EndFunc
                """);

        assertThat(DESKTOP.linesOf(script)).containsExactly("1", "TrueTrue", "True", "True 0000FF");
    }

    @Test
    void thePointerHasItsShapeAndFindsARow() {
        Running script = DESKTOP.start(LOOKING + """
                #include <GuiListView.au3>
                Global $window = GUICreate("Pointed", 400, 200)
                $view = GUICtrlCreateListView("Name|Size", 0, 0, 200, 150, $LVS_NOCOLUMNHEADER)
                GUICtrlCreateListViewItem("a|1", $view)
                _GUICtrlListView_SetColumnWidth($view, 0, 80)
                _GUICtrlListView_SetColumnWidth($view, 1, 80)
                GUICtrlCreateButton("Here", 300, 0, 80, 40)
                GUICtrlSetCursor(-1, 3)
                GUISetCursor(5)
                GUISetState()
                MouseMove(300, 150, 0)
                Soon("MouseGetCursor() = 5")
                MouseMove(340, 20, 0)
                Soon("MouseGetCursor() = 3")
                MouseMove(100, 8, 0)
                Soon("_GUICtrlListView_GetHotItem($view) = 0")
                Say(_GUICtrlListView_HitTest($view, 10, 8)[0] & " " & _GUICtrlListView_HitTest($view, 10, 120)[0])
                Say(_GUICtrlListView_SubItemHitTest($view)[1])
                """);

        assertThat(DESKTOP.linesOf(script)).containsExactly("0 -1", "1");
    }

    @Test
    void helpAMenuAndAColourComeFromTheKeyboard() {
        Running script = DESKTOP.start(LOOKING + """
                #include <GuiMenu.au3>
                #include <Misc.au3>
                Global $window = GUICreate("Helped", 60, 30)
                GUICtrlCreateInput("", 0, 0, 50, 20)
                $menu = GUICtrlCreateContextMenu(GUICtrlCreateDummy())
                GUICtrlCreateMenuItem("&First", $menu)
                $second = GUICtrlCreateMenuItem("&Second", $menu)
                GUISetHelp("touch helped.txt")
                GUISetState()
                While Not FileExists("helped.txt")
                    GUIGetMsg()
                WEnd
                _GUICtrlMenu_TrackPopupMenu(GUICtrlGetHandle($menu), $window, 10, 10)
                Do
                    $event = GUIGetMsg()
                Until $event > 0
                Say($event = $second)
                Say(_ChooseColor(1, 0x112233, 2))
                """);

        DESKTOP.awaitActive("Helped");
        DESKTOP.input("key F1");
        DESKTOP.awaitMenu();
        DESKTOP.input("key s");
        DESKTOP.awaitActive("Colour");
        DESKTOP.input("key Return");

        assertThat(DESKTOP.linesOf(script)).containsExactly("True", "0x332211");
    }

    @Test
    void aFileIsDroppedOnAControl() {
        String file = DESKTOP.tappet().write("dropped file.txt", "").toString();
        Running script = DESKTOP.start("""
                GUICreate("Target", 200, 100, 50, 50, -1, $WS_EX_ACCEPTFILES)
                $input = GUICtrlCreateInput("", 0, 0, 200, 100)
                GUICtrlSetState(-1, $GUI_DROPACCEPTED)
                GUISetState()
                Do
                Until GUIGetMsg() = $GUI_EVENT_DROPPED
                Say(@GUI_DragId & " " & (@GUI_DropId = $input) & " " & @GUI_DragFile)
                """);
        String target = DESKTOP.awaitActive("Target");
        Running source = DESKTOP.tappet()
                .startProgram(
                        "/usr/bin/python3", Tappet.CHECKOUT.resolve("itest/src/test/resources/desktop/drag.py"), file);
        try {
            String window = DESKTOP.awaitActive("Source");
            DESKTOP.point(
                    window, 5, 10, "mousedown 1 sleep 0.2 mousemove_relative 20 5 sleep 0.2 mousemove_relative 20 5");
            source.awaitOutput("dragging");
            DESKTOP.point(
                    target,
                    50,
                    50,
                    "sleep 0.3 mousemove_relative 5 5 sleep 0.3 mousemove_relative 5 5 sleep 0.3 mouseup 1");

            assertThat(DESKTOP.linesOf(script)).containsExactly("-1 True " + file);
        } finally {
            DESKTOP.input("mouseup 1");
            source.kill();
        }
    }

    /** There may be no sound device, so this shows only which files are read, and how long a tone lasts. */
    @Test
    void aSoundIsReadUnlessItIsMp3() throws IOException {
        AudioSystem.write(
                new AudioInputStream(
                        new ByteArrayInputStream(new byte[80]), new AudioFormat(8000, 8, 1, true, false), 80),
                AudioFileFormat.Type.WAVE,
                DESKTOP.tappet().folder().resolve("silence.wav").toFile());
        DESKTOP.tappet().write("song.mp3", "ID3");

        Result result = DESKTOP.start("""
                SoundPlay("silence.wav", 1)
                SoundPlay("song.mp3")
                $start = TimerInit()
                Say(Beep(37, 60) & " " & (TimerDiff($start) >= 50))
                """).finish();

        assertThat(result.out().lines()).containsExactly("1 True");
        assertThat(result.err()).contains("song.mp3 cannot be played").doesNotContain("silence.wav");
    }
}
