package dev.tappet.itest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.PluginFixture;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each bad jar is offered as an upgrade to one container, in which a script keeps calling the working version. */
class RefusalTest {
    private static final Tappet TAPPET = new Tappet();
    private static final Path GOOD = Counter.jar(TAPPET.folder(), 2);
    private static final Console CONSOLE = new Console(TAPPET);

    @BeforeAll
    static void callTheWorkingVersion() {
        TAPPET.write("keep.au3", "While Release() = 1\nSleep(10)\nWEnd\n");
        CONSOLE.run("plugin install " + Counter.jar(TAPPET.folder(), 1));
        CONSOLE.run("run keep.au3 &");
    }

    @AfterAll
    static void stop() {
        TAPPET.close();
    }

    @Test
    void notAJar() {
        assertRefused(TAPPET.write("page.jar", "<html>Not found</html>"), "corrupt, incomplete or not a jar");
    }

    @Test
    void missing() {
        assertRefused(file("missing"), "no such file");
    }

    @Test
    void halfCopied() throws IOException {
        byte[] bytes = Files.readAllBytes(GOOD);
        assertRefused(Files.write(file("half"), Arrays.copyOf(bytes, bytes.length / 2)), "corrupt, incomplete");
    }

    @Test
    void oneByteChanged() throws IOException {
        byte[] bytes = Files.readAllBytes(GOOD);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("Functions.class") + 200] ^= 1;
        assertRefused(Files.write(file("flipped"), bytes), "corrupt");
    }

    @Test
    void anotherDigestThanPublished() throws IOException {
        TAPPET.write("swapped.jar.sha256", "0".repeat(64) + "  swapped.jar\r\n");
        assertRefused(Files.copy(GOOD, file("swapped")), "tampered with");
    }

    @Test
    void tooLarge() throws IOException {
        try (RandomAccessFile sparse = new RandomAccessFile(file("huge").toFile(), "rw")) {
            sparse.setLength(1L << 32);
        }
        assertRefused(file("huge"), "larger than the limit of 256 MB");
    }

    @Test
    void aPlainJar() {
        assertRefused(
                PluginFixture.edit(
                        GOOD,
                        file("plain"),
                        root -> Files.writeString(root.resolve(JarFile.MANIFEST_NAME), "Manifest-Version: 1.0\n")),
                "no Bundle-SymbolicName");
    }

    @Test
    void withoutItsIndex() {
        assertRefused(
                PluginFixture.edit(
                        GOOD,
                        file("unindexed"),
                        root -> Files.delete(root.resolve("META-INF/tappet/counter.Functions.tsv"))),
                "index");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Import-Package      | org.example.absent;version=2       | needs the package org.example.absent 2.0.0
            Import-Package      | dev.tappet.api;version="[9,10)"    | needs another version of Tappet's API (dev.tappet.api 9.0.0)
            Require-Capability  | osgi.ee;filter:="(&(osgi.ee=JavaSE)(version=99))"        | needs Java 99
            Require-Capability  | osgi.native;filter:="(osgi.native.osname=Plan9)"         | needs another operating system
            Bundle-Version      | two                                | manifest is damaged
            Tappet-Pack         | 2                                  | packed in format 2
            Bundle-SymbolicName | ../../outside                      | is not a valid name
            Bundle-SymbolicName | dev.tappet.runtime.api             | a part of Tappet itself
            Bundle-SymbolicName | files                              | is taken by dev.tappet.plugin.files
            """)
    void aHeaderThatCannotWork(String header, String value, String cause) {
        assertRefused(PluginFixture.restamp(GOOD, header, value, file("header" + value.hashCode())), cause);
    }

    @Test
    void anEntryThatPointsOutside() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file("escaping")))) {
            zip.putNextEntry(new ZipEntry("../../outside.txt"));
        }
        assertRefused(file("escaping"), "../../outside.txt points outside");
    }

    @Test
    void throwsOnActivation() {
        Path jar = new PluginFixture("counter")
                .header("Bundle-Version", "2")
                .library("public Functions() { throw new IllegalStateException(\"no licence\"); }\n" + Counter.RELEASE)
                .build(TAPPET.folder());
        assertRefused(jar, "throws on activation: java.lang.IllegalStateException: no licence");
    }

    private static Path file(String name) {
        return TAPPET.folder().resolve(name + ".jar");
    }

    private static void assertRefused(Path jar, String cause) {
        assertThat(CONSOLE.run("plugin install " + jar))
                .startsWith("tappet: refused " + jar)
                .contains(cause)
                .hasLineCount(1);
        assertThat(CONSOLE.run("eval Release()\njobs")).startsWith("1\n[1] running");
        assertThat(Folders.list(TAPPET.home().resolve("store"), "")).hasSize(1);
    }
}
