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
