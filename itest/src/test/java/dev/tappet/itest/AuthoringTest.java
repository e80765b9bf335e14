package dev.tappet.itest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AuthoringTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void aNewAutoItProjectPassesItsTestPacksAndGivesHelp() {
        tappet.write("use.au3", "#include <MyTools.au3>\nConsoleWrite(_MyTools_Greet())");
        Console console = new Console(tappet);

        console.run("plugin new my-tools");

        assertThat(console.run("test my-tools")).endsWith("2 passed, 0 failed\n");
        console.run(
                "plugin pack my-tools/src --name my-tools --version 1.0.0 -o out/tools.jar\nplugin install out/tools.jar");
        assertThat(console.run("plugin pack my-tools"))
                .contains("Packed my-tools-1.0.0.jar (includes: 1, functions: 1)");
        assertThat(console.run("run use.au3")).isEqualTo("Hello, world!");
        assertThat(console.run("help _MyTools_Greet")).contains("#include <MyTools.au3>", "Returns a greeting.");
        assertThat(console.run("plugin new my-tools")).contains("already has files");
        assertThat(console.run("plugin new ../outside")).contains("cannot name a new plugin");
    }

    @Test
    @Tag("full")
    void packingKeepsSubfoldersAndEncodingsAndNeverBeatsAJavaFunction() throws IOException {
        tappet.write("udf/Main.au3", "#include \"parts\\Inner é.au3\"\nFunc Release()\nReturn _Inner()\nEndFunc");
        Files.write(
                tappet.write("udf/parts/Inner é.au3", ""),
                "\uFEFFFunc _Inner()\r\nReturn 'größe'\r\nEndFunc".getBytes(StandardCharsets.UTF_16LE));
        tappet.write("broken/Bad.au3", "Func Open()\n");
        tappet.write("use.au3", "#include <main.au3>\nConsoleWrite(_Inner())");
        Console console = new Console(tappet);

        console.run(
                "plugin pack udf --name a.udf --version 1 -o a.jar\nplugin pack udf --name a.udf --version 1 -o again.jar");

        assertThat(tappet.folder().resolve("a.jar"))
                .hasSameBinaryContentAs(tappet.folder().resolve("again.jar"));
        assertThat(console.run("plugin install a.jar " + Counter.jar(tappet.folder(), 1)))
                .doesNotContain("clash");
        assertThat(console.run("run use.au3")).isEqualTo("größe");
        assertThat(console.run("eval Release()")).isEqualTo("1\n");
        assertThat(console.run("plugin pack broken --name b --version 1")).contains("Bad.au3:1:1: warning: ");
        assertThat(console.run("plugin pack udf --name c --version one")).contains("is not a version");
        assertThat(tappet.folder().resolve("c-one.jar")).doesNotExist();
    }

    @Test
    @Tag("full")
    void theGuidesExampleBuildsInANewJavaProjectAndInstalls() throws IOException {
        String guide = Files.readString(Tappet.CHECKOUT.resolve("docs/writing-plugins.md"));
        tappet.output("plugin", "new", "tally", "--java");
        tappet.write("tally/src/main/java/tallyplugin/Tallies.java", block(guide, "java", "class Tallies"));
        tappet.write("tally/src/main/java/tallyplugin/CountCommand.java", block(guide, "java", "class CountCommand"));
        tappet.write("tally/src/main/java/tallyplugin/Browsers.java", block(guide, "java", "class Browsers"));
        tappet.write("tally/src/main/java/tallyplugin/Counters.java", block(guide, "java", "class Counters"));
        tappet.write("tally/src/main/java/tallyplugin/TallyDll.java", block(guide, "java", "class TallyDll"));
        tappet.write("tally/src/main/resources/META-INF/services/java.lang.Runnable", "tallyplugin.Found");
        tappet.write("tally/src/main/java/tallyplugin/Found.java", """
                package tallyplugin;
                @org.osgi.service.component.annotations.Component(service = dev.tappet.api.FunctionLibrary.class)
                public class Found implements Runnable, dev.tappet.api.FunctionLibrary {
                    public void run() {}
                    @dev.tappet.api.Builtin(name = "Found", doc = "Counts what a library would find.")
                    public long found() { return java.util.ServiceLoader.load(Runnable.class).stream().count(); }
                }""");
        Path pom = tappet.folder().resolve("tally/pom.xml");
        Files.writeString(
                pom,
                Files.readString(pom).replace("<dependencies>", "<dependencies>" + block(guide, "xml", "uap-java")));
        tappet.write("use.au3", block(guide, "autoit", "TallyAdd"));
        tappet.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");

        Result build = tappet.startProgram("mvn", "-B", "-f", "tally", "verify").finish();

        assertThat(build.succeeded().out())
                .contains("Tests run: 1, Failures: 0")
                .doesNotContain("WARNING");
        tappet.output("plugin", "link", "tally");
        assertThat(
                        tappet.output(
                                "eval",
                                "BrowserOf('Mozilla/5.0 Gecko/20100101 Firefox/128.0') & Found() & ObjCreate('Tally.Counter').Add(5)"))
                .isEqualTo("Firefox15\n");
        assertThat(tappet.output("use.au3")).isEqualTo(block(guide, "text", "apples"));
        assertThat(tappet.output(
                        "eval", "DllCall('tally.dll', 'int', 'DrawStrokesW', 'int', 3, 'wstr', '', 'int', 80)[2]"))
                .isEqualTo("|||\n");
        assertThat(tappet.output("eval", "TallyGreet()")).isEqualTo("Hello, world!\n");
        assertThat(tappet.output("count", "a", "b")).isEqualTo("2\n");
    }

    @Test
    @Tag("full")
    void aLinkedFolderIsInstalledAgainWhenItChanges() {
        tappet.write("live/Live.au3", "Func Live()\nReturn 'one'\nEndFunc");
        tappet.write("once.au3", "#include <Live.au3>\nConsoleWrite(Live())");
        tappet.write("loop.au3", "#include <Live.au3>\nConsoleWrite(Live())\nDo\nSleep(20)\nUntil Live() = 'three'");
        tappet.output("plugin", "link", "live");

        tappet.write("live/Live.au3", "Func Live()\nReturn 'two!'\nEndFunc");
        assertThat(tappet.run("once.au3")).isEqualTo(new Result(0, "two!", ""));
        Running script = tappet.start("loop.au3").awaitOutput("two!");
        tappet.write("live/Live.au3", "Func Live()\nReturn 'three'\nEndFunc");
        assertThat(script.finish()).isEqualTo(new Result(0, "two!", ""));

        tappet.output("plugin", "unlink", "live");
        tappet.write("live/Live.au3", "Func Live()\nReturn 'four'\nEndFunc");
        assertThat(tappet.output("once.au3")).isEqualTo("three");
    }

    private static String block(String markdown, String language, String containing) {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(markdown)
                .results()
                .map(match -> match.group(1))
                .filter(code -> code.contains(containing))
                .findFirst()
                .orElseThrow();
    }
}
