package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A script's windows, operated by real input from another process. */
class GuiInputTest extends GuiInputContract {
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

    @Override
    Display desktop() {
        return DESKTOP;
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

        DESKTOP.input("key End s Return");

        assertThat(DESKTOP.linesOf(DESKTOP.start("""
                WinWait("Orchard stock", "Added", 60)
                Say(ControlListView("Orchard stock", "", "SysListView321", "GetText", 5) & StatusbarGetText("Orchard stock"))
                WinMenuSelectItem("Orchard stock", "", "&File", "E&xit")
                """))).containsExactly("QuincesAdded Quinces");
        assertThat(DESKTOP.linesOf(script)).isEmpty();
    }

    /** Wine does not tell a program that its window manager is resizing it, so Win32 has a test of its own. */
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
}
