package dev.tappet.itest.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.PluginFixture;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A later Tappet, which has more bundled plugins than this one. */
class NewNamesTest {
    private static final String LIBRARY = """
            @Builtin(name = "Novel", doc = "d") public String novel() { return "%1$s"; }
            @Builtin(name = "Shy", include = "%2$s", doc = "d") public String shy() { return "%1$s"; }
            @Macro(name = "Novelty", doc = "d") public String novelty() { return "%1$s"; }
            @ObjectClass(name = "Novel.Thing", doc = "d") public Object thing() {
                var thing = new dev.tappet.api.object.Dictionary();
                thing.put("by", "%1$s");
                return thing;
            }
            """;
    private static final String COMMAND = """
            @Component @Subcommand(name = "%2$s", summary = "From %1$s.") public class %3$s implements Command {
                public int run(Invocation invocation) { invocation.out().print("%1$s"); return 0; }
            }""";

    @RegisterExtension
    final Tappet tappet = new Tappet();

    private Path later;

    @BeforeEach
    void copyInstallation() throws IOException {
        later = tappet.folder().resolve("later");
        for (String part : List.of("boot", "system", "plugins", "lib")) {
            for (Path jar : Folders.list(Tappet.INSTALLATION.resolve(part), ".jar")) {
                Files.copy(jar, Files.createDirectories(later.resolve(part)).resolve(jar.getFileName()));
            }
        }
        Files.writeString(later.resolve("version"), "9\n");
    }

    @Test
    void whatIsNewYieldsToTheUsersOwnButWhatWasReleasedDoesNot() throws IOException {
        Path own = new PluginFixture("zown")
                .library(LIBRARY.formatted("own", "Own.au3") + """
                        @Builtin(name = "StringUpper", doc = "d") public String upper(String text) { return "own"; }""")
                .type(COMMAND.formatted("own", "novel", "Novel"))
                .type(COMMAND.formatted("own", "check", "Check"))
                .build(tappet.folder());
        tappet.write("pack/Fresh.au3", "Func Fresh()\nReturn 'own'\nEndFunc");
        tappet.start("console")
                .type("plugin pack pack --name taken --version 1.0.0 -o taken.jar\n")
                .type("plugin install taken.jar " + own.getFileName() + "\n")
                .finish()
                .succeeded();
        Path added = new PluginFixture("added")
                .library(LIBRARY.formatted("new", ""))
                .type("""
                        @Component @Include(name = "Fresh.au3", source = "fresh.au3")
                        public class Includes implements FunctionLibrary {}""")
                .type(COMMAND.formatted("new", "novel", "Novel"))
                .type(COMMAND.formatted("new", "deploy", "Deploy"))
                .build(tappet.folder());
        PluginFixture.edit(
                added,
                later.resolve("plugins/added.jar"),
                root -> Files.writeString(root.resolve("fresh.au3"), "Func Fresh()\nReturn 'new'\nEndFunc"));
        Path namesake = PluginFixture.restamp(
                added, "Bundle-Version", "7", tappet.folder().resolve("7.jar"));
        PluginFixture.restamp(
                namesake, "Bundle-SymbolicName", "dev.tappet.plugin.taken", later.resolve("plugins/taken.jar"));
        tappet.write("main.au3", """
                #include <Fresh.au3>
                #include <Own.au3>
                ConsoleWrite(Novel() & Shy() & @Novelty & ObjCreate("Novel.Thing").Item("by") & Fresh() & StringUpper("a"))
                """);

        assertThat(run("main.au3")).isEqualTo(new Result(0, "ownownownownownA", ""));
        assertThat(run("eval", "Shy()").out()).as("without the user's include").isEqualTo("new\n");
        assertThat(run("novel").out()).isEqualTo("own");
        assertThat(run("check", "main.au3")).isEqualTo(new Result(0, "", ""));
        assertThat(run("deploy").out()).isEqualTo("new");
        tappet.write("deploy", "ConsoleWrite('script')");
        tappet.write("check", "ConsoleWrite('script')");
        assertThat(run("deploy").out()).isEqualTo("script");
        assertThat(run("check", "main.au3").out()).isEmpty();
    }

    @Test
    void aStartOpensNoJarThatItDoesNotUseAndNoticesOneThatChanges() throws IOException {
        Path jar = later.resolve("plugins/added.jar");
        Files.move(
                new PluginFixture("added").library(LIBRARY.formatted("one", "")).build(tappet.folder()), jar);
        assertThat(run("eval", "Novel()").out()).isEqualTo("one\n");

        // Were it opened, a jar of the same size and time that is no jar would be reported.
        Path blank = Files.write(tappet.folder().resolve("blank"), new byte[(int) Files.size(jar)]);
        Files.setLastModifiedTime(blank, Files.getLastModifiedTime(jar));
        Files.move(blank, jar, StandardCopyOption.REPLACE_EXISTING);
        assertThat(run("eval", "StringLen('ab')")).isEqualTo(new Result(0, "2\n", ""));

        Path other = new PluginFixture("added")
                .library("@Builtin(name = \"Another\", doc = \"d\") public int another() { return 2; }")
                .build(tappet.folder());
        PluginFixture.edit(other, tappet.folder().resolve("torn.jar"), root -> {
            Files.writeString(root.resolve("META-INF/tappet/added.Functions.tsv"), "torn");
        });
        Files.copy(tappet.folder().resolve("torn.jar"), jar, StandardCopyOption.REPLACE_EXISTING);
        run("eval", "Anothr()").failed(1, "did you mean Another?");

        Files.copy(other, jar, StandardCopyOption.REPLACE_EXISTING);
        for (Path summaries : Folders.list(tappet.home().resolve("summaries"), "")) {
            Files.writeString(summaries, "a write that was cut short");
        }
        assertThat(run("eval", "Another()")).isEqualTo(new Result(0, "2\n", ""));
    }

    @Test
    void anOptionalPluginIsInstalledWithNoSetUp() throws IOException {
        Path library = new PluginFixture("heavylib")
                .header("Export-Package", "heavylib")
                .type("public class Weight { public static int tons() { return 9; } }")
                .build(later.resolve("optional"));
        new PluginFixture("heavy")
                .against(library)
                .library("@Builtin(name = \"Tons\", doc = \"d\") public int tons() { return heavylib.Weight.tons(); }")
                .build(later.resolve("optional"));
        Files.createDirectories(tappet.home().resolve("trust"));

        run("eval", "Tons()").failed(1, "tappet plugin install heavy");
        assertThat(run("plugin", "install", "heavy").out())
                .isEqualTo("Installed heavy 1.0.0\nInstalled heavylib 1.0.0\n");
        assertThat(run("eval", "Tons()").out()).isEqualTo("9\n");
    }

    private Result run(String... arguments) {
        Path java = Path.of(System.getProperty("java.home"), "bin/java");
        Object[] start = {java, "-XX:TieredStopAtLevel=1", "-jar", later.resolve("boot/runtime.launcher.jar")};
        return tappet.startProgram(
                        Stream.concat(Stream.of(start), Stream.of(arguments)).toArray())
                .finish();
    }
}
