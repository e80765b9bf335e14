package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("full")
class Win32GuiEffectsTest extends GuiEffectsContract {
    @RegisterExtension
    static final WindowsDesktop DESKTOP = new WindowsDesktop();

    @Override
    Display desktop() {
        return DESKTOP;
    }

    @Test
    void aToolbarOpensItsDialogAndAMenuComesFromResources() {
        Running script = DESKTOP.startGui("""
                #include <GuiMenu.au3>
                #include <GuiToolbar.au3>
                #include <WinAPI.au3>
                Say(_GUICtrlMenu_IsMenu(_GUICtrlMenu_LoadMenu(_WinAPI_GetModuleHandle("user32.dll"), "SYSMENU")))
                $bar = _GUICtrlToolbar_Create(GUICreate("Adjusted"), $CCS_ADJUSTABLE)
                GUISetState()
                _GUICtrlToolbar_Customize($bar)
                Say("closed")
                """);
        DESKTOP.awaitActive("Customize Toolbar");
        DESKTOP.input("key Escape");

        assertThat(DESKTOP.linesOf(script)).containsExactly("1", "closed");
    }

    @Test
    void theWindowGetsTheReleaseOfADraggedRow() {
        Running script = DESKTOP.startGui("""
                GUICreate("Dragged", 300, 200)
                GUICtrlCreateListViewItem("one one one", GUICtrlCreateListView("A long heading", 0, 0, 300, 200))
                GUIRegisterMsg($WM_LBUTTONUP, "Released")
                GUISetState()
                Sleep(30000)
                Func Released($window, $message, $wParam, $lParam)
                    Say("released")
                    Exit
                EndFunc
                """);
        String step = " sleep 0.2 mousemove_relative 0 20";
        DESKTOP.point(DESKTOP.awaitActive("Dragged"), 30, 26, "mousedown 1" + step + step + " sleep 0.2 mouseup 1");

        assertThat(DESKTOP.linesOf(script)).containsExactly("released");
    }
}
