package dev.tappet.itest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.PluginFixture;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class InspectionTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void checkReportsEachFileAndFailsOnlyForErrors() {
        tappet.write("unknown.au3", "NoSuchFunction()\n");
        tappet.write("trap.au3", "Local $x = 10 - 2 ^ 2\n");
        tappet.write("open.au3", "Local $x = 1\nIf $x Then\n");

        Result all = tappet.run("check", "unknown.au3", "trap.au3", "open.au3", "missing.au3");

        assertThat(all.exitCode()).isOne();
        assertThat(all.out())
                .contains("unknown.au3:1:1: error: ", "open.au3:", "missing.au3:")
                .containsPattern("trap.au3:1:\\d+: warning: ");
        assertThat(tappet.output("check", "trap.au3")).contains("warning");
        assertThat(tappet.output("check", "--syntax-only", "unknown.au3")).isEmpty();
    }

    @Test
    void functionsListsNamePluginAndVersion() {
        assertThat(tappet.output("functions", "--tsv").lines())
                .anyMatch(row -> row.matches("FileOpen\tfiles\t[\\d.]+"))
                .anyMatch(row -> row.matches("Scripting\\.Dictionary\tobjects\t[\\d.]+"))
                .allMatch(row -> row.matches("\\w+([.!]\\w+)*\t\\S+\t\\S+"));
    }

    @Test
    void helpDescribesFunctionsMacrosAndCommands() {
        Console console = new Console(tappet);

        assertThat(console.run("help fileopen")).startsWith("FileOpen(").contains("From plugin files");
        assertThat(console.run("help @ScriptDir")).startsWith("@ScriptDir\n");
        assertThat(console.run("help plugin install")).startsWith("Usage: tappet plugin install");
        assertThat(console.run("help eval")).startsWith("Usage: tappet eval").contains("tappet help Eval");
        assertThat(console.run("help FileOpn")).contains("did you mean FileOpen?");
    }

    @Test
    void aPluginAddsACommandThatIsNotLoadedUntilUsed() {
        Path jar = new PluginFixture("shout").type("""
                @Component
                @Subcommand(name = "shout", summary = "Says it louder.")
                public class Shout implements Command {
                    public Shout() { System.err.println("loaded"); }
                    public int run(Invocation invocation) {
                        invocation.out().print(invocation.arguments().get(0).toUpperCase());
                        return 3;
                    }
                }
                """).build(tappet.folder());
        tappet.output("plugin", "install", jar);

        Result help = tappet.run("--help");

        assertThat(help.out()).containsPattern("shout +Says it louder.");
        assertThat(help.err()).isEmpty();
        assertThat(tappet.run("shout", "hey")).isEqualTo(new Result(3, "HEY", "loaded\n"));
    }
}
