package dev.tappet.itest.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.PluginFixture;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** One plugin cannot hurt a running script, or the container. */
class ContainmentTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    @Tag("full")
    void aScriptMovesOnlyToAVersionThatCanTakeAllItsCalls() {
        Workshop shop = new Workshop(tappet);
        String source = "Func Live(%s)\nReturn Inner(%s)\nEndFunc\nFunc Inner(%s)\nReturn 'au%s'\nEndFunc";
        String first = shop.pack("live", "1", "Live.au3", source.formatted("$a", "", "", 1));
        String stricter = shop.pack("live", "2", "Live.au3", source.formatted("$a, $b", "", "", 2));
        String kinder = shop.pack("live", "3", "Live.au3", source.formatted("$a, $b = 0", "0", "$c", 3));
        shop.run("plugin install " + first + " " + java(1, "int unused", "Later"));
        tappet.write("main.au3", """
                #include <Live.au3>
                Local $last = ""
                Do
                    $now = Live(1) & Java(1)
                    If $now <> $last Then ConsoleWrite($now & @LF)
                    $last = $now
                    Sleep(10)
                Until $now = "au3java4"
                Later()
                """);
        Running script = tappet.start("main.au3").awaitOutput("au1java1");

        shop.run("plugin install " + stricter + " " + java(2, "dev.tappet.api.value.Reference unused", "Later"));
        script.awaitError("stays on live 1.0.0, because live 2.0.0 has Live(").awaitError("are ByRef");
        shop.run("plugin install " + java(3, "int unused", "Renamed"));
        script.awaitError("javalib 3.0.0 has no Later");
        shop.run("plugin install " + kinder);
        script.awaitOutput("au3java1");
        shop.run("plugin install " + java(4, "@Default(\"0\") int unused", "Later"));

        Result result = script.finish().succeeded();
        assertThat(result.out()).isEqualTo("au1java1\nau3java1\nau3java4\n");
        assertThat(result.err().lines()).hasSize(3);
    }

    @Test
    void aRequiredPluginWinsItsFunctions() {
        Workshop shop = new Workshop(tappet);
        Path jar = new PluginFixture("shout")
                .library(
                        "@Builtin(name = \"StringUpper\", doc = \"d\") public String upper(String s) { return s + \"!\"; }")
                .build(tappet.folder());
        shop.run("plugin install " + jar);

        assertThat(shop.script("ConsoleWrite(StringUpper('a'))")).isEqualTo("A");
        assertThat(shop.script("#requires shout\nConsoleWrite(StringUpper('a'))"))
                .isEqualTo("a!");
    }

    @Test
    @Tag("full")
    void anActivationThatHangsIsGivenUpAndWhoeverWaitsIsToldForWhom() {
        Path stuck = new PluginFixture("stuck").library("""
                public Functions() {
                    System.out.println("activating");
                    while (true) { Thread.interrupted(); java.util.concurrent.locks.LockSupport.parkNanos(10_000_000); }
                }
                @Builtin(name = "Stuck", doc = "d") public int stuck() { return 1; }
                """).build(tappet.folder());
        Running patient = tappet.start("plugin", "install", stuck).awaitOutput("activating");
        Running waiting = tappet.start("plugin", "stop", "math").awaitError("waiting for process ");
        assertThat(waiting.err()).contains("(tappet plugin install " + stuck + "), which is changing");
        patient.kill();
        waiting.finish().succeeded();

        tappet.environment().put("TAPPET_JAVA_OPTS", "-Dtappet.activation.seconds=3");
        Workshop shop = new Workshop(tappet);
        assertThat(shop.run("plugin install " + stuck))
                .contains("refused", "its activation had not ended after 3 seconds");
        assertThat(shop.run("plugin start math\nplugin list\neval Sqrt(4)"))
                .doesNotContain("stuck")
                .endsWith("2\n");
        tappet.run("plugin", "install", stuck).failed(1, "had not ended");
    }

    @Test
    void systemExitEndsOneRunAndAnExceptionNamesItsPlugin() {
        Path rude = new PluginFixture("rude")
                .header("Bundle-Version", "2.3.4")
                .library("""
                @Builtin(name = "Quit", doc = "d") public int quit(int how) {
                    java.util.function.IntConsumer exit = System::exit;
                    if (how == 1) System.exit(11);
                    if (how == 2) Runtime.getRuntime().halt(12);
                    if (how == 3) exit.accept(13);
                    return java.util.List.<Integer>of().get(how);
                }""")
                .type("""
                @Component @Subcommand(name = "leave", summary = "s") public class Quit implements Command {
                    public int run(Invocation use) { System.exit(Integer.parseInt(use.arguments().get(0))); return 0; }
                }""")
                .build(tappet.folder());
        tappet.output("plugin", "install", rude);
        tappet.write(
                "main.au3",
                "OnAutoItExitRegister(Bye)\nQuit($CmdLine[1])\nFunc Bye()\nConsoleWrite(@exitCode)\nEndFunc");
        Running container = tappet.serve();

        for (int how = 1; how <= 3; how++) {
            assertThat(tappet.run("run", "--attach", "main.au3", how)).isEqualTo(new Result(10 + how, "1" + how, ""));
        }
        tappet.run("run", "--attach", "main.au3", 4).failed(1, "a fault in plugin rude 2.3.4, not in the script");
        assertThat(container.isAlive()).isTrue();
        assertThat(new Workshop(tappet).run("leave 5\nleave five\neval 1 + 1"))
                .contains("2\n", "plugin rude 2.3.4 failed");
    }

    private Path java(int version, String parameter, String other) {
        return new PluginFixture("javalib")
                .header("Bundle-Version", version + ".0.0")
                .library("""
                @Builtin(name = "Java", doc = "d") public String java(%s) { return "java%d"; }
                @Builtin(name = "%s", doc = "d") public int other() { return 0; }
                """.formatted(parameter, version, other))
                .build(tappet.folder());
    }
}
