package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.PluginFixture;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What one plugin makes, another can use. */
class SharedHandlesTest {
    @RegisterExtension
    static final GuiDesktop DESKTOP = new GuiDesktop();

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void aCaptureIsSearchedShownAndPutInAnImageList() {
        Running script = DESKTOP.start("""
                #include <GuiImageList.au3>
                #include <GuiListView.au3>
                #include <ImageSearch_UDF.au3>
                #include <ScreenCapture.au3>
                $window = GUICreate("Shared", 400, 200)
                $left = GUICtrlCreateLabel("", 10, 10, 20, 40)
                GUICtrlSetBkColor(-1, 0xFE1020)
                $right = GUICtrlCreateLabel("", 30, 10, 20, 40)
                GUICtrlSetBkColor(-1, 0x1020FE)
                $picture = GUICtrlCreatePic("", 100, 10, 5, 5)
                $view = GUICtrlCreateListView("a wide column", 200, 10, 150, 150)
                GUISetState()
                Do
                    $corner = PixelSearch(0, 0, 1279, 899, 0xFE1020)
                Until IsArray($corner) And PixelGetColor($corner[0] + 39, $corner[1] + 39) = 0x1020FE
                $capture = _ScreenCapture_Capture("", $corner[0], $corner[1], $corner[0] + 39, $corner[1] + 39)
                GUICtrlSendMsg($picture, 0x172, 0, $capture)
                $list = _GUIImageList_Create(40, 40)
                _GUICtrlListView_SetImageList($view, $list, 1)
                _GUICtrlListView_AddItem($view, "row", _GUIImageList_Add($list, $capture))
                Do
                    $screen = _ScreenCapture_Capture()
                    $found = _ImageInImageSearch_Area($screen, GUICtrlSendMsg($picture, 0x173, 0, 0), 0, -1, 9, 1, 1, 1, 1, 0.1, 1)[0][0]
                    _WinAPI_DeleteObject($screen)
                Until $found = 3
                Say(_WinAPI_DeleteObject($capture))
                """);

        assertThat(DESKTOP.linesOf(script)).containsExactly("1");
    }

    @Test
    void picturesNeedNoDisplayAndLeaveWindowsPossible() {
        DESKTOP.tool(
                "/usr/bin/python3", "-c", "from PIL import Image; Image.new('RGB', (9, 9), 'red').save('red.jpg')");
        tappet.environment().remove("DISPLAY");
        tappet.write("main.au3", XDesktop.withHelpers("""
                #include <GuiImageList.au3>
                #include <ImageSearch_UDF.au3>
                #include <ScreenCapture.au3>
                #include <WinAPIRes.au3>
                $bitmap = _WinAPI_LoadImage(0, $CmdLine[1], 0, 32, 16, 16)
                $list = _GUIImageList_Create()
                Say(_GUIImageList_Add($list, $bitmap) & _GUIImageList_GetImageCount($list))
                Say(_ScreenCapture_SaveImage("wide.png", $bitmap) & _ImageInImageSearch("wide.png", $CmdLine[1])[0][0])
                EnvSet("DISPLAY", $CmdLine[2])
                $window = GUICreate("Later")
                GUISetState()
                Say(WinWaitActive("Later") = $window)
                """));

        assertThat(tappet.output(
                        "main.au3",
                        DESKTOP.tappet().folder().resolve("red.jpg"),
                        DESKTOP.tappet().environment().get("DISPLAY")))
                .isEqualTo("02\nTrue1\nTrue\n");
    }

    @Test
    void handlesOfWindowsHoldBetweenRunsAndThoseOfPicturesDoNot() {
        Running owner = DESKTOP.start("""
                #include <ScreenCapture.au3>
                $window = GUICreate("Owner")
                $input = GUICtrlCreateInput("mine", 0, 0)
                $gone = GUICtrlGetHandle(GUICtrlCreateLabel("", 0, 50))
                GUICtrlDelete(-1)
                AwaitTest($window & ", " & GUICtrlGetHandle($input) & ", " & $gone & ", " & _ScreenCapture_Capture())
                Say(GUICtrlRead($input))
                """).awaitOutput("\n");

        Running other = DESKTOP.start("""
                #include <WinAPIHObj.au3>
                Local $handles = [%s]
                GUICreate("Other")
                GUICtrlCreateInput("theirs", 0, 0)
                Say(WinGetTitle(HWnd($handles[0])) & " " & ControlGetText(HWnd($handles[1]), "", ""))
                Say(ControlSetText(HWnd($handles[0]), "", HWnd($handles[1]), "changed"))
                Say(IsHWnd(Ptr($handles[2])) & _WinAPI_DeleteObject($handles[3]))
                """.formatted(owner.out().strip()));

        assertThat(DESKTOP.linesOf(other)).containsExactly("Owner mine", "1", "00");
        assertThat(DESKTOP.linesOf(owner.type("\n").awaitOutput("changed"))).endsWith("changed");
    }

    @Test
    void aLiveHandleKeepsItsMakersVersionAndIsClosedWithTheRun() {
        Path maker = new PluginFixture("maker").library("""
                        @Builtin(name = "Release", doc = "Returns the plugin's major version.")
                        public int release() {
                            return org.osgi.framework.FrameworkUtil.getBundle(getClass()).getVersion().getMajor();
                        }

                        @Needs(services = {dev.tappet.api.handle.Handles.class, dev.tappet.api.memory.NativeMemory.class})
                        @Builtin(name = "Make", doc = "Returns the handle of a bitmap with the pixel at a pointer.")
                        public Object make(ScriptContext context, Object pointer) {
                            var handles = context.service(dev.tappet.api.handle.Handles.class);
                            if (pointer instanceof String farewell) {
                                return handles.open(context, (AutoCloseable) () -> context.warnOnce(farewell), getClass());
                            }
                            var pixel = context.service(dev.tappet.api.memory.NativeMemory.class).overlay(context, "int", pointer);
                            int[] pixels = {pixel.bytes().getInt()};
                            pixel.setValue(1, 7);
                            return handles.open(context, new dev.tappet.api.picture.Bitmap(1, 1, pixels), getClass());
                        }
                        """).build(tappet.folder());
        tappet.output("plugin", "install", maker);
        tappet.write("watch.au3", "Do\nSleep(10)\nUntil Release() = 2\n");
        tappet.write("main.au3", XDesktop.withHelpers("""
                #include <ImageSearch_UDF.au3>
                #include <WinAPIHObj.au3>
                $pixel = DllStructCreate("int")
                DllStructSetData($pixel, 1, 0xFF102030)
                $bitmap = Make(DllStructGetPtr($pixel))
                AwaitTest(DllStructGetData($pixel, 1) & " made")
                Say(Release() & _ImageInImageSearch($bitmap, $bitmap)[0][0] & _WinAPI_DeleteObject($bitmap))
                Do
                    Sleep(10)
                Until Release() = 2
                Make("closed")
                """));
        Running container = tappet.serve();
        Running script = tappet.start("run", "--attach", "main.au3").awaitOutput("made");

        Path second = PluginFixture.restamp(
                maker, "Bundle-Version", "2.0.0", tappet.folder().resolve("maker-2.jar"));
        tappet.output("plugin", "install", second);
        tappet.output("run", "--attach", "watch.au3");

        assertThat(script.type("\n").awaitExit()).isEqualTo(new Result(0, "7 made\n111\n", "warning: closed\n"));
        assertThat(container.err()).isEmpty();
    }
}
