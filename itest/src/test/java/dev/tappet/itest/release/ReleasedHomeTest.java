package dev.tappet.itest.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.PluginFixture;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.itest.harness.WebServer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What users have of the first release goes on working. */
class ReleasedHomeTest {
    private static final Path STORED = Tappet.CHECKOUT.resolve("itest/src/test/released");
    private static final String TALLY = "eval TallyAdd(2) & '|' & TallyOthers() & '|' & TallyOwnTypes()";

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void itsHomeWorksUnchanged() throws IOException {
        try (Stream<Path> files = Files.walk(STORED.resolve("home"))) {
            for (Path file : files.toList()) {
                Files.copy(file, tappet.home().resolve(STORED.resolve("home").relativize(file)));
            }
        }
        tappet.write("main.au3", "#include <Greet.au3>\nConsoleWrite(Greet(SecretReveal(SecretGet('door'))) & @LF)");
        tappet.environment().put("TAPPET_SECRETS", "file");
        tappet.environment().put("TAPPET_PASSPHRASE", "first release");
        try (WebServer proxy = new WebServer(STORED.resolve("repository"))) {
            int port = URI.create(proxy.address()).getPort();
            tappet.environment().put("TAPPET_JAVA_OPTS", "-Dhttp.proxyHost=127.0.0.1 -Dhttp.proxyPort=" + port);
            Console console = new Console(tappet);

            assertThat(console.run("run main.au3")).isEqualTo("Hello, open sesame\n");
            assertThat(console.run(TALLY)).isEqualTo("4|UP 8 9 1|42 3\n");
            assertThat(tappet.output("test", "a", "b")).isEqualTo("2\n");
            assertThat(console.run("plugin list"))
                    .containsPattern("jq .* stopped")
                    .doesNotContain("memory", "warning");
            for (String file : List.of("state", "repositories", "secrets")) {
                assertThat(tappet.home().resolve(file)).hasSameBinaryContentAs(STORED.resolve("home/" + file));
            }
            assertThat(console.run("plugin update")).contains("Installed greet 1.1.0, upgrading from 1.0.0");
            assertThat(console.run("run main.au3")).isEqualTo("Hi, open sesame\n");
        }
    }

    @Test
    void aJavaPluginsSourceStillCompiles() throws IOException {
        String source = Files.readString(STORED.resolve("source/Tally.java")).replace("package tallyplugin;", "");
        Path jar = new PluginFixture("tallyplugin").type(source).build(tappet.folder());
        Console console = new Console(tappet);

        assertThat(console.run("plugin install " + jar.getFileName())).startsWith("Installed");
        assertThat(console.run(TALLY)).isEqualTo("4|UP 8 9 1|42 3\n");
    }

    @Test
    void everyFunctionCommandAndOptionIsStillThere() throws IOException {
        List<String[]> rows = Files.readAllLines(Tappet.CHECKOUT.resolve(
                        "runtime.core/src/main/resources/dev/tappet/core/plugins/first-release.tsv"))
                .stream()
                .map(line -> line.split("\t"))
                .toList();
        Console console = new Console(tappet);
        String listed = console.run("functions --tsv") + console.run("functions --tsv --macros");

        assertThat(listed.lines().map(line -> line.split("\t")[0])).containsAll(names(rows, "function"));
        assertThat(tappet.output("--help").lines().map(line -> line.strip().split(" ")[0]))
                .containsAll(names(rows, "command"));
        assertThat(console.run("help " + String.join(" ", names(rows, "include"))))
                .doesNotContain("there is no");
        assertThat(console.run("help " + String.join(" ", names(rows, "option"))))
                .doesNotContain("No running plugin")
                .contains(rows.stream()
                        .filter(row -> row[0].equals("option"))
                        .map(row -> "Opt(\"" + row[1] + "\"), at first " + row[2] + "\n")
                        .toList());
    }

    private static List<String> names(List<String[]> rows, String kind) {
        return rows.stream()
                .filter(row -> row[0].equals(kind))
                .map(row -> row[1])
                .toList();
    }
}
