package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What happens when a part of the desktop is not there. */
class MissingDesktopTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void withNoDisplayOnlyWhatNeedsOneFails() {
        Result result = start("""
                Say(@DesktopWidth & HotKeySet("{ESC}", "Say") & ClipPut("x") & IsHWnd(Ptr(1)) & StringLen(@KBLayout))
                Send("x")
                """).finish();

        assertThat(result.failed(1, "there is no display: DISPLAY is not set", "--virtual-display")
                        .out())
                .isEqualTo("00008\n");
        assertThat(tappet.output("doctor")).containsPattern("missing +Keyboard +there is no display");
    }

    @Test
    void aCompositorThatCannotBeReachedIsNamed() {
        tappet.environment().put("XDG_RUNTIME_DIR", tappet.folder().toString());
        tappet.environment().put("WAYLAND_DISPLAY", "wayland-7");

        start("WinExists('x')").finish().failed(1, "the Wayland compositor wayland-7 cannot be reached");
    }

    @Test
    void anXServerIsNotTakenForWaylandByTheEnvironment() {
        XDesktop.startServer(tappet);
        tappet.environment().put("WAYLAND_DISPLAY", "wayland-0");

        assertThat(start("MouseMove(1, 1, 0)\nSay(PixelGetColor(5, 5))").finish())
                .isEqualTo(new Result(0, "0\n", ""));
    }

    @Test
    void aBareServerWorksAsFarAsItCanAndItsEndIsAnError() {
        Running server = XDesktop.startServer(tappet);
        Running xev = tappet.startProgram("xev", "-name", "bare");

        Running script = start("""
                Local $w = WinWait("bare", "", 60)
                Say(WinGetPos(WinMove($w, "", 30, 40, 200, 100)))
                Say(WinActivate($w) = $w And WinActive($w))
                Send("k")
                Say(WinSetState($w, "", @SW_MINIMIZE))
                Say(ControlGetText($w, "", "Edit1"))
                HotKeySet("{F2}", "Say")
                Send("{SHIFTDOWN}")
                ClipPut("x")
                Say("waiting")
                WinWait("never")
                """).awaitOutput("waiting");
        xev.awaitOutput("keysym 0x6b, k");
        assertThat(tappet.output("doctor"))
                .containsPattern("limited +Windows +no window manager")
                .containsPattern("limited +Controls +there is no accessibility bus");
        server.signal("TERM");

        Result result =
                script.finish().failed(1, "no window manager is running", "there is no accessibility bus", "was lost");
        assertThat(result.out()).isEqualTo("30,40,200,100\nTrue\n0\n error 1\nwaiting\n");
    }

    @Test
    void aVirtualDisplayRunsRealApplicationsAndEndsWithItsScript() {
        tappet.environment().put("WAYLAND_DISPLAY", "wayland-0");
        tappet.environment().put("TAPPET_SCREEN", "800x600");
        tappet.environment().put("LC_ALL", "C.UTF-8");
        Path script = tappet.write("virtual.au3", XDesktop.withHelpers("""
                Run("zenity --info --title=Hello --text=There")
                Say(@DesktopWidth & " " & ControlGetText(WinWaitActive("Hello", "There", 60), "", "Button1") & " " & $CmdLine[1])
                AwaitTest(EnvGet("XAUTHORITY"))
                Exit 3
                """));
        Running running =
                tappet.start("run", "--virtual-display", script, "--argument").awaitOutput("Xauthority\n");
        List<ProcessHandle> parts =
                ProcessHandle.of(running.pid()).orElseThrow().descendants().toList();

        Result result = running.type("\n").finish();

        assertThat(result.exitCode()).isEqualTo(3);
        assertThat(result.out()).startsWith("800 OK --argument\n");
        Path folder = Path.of(result.out().lines().toList().get(1)).getParent();
        assertThat(parts).hasSizeGreaterThan(3);
        // A process that has ended has no command, even before it is reaped.
        Await.until(
                () -> Files.notExists(folder)
                        && parts.stream().allMatch(part -> part.info().command().isEmpty()),
                () -> "the end of " + parts);
    }

    private Running start(String source) {
        return tappet.start("run", tappet.write("script.au3", XDesktop.withHelpers(source)));
    }
}
