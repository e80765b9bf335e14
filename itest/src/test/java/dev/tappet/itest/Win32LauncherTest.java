package dev.tappet.itest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.desktop.WindowsDesktop;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Scripts;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** {@code tappet.exe}, its windowless twin, and {@code tappet.cmd}. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "a build there makes no tappet.exe")
class Win32LauncherTest {
    private static final Path BIN = Tappet.INSTALLATION.resolve("bin");

    @RegisterExtension
    static final WindowsDesktop DESKTOP = new WindowsDesktop();

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @BeforeEach
    void moveToWindows() {
        DESKTOP.adopt(tappet);
    }

    @Test
    void argumentsStreamsAndTheExitCodePassUnchanged() {
        tappet.write("Ж.au3", """
                For $i = 1 To $CmdLine[0]
                    ConsoleWrite("[" & $CmdLine[$i] & "]")
                Next
                Do
                    $typed = ConsoleRead()
                Until $typed <> ""
                ; This leaves a read waiting, which must not hold up the end.
                ConsoleWrite($typed & ConsoleRead())
                ConsoleWriteError(@AutoItExe)
                Exit 77
                """);

        Running script = tappet.start("Ж.au3", "日本 😀", "*", "", "%PATH%", "@Ж.au3");

        assertThat(script.type("wörld").awaitExit())
                .isEqualTo(new Result(
                        77, "[日本 😀][*][][%PATH%][@Ж.au3]wörld", WindowsDesktop.pathOf(BIN.resolve("tappet.exe"))));
    }

    @Test
    @Tag("full")
    void aCommandIsQuotedAsForAnyProgram() {
        assertThat(tappet.output("eval", "\"a \"\"b\\\"")).isEqualTo("a \"b\\\n");
    }

    @Test
    @Tag("full")
    void withoutAConsoleOnlyAFatalErrorShowsABox() {
        tappet.write("quiet.au3", "ConsoleWriteError('log: error: mine')\nFileWrite('pid', @AutoItPID)\nExit 300");
        tappet.write("fatal.au3", "ConsoleWrite('unseen')\nConsoleWriteError('noise' & @LF)\nЖ()");

        assertThat(Scripts.lines(tappet, """
                Global $twin = StringReplace(@AutoItExe, "tappet.exe", "tappetw.exe")
                Global $pid = ShellExecute($twin, "quiet.au3")
                Say(ProcessWaitClose($pid, 60) & " " & @extended & " " & (FileRead("pid") = $pid))
                $pid = ShellExecute($twin, "fatal.au3")
                Global $box = WinWait("[TITLE:Tappet; CLASS:#32770]", "error", 60)
                Say(StringRegExp(WinGetText($box), "(?m)^fatal.au3:3:1: error: (?s).*Ж") & StringInStr(WinGetText($box), "noise"))
                WinClose($box)
                Say(ProcessWaitClose($pid, 60) & " " & @extended)
                """)).containsExactly("1 300 True", "10", "1 1");
    }

    @Test
    @Tag("full")
    void theBatchFileAloneGivesScriptsTheSameControlsAndScale() throws IOException {
        tappet.write("look.au3", """
                $version = DllStructCreate("dword size;dword major;dword[3]")
                $version.size = 20
                DllCall("comctl32.dll", "long", "DllGetVersion", "struct*", $version)
                $awareness = DllCall("shcore.dll", "long", "GetProcessDpiAwareness", "ptr", 0, "int*", 0)[2]
                $manifest = DllCall("kernel32.dll", "handle", "FindResourceW", "ptr", 0, "ptr", 1, "ptr", 24)[0]
                ConsoleWrite($awareness & " " & ($manifest <> 0) & " " & $version.major & " " & StringRight(@AutoItExe, 3))
                Exit 5
                """);
        Path bare = tappet.folder().resolve("bare");
        tappet.startProgram("cp", "-R", Tappet.INSTALLATION, bare).finish().succeeded();
        Files.delete(bare.resolve("bin/tappet.exe"));

        Result handedOver = batch(BIN);
        Result alone = batch(bare.resolve("bin"));

        assertThat(handedOver.out()).startsWith("2 True ").endsWith(" exe");
        assertThat(alone).isEqualTo(new Result(5, handedOver.out().replace("exe", "cmd"), ""));
        assertThat(handedOver.exitCode()).isEqualTo(5);
    }

    @Test
    void aJavaThatCannotRunIsNamed() throws IOException {
        tappet.environment().merge("TAPPET_JAVA_OPTS", " -Xnonsense", String::concat);
        tappet.run("eval", "1").failed(1, "-Xnonsense", "TAPPET_JAVA_OPTS");

        tappet.environment().put("JAVA_HOME", "old");
        tappet.run("eval", "1").failed(1, "Java 17 or later is needed; install it");
        tappet.write("old/bin/server/jvm.dll", "");
        tappet.write("old/release", "JAVA_VERSION=\"11.0.2\"\r\n");
        tappet.run("eval", "1").failed(1, "but old is Java 11.0.2");

        Path stray = Files.copy(BIN.resolve("tappet.exe"), tappet.folder().resolve("stray.exe"));
        DESKTOP.startProgram(tappet, stray).finish().failed(1, "apart from the folders that came with it");
    }

    @Test
    @Tag("full")
    void theOfferToOpenScriptsCanBeTakenAndUndone() {
        tappet.write("double click.au3", "FileWrite(@ScriptDir & '/opened', @AutoItExe)");

        assertThat(Scripts.lines(tappet, """
                Global $twin = StringReplace(@AutoItExe, "tappet.exe", "tappetw.exe"), $key = "HKCU\\Software\\Classes\\"
                RegWrite($key & ".au3", "", "REG_SZ", "Other.Script")
                Answer("{TAB}{SPACE}")
                Answer("{SPACE}")
                ; Wine reads only the machine's classes, so the command is run as Windows would run it.
                Global $command = RegRead($key & RegRead($key & ".au3", "") & "\\shell\\open\\command", "")
                RunWait(StringReplace(StringReplace($command, "%*", ""), "%1", @ScriptDir & "\\double click.au3"))
                Say(FileRead("opened") = $twin)
                Answer("{SPACE}")
                Say(RegRead($key & "Tappet.Script", ""))
                RegDelete($key & ".au3")
                Func Answer($keys)
                    Local $pid = ShellExecute($twin), $box = WinWait("Tappet", "", 60)
                    WinWaitActive($box, "", 60)
                    Send($keys)
                    ProcessWaitClose($pid, 60)
                    Say(RegRead($key & ".au3", ""))
                EndFunc
                """))
                .containsExactly("Other.Script", "Tappet.Script", "True", "Other.Script", " !1");
    }

    private Result batch(Path bin) {
        return DESKTOP.startProgram(tappet, "cmd", "/c", bin.resolve("tappet.cmd"), "look.au3")
                .finish();
    }
}
