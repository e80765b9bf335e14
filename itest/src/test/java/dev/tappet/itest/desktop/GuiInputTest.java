package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A script's windows, operated by real input from another process. */
class GuiInputTest {
    private static final String CLICKING = """
                #include <StructureConstants.au3>
                #include <WinAPIConv.au3>
                Opt("GUIOnEventMode", 1)
                GUICreate("Clicking", 400, 240)
                GUISetOnEvent($GUI_EVENT_CLOSE, "Quit")
                On(GUICtrlCreateMenuItem("&Open", GUICtrlCreateMenu("&File")))
                $view = On(GUICtrlCreateListView("Name      |Size", 0, 0, 200, 100, -1, $LVS_EX_CHECKBOXES))
                GUICtrlCreateListViewItem("a|1", $view)
                $row = On(GUICtrlCreateListViewItem("b|2", $view))
                GUICtrlRegisterListViewSort($view, "Backwards")
                On(GUICtrlCreateList("", 210, 0, 100, 100))
                GUICtrlSetData(-1, "ant|bee")
                On(GUICtrlCreateTreeViewItem("leaf", GUICtrlCreateTreeView(0, 110, 100, 100)))
                On(GUICtrlCreateTab(110, 110, 200, 100))
                GUICtrlCreateTabItem("First page")
                GUICtrlCreateTabItem("Second page")
                On(GUICtrlCreateButton("paged", 120, 150, 80, 25))
                GUICtrlCreateTabItem("")
                On(GUICtrlCreateMenuItem("&Paste", GUICtrlCreateContextMenu()))
                GUIRegisterMsg($WM_NOTIFY, "Notified")
                GUIRegisterMsg($WM_MOUSEWHEEL, "Wheel")
                GUISetState()
                Sleep(60000)
                Func On($id)
                    GUICtrlSetOnEvent($id, "Tell")
                    Return $id
                EndFunc
                Func Tell()
                    Say(@GUI_CtrlId & "=" & GUICtrlRead(@GUI_CtrlId, @GUI_CtrlId <> $view))
                EndFunc
                Func Backwards($list, $one, $other)
                    Return $other - $one
                EndFunc
                Func Notified($window, $message, $wParam, $lParam)
                    Local $notice = DllStructCreate($tagNMITEMACTIVATE, $lParam)
                    If $notice.Code = $NM_DBLCLK Then Say("double " & $notice.IDFrom & " " & $notice.Index & " " & $notice.SubItem)
                    Return $GUI_RUNDEFMSG
                EndFunc
                Func Wheel($window, $message, $wParam)
                    Say("wheel " & _WinAPI_HiWord($wParam))
                EndFunc
                Func Quit()
                    Say(ControlListView("Clicking", "", $view, "GetText", 0))
                    Exit
                EndFunc
                """;

    @RegisterExtension
    static final GuiDesktop DESKTOP = new GuiDesktop();

