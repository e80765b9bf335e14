package dev.tappet.itest.desktop;

import static dev.tappet.itest.desktop.GuiEffectsContract.LOOKING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Running;
import org.junit.jupiter.api.Test;

/** The messages whose answers count, on any toolkit. */
abstract class GuiMessagesContract {
    abstract Display desktop();

    @Test
    void aScriptDrawsItsBackgroundItsButtonItsListAndItsMenu() {
        Running script = desktop().startGui(LOOKING + """
                #include <GuiMenu.au3>
                #include <WinAPI.au3>
                GUIRegisterMsg($WM_DRAWITEM, Draw)
                GUIRegisterMsg($WM_MEASUREITEM, Measure)
                GUIRegisterMsg($WM_ERASEBKGND, Erase)
                Global $shade = 0x0000FF, $window = GUICreate("Drawn", 300, 200)
                $button = GUICtrlCreateButton("", 0, 0, 80, 40, 0xB)
                $list = GUICtrlCreateList("", 100, 0, 80, 120, $LBS_OWNERDRAWFIXED + $LBS_HASSTRINGS + $LBS_NOTIFY)
                GUICtrlSetData(-1, "a|b|c")
                $menu = GUICtrlGetHandle(GUICtrlCreateContextMenu())
                _GUICtrlMenu_InsertMenuItem($menu, 0, "own", 77)
                _GUICtrlMenu_SetItemType($menu, 0, $MFT_OWNERDRAW)
                GUISetState()
                Soon("Shows($button, 0xFF0000) And PixelGetColor(250, 150, $window) = 0x00FFFF")
                MouseClick("left", 140, 45, 1, 0)
                Soon("PixelGetColor(140, 15, $window) = 0xFF0000 And PixelGetColor(140, 45, $window) = 0x00FF00")
                Say(GUICtrlRead($list))
                $shade = 0xFF0000
                _WinAPI_InvalidateRect(GUICtrlGetHandle($button))
                Soon("Shows($button, 0x0000FF)")
                GUIRegisterMsg($WM_COMMAND, Chosen)
                Say("drawn")
                While GUIGetMsg() <> $GUI_EVENT_CLOSE
                WEnd
                Func Measure($window, $message, $wParam, $lParam)
                    Local $item = DllStructCreate("uint;uint;uint;uint width;uint height", $lParam)
                    $item.width = 90
                    $item.height = 30
                    Return 1
                EndFunc
                Func Draw($window, $message, $wParam, $lParam)
                    Local $item = DllStructCreate("uint type;uint;uint id;uint;uint state;hwnd;handle dc;int area[4]", $lParam)
                    Fill($item.dc, DllStructGetPtr($item, "area"), BitAND($item.state, 1) ? 0x00FF00 : $shade)
                    If $item.type = 1 And BitAND($item.state, 1) Then Say("lit " & $item.id & " " & $item.area(4) - $item.area(2))
                    Return 1
                EndFunc
                Func Erase($window, $message, $dc)
                    Local $area = _WinAPI_GetClientRect($window)
                    Fill($dc, DllStructGetPtr($area), 0xFFFF00)
                    Return 1
                EndFunc
                Func Fill($dc, $area, $colour)
                    Local $brush = _WinAPI_CreateSolidBrush($colour)
                    _WinAPI_FillRect($dc, $area, $brush)
                    _WinAPI_DeleteObject($brush)
                EndFunc
                Func Chosen($window, $message, $id)
                    If $id = 77 Then Exit
                EndFunc
                """);

        script.awaitOutput("drawn");
        String window = desktop().awaitActive("Drawn");
        desktop().point(window, 220, 150, "click 3");
        Await.until(
                () -> {
                    desktop().input("key Down");
                    return script.out().contains("lit 77 30");
                },
                script::out);
        desktop().input("key Return");

        assertThat(desktop().linesOf(script)).startsWith("b", "drawn").contains("lit 77 30");
    }

