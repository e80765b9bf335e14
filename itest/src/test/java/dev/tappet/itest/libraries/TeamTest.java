package dev.tappet.itest.libraries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.itest.harness.WebServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Locks and private repositories, between an author's home and a colleague's. */
@Tag("full")
class TeamTest {
    @RegisterExtension
    final Tappet author = new Tappet();

    @RegisterExtension
    final Tappet colleague = new Tappet();

    @Test
    void aLockedScriptRunsTheSameBuildsInAnyHome() throws IOException {
        Workshop shop = new Workshop(author);
        Workshop theirs = new Workshop(colleague);
        shop.publishAll("acme", "base", "1.0.0");
        shop.publish("acme", "report", "1.0.0", "#requires base\n#include <base.au3>", "base()");
        shop.publishAll("acme", "unused", "1.0.0");
        Path script = author.write("app/main.au3", "#include <report.au3>\nConsoleWrite(Execute('report()'))");
        Path plain = author.write("app/plain.au3", "ConsoleWrite('plain')");
        Path app = script.getParent();
        shop.run("repo add acme acme\nplugin install report unused");

        assertThat(shop.run("plugin lock app/main.au3")).startsWith("Locked base 1.0.0, report 1.0.0 in ");
        shop.publishAll("acme", "base", "1.1.0");
        assertThat(shop.run("plugin update\nrun app/main.au3"))
                .contains("Installed base 1.1.0")
                .endsWith("\n1.0.0");
        assertThat(theirs.run("run " + script))
                .contains("base 1.0.0 that is not installed", "tappet plugin sync " + app);
        assertThat(theirs.run("run " + plain)).isEqualTo("plain");

        Files.createDirectories(colleague.home().resolve("trust"));
        assertThat(theirs.run("plugin sync " + app)).contains("it is not signed");
        assertThat(theirs.run("plugin sync --own-repositories " + app)).contains("no repository here has it");
        Files.delete(colleague.home().resolve("trust"));
        assertThat(theirs.run("plugin sync " + app + "\nrun " + script))
                .isEqualTo("Installed base 1.0.0\nInstalled report 1.0.0\n1.0.0");
        assertThat(theirs.run("plugin sync " + app)).contains("names is installed");

        assertThat(shop.run("plugin lock app/plain.au3")).startsWith("Locked base 1.1.0, report 1.0.0 in ");
        shop.pack("base", "1.1.0", "base.au3", "; another build");
        Files.copy(
                author.folder().resolve("base-1.1.0.jar"),
                author.folder().resolve("acme/base-1.1.0.jar"),
                StandardCopyOption.REPLACE_EXISTING);
        assertThat(theirs.run("plugin sync " + app)).contains("refused", "SHA-256");
        shop.run("repo index acme");
        assertThat(theirs.run("plugin sync " + app)).contains("refused base 1.1.0", "other content");
        assertThat(theirs.run("plugin list")).doesNotContainPattern("base +1.1.0");
    }

    @Test
    void aLoginComesFromTheSecretStoreAndStaysWithItsHost() throws IOException {
        new Workshop(author).publishAll("site/v2", "report", "1.0.0");
        Path site = author.folder().resolve("site");
        colleague.environment().put("TAPPET_SECRETS", "file");
        colleague.environment().put("TAPPET_PASSPHRASE", "phrase");
        colleague.start("secret", "set", "key").type("s3same\n").finish().succeeded();
        Workshop theirs = new Workshop(colleague);
        List<String> accepted =
                List.of("Bearer s3same", "Basic " + Base64.getEncoder().encodeToString("ann:s3same".getBytes(UTF_8)));
        List<String> leaked = new CopyOnWriteArrayList<>();
        try (WebServer server = new WebServer(site);
                WebServer mirror = new WebServer(site)) {
            mirror.answer("/files", exchange -> {
                leaked.add(String.valueOf(exchange.getRequestHeaders().getFirst("Authorization")));
                send(exchange, site.resolve("v2/report-1.0.0.jar"));
            });
            server.answer("/v", exchange -> {
                String path = exchange.getRequestURI().getPath();
                if (!accepted.contains(
                        String.valueOf(exchange.getRequestHeaders().getFirst("Authorization")))) {
                    refuse(exchange, 401, "WWW-Authenticate", "Basic realm=\"team\"");
                } else if (path.equals("/v1/index.xml")) {
                    refuse(exchange, 301, "Location", "/v2/index.xml");
                } else if (path.equals("/v2/report-1.0.0.jar")) {
                    refuse(exchange, 302, "Location", mirror.address() + "files");
                } else {
                    send(exchange, site.resolve(path.substring(1)));
                }
            });
            mirror.answer("/v2/report-1.0.0.jar.sha256", exchange -> refuse(exchange, 403, "Server", "strict"));
            String add = "repo add team " + server.address() + "v1/";

            assertThat(theirs.run(add)).contains("status 401", "--secret");
            assertThat(theirs.run(add + " --user bob --secret key")).contains("does not accept the login");
            assertThat(theirs.run(add + " --token gone")).contains("there is no secret named gone");
            assertThat(theirs.run(add + " --token key")).startsWith("Added");
            assertThat(theirs.run(add + " --user ann --secret key\nplugin install report\nrepo list"))
                    .contains("Installed report 1.0.0", "ann, secret key")
                    .doesNotContain("s3same");
            assertThat(leaked).containsExactly("null");
            assertThat(colleague.home().resolve("logins")).content().doesNotContain("s3same");
            assertThat(theirs.run("plugin install " + mirror.address() + "v2/report-1.0.0.jar"))
                    .contains("add: --sha256 ");
        }
    }

    private static void refuse(HttpExchange exchange, int status, String header, String value) throws IOException {
        exchange.getResponseHeaders().add(header, value);
        exchange.sendResponseHeaders(status, -1);
        exchange.close();
    }

    private static void send(HttpExchange exchange, Path file) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(200, Files.size(file));
            Files.copy(file, exchange.getResponseBody());
        }
    }
}
