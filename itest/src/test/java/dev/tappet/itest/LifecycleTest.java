package dev.tappet.itest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.PluginFixture;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LifecycleTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void theHighestVersionWinsUnlessAScriptRequiresAnother() {
        tappet.write("old.au3", "#requires counter [1,2)\nConsoleWrite(Release())");
        tappet.write("future.au3", "#requires counter [3,4)\nConsoleWrite(Release())");
        Console console = new Console(tappet);

        console.run("plugin install " + Counter.jar(tappet.folder(), 2));

        assertThat(console.run("plugin install " + Counter.jar(tappet.folder(), 1)))
                .contains("beside 2.0.0");
        assertThat(console.run("eval Release()")).isEqualTo("2\n");
        assertThat(console.run("run old.au3")).isEqualTo("1");
        assertThat(console.run("run future.au3")).contains("tappet plugin install \"counter@[3.0.0,4.0.0)\"");
        assertThat(console.run("plugin list"))
                .containsPattern("counter +2.0.0 +active")
                .containsPattern("counter +1.0.0 +standby");
        assertThat(console.run("plugin info counter")).contains("Counts its releases.", "Release", "counter-1.jar");
    }

    @Test
    void aBundledPluginCanBeStoppedAndRemovedAndBroughtBack() {
        Console console = new Console(tappet);

        console.run("plugin stop dev.tappet.plugin.files");
        assertThat(console.run("eval FileExists('.')")).contains("tappet plugin start files");
        console.run("plugin start files");
        assertThat(console.run("eval FileExists('.')")).isEqualTo("1\n");
        console.run("plugin remove files");
        assertThat(console.run("eval FileExists('.')")).contains("tappet plugin install files");
        console.run("plugin install files");
        assertThat(console.run("eval FileExists('.')")).isEqualTo("1\n");

        assertThat(console.run("plugin rollback files")).contains("the only version");
        assertThat(console.run("plugin stop runtime.cli")).contains("a part of Tappet itself");
        assertThat(console.run("plugin remove filez")).contains("did you mean files?");
    }

    @Test
    void aClashIsReportedAndItsWinnerDoesNotDependOnTheOrderOfInstalling() {
        Path rival = new PluginFixture("able").library("""
                @Builtin(name = "RELEASE", aliases = "FileExists", doc = "Competes.")
                public String compete(@Default("") String unused) { return "able"; }
                """).build(tappet.folder());
        Path counter = Counter.jar(tappet.folder(), 1);
        Console console = new Console(tappet);

        console.run("plugin install " + counter);
        assertThat(console.run("plugin install " + rival))
                .contains("able 1.0.0 and counter 1.0.0; able wins", "FileExists is in both files", "files wins");
        assertThat(console.run("eval Release() & FileExists('.')")).isEqualTo("able1\n");

        console.run("plugin remove counter");
        assertThat(console.run("plugin install " + counter)).contains("able wins");
        assertThat(console.run("eval Release()")).isEqualTo("able\n");
    }

    @Test
    void firstUseStartsTheBundlesThatOfferAPluginsPackagesAndServices() {
        Path contract = new PluginFixture("contract")
                .header("Export-Package", "contract")
                .type("public interface Voice { String say(); }")
                .build(tappet.folder());
        String voice =
                "@Component public class Speaker implements contract.Voice { public String say() { return \"%s\"; } }";
        Path here = new PluginFixture("here")
                .against(contract)
                .type(voice.formatted("here"))
                .build(tappet.folder());
        Path user = new PluginFixture("user").against(contract).library("""
                @Reference contract.Voice voice;
                @Builtin(name = "Say", doc = "Asks the service.")
                public String say() { return voice.say(); }
                """).build(tappet.folder());

        tappet.run("plugin", "install", user, contract).failed(1, "needs the service contract.Voice");
        tappet.output("plugin", "install", user, here, contract);

        assertThat(tappet.run("eval", "Say()")).isEqualTo(new Result(0, "here\n", ""));
        tappet.run("plugin", "remove", "contract").failed(1, "needs the package contract");
    }

    @Test
    void aCallThatIsNeverReachedRunsNoCodeOfItsPlugin() {
        String speaks = "public Eager() { System.out.print(\"%s;\"); }";
        Path declared = new PluginFixture("declared")
                .type("@Component(immediate = true) public class Eager implements Cloneable {"
                        + speaks.formatted("declared") + "}")
                .library("@Builtin(name = \"First\", doc = \"Returns 1.\") public int first() { return 1; }")
                .build(tappet.folder());
        Path implied = new PluginFixture("implied")
                .type("@Component public class Eager {" + speaks.formatted("implied") + "}")
                .library("@Builtin(name = \"Second\", doc = \"Returns 2.\") public int second() { return 2; }")
                .build(tappet.folder());
        tappet.output("plugin", "install", declared, implied);
        tappet.write("a.au3", "If $CmdLine[0] Then ConsoleWrite(First() & Second())");

        assertThat(tappet.output("a.au3")).isEmpty();
        assertThat(tappet.output("a.au3", "reach")).isEqualTo("declared;implied;12");
    }

    @Test
    @Tag("full")
    void aKillAtAnyPointOfAnInstallLeavesTheOldVersionOrTheNew() {
        tappet.output("plugin", "install", Counter.jar(tappet.folder(), 1));
        Path stuck = new PluginFixture("counter")
                .header("Bundle-Version", "99")
                .library(
                        "public Functions() throws Exception { System.out.println(\"activating\"); Thread.sleep(600_000); }\n"
                                + Counter.RELEASE)
                .build(tappet.folder());
        tappet.start("plugin", "install", stuck).awaitOutput("activating").kill();
        assertThat(tappet.run("eval", "Release()")).isEqualTo(new Result(0, "1\n", ""));

        int working = 1;
        for (int changes = 1; changes <= 6; changes++) {
            int major = changes + 1;
            killAfterChanges(tappet.start("plugin", "install", Counter.jar(tappet.folder(), major)), changes);
            Result result = tappet.run("eval", "Release()");
            assertThat(result).isIn(new Result(0, working + "\n", ""), new Result(0, major + "\n", ""));
            working = Integer.parseInt(result.out().strip());
        }

        tappet.output("plugin", "install", Counter.jar(tappet.folder(), 50));
        assertThat(tappet.output("eval", "Release()")).isEqualTo("50\n");
        assertThat(Folders.list(tappet.home().resolve("store"), "")).hasSize((int) tappet.output("plugin", "list")
                .lines()
                .filter(row -> row.startsWith("counter"))
                .count());
    }

    @Test
    void storedFormatsOfANewerTappetAreRefusedAndLeftAlone() throws IOException {
        Path repositories = Files.writeString(
                Files.createDirectories(tappet.home()).resolve("repositories"), "tappet-repositories\t2\n");
        tappet.run("repo", "list").failed(1, repositories + " is in format 2, from a newer Tappet");

        Path state = Files.writeString(tappet.home().resolve("state"), "tappet-home\t2\nfuture\n");
        tappet.run("plugin", "stop", "math").failed(1, "is in format 2, from a newer Tappet");
        assertThat(state).hasContent("tappet-home\t2\nfuture\n");

        Files.writeString(state, "tappet-home\t1\nplugin\tx\t1.0.0\t../../outside\tsomewhere\n");
        tappet.run("eval", "1").failed(1, "is damaged at", "../../outside");
    }

    /** Kills an install once the home has been seen to change so many times, which spreads the kills over its steps. */
    private void killAfterChanges(Running install, int changes) {
        String last = snapshot();
        int seen = 0;
        while (seen < changes && install.isAlive()) {
            String now = snapshot();
            seen += now.equals(last) ? 0 : 1;
            last = now;
        }
        install.kill();
    }

    private String snapshot() {
        return Stream.of(tappet.home(), tappet.home().resolve("store"))
                .flatMap(folder -> Folders.list(folder, "").stream())
                .map(file -> file + " " + file.toFile().length())
                .collect(Collectors.joining());
    }
}
