package dev.tappet.itest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.launcher.spi.AttachedCommand;
import dev.tappet.launcher.spi.Wire;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ResidentTest {
    private static final String BYE = """
            OnAutoItExitRegister("Bye")
            Func Bye()
                FileWrite($CmdLine[1], "bye")
                ConsoleWrite("bye")
            EndFunc
            ConsoleWrite("ready;")
            """;

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void anAttachedRunBehavesAsADirectOne() {
        tappet.serve();
        tappet.environment().put("LATE", "größe");
        tappet.write("a.au3", """
                Local $sInput = ""
                Do
                    $sInput &= ConsoleRead()
                Until @error
                ConsoleWrite($CmdLine[1] & "|" & $CmdLine[2] & "|" & @WorkingDir & "|" & EnvGet("LATE") & "|" & $sInput)
                ConsoleWriteError("aside")
                Exit 5
                """);
        String input = "é\n".repeat(50_000);
        Result expected = new Result(5, "a b||" + tappet.folder() + "|größe|" + input, "aside");

        assertThat(tappet.start("run", "--attach", "a.au3", "a b", "")
                        .type(input)
                        .finish())
                .isEqualTo(expected);
        assertThat(tappet.start("run", "a.au3", "a b", "").type(input).finish()).isEqualTo(expected);
    }

    @Test
    void theClientStartsNoFelixAndLeavesUnreadInputAlone() {
        tappet.serve();
        tappet.environment().put("TAPPET_JAVA_OPTS", "-Xlog:class+load:file=classes.log");

        Result result = tappet.startProgram("sh", "-c", "\"$0\" eval --attach 1; cat", Tappet.COMMAND)
                .type("left")
                .finish();

        assertThat(result).isEqualTo(new Result(0, "1\nleft", ""));
        assertThat(tappet.folder().resolve("classes.log"))
                .content()
                .contains("AttachedCommand")
                .doesNotContain("org.apache.felix");
    }

    @Test
    void twentyScriptsKeepApartWhileOthersLoopBlockAndExit() throws Exception {
        Running server = tappet.serve();
        tappet.write("loop.au3", BYE + "While True\nWEnd");
        tappet.write("block.au3", BYE + "While True\nConsoleRead()\nSleep(10)\nWEnd");
        Running looping =
                tappet.start("run", "--attach", "loop.au3", "loop.txt").awaitOutput("ready;");
        Running blocked =
                tappet.start("run", "--attach", "block.au3", "block.txt").awaitOutput("ready;");
        tappet.startProgram("mkfifo", "fifo").finish().succeeded();
        tappet.write(
                "stuck.au3", "ConsoleWrite('ready;' & FileExists('fifo'))\nFileWrite('fifo', 'no one reads this')");
        Running stuck = tappet.start("run", "--attach", "stuck.au3").awaitOutput("ready;");
        Path script = tappet.write("own.au3", """
                Global $g_sOwn = $CmdLine[1]
                Opt("MouseClickDelay", $g_sOwn)
                EnvSet("OWN", $g_sOwn)
                DirCreate($g_sOwn)
                FileChangeDir($g_sOwn)
                For $i = 1 To 20
                    While Not FileExists("../" & $i)
                        Sleep(10)
                    WEnd
                Next
                ConsoleWrite($g_sOwn & " " & Opt("MouseClickDelay") & " " & EnvGet("OWN") & " " & @WorkingDir)
                Exit Number($g_sOwn)
                """);
        ExecutorService clients = Executors.newCachedThreadPool();

        List<Future<Result>> results = IntStream.rangeClosed(1, 20)
                .mapToObj(i -> clients.submit(() -> attach(script.toString(), "" + i)))
                .toList();

        for (int i = 1; i <= 20; i++) {
            String own = i + " " + i + " " + i + " " + tappet.folder().resolve("" + i);
            assertThat(results.get(i - 1).get(Await.LIMIT.toSeconds(), TimeUnit.SECONDS))
                    .isEqualTo(new Result(i, own, ""));
        }
        clients.shutdown();
        stuck.signal("INT");
        assertThat(looping.signal("INT").awaitExit()).isEqualTo(new Result(130, "ready;bye", ""));
        assertThat(blocked.signal("TERM").awaitExit()).isEqualTo(new Result(143, "ready;bye", ""));
        stuck.awaitExit().failed(130, "cannot be interrupted");
        assertThat(attach("eval", "1")).isEqualTo(new Result(0, "1\n", ""));
        assertThat(server.err()).isEmpty();
    }

    @Test
    void aScriptEndsWithItsClientOrItsContainer() {
        Running server = tappet.serve();
        tappet.write("wait.au3", BYE + "Sleep(600000)");
        Running remaining =
                tappet.start("run", "--attach", "wait.au3", "remaining.txt").awaitOutput("ready;");

        tappet.start("run", "--attach", "wait.au3", "killed.txt")
                .awaitOutput("ready;")
                .kill();
        Await.until(() -> Files.exists(tappet.folder().resolve("killed.txt")), () -> "the exit function");
        tappet.output("stop");

        assertThat(remaining.awaitExit()).isEqualTo(new Result(143, "ready;bye", ""));
        assertThat(server.awaitExit().succeeded().err()).isEmpty();
        assertThat(Wire.socket(tappet.home())).doesNotExist();
    }

    @Test
    void aSignalThatOvertakesTheCodeStillStopsIt() throws IOException {
        tappet.serve();

        try (Wire wire = new Wire(SocketChannel.open(UnixDomainSocketAddress.of(Wire.socket(tappet.home()))))) {
            wire.greet();
            wire.send(new Wire.Frame(
                    Wire.Kind.COMMAND, List.of(tappet.folder().toString(), "2", "eval", "Sleep(600000)")));
            wire.send(new Wire.Frame(Wire.Kind.SIGNAL, 0));

            Wire.Frame answer = wire.receive();
            assertThat(answer.kind()).as(new String(answer.bytes(), UTF_8)).isEqualTo(Wire.Kind.EXIT);
            assertThat(answer.number()).isEqualTo(130);
        }
    }

    @Test
    void theSocketIsTheOwnersAloneAndAStaleOneIsRecovered() throws IOException {
        Path socket = Wire.socket(tappet.home());
        Running first = tappet.serve();
        assertThat(Files.getPosixFilePermissions(socket)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(Files.getPosixFilePermissions(socket.getParent()))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
        tappet.run("serve").failed(1, "already running");

        first.kill();
        tappet.run("run", "--attach", "a.au3").failed(1, "start one with: tappet serve");
        tappet.serve();

        assertThat(attach("eval", "2")).isEqualTo(new Result(0, "2\n", ""));
    }

    @Test
    void aNewerProtocolIsRefused() throws IOException {
        Files.createDirectories(Wire.socket(tappet.home()).getParent());
        try (ServerSocketChannel newer = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            newer.bind(UnixDomainSocketAddress.of(Wire.socket(tappet.home())));
            Running client = tappet.start("run", "--attach", "a.au3");
            try (Wire wire = new Wire(newer.accept())) {
                wire.send(new Wire.Frame(Wire.Kind.HELLO, List.of("tappet-socket", "2")));

                client.finish().failed(1, "speaks protocol 2");
            }
        }
    }

    private Result attach(String... arguments) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = new AttachedCommand(tappet.home(), tappet.folder(), InputStream.nullInputStream(), out, err)
                .run(List.of(arguments), tappet.environment());
        return new Result(exitCode, out.toString(UTF_8).replace("\r\n", "\n"), err.toString(UTF_8));
    }
}
