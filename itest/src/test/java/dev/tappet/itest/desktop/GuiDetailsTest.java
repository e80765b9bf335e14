package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Headers, drags and the rarer functions of the Gui* includes, where Wine lacks them or they take a user. */
class GuiDetailsTest {
    @RegisterExtension
    static final GuiDesktop DESKTOP = new GuiDesktop();

    @Test
    void whatWineLeavesUndoneIsAsWindowsDocumentsIt() {
        Running script = DESKTOP.startGui(GuiEffectsContract.LOOKING + """
                #include <GuiComboBoxEx.au3>
                #include <GuiEdit.au3>
                #include <GuiHeader.au3>
                #include <GuiListView.au3>
                #include <GuiMenu.au3>
                #include <GuiSlider.au3>
                #include <GuiToolbar.au3>
                Global $window = GUICreate("Rare", 500, 300)
                GUICtrlCreateMenu("File")
                GUICtrlCreateMenu("Edit")
                $header = _GUICtrlHeader_Create($window, $HDS_FILTERBAR)
                _GUICtrlHeader_AddItem($header, "Name", 150)
                Global $view = _GUICtrlListView_Create($window, "", 0, 50, 300, 120, $LVS_ICON)
                _GUICtrlListView_AddItem($view, "a")
                $edit = GUICtrlCreateEdit("alpha beta gamma Beta delta epsilon betamax", 310, 50, 120, 100, 0)
                $combo = _GUICtrlComboBoxEx_Create($window, "", 0, 180)
                $slider = GUICtrlCreateSlider(110, 180, 150, 30)
                $bar = _GUICtrlToolbar_Create($window, $CCS_BOTTOM)
                GUISetState()

                _GUICtrlListView_SetWorkAreas($view, 100, 20, 280, 100)
                _GUICtrlListView_SetExtendedListViewStyle($view, $LVS_EX_BORDERSELECT)
                _GUICtrlListView_SetOutlineColor($view, 0x0000FF)
                _GUICtrlListView_SetItemSelected($view, 0)
                Say(_GUICtrlListView_SetBkHBITMAP($view, _GUICtrlListView_CreateSolidBitMap($view, 0x00FF00, 4, 4), 1) & _GUICtrlListView_GetBkImage($view)[0])
                Soon("Shows($view, 0xFF0000) And Shows($view, 0x00FF00)")
                Say(_GUICtrlListView_GetNumberOfWorkAreas($view) & " " & _GUICtrlListView_GetOutlineColor($view) & " " & _GUICtrlListView_GetViewRect($view)[0] & " " & _GUICtrlListView_GetFocusedGroup($view))

                _GUICtrlComboBoxEx_SetEditText($combo, "hello")
                _GUICtrlComboBoxEx_SetEditSel($combo, 1, 3)
                Say(_GUICtrlComboBoxEx_GetEditSel($combo)[1] & _GUICtrlComboBoxEx_ReplaceEditSel($combo, "XY") & _GUICtrlComboBoxEx_GetEditText($combo))
                _GUICtrlSlider_SetTicFreq($slider, 25)
                _GUICtrlToolbar_SetMetrics($bar, 10, 11, 2, 3)
                Say(_GUICtrlSlider_GetLogicalTics($slider)[2] & " " & _GUICtrlToolbar_GetMetrics($bar)[3] & " " & _GUICtrlToolbar_GetPadding($bar)[1])
                $menu = _GUICtrlMenu_GetMenu($window)
                $item = _GUICtrlMenu_GetItemRect($window, $menu, 1)
                Say(_GUICtrlMenu_MenuItemFromPoint($window, $menu, $item[0] + 3, $item[1] + 3) & " " & _GUICtrlMenu_CalculatePopupWindowPosition(100, 10, 50, 50, $TPM_RIGHTALIGN).Left)
                _GUICtrlEdit_FmtLines($edit, True)
                Say(StringInStr(_GUICtrlEdit_GetText($edit), " " & @CR & @CRLF) > 0)
                _GUICtrlEdit_FmtLines($edit)

                _GUICtrlHeader_SetFilterChangeTimeout($header, 50)
                _GUICtrlHeader_EditFilter($header, 0)
                Say("filtering")
                Soon("_GUICtrlHeader_GetFilterText(ControlGetHandle($window, '', 'SysHeader321'), 0) = 'ab'")
                Say(_GUICtrlHeader_ClearFilter($header, 0) & _GUICtrlHeader_GetFilterText($header, 0))
                _GUICtrlEdit_Find($edit, True)
                Say(GUICtrlRead($edit))
                """);
        DESKTOP.awaitActive("Rare");
        script.awaitOutput("filtering");
        DESKTOP.input("type ab");
        DESKTOP.awaitActive("Replace");
        DESKTOP.input("key b e t a Tab x Tab space Return alt+r alt+r alt+r Escape");

        assertThat(DESKTOP.linesOf(script))
                .containsExactly(
                        "True1",
                        "1 255 100 -1",
                        "30hXYlo",
                        "75 3 11",
                        "1 50",
                        "True",
                        "filtering",
                        "True",
                        "alpha x gamma x delta epsilon betamax");
    }