    @Test
    void keysSentWithNoDelayFollowTheirTabs() {
        Running script = DESKTOP.start("""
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

        assertThat(DESKTOP.linesOf(script)).containsExactly("a b c d e f g h i j k l m n o p q r s t u v w x ");
    }

    @Test
    void typingAndClickingReachTheScriptInOrder() {
        Running script = DESKTOP.start("""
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
        String window = DESKTOP.awaitActive("Typing");

        DESKTOP.input("key a b c d e f Tab 4 x 1 Tab a Return b ctrl+s alt+k");
        script.awaitOutput("box");
        DESKTOP.click(window, 170, 14);
        DESKTOP.click(window, 18, 140);
        script.awaitOutput("first");
        DESKTOP.input("key Down Tab Down");
        script.awaitOutput("combo");
        DESKTOP.click(window, 240, 172);
        DESKTOP.click(window, 50, 20);
        script.awaitOutput("ok");
        DESKTOP.input("key Return Escape");

        assertThat(DESKTOP.linesOf(script))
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
    void listsTreesTabsAndMenusTellOfClicks() {
        Running script = DESKTOP.start(CLICKING);
        String window = DESKTOP.awaitActive("Clicking");
        int bar = 20;

        DESKTOP.click(window, 12, 10);
        DESKTOP.awaitMenu();
        DESKTOP.input("key o");
        DESKTOP.click(window, 12, bar + 46);
        script.awaitOutput("7=");
        DESKTOP.point(window, 85, bar + 29, "click --repeat 2 --delay 20 1");
        DESKTOP.click(window, 30, bar + 10);
        DESKTOP.click(window, 230, bar + 24);
        DESKTOP.click(window, 35, bar + 120);
        DESKTOP.click(window, 215, bar + 120);
        DESKTOP.click(window, 150, bar + 160);
        script.awaitOutput("paged");
        DESKTOP.point(window, 350, bar + 50, "click 5 click 3");
        script.awaitOutput("wheel");
        DESKTOP.awaitMenu();
        DESKTOP.input("key p");
        script.awaitOutput("Paste");
        DESKTOP.input("key alt+F4");

        assertThat(DESKTOP.linesOf(script))
                .containsExactly(
                        "4=&Open",
                        "7=1",
                        "double 5 0 1",
                        "5=6",
                        "8=bee",
                        "10=leaf",
                        "11=13",
                        "14=paged",
                        "wheel -120",
                        "16=&Paste",
                        "b");
    }

    @Test
    void noEventIsLostWhileTheScriptIsBusy() {
        Running script = DESKTOP.start("""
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
        DESKTOP.awaitActive("Busy");

        // Keys, since at this rate even a bare AWT frame misses some of the clicks that Openbox replays.
        DESKTOP.input("key --repeat 100 --delay 2 space");
        script.type("go\n");
        DESKTOP.input("key --repeat 100 --delay 2 space");

        assertThat(DESKTOP.linesOf(script)).containsExactly("shown", "all counted");
    }

    @Test
    void controlsDockWhenTheUserResizesAWindow() {
        Running script = DESKTOP.start("""
                $window = GUICreate("Docking", 200, 100, 50, 50, $WS_OVERLAPPEDWINDOW)
                For $docking In StringSplit("1 802 102 836", " ", 2)
                    GUICtrlCreateLabel("", 20, 10, 100, 50)
                    GUICtrlSetResizing(-1, $docking)
                Next
                GUISetState()
                GUIRegisterMsg($WM_SIZE, "Sized")
                Say("shown")
                Do
                Until GUIGetMsg() = $GUI_EVENT_RESIZED
                For $id = 3 To 6
                    Say(ControlGetPos($window, "", $id))
                Next
                GUIRegisterMsg($WM_MOVE, "Moved")
                Say("resized")
                Sleep(60000)
                Func Sized($window, $message, $wParam, $lParam)
                    Say(Hex($lParam, 8))
                EndFunc
                Func Moved($window, $message, $wParam, $lParam)
                    If BitAND($lParam, 0xFFFF) >= 300 Then Exit
                EndFunc
                """);
        script.awaitOutput("shown");
        String window = DESKTOP.awaitActive("Docking");

        DESKTOP.input("windowsize " + window + " 400 300");
        script.awaitOutput("resized");
        DESKTOP.input("windowmove " + window + " 300 200");

        assertThat(DESKTOP.linesOf(script))
                .containsExactly(
                        "shown",
                        "012C0190",
                        "40,30,200,150",
                        "20,10,100,50",
                        "20,10,300,250",
                        "220,210,100,50",
                        "resized");
    }

    @Test
    void theSuggestionsExampleFollowsTyping() {
        Running script = DESKTOP.start(Tappet.CHECKOUT.resolve("examples/gui/suggestions.au3"));
        DESKTOP.awaitActive("Where to?");

        DESKTOP.input("key b e r");
        // Its handler reads the input as it is by then, so the list is final once the first key has been handled.
        DESKTOP.linesOf(DESKTOP.start("""
                While ControlGetText("Where to?", "", "Edit1") <> "ber" Or ControlCommand("Where to?", "", "ListBox1", "GetCount") <> 3
                    Sleep(10)
                WEnd
                """));
        DESKTOP.input("key Down Return Escape");

        assertThat(DESKTOP.linesOf(script)).containsExactly("Berlin");
    }

    @Test
    void theFormExampleAddsARow() {
        Running script = DESKTOP.start(Tappet.CHECKOUT.resolve("examples/gui/controls.au3"));
        DESKTOP.awaitActive("Orchard stock");

        DESKTOP.input("key s Return");

        assertThat(DESKTOP.linesOf(DESKTOP.start("""
                WinWait("Orchard stock", "Added", 60)
                Say(ControlListView("Orchard stock", "", "SysListView321", "GetText", 5) & StatusbarGetText("Orchard stock"))
                WinMenuSelectItem("Orchard stock", "", "&File", "E&xit")
                """))).containsExactly("QuincesAdded Quinces");
        assertThat(DESKTOP.linesOf(script)).isEmpty();
    }
}
