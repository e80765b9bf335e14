package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import org.junit.jupiter.api.Test;

/** GuiFlatButton.au3 in any toolkit's window, with real input and by its pixels. */
abstract class FlatButtonContract {
    /** Waits for each line of input to describe the button at 10,10: its background, text and border. */
    static final String WATCH = """
            Opt("PixelCoordMode", 2)
            GUISetState()
            While 1
                $event = GUIGetMsg()
                If $event = $GUI_EVENT_CLOSE Then Exit
                If $event = $flat Then Say("clicked")
                $wanted = StringSplit(ConsoleRead(), " ", 2)
                If UBound($wanted) < 3 Then ContinueLoop
                Do
                    Sleep(10)
                Until PixelGetColor(14, 14, $window) = Dec($wanted[1]) And PixelGetColor(10, 30, $window) = Dec($wanted[3]) _
                        And IsArray(PixelSearch(12, 12, 107, 57, Dec($wanted[2]), 0, 1, $window))
                Say($wanted[0])
            WEnd
            """;

    abstract Display desktop();

    @Test
    void eachStateHasItsColoursAndTheKeyboardPresses() {
        Running script = desktop().startGui("""
                #include "GuiFlatButton.au3"
                $window = GUICreate("Flat", 300, 100)
                GUICtrlCreateInput("", 150, 10, 100, 20)
                $flat = GuiFlatButton_Create("&H", 10, 10, 100, 50)
                GUICtrlSetFont(-1, 24, 700)
                Local $colours[12] = [0x110000, 0x220000, 0x330000, 0x001100, 0x002200, 0x003300, _
                        0x000011, 0x000022, 0x000033, 0x111100, 0x222200, -2]
                GuiFlatButton_SetColorsEx($flat, $colours)
                """ + WATCH);
        String window = desktop().awaitActive("Flat");

        desktop().point(window, 200, 80, "");
        see(script, "normal 110000 220000 330000");
        desktop().input("key Tab");
        see(script, "focus 001100 002200 003300");
        desktop().point(window, 50, 30, "");
        see(script, "hover 000011 000022 000033");
        desktop().input("mousedown 1");
        see(script, "pressed 111100 222200 111100");
        desktop().input("mouseup 1 click --repeat 2 --delay 20 1");
        script.awaitOutput("clicked\n".repeat(3));
        desktop().input("key space Return Tab alt+h Escape");

        assertThat(desktop().linesOf(script))
                .hasSize(10)
                .startsWith("normal", "focus", "hover", "pressed")
                .filteredOn("clicked"::equals)
                .hasSize(6);
    }

    @Test
    void functionsAnswerAsTheLibrarysDoAndContentIsAligned() {
        desktop()
                .tool(
                        "/usr/bin/python3",
                        "-c",
                        "from PIL import Image; Image.new('RGB', (8, 8), (255, 0, 0)).save('red.png')");
        Running script = desktop().startGui("""
                #include "GuiFlatButton.au3"
                Opt("PixelCoordMode", 2)
                $window = GUICreate("Aligned", 400, 200)
                $label = GUICtrlCreateLabel("", 390, 190, 5, 5)
                Say(GuiFlatButton_SetData($label, "x"))
                Local $short[3]
                Say(GuiFlatButton_SetDefaultColorsEx($label) & GuiFlatButton_SetDefaultColorsEx($short) & GuiFlatButton_SetDefaultColors(0xFFFFFF, 0x0000FF))
                $icon = _WinAPI_ShellExtractIcon("red.png", 0, 10, 10)
                Local $styles[4] = [$BS_LEFT + $BS_TOP, $BS_RIGHT + $BS_BOTTOM, $BS_LEFT + $BS_RIGHT, $BS_TOOLBUTTON]
                For $i = 0 To 3
                    $flat = GuiFlatButton_Create($i = 3 ? "Tool" : "", 100 * $i, 0, 100, 50, $styles[$i])
                    _SendMessage(GUICtrlGetHandle($flat), $BM_SETIMAGE, $IMAGE_ICON, $icon)
                Next
                _WinAPI_DestroyIcon($icon)
                $long = "WWWWWWWW WWWWWWWW WWWWWWWW"
                GuiFlatButton_Create($long, 0, 100, 100, 60)
                GuiFlatButton_Create($long, 100, 100, 100, 60, $BS_MULTILINE)
                GUISetState()
                Do
                    Sleep(20)
                Until IsArray(PixelSearch(100, 100, 199, 159, 0x0000FF, 100, 1, $window))
                For $i = 0 To 3
                    Say(PixelSearch(100 * $i, 0, 100 * $i + 99, 49, 0xFF0000, 0, 1, $window))
                Next
                Say(IsArray(PixelSearch(2, 102, 97, 120, 0x0000FF, 100, 1, $window)) & IsArray(PixelSearch(102, 102, 197, 120, 0x0000FF, 100, 1, $window)))
                Say(GuiFlatButton_SetData($flat, "New") & GuiFlatButton_Read($flat) & ControlGetText($window, "", "Button4"))
                Say(GuiFlatButton_SetState($flat, $GUI_DISABLE) & " " & GuiFlatButton_GetState($flat))
                Say(GuiFlatButton_SetPos($flat, Default, 5, 70) & " " & GuiFlatButton_GetPos($flat)[2])
                Say(GuiFlatButton_GetPos($flat)[1] - WinGetPos(GUICtrlGetHandle($label))[1])
                Say(GuiFlatButton_SetColorsEx($flat, $short) & GuiFlatButton_Read($label) & GuiFlatButton_Delete($flat) & GuiFlatButton_Delete($flat))
                """);

        assertThat(desktop().linesOf(script))
                .containsExactly(
                        "0", "-1-21", "4,4", "186,36", "245,20", "345,12", "01", "1NewNew", "1 144", "1 70", "-185",
                        "0-11-1");
    }

    private static void see(Running script, String state) {
        script.type(state + " ").awaitOutput(state.split(" ")[0]);
    }
}