    @Test
    void theScriptHearsOfDragsAndMayKeepAColumnsWidth() {
        Running script = DESKTOP.startGui("""
                #include <GuiListView.au3>
                #include <GuiTreeView.au3>
                GUICreate("Drags", 400, 200)
                Global $view = _GUICtrlListView_Create(WinGetHandle("Drags"), "A|B", 0, 0, 200, 150, $LVS_REPORT)
                $tree = GUICtrlCreateTreeView(200, 0, 200, 150, $TVS_HASBUTTONS)
                GUICtrlCreateTreeViewItem("a long enough twig", $tree)
                $input = GUICtrlCreateInput("", 0, 160, 400, 30)
                GUICtrlSetState(-1, $GUI_DROPACCEPTED)
                For $i = 0 To 2
                    _GUICtrlListView_AddItem($view, "row " & $i)
                Next
                _GUICtrlListView_SetItemSelected($view, 0)
                _GUICtrlListView_SetItemSelected($view, 1)
                GUIRegisterMsg($WM_NOTIFY, "Notified")
                GUIRegisterMsg($WM_LBUTTONUP, "Released")
                GUISetState()
                Do
                Until GUIGetMsg() = $GUI_EVENT_DROPPED
                Say(GUICtrlRead($input) & (@GUI_DragId = $tree))
                Say(_GUICtrlListView_GetColumnWidth($view, 0) & " " & _GUICtrlListView_GetColumnWidth($view, 1))
                Func Notified($window, $message, $wParam, $lParam)
                    Local $notice = DllStructCreate($tagNMHEADER, $lParam)
                    If $notice.Code = $HDN_BEGINTRACKW And $notice.Item = 0 Then Return True
                    If $notice.Code = $LVN_BEGINDRAG Then Say("row " & $notice.Item & " of " & _GUICtrlListView_GetSelectedIndices($view))
                    If $notice.Code = $TVN_BEGINDRAGW Then Say(_GUICtrlTreeView_GetText($notice.hWndFrom, DllStructCreate($tagNMTREEVIEW, $lParam).NewhItem))
                    Return $GUI_RUNDEFMSG
                EndFunc
                Func Released($window, $message, $wParam, $lParam)
                    Say("released at " & BitShift($lParam, 16))
                    Return $GUI_RUNDEFMSG
                EndFunc
                """);
        String window = DESKTOP.awaitActive("Drags");
        String drag =
                "mousedown 1 sleep 0.1 mousemove_relative -- %d %d sleep 0.1 mousemove_relative 0 1 sleep 0.1 mouseup 1";
        DESKTOP.point(window, 151, 10, drag.formatted(20, 0));
        DESKTOP.point(window, 76, 10, drag.formatted(-30, 0));
        DESKTOP.point(window, 30, 47, drag.formatted(0, 52));
        DESKTOP.point(window, 250, 10, "click 1 sleep 0.6 " + drag.formatted(0, 164));

        assertThat(DESKTOP.linesOf(script))
                .containsExactly(
                        "row 1 of 0|1",
                        "released at 100",
                        "a long enough twig",
                        "released at 175",
                        "a long enough twigTrue",
                        "75 95");
    }
}
