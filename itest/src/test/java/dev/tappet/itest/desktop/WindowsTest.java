package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WindowsTest {
    @RegisterExtension
    final XDesktop desktop = new XDesktop();

    @Test
    void titlesMatchInEveryModeAndForm() {
        Xev back = new Xev(desktop, "Report; draft");
        Xev front = new Xev(desktop, "Report two");
        desktop.tool("xdotool", "set_window", "--class", "Viewer", "--classname", "viewer", front.id());

        assertThat(desktop.run("""
                For $title In StringSplit("Report|Report;|[CLASS:Viewer]|[TITLE:Report;; d]|[TITLE:Report; INSTANCE:2]|[LAST]|[ACTIVE]||[REGEXPTITLE:(?i)\\bDRAFT$]|[REGEXPCLASS:^V.*r$; X:100; Y:100]", "|", 2)
                    ConsoleWrite(StringRight(WinGetTitle($title), 3) & " ")
                Next
                Say("")
                For $mode In StringSplit("1 2 3 -1 -2 -3", " ", 2)
                    Opt("WinTitleMatchMode", Int($mode))
                    Say(WinExists("Report t") & WinExists("t two") & WinExists("Report two") & WinExists("REPORT") & WinExists("TWO") & WinExists("REPORT TWO"))
                Next
                Local $list = WinList("[REGEXPTITLE:^Report]")
                Say($list[0][0] & " " & Int($list[1][1]) & " " & Int($list[2][1]) & " " & WinGetProcess($list[2][1]))
                Say(IsHWnd($list[1][1]) & IsHWnd(Ptr(5)) & IsHWnd(Int($list[1][1])) & (HWnd(String($list[1][1])) = $list[1][1]))
                Say(WinActive($list[2][1]) & WinExists("[HANDLE:" & $list[2][1] & "]") & WinExists("[TITLE:Report two; INSTANCE:2]"))
                Say(WinGetPos("Program Manager"))
                """))
                .containsExactly(
                        "two aft two aft aft aft two two aft two ",
                        "101000",
                        "111000",
                        "001000",
                        "101101",
                        "111111",
                        "001001",
                        "2 " + front.id() + " " + back.id() + " " + back.pid(),
                        "100True",
                        "010",
                        "0,0,1280,900");
    }

    @Test
    void titlesWithAccentsAndBracketsAreFoundLiterally() {
        Xev window = new Xev(desktop, "plain");
        desktop.tool(
                "xprop", "-id", window.id(), "-f", "_NET_WM_NAME", "8u", "-set", "_NET_WM_NAME", "férias [1 of 1]");

        assertThat(desktop.run("""
                Say(WinExists("férias [1 of 1]") & WinSetTitle("férias", "", "[1 of 2] – 日本 [x]") & WinExists("[1 of 2] – 日本 [x]"))
                """)).containsExactly("111");
        assertThat(desktop.tool("xprop", "-id", window.id(), "_NET_WM_NAME")).contains("[1 of 2] – 日本 [x]");
    }

    @Test
    void aHundredRoundTripsMoveNothing() {
        Xev window = new Xev(desktop, "still");
        String before = desktop.tool("xwininfo", "-id", window.id());

        assertThat(desktop.run("""
                For $trip = 1 To 100
                    Local $place = WinGetPos("still")
                    WinMove("still", "", $place[0], $place[1], $place[2], $place[3])
                Next
                Say($place[0] & "," & $place[1])
                Say(WinGetClientSize("still"))
                """)).containsExactly("100,100", "600,400");
        assertThat(desktop.tool("xwininfo", "-id", window.id())).isEqualTo(before);

        assertThat(desktop.run("""
                Say(WinGetPos(WinMove("still", "", 40, 50, 300, 200)))
                Say(WinGetPos(WinMove("still", "", Default, Default, 320)))
                Say(WinGetPos(WinMove("still", "", 90, 80, Default, Default, 5)))
                """)).containsExactly("40,50,300,200", "40,50,320,200", "90,80,320,200");
    }

    @Test
    void statesChangeAsTheWindowManagerSeesThem() {
        Xev window = new Xev(desktop, "states");
        new Xev(desktop, "other");
        assertThat(desktop.run(
                        "Say(WinGetState('states'))\nWinActivate('states')\nSay(@extended & WinGetState('states'))"))
                .containsExactly("7", "215");

        assertThat(change(window, "WinSetState($w, '', @SW_MAXIMIZE)", 32))
                .contains("MAXIMIZED_VERT", "MAXIMIZED_HORZ");
        assertThat(change(
                        window,
                        "WinSetState($w, '', @SW_RESTORE) & WinSetOnTop($w, '', 1) & WinSetTrans($w, '', 128)",
                        0))
                .contains("_STATE_ABOVE", "2155905152")
                .doesNotContain("MAXIMIZED_VERT");
        assertThat(change(window, "WinFlash($w, '', 1, 1) & WinMinimizeAll()", 16))
                .contains("Iconic");
        assertThat(change(window, "WinActivate($w) & WinMinimizeAll() & WinMinimizeAllUndo()", 0))
                .contains("Normal");
    }

    @Test
    void aHiddenWindowIsFoundByAnotherScriptAndComesBackInPlace() {
        Xev window = new Xev(desktop, "shy");
        List<String> place =
                desktop.run("Say(WinGetPos(WinMove('shy', '', 222, 111)))\nWinSetState('shy', '', @SW_HIDE)");
        assertThat(desktop.tool("xwininfo", "-id", window.id())).contains("IsUnMapped");

        assertThat(desktop.run("""
                Say(WinGetState("shy"))
                Say(WinGetPos("shy"))
                WinSetState("shy", "", @SW_SHOW)
                Say(WinGetPos("shy"))
                """)).containsExactly("5", place.get(0), place.get(0));
        assertThat(desktop.tool("xwininfo", "-id", window.id())).contains("IsViewable");
    }

    @Test
    void waitsEndWithTheirWindowsOrTheirTime() {
        Running script = desktop.start("""
                Say(WinWait("late", "", 0.1) & WinWaitActive("late", "", 0.1) & WinWaitClose("late") & WinWaitNotActive("late"))
                Local $window = WinWaitActive("late")
                Say(WinWaitClose($window, "", 0.1) & WinWaitNotActive($window, "", 0.1))
                AwaitTest("found " & Int($window))
                Say(WinClose($window) & WinWaitClose($window) & WinClose($window))
                """).awaitOutput("0011\n");
        Xev window = new Xev(desktop, "late");

        assertThat(script.awaitOutput("found").type("\n").finish().succeeded().out())
                .isEqualTo("0011\n00\nfound " + window.id() + "\n110\n");
    }

    @Test
    void aWaitSeesARename() {
        Xev window = new Xev(desktop, "before");
        Running script = desktop.start("Say('waiting')\nSay(Int(WinWait('after', '', 60)))")
                .awaitOutput("waiting");

        desktop.tool("xdotool", "set_window", "--name", "after", window.id());

        assertThat(script.finish().out()).isEqualTo("waiting\n" + window.id() + "\n");
    }

    @Test
    void killEndsAWindowThatDoesNotAnswer() {
        Running frozen = desktop.program("xev", "-name", "frozen");
        desktop.awaitActive("frozen");
        frozen.signal("STOP");

        assertThat(desktop.run("Say(WinKill('frozen') & WinWaitClose('frozen', '', 60))"))
                .containsExactly("11");
    }

    @Test
    void searchesSurviveWindowsThatComeAndGo() {
        desktop.program("sh", "-c", "while :; do timeout 0.08 xev -name brief >/dev/null; done");

        assertThat(desktop.run("""
                Local $seen[]
                Do
                    Local $list = WinList()
                    For $row = 1 To $list[0][0]
                        WinGetPos($list[$row][1])
                        WinGetState($list[$row][1])
                        WinGetProcess($list[$row][1])
                        WinMove($list[$row][1], "", 10, 10)
                        WinSetTitle($list[$row][1], "", "brief")
                    Next
                    $seen[String(WinGetProcess(WinWait("brief")))] = True
                Until UBound($seen) > 15
                Say(WinWait("absent", "", 0.3))
                """)).containsExactly("0");
    }

    @Test
    void failuresAreAutoIts() {
        Result result = desktop.start("""
                For $name In StringSplit("WinActivate WinActive WinClose WinFlash WinGetClassList WinGetClientSize WinGetHandle WinGetPos WinGetProcess WinGetState WinGetText WinGetTitle WinKill StatusbarGetText ControlGetFocus SendKeepActive", " ", 2)
                    Say(Call($name, "absent"))
                Next
                Say(WinExists("[REGEXPTITLE:(]"))
                Say(WinExists("[COLOUR:red]"))
                """).finish().succeeded();

        assertThat(result.out().lines())
                .containsExactly(
                        "0",
                        "0",
                        "0",
                        "0",
                        " error 1",
                        "0 error 1",
                        "0x0000000000000000 error 1",
                        "0 error 1",
                        "-1",
                        "0 error 1",
                        "",
                        "",
                        "0",
                        " error 1",
                        " error 1",
                        "0",
                        "0 error 2",
                        "0 error 1");
        assertThat(result.err()).contains("the pattern ( is not valid", "unknown property \"COLOUR:red\"");
    }

    private String change(Xev window, String calls, int expectedState) {
        assertThat(desktop.run(
                        "Local $w = WinGetHandle('states'), $done = " + calls + "\nSay(BitAND(WinGetState($w), 48))"))
                .containsExactly(String.valueOf(expectedState));
        return desktop.tool("xprop", "-id", window.id(), "WM_STATE", "_NET_WM_STATE", "_NET_WM_WINDOW_OPACITY");
    }

    @Test
    void aTitleInCompoundTextIsRead() {
        String title = "Отчёт – größer Łódź Ελλάδα 日本語 ｶﾅ 简体 한글 ไทย €😀";
        desktop.program("xterm", "-T", title, "-e", "sleep", "100");

        assertThat(desktop.run("Say(WinGetTitle(WinWait('Отчёт', '', 60)))")).containsExactly(title);
    }
}
