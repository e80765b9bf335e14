package dev.tappet.itest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.PluginFixture;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HotSwapTest {
    private static final int UPGRADES = 100;

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void aLoopingScriptFollowsWhatOtherProcessesInstall() {
        tappet.write("watch.au3", Counter.WATCH);
        Running script = tappet.start("watch.au3").awaitOutput("none;");

        assertThat(tappet.output("plugin", "install", Counter.jar(tappet.folder(), 1)))
                .isEqualTo("Installed counter 1.0.0\n");
        script.awaitOutput("none;1;");
        assertThat(tappet.output("plugin", "install", Counter.jar(tappet.folder(), 2)))
                .contains("upgrading from 1.0.0");
        script.awaitOutput("none;1;2;");
        tappet.output("plugin", "rollback", "counter");
        script.awaitOutput("none;1;2;1;");
        tappet.output("plugin", "remove", "counter");
        script.awaitOutput("none;1;2;1;none;");

        assertThat(script.err()).isEmpty();
    }

    @Test
    @Tag("full")
    void fourScriptsCallThroughAHundredUpgradesAndTheRetiredLoadersAreCollected() {
        Path probe = new PluginFixture("probe")
                .header("Export-Package", "probe")
                .library("""
                public static final java.util.Set<ClassLoader> LOADERS =
                        java.util.Collections.synchronizedSet(java.util.Collections.newSetFromMap(new java.util.WeakHashMap<>()));
                @Builtin(name = "LiveLoaders", doc = "Counts the class loaders that are not garbage.")
                public int live() { System.gc(); return LOADERS.size(); }
                """)
                .build(tappet.folder());
        Path built = new PluginFixture("counter")
                .against(probe)
                .library("public Functions() { probe.Functions.LOADERS.add(getClass().getClassLoader()); }\n"
                        + Counter.RELEASE)
                .build(tappet.folder());
        tappet.write("spin.au3", """
                Local $iLast = 0, $iChanges = 0, $iNow
                While $iLast <= %d
                    $iNow = Release()
                    If @error Or $iNow < $iLast Then Exit 9
                    If $iLast = 0 Then ConsoleWrite("spinning " & $CmdLine[1] & @LF)
                    $iChanges += $iNow > $iLast
                    $iLast = $iNow
                WEnd
                ConsoleWrite("through " & $CmdLine[1] & " " & ($iChanges > 10) & @LF)
                While Not FileExists("done")
                    Sleep(10 + Release())
                WEnd
                """.formatted(UPGRADES));
        Console console = new Console(tappet);
        console.run("plugin install " + probe + " " + Counter.release(built, tappet.folder(), 1));
        IntStream.rangeClosed(1, 4)
                .forEach(i ->
                        console.process().type("run spin.au3 " + i + " &\n").awaitOutput("spinning " + i));

        for (int major = 2; major <= UPGRADES + 1; major++) {
            console.process()
                    .type("plugin install " + Counter.release(built, tappet.folder(), major) + "\n")
                    .awaitOutput("Installed counter " + major + ".");
        }

        IntStream.rangeClosed(1, 4).forEach(i -> console.process().awaitOutput("through " + i + " True"));
        Await.until(
                () -> console.run("eval LiveLoaders()").equals("1\n"),
                () -> "one loader, not " + console.run("eval LiveLoaders()"));
        assertThat(console.run("lb -s counter").lines().filter(line -> line.contains("counter")))
                .hasSize(1);
        tappet.write("done", "");
        console.process().finish().succeeded();
    }

    @Test
    void aCallInFlightAndAnOpenHandleStayOnTheOldVersion() {
        Path built = new PluginFixture("counter").library(Counter.RELEASE + """
                public static class Lease implements RunState {
                    boolean taken;
                    public boolean inUse() { return taken; }
                    public void close() {}
                }
                @Builtin(name = "Lease", doc = "Takes or returns a lease.")
                public int lease(ScriptContext context, boolean take) {
                    context.state(Lease.class, Lease::new).taken = take;
                    return release();
                }
                @Builtin(name = "ReleaseAfter", doc = "Waits for a file, then needs a class that is not loaded yet.")
                public int after(ScriptContext context, String file) {
                    context.await(() -> context.resolve(file).toFile().exists(), 10, -1);
                    return new java.util.function.IntSupplier() { public int getAsInt() { return release(); } }.getAsInt();
                }
                """).build(tappet.folder());
        tappet.write(
                "flight.au3",
                "ConsoleWrite('calling ' & Release() & @LF)\nConsoleWrite('landed on ' & ReleaseAfter('go') & @LF)");
        tappet.write("lease.au3", """
                ConsoleWrite("leased " & Lease(True) & @LF)
                While Not FileExists("go")
                    Sleep(10)
                WEnd
                Sleep(300)
                ConsoleWrite("still on " & Lease(False) & @LF)
                While Release() = 1
                WEnd
                ConsoleWrite("moved to " & Release() & @LF)
                """);
        Console console = new Console(tappet);
        console.run("plugin install " + Counter.release(built, tappet.folder(), 1));
        console.process()
                .type("run flight.au3 &\nrun lease.au3 &\n")
                .awaitOutput("calling 1")
                .awaitOutput("leased 1");

        console.run("plugin install " + Counter.release(built, tappet.folder(), 2));
        console.run("plugin remove counter 1.0.0");
        assertThat(console.run("eval Release()")).isEqualTo("2\n");
        tappet.write("go", "");

        assertThat(console.process().finish().succeeded().out()).contains("landed on 1", "still on 1", "moved to 2");
    }

    @Test
    void aDroppedJarIsInstalledOnceUpgradedAndRemoved() throws IOException {
        Path built = new PluginFixture("counter")
                .library("public Functions() { System.err.println(\"activated\"); }\n" + Counter.RELEASE)
                .build(tappet.folder());
        Path dropped = Files.createDirectories(tappet.home().resolve("plugins")).resolve("counter.jar");
        Files.copy(Counter.release(built, tappet.folder(), 1), dropped);
        byte[] second = Files.readAllBytes(Counter.release(built, tappet.folder(), 2));
        tappet.write("watch.au3", Counter.WATCH);
        Running script = tappet.start("watch.au3").awaitOutput("1;");

        Files.write(dropped, Arrays.copyOf(second, second.length / 2));
        script.awaitError("corrupt, incomplete");
        assertThat(tappet.run("eval", "Release()").out()).isEqualTo("1\n");
        Files.write(dropped, second);
        script.awaitOutput("1;2;");
        Files.delete(dropped);
        script.awaitOutput("1;2;none;");

        assertThat(script.err().lines().filter("activated"::equals)).hasSize(2);
    }

    @Test
    @Tag("full")
    void aPackedUpgradeReachesARunningScriptAndKeepsItsGlobals() {
        String library = """
                #include-once
                Global $g_iTally = 0
                Global Const $TALLY_RELEASE = %d
                Func _Tally()
                    $g_iTally += 1
                    Return $TALLY_RELEASE
                EndFunc
                """;
        tappet.write("one/Tally.au3", library.formatted(1));
        tappet.write("two/Tally.au3", library.formatted(2));
        tappet.write("a.au3", """
                #include <Tally.au3>
                Local $iCalls = 2
                ConsoleWrite("on " & _Tally() & @LF)
                While _Tally() = 1
                    $iCalls += 1
                    Sleep(10)
                WEnd
                ConsoleWrite("kept " & ($g_iTally = $iCalls) & @LF)
                """);
        Console console = new Console(tappet);
        console.run("plugin pack one --name tally --version 1\nplugin pack two --name tally --version 2");
        console.process().type("plugin install tally-1.jar\nrun a.au3 &\n").awaitOutput("on 1");

        Result result = console.process().type("plugin install tally-2.jar\n").finish();

        assertThat(result.succeeded().out()).contains("kept True");
    }
}
