package dev.tappet.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.tappet.itest.desktop.GuiDesktop;
import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.launcher.spi.AttachedCommand;
import dev.tappet.launcher.spi.Folders;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Runs each {@code NAME.au3} under {@code src/test/conformance/AREA} and compares its output with {@code NAME.out},
 * which was recorded from AutoIt. A fatal error is compared by its line number alone.
 *
 * <p>{@code -Dconformance=strings,language/maps} selects areas and cases. Cases share one resident container, except in
 * an area that has a file named {@code direct}, or with {@code -Dconformance.direct}: then each has its own process.
 * Those of the area {@code gui} share a container that has a display.
 */
class ConformanceTest {
    private static final Path CORPUS = Tappet.CHECKOUT.resolve("itest/src/test/conformance");
    private static final Pattern FATAL = Pattern.compile(
            "(?:\"[^\"\n]*\"|^[^\"\n]*) \\((\\d+)\\) : ==> .*",
            Pattern.DOTALL | Pattern.MULTILINE | Pattern.UNIX_LINES);
    // One more than the cores, since some cases mostly sleep.
    private static final ExecutorService WORKERS =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors() + 1);
    private static final Tappet RESIDENT = new Tappet();

    @RegisterExtension
    static final GuiDesktop DESKTOP = new GuiDesktop();

    @BeforeAll
    static void serve() {
        RESIDENT.serve();
    }

    @AfterAll
    static void stop() {
        WORKERS.shutdownNow();
        RESIDENT.close();
    }

    @TestFactory
    List<DynamicTest> matchesAutoIt() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path script : cases()) {
            Future<String> output = WORKERS.submit(() -> run(script));
            tests.add(DynamicTest.dynamicTest(nameOf(script), script.toUri(), () -> {
                String expected =
                        Files.readString(CORPUS.resolve(nameOf(script) + ".out"), StandardCharsets.ISO_8859_1);
                assertThat(output.get())
                        .as(nameOf(script))
                        .isEqualTo(expected.replace("\r\n", "\n").replace('\r', '\n'));
            }));
        }
        return tests;
    }

    private static List<Path> cases() throws IOException {
        List<Path> all;
        try (Stream<Path> files = Files.walk(CORPUS)) {
            all = files.filter(file -> file.toString().endsWith(".au3") && !file.endsWith("check.au3"))
                    .filter(file -> !nameOf(file).contains("/data/"))
                    .sorted()
                    .toList();
        }
        String selection = System.getProperty("conformance", "");
        return selection.isEmpty()
                ? all
                : Stream.of(selection.split(","))
                        .flatMap(wanted -> select(all, wanted))
                        .distinct()
                        .toList();
    }

    private static Stream<Path> select(List<Path> all, String wanted) {
        List<Path> found = all.stream()
                .filter(script -> (nameOf(script) + "/").startsWith(wanted + "/"))
                .toList();
        assertThat(found).as("the cases named %s", wanted).isNotEmpty();
        return found.stream();
    }

    private static String nameOf(Path script) {
        return CORPUS.relativize(script)
                .toString()
                .replace(File.separatorChar, '/')
                .replaceFirst("\\.au3$", "");
    }

    private static String run(Path script) throws Exception {
        try (Tappet tappet = new Tappet()) {
            copy(script, tappet.folder());
            copy(CORPUS.resolve("check.au3"), tappet.folder());
            if (Files.isDirectory(script.resolveSibling("data"))) {
                copy(script.resolveSibling("data"), tappet.folder());
            }
            List<String> arguments =
                    List.of("/ErrorStdOut", script.getFileName().toString());
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            boolean direct = Boolean.getBoolean("conformance.direct") || Files.exists(script.resolveSibling("direct"));
            Tappet container = nameOf(script).startsWith("gui/") ? DESKTOP.shareWith(tappet) : RESIDENT;
            int exitCode =
                    direct ? runDirectly(tappet, arguments, out) : runAttached(container, tappet, arguments, out);
            String text = out.toString(StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
            return FATAL.matcher(text).replaceAll("[fatal error at line $1]\n") + "[exit " + exitCode + "]\n";
        }
    }

    private static int runDirectly(Tappet tappet, List<String> arguments, OutputStream out) throws IOException {
        Running running = tappet.start(arguments.toArray());
        int exitCode = running.finish().exitCode();
        out.write(running.outBytes());
        return exitCode;
    }

    /** This JVM is the client, which saves starting one for each case. */
    private static int runAttached(Tappet container, Tappet tappet, List<String> arguments, OutputStream out) {
        AttachedCommand command = new AttachedCommand(
                container.home(), tappet.folder(), InputStream.nullInputStream(), out, OutputStream.nullOutputStream());
        return assertTimeoutPreemptively(Await.LIMIT, () -> command.run(arguments, tappet.environment()));
    }

    private static void copy(Path source, Path folder) throws IOException {
        Path copy = folder.resolve(source.getFileName().toString());
        if (Files.isDirectory(source)) {
            Files.createDirectory(copy);
            for (Path entry : Folders.list(source, "")) {
                copy(entry, copy);
            }
        } else {
            Files.write(copy, Files.readAllBytes(source));
        }
    }
}
