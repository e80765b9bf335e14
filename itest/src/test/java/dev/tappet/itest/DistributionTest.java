package dev.tappet.itest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.PluginFixture;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.itest.harness.WebServer;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipFile;
import jdk.security.jarsigner.JarSigner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DistributionTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    private final Path site = tappet.folder().resolve("site");
    private final Console console = new Console(tappet);
    private final WebServer server = new WebServer(site);

    DistributionTest() throws IOException {}

    @AfterEach
    void stopServer() {
        server.close();
    }

    @Test
    void installsByNameWithDependenciesAndUpdates() {
        Path base = new PluginFixture("base")
                .header("Export-Package", "base")
                .type("public class Base { public static int one() { return 1; } }")
                .build(site.resolve("more é"));
        new PluginFixture("adder")
                .header("Bundle-Description", "Adds <one> & no more.")
                .against(base)
                .library("""
                @Builtin(name = "AddOne", doc = "Adds one.")
                public int add(int number) { return number + base.Base.one(); }
                """)
                .build(site);
        Counter.jar(site, 1);
        Path second = Counter.jar(site, 2);
        PluginFixture.restamp(
                Counter.jar(tappet.folder(), 3),
                "Import-Package",
                "dev.tappet.api;version=9",
                site.resolve("future.jar"));
        assertThat(console.run("repo index site")).contains("5 bundles");

        console.run("repo add local " + server.address());

        assertThat(console.run("repo list"))
                .isEqualTo("local     " + server.address() + "index.xml\nbuilt-in  in the installation\n");
        assertThat(console.run("plugin search addone"))
                .contains("Adds <one> & no more.")
                .doesNotContain("counter");
        assertThat(console.run("eval AddOne(1)")).contains("tappet plugin install adder");
        assertThat(console.run("plugin install adder"))
                .contains("Installed adder 1.0.0", "Installed base 1.0.0", "Downloading", "100%");
        assertThat(console.run("eval AddOne(1)")).isEqualTo("2\n");
        assertThat(server.requests()).noneMatch(path -> path.contains("counter"));

        console.run("plugin install counter@[1,2)");
        assertThat(console.run("plugin update"))
                .contains("counter 2.0.0, upgrading from 1.0.0", "refused counter 3.0.0", "Tappet's API");
        assertThat(console.run("plugin info counter")).contains(server.address() + second.getFileName());
        assertThat(console.run("plugin install countr")).contains("did you mean counter?");
        assertThat(console.run("repo remove local\nplugin search adder")).contains("tappet repo add NAME URL");
    }

    @Test
    @Tag("full")
    void refusesWhatARepositoryGetsWrong() throws IOException {
        Path published = Counter.jar(site, 1);
        console.run("repo index site\nrepo add local " + server.address());
        Path index = site.resolve("index.xml");
        String honest = Files.readString(index);

        Files.copy(Counter.jar(tappet.folder(), 2), published, StandardCopyOption.REPLACE_EXISTING);
        assertThat(console.run("plugin install counter")).contains("SHA-256", "tampered with");

        Files.writeString(
                index, honest.replace("counter-1.jar", published.toUri().toString()));
        assertThat(console.run("plugin install counter")).contains("a file on this computer");

        Files.writeString(
                index,
                honest.replace("<repository", "<!DOCTYPE r SYSTEM \"" + server.address() + "r.dtd\"><repository"));
        assertThat(console.run("plugin install counter")).contains("not an OSGi repository index");
        assertThat(server.requests()).doesNotContain("/r.dtd");

        assertThat(console.run("repo add other " + server.address() + "nothing/"))
                .contains("cannot read repository other");
        assertThat(console.run("plugin list")).doesNotContain("counter");
    }

    @Test
    void anAddressNeedsADigest() throws Exception {
        byte[] jar = Files.readAllBytes(Counter.jar(site, 1));
        String digest =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(jar));
        server.answer("/moved", exchange -> {
            exchange.getResponseHeaders().add("Location", "counter-1.jar");
            exchange.sendResponseHeaders(302, -1);
            exchange.close();
        });
        server.answer("/broken", exchange -> {
            exchange.sendResponseHeaders(200, jar.length);
            exchange.getResponseBody().write(jar, 0, 100);
            exchange.getResponseBody().flush();
            throw new IOException("hanging up");
        });

        assertThat(console.run("plugin install " + server.address() + "counter-1.jar"))
                .contains("refused", "--sha256 " + digest);
        assertThat(console.run("plugin install " + server.address() + "broken --sha256 " + digest))
                .contains("cannot download");
        assertThat(console.run("plugin install " + server.address() + "moved --sha256 " + digest))
                .startsWith("Installed counter 1.0.0");
        Files.writeString(site.resolve("counter-1.jar.sha256"), digest + "  counter-1.jar\n");
        assertThat(console.run("plugin install " + server.address() + "counter-1.jar"))
                .contains("already installed");
    }

    @Test
    @Tag("full")
    void installsByCoordinatesFromARepositoryInMavensSettings() throws Exception {
        Path base = new PluginFixture("base").type("""
                        public class Base {
                            public static String motto() throws Exception {
                                return new String(Base.class.getResourceAsStream("/motto.txt").readAllBytes());
                            }
                        }""").build(tappet.folder());
        Path user = new PluginFixture("user").against(base).library("""
                @Builtin(name = "Motto", doc = "d") public String motto() throws Exception { return base.Base.motto(); }
                """).build(tappet.folder());
        Path plain = PluginFixture.edit(base, tappet.folder().resolve("plain.jar"), root -> {
            Files.delete(root.resolve("META-INF/MANIFEST.MF"));
            Files.writeString(root.resolve("motto.txt"), "whole");
        });
        deploy("counter", Counter.jar(tappet.folder(), 4), "");
        deploy("base", plain, "");
        deploy(
                "user",
                user,
                "<dependency><groupId>dev.tappet.fixture</groupId><artifactId>base</artifactId><version>4</version></dependency>");
        Path settings = tappet.write("settings.xml", """
                <settings><profiles><profile><id>own</id><activation><activeByDefault>true</activeByDefault></activation>
                <repositories><repository><id>own</id><url>%s</url></repository></repositories>
                </profile></profiles></settings>
                """.formatted(server.address()));
        tappet.environment().put("MAVEN_ARGS", "--global-settings " + settings);
        try {
            assertThat(tappet.output("plugin", "install", "dev.tappet.fixture:counter:4"))
                    .isEqualTo("Installed counter 4.0.0\n");
            tappet.output("plugin", "install", "dev.tappet.fixture:user:4");
            assertThat(console.run("eval Motto()")).isEqualTo("whole\n");
        } finally {
            Folders.delete(Path.of(System.getProperty("localRepository"), "dev/tappet/fixture"));
        }
    }

    @Test
    @Tag("full")
    void onceAPublisherIsTrustedOnlyItsIntactJarsAreInstalled() throws Exception {
        Path signed = sign("publisher", 1);
        Path byStranger = sign("stranger", 2);
        Path changed = PluginFixture.edit(
                signed,
                site.resolve("changed.jar"),
                root -> Files.writeString(root.resolve("OSGI-INF/counter.Functions.xml"), "<x/>"));
        Path extended = PluginFixture.edit(
                signed, site.resolve("extended.jar"), root -> Files.writeString(root.resolve("extra.txt"), "x"));
        assertThat(console.run("plugin install " + changed)).contains("tampered with");

        assertThat(console.run("plugin trust publisher.cer")).contains("Trusting CN=publisher");

        assertThat(console.run("plugin install " + Counter.jar(site, 3))).contains("it is not signed");
        assertThat(console.run("plugin install " + byStranger)).contains("signer is not trusted: CN=stranger");
        assertThat(console.run("plugin install " + extended)).contains("extra.txt is not covered");
        assertThat(console.run("plugin install " + signed + "\neval Release()"))
                .isEqualTo("Installed counter 1.0.0\n1\n");
    }

    @Test
    @Tag("full")
    void aCertificateThatIsNotForCodeSignsNoPlugin() throws Exception {
        Path byServer = sign("server", 1, "serverAuth");
        Path byBoth = sign("both", 2, "serverAuth,codeSigning");
        console.run("plugin trust server.cer\nplugin trust both.cer");

        assertThat(console.run("plugin install " + byServer)).contains("its certificate is not for signing code");
        assertThat(console.run("plugin install " + byBoth)).startsWith("Installed");
    }

    private void deploy(String artifact, Path jar, String dependencies) throws Exception {
        Path folder = Files.createDirectories(site.resolve("dev/tappet/fixture/" + artifact + "/4"));
        Path pom = Files.writeString(folder.resolve(artifact + "-4.pom"), """
                <project><modelVersion>4.0.0</modelVersion>
                <groupId>dev.tappet.fixture</groupId><artifactId>%s</artifactId><version>4</version>
                <dependencies>%s</dependencies></project>
                """.formatted(artifact, dependencies));
        for (Path file : List.of(pom, Files.copy(jar, folder.resolve(artifact + "-4.jar")))) {
            Files.writeString(
                    Path.of(file + ".sha1"),
                    HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(Files.readAllBytes(file))));
        }
    }

    /** Also writes the new signer's certificate to {@code SIGNER.cer}. */
    private Path sign(String signer, int major, String... uses) throws Exception {
        char[] password = "secret".toCharArray();
        Path file = tappet.folder().resolve(signer + ".p12");
        tappet.startProgram(
                        Path.of(System.getProperty("java.home"), "bin/keytool"),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-alias",
                        signer,
                        "-dname",
                        "CN=" + signer,
                        "-ext",
                        uses.length == 0 ? "KeyUsage=digitalSignature" : "ExtendedKeyUsage=" + uses[0],
                        "-keystore",
                        file,
                        "-storepass",
                        "secret")
                .finish()
                .succeeded();
        KeyStore.PrivateKeyEntry key = (KeyStore.PrivateKeyEntry) KeyStore.getInstance(file.toFile(), password)
                .getEntry(signer, new KeyStore.PasswordProtection(password));
        Files.write(
                tappet.folder().resolve(signer + ".cer"), key.getCertificate().getEncoded());
        Path signed = site.resolve(signer + ".jar");
        try (ZipFile plain = new ZipFile(Counter.jar(site, major).toFile());
                OutputStream out = Files.newOutputStream(signed)) {
            new JarSigner.Builder(key).build().sign(plain, out);
        }
        return signed;
    }
}
