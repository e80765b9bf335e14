package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import org.junit.jupiter.api.Test;

/** What real input does to the windows of any toolkit. */
abstract class GuiInputContract {
    abstract Display desktop();

    @Test
    void keysSentWithNoDelayFollowTheirTabs() {
        Running script = desktop().startGui("""
                Opt("SendKeyDelay", 0)
                Opt("SendKeyDownDelay", 0)
                Local $window = GUICreate("Tabs", 120, 600), $fields[24], $keys = ""
                For $i = 0 To 23
                    $fields[$i] = GUICtrlCreateInput("", 0, $i * 24, 100, 20)
                    $keys &= Chr(97 + $i) & "{TAB}"
                Next
                $done = GUICtrlCreateButton("Done", 0, 576)
                GUISetState()
                WinWaitActive($window)
                Send($keys & "{SPACE}")
                $start = TimerInit()
                Do
                Until GUIGetMsg() = $done Or TimerDiff($start) > 20000
                For $field In $fields
                    ConsoleWrite(GUICtrlRead($field) & " ")
                Next
                """);

        assertThat(desktop().linesOf(script)).containsExactly("a b c d e f g h i j k l m n o p q r s t u v w x ");
    }

    @Test
    void typingAndClickingReachTheScriptInOrder() {
        Running script = desktop().startGui("""
                GUICreate("Typing", 400, 200)
                $name = GUICtrlCreateInput("", 10, 10, 100, 20, $ES_UPPERCASE)
                GUICtrlSetLimit(-1, 5)
                $age = GUICtrlCreateInput("99", 120, 10, 60, 20, $ES_NUMBER)
                $arrows = GUICtrlCreateUpdown($age)
                $notes = GUICtrlCreateEdit("", 10, 40, 170, 60)
                $box = GUICtrlCreateCheckbox("&Keep", 10, 110, 80, 20)
                $first = GUICtrlCreateRadio("One", 10, 130, 80, 20)
                $second = GUICtrlCreateRadio("Two", 10, 150, 80, 20)
                $combo = GUICtrlCreateCombo("", 200, 10, 100, 100, $CBS_DROPDOWNLIST)
                GUICtrlSetData(-1, "tea|milk", "tea")
                $ok = GUICtrlCreateButton("OK", 200, 160, 80, 25, $BS_DEFPUSHBUTTON)
                GUICtrlCreateLabel("a later label over the button", 190, 150, 200, 40)
                $save = GUICtrlCreateDummy()
                Local $keys[1][2] = [["^s", $save]]
                GUISetAccelerators($keys)
                GUISetState()
                While 1
                    $event = GUIGetMsg()
                    If $event = $GUI_EVENT_CLOSE Then ExitLoop
                    For $variable In StringSplit("name age arrows box first second combo ok save", " ", 2)
                        If $event = Eval($variable) Then Say($variable)
                    Next
                WEnd
                Say(GUICtrlRead($name) & " " & GUICtrlRead($age) & " " & StringReplace(GUICtrlRead($notes), @CRLF, "/"))
                Say(GUICtrlRead($box) & GUICtrlRead($first) & GUICtrlRead($second) & GUICtrlRead($combo))
                """);
        String window = desktop().awaitActive("Typing");

        desktop().input("key a b c d e f Tab 4 x 1 Tab a Return b ctrl+s alt+k");
        script.awaitOutput("box");
        desktop().click(window, 170, 14);
        desktop().click(window, 18, 140);
        script.awaitOutput("first");
        desktop().input("key Down Tab Down");
        script.awaitOutput("combo");
        desktop().click(window, 240, 172);
        desktop().click(window, 50, 20);
        script.awaitOutput("ok");
        desktop().input("key Return Escape");

        assertThat(desktop().linesOf(script))
                .containsExactly(
                        "name",
                        "age",
                        "save",
                        "box",
                        "arrows",
                        "first",
                        "second",
                        "combo",
                        "ok",
                        "ok",
                        "ABCDE 42 a/b",
                        "141milk");
    }

    @Test
    void noEventIsLostWhileTheScriptIsBusy() {
        Running script = desktop().startGui("""
                GUICreate("Busy", 200, 100)
                $button = GUICtrlCreateButton("Go", 0, 0, 100, 100)
                GUISetState()
                AwaitTest("shown")
                For $clicks = 1 To 200
                    Do
                    Until GUIGetMsg() = $button
                Next
                Say("all counted")
                """);
        desktop().awaitActive("Busy");

        // Keys, since at this rate even a bare AWT frame misses some of the clicks that Openbox replays.
        desktop().input("key --repeat 100 --delay 2 space");
        script.type("go\n");
        desktop().input("key --repeat 100 --delay 2 space");

        assertThat(desktop().linesOf(script)).containsExactly("shown", "all counted");
    }
}
