package dev.tappet.itest.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.PluginFixture;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What follows from a function's declared needs. */
class NeedsTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void aFunctionThatMayNeedOthersStartsNoneUntilItDoes() throws IOException {
        Path loaded = tappet.folder().resolve("loaded");
        tappet.environment().put("TAPPET_JAVA_OPTS", "-Xlog:class+load:file=" + loaded);
        tappet.write("main.au3", "#include <Array.au3>\nLocal $a[0]\n_ArrayAdd($a, 'x|y')\nExit UBound($a)");

        assertThat(tappet.run("main.au3")).isEqualTo(new Result(2, "", ""));
        assertThat(Files.readString(loaded))
                .contains("dev.tappet.plugin.stdlib.")
                .doesNotContainPattern("dev\\.tappet\\.(platform|plugin\\.(?!stdlib))");
    }

    @Test
    void aMissingNeedFailsOnlyTheFunctionsThatDeclareIt() {
        tappet.write("main.au3", """
                #include <File.au3>
                #include <String.au3>
                ConsoleWrite(_StringRepeat("a", 2) & Opt("TCPTimeout") & @LF)
                _FileCountLines("main.au3")
                """);
        Console console = new Console(tappet);

        assertThat(console.run("plugin stop files"))
                .startsWith("Stopped files\n")
                .containsPattern("warning: stdlib .* needs the function File.*, so _.* may fail");
        assertThat(console.run("plugin remove net")).startsWith("Removed net").doesNotContain("warning");
        assertThat(console.run("check main.au3"))
                .contains("main.au3:4:1: warning: _FileCountLines needs FileReadToArray", "plugin start files");
        assertThat(console.run("run main.au3"))
                .startsWith("aa100\n")
                .contains("this call needs the function FileReadToArray", "tappet plugin start files");
        assertThat(console.run("plugin remove strings")).contains("Removed strings", "_ArrayFromString");
    }

    @Test
    @Tag("full")
    void installAndBuildBringWhatIsNeededAndAServiceStartsAtFirstUse() {
        Path repository = tappet.folder().resolve("repository");
        Path meter = new PluginFixture("meter")
                .header("Export-Package", "meter;version=1.0.0")
                .type("public interface Meter { int read(); }")
                .build(repository);
        new PluginFixture("gauge").against(meter).type("""
                @Component public class Gauge implements meter.Meter {
                    public Gauge() { System.err.println("gauge made"); }
                    public int read() { return 5; }
                }""").build(repository);
        new PluginFixture("doubler").library("""
                @Builtin(name = "Doubled", doc = "d") @Needs("Sqrt")
                public Object doubled(ScriptContext context, int n) { return context.call("Sqrt", 4 * n * n); }
                """).build(repository);
        new PluginFixture("extra")
                .library("@Builtin(name = \"Extra\", doc = \"d\") public int extra() { return 1; }")
                .build(repository);
        new PluginFixture("user").against(meter).library("""
                @Builtin(name = "Reading", doc = "d")
                @Needs(value = "doubled", optional = "Extra", services = meter.Meter.class)
                public Object reading(ScriptContext context) {
                    return context.call("Doubled", context.service(meter.Meter.class).read());
                }
                @Builtin(name = "Plain", doc = "d") public int plain() { return 7; }
                @Builtin(name = "Hopeless", doc = "d") @Needs("Nowhere")
                public Object hopeless(ScriptContext context) { return context.call("Nowhere"); }
                """).build(repository);
        tappet.write("reading.au3", "ConsoleWrite(Reading())");
        tappet.write("plain.au3", "ConsoleWrite(Plain())");
        Console console = new Console(tappet);
        console.run("repo index repository\nrepo add here repository\nplugin remove math");

        assertThat(console.run("plugin install user"))
                .contains("Installed user", "Installed gauge", "Installed doubler", "Restored math")
                .contains(
                        "user 1.0.0 needs the function Nowhere, which no running plugin provides, so Hopeless may fail")
                .doesNotContain("extra");
        assertThat(tappet.run("plain.au3")).isEqualTo(new Result(0, "7", ""));
        assertThat(tappet.run("reading.au3")).isEqualTo(new Result(0, "10", "gauge made\n"));
        assertThat(console.run("build plain.au3")).contains("user").doesNotContain("gauge", "doubler", "math");
        assertThat(console.run("build reading.au3")).contains("gauge", "doubler", "math");
        assertThat(tappet.startProgram(tappet.folder().resolve("reading/reading"))
                        .finish()
                        .out())
                .isEqualTo("10");
        assertThat(console.run("plugin remove gauge")).contains("Removed gauge", "needs the service meter.Meter");
        assertThat(console.run("run reading.au3")).contains("this call needs the service meter.Meter");
    }
}
