package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A picture is taken of a real dialog's button, which is then found and clicked in another dialog. */
class ClickByPictureTest {
    @RegisterExtension
    final XDesktop desktop = new XDesktop();

    @ParameterizedTest
    @ValueSource(strings = {"GDK_SCALE=1", "GDK_SCALE=2"})
    void findsAButtonAndClicksIt(String scale) {
        photographButton(scale);
        Running script = desktop.start("""
                #include <ImageSearch_UDF.au3>
                Opt("MouseCoordMode", 2)
                Say(_ImageSearch_WaitClick(60000, "button.png")[0][0])
                """);

        Running dialog = dialog(scale, "A longer question moves the buttons elsewhere.\n\nShall it?");

        assertThat(script.finish().succeeded().out()).isEqualTo("1\n");
        assertThat(dialog.awaitExit().out()).isEqualTo("Archive\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GDK_DPI_SCALE=1.25", "GDK_DPI_SCALE=1.5"})
    void findsItByLikenessWhenItsTextIsDrawnLarger(String scale) {
        photographButton("GDK_SCALE=1");
        Running dialog = dialog(scale, "Larger");
        desktop.awaitActive("Choice");

        assertThat(desktop.run("""
                #include <ImageSearch_UDF.au3>
                Say(_ImageSearch_WaitClick(20000, "button.png", "left", 1, 0, 0.8)[0][0])
                """)).containsExactly("1");

        assertThat(dialog.awaitExit().out()).isEqualTo("Archive\n");
    }

    @Test
    void windowCapturesAndPixelCoordinatesStartAtTheWindow() {
        dialog("GDK_SCALE=1", "Where?");
        desktop.awaitActive("Choice");

        assertThat(desktop.run("""
                #include <ImageSearch_UDF.au3>
                #include <ScreenCapture.au3>
                $window = WinGetHandle("Choice")
                $place = WinGetPos($window)
                Do
                    $checksum = PixelChecksum($place[0], $place[1], $place[0] + 99, $place[1] + 99)
                    _ScreenCapture_CaptureWnd("window.png", $window)
                    $hits = _ImageSearch_Wait(1, "window.png", 0, 0)
                Until $hits[0][0]
                Say($hits[1][1] - $place[0] & $hits[1][2] - $place[1] & $hits[1][3] - $place[2] & $hits[1][4] - $place[3])
                Opt("PixelCoordMode", 0)
                Say(PixelChecksum(0, 0, 99, 99, 1, $window) = $checksum)
                Say(PixelSearch(0, 0, 9, 9, PixelGetColor(0, 0)))
                """)).containsExactly("0000", "True", "0,0");
    }

    private Running dialog(String setting, String text) {
        return desktop.program(
                "env",
                setting,
                "zenity",
                "--question",
                "--title=Choice",
                "--text=" + text,
                "--extra-button=Archive",
                "--extra-button=Forward");
    }

    /** It takes the middle of the button, once something has been drawn there. */
    private void photographButton(String scale) {
        Running dialog = dialog(scale, "First");
        desktop.awaitActive("Choice");
        desktop.run("""
                #include <ScreenCapture.au3>
                MouseMove(0, 500, 0)
                Opt("WinTitleMatchMode", 3)
                $handle = ControlGetHandle("Choice", "", "[TEXT:Archive]")
                $box = WinGetPos($handle)
                Local $x = $box[0] + Int($box[2] / 2), $y = $box[1] + Int($box[3] / 2), $wide = Int($box[3] * 0.85), $high = Int($box[3] / 4)
                Local $last = 0, $now = 1
                While $now <> $last Or PixelGetColor($x - $wide, $y - $high) = 0 Or Not IsArray(PixelSearch($x - $wide, $y - $high, $x + $wide, $y + $high, 0x303030, 40))
                    Sleep(250)
                    $last = $now
                    $now = PixelChecksum($x - $wide, $y - $high, $x + $wide, $y + $high)
                WEnd
                _ScreenCapture_Capture("button.png", $x - $wide, $y - $high, $x + $wide, $y + $high)
                WinClose("Choice")
                WinWaitClose("Choice")
                """);
        dialog.awaitExit();
    }
}
