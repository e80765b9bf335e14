package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("full")
class Win32GuiInputTest extends GuiInputContract {
    @RegisterExtension
    static final WindowsDesktop DESKTOP = new WindowsDesktop();

    @Override
    Display desktop() {
        return DESKTOP;
    }

    @Test
    void listsTreesTabsAndMenusTellOfTheRealPointer() {
        Running script = DESKTOP.startGui("""
                #include <GuiListView.au3>
                Opt("MouseCoordMode", 2)
                Opt("GUIOnEventMode", 1)
                $window = GUICreate("Clicking", 400, 240)
                On(GUICtrlCreateMenuItem("&Open", GUICtrlCreateMenu("&File")))
                $view = On(GUICtrlCreateListView("Name      |Size", 0, 0, 200, 100, -1, $LVS_EX_CHECKBOXES))
                GUICtrlCreateListViewItem("a|1", $view)
                On(GUICtrlCreateListViewItem("b|2", $view))
                GUICtrlRegisterListViewSort($view, "Backwards")
                On(GUICtrlCreateList("", 210, 0, 100, 100))
                GUICtrlSetData(-1, "ant|bee")
                On(GUICtrlCreateTreeViewItem("leaf", GUICtrlCreateTreeView(0, 110, 100, 100, $TVS_CHECKBOXES)))
                On(GUICtrlCreateTab(110, 110, 200, 100))
                GUICtrlCreateTabItem("First page")
                GUICtrlCreateTabItem("Second page")
                On(GUICtrlCreateButton("paged", 120, 150, 80, 25))
                GUICtrlSetBkColor(-1, 0x00FF00)
                GUICtrlCreateTabItem("")
                On(GUICtrlCreateMenuItem("&Paste", GUICtrlCreateContextMenu()))
                $field = GUICtrlCreateInput("", 320, 110, 70, 20)
                GUICtrlSetState(-1, $GUI_DROPACCEPTED)
                GUISetOnEvent($GUI_EVENT_DROPPED, "Dropped")
                GUISetOnEvent($GUI_EVENT_CLOSE, "Quit")
                GUISetState()
                WinWaitActive($window)
                For $point In StringSplit("10,40 30,8 230,22 8,118 215,120 150,160", " ", 2)
                    $at = StringSplit($point, ",", 2)
                    MouseClick("left", $at[0], $at[1], 1, 0)
                    Sleep(600)
                Next
                MouseMove(40, 26, 0)
                Say("clicked")
                Sleep(60000)

                Func On($id)
                    GUICtrlSetOnEvent($id, "Tell")
                    Return $id
                EndFunc
                Func Tell()
                    Say(@GUI_CtrlId & "=" & GUICtrlRead(@GUI_CtrlId, 1))
                EndFunc
                Func Backwards($list, $one, $other)
                    Return $other - $one
                EndFunc
                Func Dropped()
                    Say("dropped " & @GUI_DragId & " " & @GUI_DropId & " " & GUICtrlRead($field))
                    MouseMove(350, 50, 0)
                    Say("ready")
                EndFunc
                Func Quit()
                    Exit
                EndFunc
                """);
        script.awaitOutput("clicked");
        DESKTOP.input(
                "mousedown 1 sleep 0.3 mousemove_relative 20 2 sleep 0.3 mousemove_relative 290 92 sleep 0.3 mouseup 1");
        script.awaitOutput("ready");
        DESKTOP.input("click 3 sleep 1 key p");
        script.awaitOutput("Paste");
        DESKTOP.input("key alt+f sleep 1 key o");
        script.awaitOutput("Open");
        DESKTOP.input("key Escape");

        assertThat(DESKTOP.linesOf(script))
                .containsExactly(
                        "7=1",
                        "5=0",
                        "8=bee",
                        "10=leaf",
                        "11=13",
                        "14=paged",
                        "clicked",
                        "dropped 5 17 b|2|",
                        "ready",
                        "16=&Paste",
                        "4=&Open");
    }

    @Test
    void anOptionChoosesSwing() {
        assertThat(DESKTOP.run("""
                Opt("GUIToolkit", "Swing")
                $window = GUICreate("Chosen")
                $button = GUICtrlCreateButton("Press", 0, 0)
                GUISetState()
                Say(DllCall("user32.dll", "bool", "IsWindow", "hwnd", GUICtrlGetHandle($button))[0])
                ControlClick($window, "", $button)
                Do
                Until GUIGetMsg() = $button
                Say(GUICtrlRead($button))
                """)).containsExactly("0", "Press");
    }

    @Test
    void theScriptsOwnKeysWorkItsMenusAndResizeItsWindow() {
        assertThat(DESKTOP.linesOf(DESKTOP.startGui("""
                $window = GUICreate("Docking", 200, 100, 50, 50, $WS_OVERLAPPEDWINDOW)
                $open = GUICtrlCreateMenuItem("&Open", GUICtrlCreateMenu("&File"))
                $label = GUICtrlCreateLabel("", 20, 10, 100, 50)
                GUICtrlSetResizing(-1, $GUI_DOCKBORDERS)
                GUISetState()
                WinWaitActive($window)
                Send("!fo")
                Do
                Until GUIGetMsg() = $open
                WinMove($window, "", 50, 50, WinGetPos($window)[2] + 100, WinGetPos($window)[3] + 40)
                Say(ControlGetPos($window, "", $label))
                $edges = DllStructCreate("long[4]")
                DllCall("user32.dll", "lresult", "SendMessageW", "hwnd", $window, "uint", $WM_SIZING, "wparam", 2, "struct*", $edges)
                Do
                Until GUIGetMsg() = $GUI_EVENT_RESIZED
                Opt("GUIEventOptions", 1)
                DllCall("user32.dll", "lresult", "SendMessageW", "hwnd", $window, "uint", $WM_SYSCOMMAND, "wparam", 0xF020, "lparam", 0)
                Do
                Until GUIGetMsg() = $GUI_EVENT_MINIMIZE
                Say(BitAND(WinGetState($window), 16))
                """))).containsExactly("20,10,200,90", "0");
    }
}
