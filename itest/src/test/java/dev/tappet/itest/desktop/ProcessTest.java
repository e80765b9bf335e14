package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Other programs, with no display. */
class ProcessTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void commandLinesAreSplitAsOnWindowsAndNoShellSeesThem() {
        Path program =
                tappet.write("my tools/show it", "#!/bin/sh\nprintf '<%s>' \"$@\" \"$GREETING\" \"${PWD##*/}\"\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        tappet.write("data.txt", "contents");

        assertThat(run("""
                EnvSet("GREETING", "hi")
                Say(Output('"my tools\\show it.exe" "a b" c\\"d "" $HOME;* >x'))
                Say(Output(@ScriptDir & "\\my tools\\show it e\\f", "my tools"))
                Say(Output('cat "' & @ScriptDir & '\\data.txt"'))
                Say(Output(@ComSpec & ' /c echo one 2>nul | tr a-z A-Z | tr -d "\\n"'))
                Say(Output(@ComSpec & ' /c ""' & @ScriptDir & '\\my tools\\show it" x"'))
                FileWrite(FileOpen("buffered.txt", 2), "flushed")
                Say(Output("cat buffered.txt"))
                Say(RunWait("cmd /c exit 4") & ShellExecuteWait("sh", '-c "exit 5"'))
                Say(Run("absent-program") & @error & @extended & Run("true", "absent") & @error & @extended)
                Say(ShellExecute("absent.txt"))
                RunWait("echo inherited", "", @SW_HIDE, 16)
                Func Output($command, $folder = "")
                    Local $pid = Run($command, $folder, @SW_HIDE, 2)
                    ProcessWaitClose($pid)
                    Return StdoutRead($pid)
                EndFunc
                """))
                .containsExactly(
                        "<a b><c\"d><><$HOME;*><>x><hi><work>",
                        "<e\\f><hi><my tools>",
                        "contents",
                        "ONE",
                        "<x><hi><work>",
                        "flushed",
                        "45",
                        "01201267 error 1",
                        "0 error 1",
                        "inherited");
    }

    @Test
    void aChildWithMuchOutputNeverDeadlocks() {
        assertThat(run("""
                Local $pid = Run(@ComSpec & " /c yes é | head -c 30000000; yes | head -c 1000000 >&2; exit 3", "", @SW_HIDE, 6)
                Say(ProcessWaitClose($pid) & @extended)
                Say(StringLen(StdoutRead($pid)) & " " & BinaryLen(StderrRead($pid, False, True)))
                Say(StdoutRead($pid))
                Say(RunWait("head -c 1000000 /dev/zero", "", @SW_HIDE, 2))

                $pid = Run("cat", "", @SW_HIDE, 3)
                Say(StdinWrite($pid, StringFormat("%2000000s", "ü")))
                Say(StderrRead($pid))
                StdinWrite($pid)
                ProcessWaitClose($pid)
                Say(StringLen(StdoutRead($pid, True)) & " " & StdioClose($pid) & StdioClose($pid))
                """))
                .containsExactly("13", "20000000 1000000", " error 2", "0", "2000001", " error 1", "2000000 10");
    }

    @Test
    void processesAreFoundMeasuredAndEnded() throws IOException {
        String name = "a-long-named-sleeper-" + ProcessHandle.current().pid();
        Files.copy(Path.of("/bin/sleep"), tappet.folder().resolve(name));

        assertThat(run("Local $name = '" + name + "'\n" + """
                Local $pid = Run($name & " 70"), $list = ProcessList($name)
                Say(ProcessWait(StringUpper($name) & ".exe", 60) = $pid And ProcessExists($pid) = $pid)
                Say($list[0][0] = 1 And $list[1][0] == $name And $list[1][1] = $pid)
                Say(ProcessSetPriority($pid, 1) & " " & StringSplit(FileRead(FileOpen("/proc/" & $pid & "/stat"), 400), " ")[19])
                Say(ProcessGetStats()[0] > 1e7 And UBound(ProcessGetStats($pid, 1)) = 6 And MemGetStats()[1] > MemGetStats()[2])
                Say(ProcessWaitClose($pid, 0.1) & ProcessClose($pid) & ProcessExists($pid) & ProcessClose($pid) & ProcessWait($name, 0.1))
                Say(ProcessClose(0) & ProcessClose("") & ProcessGetStats($pid))
                """))
                .containsExactly("True", "True", "1 10", "True", "01000", "000 error 1");
    }

    @Test
    void documentsGoToTheUsersOpener() {
        Path opener = tappet.write("bin/xdg-open", "#!/bin/sh\necho \"$1\" >> opened.txt\n");
        Path document = tappet.write("-notes.txt", "echo not a script");
        assertThat(opener.toFile().setExecutable(true) && document.toFile().setExecutable(true))
                .isTrue();
        tappet.environment().put("PATH", opener.getParent() + ":" + System.getenv("PATH"));

        run("ShellExecuteWait('-NOTES.txt')\nShellExecuteWait('https://example.invalid/?a=1&b=2')");

        assertThat(tappet.folder().resolve("opened.txt")).hasContent(document + "\nhttps://example.invalid/?a=1&b=2");
    }

    private List<String> run(String source) {
        return tappet.output("run", tappet.write("script.au3", XDesktop.withHelpers(source)))
                .lines()
                .toList();
    }
}
