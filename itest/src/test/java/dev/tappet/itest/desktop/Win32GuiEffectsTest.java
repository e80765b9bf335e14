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
}
