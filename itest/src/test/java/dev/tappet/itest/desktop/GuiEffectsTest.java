package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Functions whose effect shows only on the screen, or to the pointer and the keyboard. */
class GuiEffectsTest extends GuiEffectsContract {
    @RegisterExtension
    static final GuiDesktop DESKTOP = new GuiDesktop();

    @Override
    Display desktop() {
        return DESKTOP;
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

    /** Wine's combo box has no hint, so Win32 is left out. */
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
}
