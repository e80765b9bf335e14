package dev.tappet.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StartTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void eightScriptsStartTogetherOnAFreshHomeWithNoDisplay() {
        tappet.write("a.au3", "ConsoleWrite('script ' & $CmdLine[1] & EnvGet('DISPLAY'))");

        List<Running> scripts =
                IntStream.range(0, 8).mapToObj(i -> tappet.start("a.au3", i)).toList();

        for (int i = 0; i < scripts.size(); i++) {
            assertThat(scripts.get(i).finish()).isEqualTo(new Result(0, "script " + i, ""));
        }
        assertThat(tappet.home().resolve("cache")).isEmptyDirectory();
    }

    @Test
    void aSignalWhileTheContainerStartsEndsItQuietly() {
        tappet.write("wait.au3", "Sleep(600000)");
        Path cache = tappet.home().resolve("cache");

        for (int delay : new int[] {20, 60, 120}) {
            Running starting = tappet.start("wait.au3");
            while (starting.isAlive() && Folders.list(cache, "").isEmpty()) {
                LockSupport.parkNanos(1_000_000);
            }
            LockSupport.parkNanos(delay * 1_000_000L);
            assertThat(starting.signal("TERM").awaitExit()).isEqualTo(new Result(143, "", ""));
        }
    }

    @Test
    void aFirstStartUnderALimitOnFilesLeavesTheArchiveToALaterOne() {
        Path copy = tappet.folder().resolve("copy");
        tappet.startProgram(
                        "sh",
                        "-ec",
                        "mkdir copy; cd \"$0\"; cp -R bin boot plugins share system version \"$1\"",
                        Tappet.INSTALLATION,
                        copy)
                .finish()
                .succeeded();

        Running limited = tappet.startProgram("bash", "-c", "ulimit -f 500; exec copy/bin/tappet eval 1");

        assertThat(limited.finish().out()).isEqualTo("1\n");
        assertThat(copy.resolve("cache")).doesNotExist();
    }

    @Test
    void aPluginWithNoRoomToBeUnpackedSaysSo() {
        tappet.write("main.au3", "#include <Excel.au3>\n_Excel_BookNew(_Excel_Open())");

        Running limited = tappet.startProgram("bash", "-c", "ulimit -f 500; exec \"$0\" main.au3", Tappet.COMMAND);

        assertThat(limited.finish().err())
                .contains("plugin excel", "cannot be unpacked", "File too large", "make room");
    }

    @Test
    void theCacheOfAKilledProcessIsDeletedAndThatOfALiveOneKept() {
        tappet.write("wait.au3", "ConsoleWrite('ready')\nSleep(600000)");
        Running live = tappet.start("wait.au3").awaitOutput("ready");
        List<Path> ofLive = Folders.list(tappet.home().resolve("cache"), "");
        tappet.start("wait.au3").awaitOutput("ready").kill();

        tappet.output("--version");

        assertThat(live.isAlive()).isTrue();
        assertThat(Folders.list(tappet.home().resolve("cache"), ""))
                .isNotEmpty()
                .isEqualTo(ofLive);
    }

    @Test
    void aScriptLoadsNoClassOfWhatItDoesNotUse() {
        tappet.environment().put("TAPPET_JAVA_OPTS", "-Xmx200m -Xlog:class+load:file=classes.log");

        assertThat(tappet.output("/AutoIt3ExecuteLine", "ConsoleWrite(1)")).isEqualTo("1");

        assertThat(tappet.folder().resolve("classes.log"))
                .content()
                .contains("dev.tappet.plugin.system.", "shared objects file (top)")
                .doesNotContain(
                        "picocli",
                        "org.jline",
                        "dev.tappet.cli.",
                        "dev.tappet.plugin.files.",
                        "dev.tappet.plugin.constants.");
    }

    @Test
    void theCheckoutsCommandWorksThroughALink() throws IOException {
        Path link =
                Files.createSymbolicLink(tappet.folder().resolve("my tappet"), Tappet.CHECKOUT.resolve("bin/tappet"));

        assertThat(tappet.startProgram(link, "--version").finish().succeeded().out())
                .matches("tappet \\d+\\.\\d+\\.\\d+\n");
    }

    @Test
    void aClosedStandardInputReadsAsEmpty() {
        assertThat(tappet.startProgram("sh", "-c", "exec \"$0\" eval 'StringLen(ConsoleRead())' <&-", Tappet.COMMAND)
                        .finish())
                .isEqualTo(new Result(0, "0\n", ""));
    }

    @Test
    void aHomeThatCannotBeWrittenStillRunsScripts() {
        tappet.environment().put("TAPPET_HOME", tappet.write("file", "") + "/home");

        assertThat(tappet.run("eval", "1")).isEqualTo(new Result(0, "1\n", ""));
        tappet.run("plugin", "stop", "math").failed(1, "cannot change");
    }

    @Test
    @Tag("full")
    void theNewestJavaPrintsNoWarning() {
        Optional<Path> newest = Folders.list(Path.of("/usr/lib/jvm"), "").stream()
                .filter(jdk -> Files.exists(jdk.resolve("release"))
                        && featureOf(jdk) > Runtime.version().feature())
                .max(Comparator.comparing(StartTest::featureOf));
        assumeTrue(newest.isPresent(), "no newer JDK is installed");
        tappet.environment().put("JAVA_HOME", newest.orElseThrow().toString());

        assertThat(tappet.run("eval", "1 + 1")).isEqualTo(new Result(0, "2\n", ""));
        assertThat(tappet.start("console").type("eval 3\n").finish()).isEqualTo(new Result(0, "3\n", ""));
    }

    private static int featureOf(Path jdk) {
        try {
            return Integer.parseInt(
                    Files.readString(jdk.resolve("release")).replaceFirst("(?s).*JAVA_VERSION=\"(\\d+).*", "$1"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