    @Test
    void aScriptRefusesATabAndABranchAndColoursItsTree() {
        Running script = desktop().startGui(LOOKING + """
                #include <GuiTab.au3>
                #include <GuiTreeView.au3>
                Global $refuses = True, $asked, $window = GUICreate("Refusing", 400, 200)
                Global $tree = GUICtrlCreateTreeView(200, 0, 200, 200), $tabs = GUICtrlCreateTab(0, 0, 190, 100)
                GUICtrlCreateTabItem("first")
                GUICtrlCreateTabItem("second")
                GUICtrlCreateTabItem("")
                Global $branch = GUICtrlCreateTreeViewItem("branch", $tree)
                GUICtrlCreateTreeViewItem("leaf", $branch)
                GUIRegisterMsg($WM_NOTIFY, Notified)
                GUISetState()
                For $round = 1 To 2
                    $second = _GUICtrlTab_GetItemRect($tabs, 1)
                    MouseClick("left", $second[0] + 10, 10, 1, 0)
                    Soon("$asked = " & 2 * $round - 1)
                    ControlFocus($window, "", $tree)
                    _GUICtrlTreeView_SelectItem($tree, $branch)
                    Send("{RIGHT}")
                    Soon("$asked = " & 2 * $round)
                    Soon("_GUICtrlTreeView_GetExpanded($tree, $branch) <> $refuses")
                    Say(_GUICtrlTab_GetCurSel($tabs))
                    $refuses = False
                Next
                Soon("Shows($tree, 0x00FF00)")
                Func Notified($window, $message, $id, $lParam)
                    Local $notice = DllStructCreate($tagNMTVCUSTOMDRAW, $lParam)
                    Switch $notice.Code
                        Case $TCN_SELCHANGING, $TVN_ITEMEXPANDINGW
                            $asked += 1
                            Return $refuses
                        Case $NM_CUSTOMDRAW
                            If $id <> $tree Then Return $GUI_RUNDEFMSG
                            If $notice.DrawStage = $CDDS_PREPAINT Then Return $CDRF_NOTIFYITEMDRAW
                            If $notice.Level = 1 Then $notice.ClrTextBk = 0x00FF00
                            Return $CDRF_NEWFONT
                    EndSwitch
                    Return $GUI_RUNDEFMSG
                EndFunc
                """);

        assertThat(desktop().linesOf(script)).containsExactly("0", "1");
    }

    @Test
    void typingReplacesTheFirstInputAndADragEndsInADisabledWindow() {
        Running script = desktop().startGui(LOOKING + """
                #include <GuiComboBox.au3>
                Global $window = GUICreate("Typed", 200, 100), $input = GUICtrlCreateInput("old", 0, 0, 90, 20)
                Global $combo = GUICtrlCreateCombo("", 100, 0, 90, 20), $grip = GUICtrlCreateLabel("", 0, 50, 50, 50)
                $idle = GUICtrlCreateLabel("", 100, 50, 50, 50)
                GUICtrlSetState(-1, $GUI_DISABLE)
                GUISetState()
                Send("new{TAB}typed")
                Soon("GUICtrlRead($input) = 'new' And GUICtrlRead($combo) = 'typed'")
                _GUICtrlComboBox_InsertString($combo, "other", 0)
                Say(GUICtrlRead($combo))
                MouseMove(20, 70, 0)
                Say("ready")
                Do
                Until GUIGetMsg() = $grip
                GUISetState(@SW_DISABLE)
                Say("held " & GUIGetCursorInfo($window)[2])
                Soon("GUIGetCursorInfo($window)[2] = 0")
                Say(GUIGetCursorInfo($window)[4] = $idle)
                """);

        script.awaitOutput("ready");
        desktop().input("mousedown 1");
        script.awaitOutput("held");
        desktop().input("mousemove_relative 100 0 mouseup 1");

        assertThat(desktop().linesOf(script)).containsExactly("typed", "ready", "held 1", "True");
    }

    @Test
    void aScriptKeepsItsWindowsSizeAndPlaceWithinLimits() {
        Running script = desktop().startGui(LOOKING + """
                Global $window = GUICreate("Limited", 200, 150, 300, 200, $WS_OVERLAPPEDWINDOW)
                GUIRegisterMsg($WM_GETMINMAXINFO, Limit)
                GUIRegisterMsg($WM_WINDOWPOSCHANGING, Keep)
                GUISetState()
                WinMove($window, "", 10, 210, 600, 50)
                Soon("WinGetPos($window)[0] = 100 And WinGetPos($window)[2] = 320 And WinGetPos($window)[3] = 120")
                Say(WinGetPos($window)[1])
                Func Limit($window, $message, $wParam, $lParam)
                    Local $limits = DllStructCreate("int[6];int;int least;int most", $lParam)
                    $limits.least = 120
                    $limits.most = 320
                    Return 0
                EndFunc
                Func Keep($window, $message, $wParam, $lParam)
                    Local $place = DllStructCreate("hwnd;hwnd;int x", $lParam)
                    If $place.x < 100 Then $place.x = 100
                EndFunc
                """);

        assertThat(desktop().linesOf(script)).containsExactly("210");
    }
}
