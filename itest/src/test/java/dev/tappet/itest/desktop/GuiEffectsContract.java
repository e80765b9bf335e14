package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Running;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What any toolkit shows on the screen. */
abstract class GuiEffectsContract {
    /** {@code Soon} gives an expression five seconds to come true, and prints it if it does not. */
    static final String LOOKING = """
            Opt("PixelCoordMode", 2)
            Opt("MouseCoordMode", 2)
            Func Soon($expression)
                For $i = 1 To 250
                    If Execute($expression) Then Return
                    Sleep(20)
                Next
                Say("never " & $expression)
            EndFunc
            Func Shows($control, $colour)
                Local $at = ControlGetPos($window, "", $control)
                Return IsArray(PixelSearch($at[0], $at[1], $at[0] + $at[2] - 1, $at[1] + $at[3] - 1, $colour, 40, 1, $window))
            EndFunc
            """;

    abstract Display desktop();

    @BeforeEach
    void drawPictures() {
        new Drawing(16, 16, 0xFFFF0000).save(desktop().tappet().folder().resolve("red-square.png"));
        new Drawing(16, 16, 0xFF00FF00).save(desktop().tappet().folder().resolve("green-square.png"));
    }

    @Test
    void coloursAndPicturesAreShown() {
        Running script = desktop().startGui(LOOKING + """
                #include <GuiImageList.au3>
                #include <GuiListView.au3>
                #include <GuiTreeView.au3>
                #include <WinAPIGdi.au3>
                #include "GuiFlatButton.au3"
                Global $window = GUICreate("Coloured", 500, 200)
                $view = GUICtrlCreateListView("Name", 0, 0, 150, 100)
                $tree = GUICtrlCreateTreeView(160, 0, 150, 100)
                $flat = GuiFlatButton_Create("H", 320, 0, 80, 60)
                GUICtrlSetFont(-1, 24, 700)
                GUICtrlSetDefBkColor(0x0000FF)
                GUICtrlSetDefColor(0xFFFF00)
                $label = GUICtrlCreateLabel("H", 0, 120, 80, 60)
                GUICtrlSetFont(-1, 24, 700)
                $images = _GUIImageList_Create()
                Say(_GUIImageList_AddBitmap($images, "red-square.png") & _GUIImageList_AddIcon($images, "green-square.png"))
                _GUICtrlListView_SetImageList($view, $images, 1)
                _GUICtrlListView_AddItem($view, "H", 0)
                GUICtrlSetFont($view, 24, 700)
                _GUICtrlTreeView_SetNormalImageList($tree, $images)
                _GUICtrlTreeView_Add($tree, 0, "item", 1)
                GUISetState()
                MouseMove(450, 150, 0)
                Soon("Shows($label, 0x0000FF) And Shows($label, 0xFFFF00) And Shows($tree, 0x00FF00) And Shows($view, 0xFF0000)")
                _GUICtrlListView_SetItemImage($view, 0, 1)
                _GUICtrlListView_SetBkColor($view, 0xFF0000)
                _GUICtrlListView_SetTextColor($view, 0x00FFFF)
                Soon("Shows($view, 0x00FF00) And Shows($view, 0x0000FF) And Shows($view, 0xFFFF00)")
                _GUICtrlListView_SetTextBkColor($view, 0xFF00FF)
                GuiFlatButton_SetBkColor($flat, 0x0000FF)
                GuiFlatButton_SetColor($flat, 0xFFFF00)
                Say(_WinAPI_RedrawWindow($window) & " " & _WinAPI_RedrawWindow(12345))
                Soon("Shows($view, 0xFF00FF) And Shows($flat, 0x0000FF) And Shows($flat, 0xFFFF00)")
                Say(GuiFlatButton_Remove(1) & GuiFlatButton_Read($flat))
                $splash = SplashImageOn("Splash", "green-square.png", 60, 60, 20, 20)
                Soon("PixelGetColor(30, 30, $splash) = 0x00FF00")
                GUISetIcon("green-square.png", -1, $window)
                AwaitTest("done")
                """);

        script.awaitOutput("done");
        String window =
                desktop().input("search --onlyvisible --name ^Coloured$").strip();
        Await.until(
                () -> desktop()
                        .tool("xprop", "-id", window, "-f", "_NET_WM_ICON", "32x", "_NET_WM_ICON")
                        .contains("ff00ff00"),
                () -> "a green icon after " + script.out());

        assertThat(desktop().linesOf(script.type("\n"))).containsExactly("01", "1 0", "1H", "done");
    }

    @Test
    void thePointerHasItsShapeAndFindsARow() {
        Running script = desktop().startGui(LOOKING + """
                #include <GuiListView.au3>
                Global $window = GUICreate("Pointed", 400, 200)
                $view = GUICtrlCreateListView("Name|Size", 0, 0, 200, 150, $LVS_NOCOLUMNHEADER)
                GUICtrlCreateListViewItem("a|1", $view)
                _GUICtrlListView_SetColumnWidth($view, 0, 80)
                _GUICtrlListView_SetColumnWidth($view, 1, 80)
                GUICtrlCreateButton("Here", 300, 0, 80, 40)
                GUICtrlSetCursor(-1, 3)
                GUISetCursor(5)
                GUISetState()
                MouseMove(300, 150, 0)
                Soon("MouseGetCursor() = 5")
                MouseMove(340, 20, 0)
                Soon("MouseGetCursor() = 3")
                MouseMove(100, 8, 0)
                Soon("_GUICtrlListView_GetHotItem($view) = 0")
                Say(_GUICtrlListView_HitTest($view, 10, 8)[0] & " " & _GUICtrlListView_HitTest($view, 10, 120)[0])
                Say(_GUICtrlListView_SubItemHitTest($view)[1])
                """);

        assertThat(desktop().linesOf(script)).containsExactly("0 -1", "1");
    }
}
