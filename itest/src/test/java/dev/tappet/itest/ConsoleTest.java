package dev.tappet.itest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.PluginFixture;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ConsoleTest {
    private static final String LOOP = """
            OnAutoItExitRegister("Bye")
            Func Bye()
                ConsoleWrite("bye" & @CRLF)
            EndFunc
            ConsoleWrite("looping" & @CRLF)
            While True
            WEnd
            """;

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void pipedCommandsGiveBareOutputAndAnExitCode() {
        tappet.write("my dir/a.au3", "Sleep(200)\nConsoleWrite($CmdLine[1] & $CmdLine[2])");

        Result good = tappet.start("console")
                .type("\uFEFF# comment\r\neval \"a|b\" & 1\r\n\r\nrun \"my dir/a.au3\" 007 C:\\$x &")
                .finish();
        Result bad = tappet.start("console").type("lbb\neval 2\n").finish();

        assertThat(good.succeeded().out())
                .startsWith("a|b1\n[1] started")
                .contains("\n[1] 007C:\\$x\n[1] done")
                .doesNotContain("\u001b");
        assertThat(bad.failed(1, "unknown command lbb (did you mean lb?)").out())
                .isEqualTo("2\n");
    }

    @Test
    void theReplKeepsStateAcrossBlocksAndErrors() {
        Result result = tappet.start("console").type("""
                repl
                Global $n = 20
                Func Twice($x)
                    Return $x * 2
                EndFunc
                Nonsense()
                Twice($n) + 2
                Exit
                eval IsDeclared("n")
                """).finish();

        assertThat(result.failed(1, "Nonsense").out()).isEqualTo("42\n0\n");
    }

    @Test
    void jobsThatLoopOrBlockInACallCanBeKilled() {
        Path jar = new PluginFixture("blocker").library("""
                @Builtin(name = "Block", doc = "Waits for ever.")
                public int block(ScriptContext context) throws Exception {
                    context.out().write("blocking\\n".getBytes());
                    context.out().flush();
                    return java.nio.channels.Pipe.open().source().read(java.nio.ByteBuffer.allocate(1));
                }
                """).build(tappet.folder());
        tappet.write("loop.au3", LOOP);
        tappet.write("block.au3", "Block()");
        Console console = new Console(tappet);
        console.process()
                .type("plugin install " + jar + "\nrun loop.au3 &\nrun block.au3 &\n")
                .awaitOutput("looping")
                .awaitOutput("blocking");

        assertThat(console.run("jobs")).isEqualTo("[1] running  run loop.au3\n[2] running  run block.au3\n");
        assertThat(console.run("kill 1")).isEqualTo("[1] bye\n[1] killed   run loop.au3\n");
        assertThat(console.run("kill 2")).startsWith("[2] killed");
        console.process().finish().succeeded();
    }

    @Test
    @Tag("full")
    void everyCommandUsesTheOneWorkingFolderAndCanBeFilteredAndRedirected() {
        tappet.write("x.au3", "ConsoleWrite('top')");
        tappet.write(
                "sub/x.au3",
                "ConsoleWrite('sub ' & ConsoleRead() & @LF & 'more' & @LF)\nConsoleWriteError('oops' & @LF)");
        tappet.write("sub/in.txt", "typed");
        Console console = new Console(tappet);

        assertThat(console.run("cd sub\npwd\nls")).isEqualTo(tappet.folder().resolve("sub") + "\nin.txt\nx.au3\n");
        assertThat(console.run("run x.au3 < in.txt > out.txt 2>&1\neval 7 > 2 >> out.txt"))
                .isEmpty();
        assertThat(console.run("grep -iv MORE out.txt")).isEqualTo("sub typed\noops\nTrue\n");
        assertThat(console.run("eval 'a > b.txt | grep' > 'a'\neval 1 + 1 > sum.txt\nls *.txt"))
                .isEqualTo("True\nin.txt\nout.txt\nsum.txt\n");
        assertThat(console.run("functions Sqrt | grep -F Sqrt | grep math"))
                .startsWith("Sqrt")
                .hasLineCount(1);
        assertThat(console.run("lb | grep 'Tappet files'")).hasLineCount(1);
        assertThat(console.run("run x.au3 | sort")).contains("only grep can follow |");
        assertThat(console.run("cd nowhere\ncd\nrun x.au3")).contains("there is no folder", "top");
        assertThat(console.run("history 2"))
                .containsPattern("\\d  history 2\n$")
                .hasLineCount(2);
    }

    @Test
    @Tag("full")
    void aJobHasALogAndFelixsNamesMeanWhatUsersExpect() {
        Console console = new Console(tappet);

        assertThat(console.run("eval ConsoleWrite('a' & @LF) & Sleep(300) &\nwait"))
                .isEqualTo(
                        "[1] started  eval ConsoleWrite('a' & @LF) & Sleep(300)\n[1] a\n[1] 21\n[1] done     eval ConsoleWrite('a' & @LF) & Sleep(300)\n");
        assertThat(console.run("logs 1\nlog 1 -f | grep a")).isEqualTo("a\n21\na\n");
        assertThat(console.run("eval Sleep(1500) & 'late' &\nfg")).endsWith("'late'\n1late\n");
        assertThat(console.run("jobs\njobs --all")).hasLineCount(2);
        assertThat(console.run("install " + Counter.jar(tappet.folder(), 1) + "\neval Release()\nuninstall counter"))
                .isEqualTo("Installed counter 1.0.0\n1\nRemoved counter 1.0.0\n");
    }

    @Test
    void anAttachedConsoleOperatesTheResidentContainer() {
        tappet.write("loop.au3", LOOP);
        tappet.write("sub/tick.au3", "ConsoleWrite('tick 1' & @LF)\nSleep(600000)");
        tappet.start("console", "--attach").finish().failed(1, "no resident container");
        Running container = tappet.serve();
        Running first = tappet.start("run", "--attach", "loop.au3").awaitOutput("looping");
        Running second = tappet.start("run", "--attach", "loop.au3", "second").awaitOutput("looping");

        assertThat(tappet.start("console", "--attach")
                        .type("jobs\nkill 1\nlogs 1\n")
                        .finish()
                        .succeeded()
                        .out())
                .isEqualTo("""
                        [1] running  run --attach loop.au3
                        [2] running  run --attach loop.au3 second
                        [1] killed   run --attach loop.au3
                        looping
                        bye
                        """);
        assertThat(first.finish()).isEqualTo(new Result(143, "looping\nbye\n", ""));
        assertThat(second.isAlive()).isTrue();

        tmux(
                "new-session",
                "-d",
                "-x",
                120,
                "-y",
                60,
                "'" + Tappet.COMMAND + "' console --attach; echo \"left with $?\"; read line");
        try {
            expect("tappet>");
            keys("cd sub", "Enter");
            expect("cd sub\ntappet>");
            keys("run ti", "Tab", "&", "Enter");
            expect("[3] tick 1\n");
            for (String follow : List.of("logs 2 -f", "logs -f 2", "logs 2 --follow")) {
                keys(follow, "Enter");
                expect(follow + "\nlooping");
                keys("C-c");
                expect(follow + "\nlooping\n^C\ntappet>");
            }
            keys("fg 2", "Enter");
            expect("fg 2\nlooping");
            keys("C-c");
            assertThat(second.finish().exitCode()).isEqualTo(130);
            keys("repl", "Enter");
            expect("au3>");
            keys("C-d");
            expect("au3>\ntappet>");
            keys("exit", "Enter");
            expect("[3] goes on  run tick.au3\nleft with 0");
        } finally {
            tmux("kill-server");
        }
        assertThat(tappet.start("console", "--attach").type("jobs").finish().out())
                .isEqualTo("[3] running  run tick.au3\n");
        tappet.output("stop");
        container.finish().succeeded();
    }

    @Test
    @Tag("full")
    void felixsOwnCommandsWork() {
        Console console = new Console(tappet);

        assertThat(console.run("lb")).contains("Tappet core", "Tappet files");
        assertThat(console.run("inspect capability service files")).contains("dev.tappet.api.FunctionLibrary");
        assertThat(console.run("scr:list")).contains("dev.tappet.console.ConsoleCommand");
        assertThat(console.run("inspect")).contains("wrong arguments; see: help inspect");
    }

    @Test
    void onATerminalItCompletesRemembersColoursAndSurvivesCtrlC() {
        tappet.write("loop-for-ever.au3", LOOP);
        tappet.write("echo.au3", """
                ConsoleWrite("listening" & @CRLF)
                While True
                    ConsoleWrite(StringUpper(ConsoleRead()))
                    Sleep(10)
                WEnd
                """);
        tappet.environment().remove("NO_COLOR");
        tmux(
                "new-session",
                "-d",
                "-x",
                120,
                "-y",
                60,
                "'" + Tappet.COMMAND + "' console; echo \"left with $?\"; read line");
        try {
            expect("tappet>");
            assertThat(tmux("capture-pane", "-p", "-e")).contains("\u001b[36mtappet>");

            keys("eval 41+fileexi", "Tab", "('.')", "Enter");
            expect("eval 41+FileExists('.')\n42\ntappet>");
            keys("Up", "+1", "Enter");
            expect("43\ntappet>");
            keys("run loop-", "Tab", "Enter");
            expect("looping");
            keys("C-c");
            expect("bye\ntappet>");
            keys("run echo.au3", "Enter");
            expect("listening");
            keys("typed", "Enter");
            expect("TYPED");
            keys("C-c");
            expect("^C\ntappet>");
            keys("repl", "Enter");
            expect("au3>");
            keys("For $i = 1 To 3", "Enter");
            expect("...>");
            keys("Next", "Enter", "$i * 11", "Enter");
            expect("44\nau3>");
            keys("C-d");
            expect("au3>\ntappet>");
            keys("C-d");
            expect("left with 0");
        } finally {
            tmux("kill-server");
        }
        assertThat(tappet.home().resolve("history")).content().contains("run loop-for-ever.au3");
    }

    private void keys(Object... keys) {
        tmux(Stream.concat(Stream.of("send-keys"), Stream.of(keys)).toArray());
    }

    private void expect(String text) {
        Await.until(
                () -> tmux("capture-pane", "-p").contains(text),
                () -> text + " on the screen:\n" + tmux("capture-pane", "-p"));
    }

    /** A server of this test's own, which gives the console a real pseudo-terminal and renders what it prints. */
    private String tmux(Object... arguments) {
        Stream<Object> server =
                Stream.of("tmux", "-f", "/dev/null", "-S", tappet.folder().resolve("tmux"));
        return tappet.startProgram(Stream.concat(server, Stream.of(arguments)).toArray())
                .finish()
                .succeeded()
                .out();
    }
}
