package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the Gui* includes do that Wine does not, or that takes a user. The recorded scripts have the rest. */
class GuiIncludesTest {
    @RegisterExtension
    static final GuiDesktop DESKTOP = new GuiDesktop();

    @Test
    void groupsPutRowsInTheirOrderAndHideThoseOfNone() {
        Running script = DESKTOP.startGui("""
                #include <GuiListView.au3>
                GUICreate("Groups", 300, 240)
                $view = GUICtrlCreateListView("Name", 0, 0, 300, 240)
                For $i = 0 To 2
                    _GUICtrlListView_AddItem($view, "row " & $i)
                Next
                _GUICtrlListView_EnableGroupView($view)
                _GUICtrlListView_InsertGroup($view, -1, 7, "Late", 2)
                _GUICtrlListView_InsertGroup($view, 0, 8, "Soon")
                _GUICtrlListView_SetGroupInfo($view, 8, "Early", 1)
                _GUICtrlListView_SetItemGroupID($view, 0, 7)
                _GUICtrlListView_SetItemGroupID($view, 1, 8)
                GUISetState()
                Say(_GUICtrlListView_GetGroupViewEnabled($view) & _GUICtrlListView_GetGroupCount($view) & _GUICtrlListView_GetItemGroupID($view, 1))
                Say(_GUICtrlListView_GetGroupInfo($view, 7)[1] & _GUICtrlListView_GetGroupInfoByIndex($view, 0)[0])
                $top = _GUICtrlListView_GetItemRect($view, 0)[1]
                Say(($top > _GUICtrlListView_GetItemRect($view, 1)[3]) & _GUICtrlListView_HitTest($view, 9, $top + 3)[0])
                Say(_GUICtrlListView_GetItemRect($view, 2)[3] & _GUICtrlListView_RemoveGroup($view, 7))
                _GUICtrlListView_RemoveAllGroups($view)
                Say(_GUICtrlListView_GetGroupCount($view))
                """);

        assertThat(DESKTOP.linesOf(script)).containsExactly("True28", "2Early", "True0", "01", "0");
    }

    @Test
    void theScriptColoursCellsAndTheUserRenamesARow() {
        Running script = DESKTOP.startGui("""
                #include <GuiListView.au3>
                Opt("PixelCoordMode", 2)
                $window = GUICreate("Drawn", 300, 120)
                $view = GUICtrlCreateListView("Name      |Size      ", 0, 0, 300, 120, $LVS_EDITLABELS)
                GUICtrlCreateListViewItem("a|1", $view)
                GUICtrlCreateListViewItem("b|2", $view)
                GUIRegisterMsg($WM_NOTIFY, "Notified")
                GUISetState()
                $cell = _GUICtrlListView_GetSubItemRect($view, 1, 1)
                Do
                    Sleep(20)
                Until PixelGetColor($cell[2] - 4, $cell[1] + 4, $window) = 0xFF8000
                Say(PixelGetColor($cell[0] - 4, $cell[1] + 4, $window) = 0xFF8000)
                _GUICtrlListView_EditLabel($view, 0)
                Say("editing")
                Do
                    Sleep(20)
                Until _GUICtrlListView_GetItemText($view, 0) <> "a"
                Say(_GUICtrlListView_GetItemText($view, 0))
                Func Notified($window, $message, $wParam, $lParam)
                    Local $draw = DllStructCreate($tagNMLVCUSTOMDRAW, $lParam)
                    If $draw.Code = $LVN_ENDLABELEDITW Then Return True
                    If $draw.Code <> $NM_CUSTOMDRAW Then Return $GUI_RUNDEFMSG
                    If $draw.dwDrawStage < BitOR($CDDS_ITEMPREPAINT, $CDDS_SUBITEM) Then Return $CDRF_NOTIFYITEMDRAW
                    If $draw.dwItemSpec = 1 And $draw.iSubItem = 1 Then $draw.clrTextBk = 0x0080FF
                    Return $CDRF_NEWFONT
                EndFunc
                """);
        DESKTOP.awaitActive("Drawn");
        script.awaitOutput("editing");
        DESKTOP.input("sleep 0.3 key n e w Return");

        assertThat(DESKTOP.linesOf(script)).containsExactly("False", "editing", "new");
    }

    @Test
    void aMenuOfUser32ReturnsTheChoice() {
        Running script = DESKTOP.startGui("""
                #include <GuiMenu.au3>
                $window = GUICreate("Choosing", 200, 100)
                $menu = _GUICtrlMenu_CreatePopup()
                DllCall("user32.dll", "bool", "InsertMenuW", "handle", $menu, "uint", 0, "uint", $MF_BYPOSITION, "uint_ptr", 70, "wstr", "Old")
                DllCall("user32.dll", "bool", "ModifyMenuW", "handle", $menu, "uint", 70, "uint", $MF_CHECKED, "uint_ptr", 71, "wstr", "&New")
                Say(DllCall("user32.dll", "uint", "GetMenuItemID", "handle", $menu, "int", 0)[0])
                Say(DllCall("user32.dll", "uint", "GetMenuState", "handle", $menu, "uint", 71, "uint", 0)[0])
                GUISetState()
                WinWaitActive($window)
                Say(_GUICtrlMenu_TrackPopupMenu($menu, $window, 50, 50, 1, 1, 2))
                AdlibRegister("Dismiss", 200)
                Say(DllCall("user32.dll", "int", "TrackPopupMenuEx", "handle", $menu, "uint", 0x100, "int", 9, "int", 9, "hwnd", $window, "ptr", 0)[0])
                Func Dismiss()
                    DllCall("user32.dll", "bool", "EndMenu")
                EndFunc
                """);
        DESKTOP.awaitActive("Choosing");
        DESKTOP.awaitMenu();
        DESKTOP.input("key n");

        assertThat(DESKTOP.linesOf(script)).containsExactly("71", "8", "71", "0");
    }

    @Test
    void aMessageThatNeverComesIsWarnedOf() {
        Running script = DESKTOP.startGui("""
                GUIRegisterMsg($WM_DEVICECHANGE, "Heard")
                GUIRegisterMsg($WM_SIZE, "Heard")
                Func Heard()
                EndFunc
                """);

        assertThat(script.finish().err())
                .contains("never sends the message 0x0219")
                .doesNotContain("0x0005");
    }
}
