package dev.tappet.itest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.launcher.spi.Folders;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Each {@code NAME.au3} under {@code src/test/conformance/AREA}, whose output must be {@code NAME.out}, which was
 * recorded from AutoIt. A fatal error is compared by its line number alone.
 *
 * <p>{@code -Dconformance=strings,language/maps} selects areas and cases. Cases share one container, except in an area
 * that has a file named {@code direct}, or with {@code -Dconformance.direct}: then each has its own process.
 */
final class Corpus {
    static final Path ROOT = Tappet.CHECKOUT.resolve("itest/src/test/conformance");

    private static final Pattern FATAL = Pattern.compile(
            "(?:\"[^\"\n]*\"|^[^\"\n]*) \\((\\d+)\\) : ==> .*",
            Pattern.DOTALL | Pattern.MULTILINE | Pattern.UNIX_LINES);

    interface Runner {
        /** Runs the copy of a script that is in the folder of {@code tappet}, and returns its exit code. */
        int run(Path script, Tappet tappet, OutputStream out) throws IOException;
    }

    private Corpus() {}

    /** The cases that are selected. */
    static List<Path> cases() throws IOException {
        List<Path> all;
        try (Stream<Path> files = Files.walk(ROOT)) {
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

    /** Starts the cases, and returns a test that waits for each. */
    static List<DynamicTest> tests(Stream<Path> cases, ExecutorService workers, Runner runner) {
        return cases.map(script -> {
                    Future<String> output = workers.submit(() -> outputOf(script, runner));
                    return DynamicTest.dynamicTest(nameOf(script), script.toUri(), () -> {
                        String expected = Files.readString(ROOT.resolve(nameOf(script) + ".out"), ISO_8859_1);
                        assertThat(output.get())
                                .as(nameOf(script))
                                .isEqualTo(expected.replace("\r\n", "\n").replace('\r', '\n'));
                    });
                })
                .toList();
    }

    static String nameOf(Path script) {
        return ROOT.relativize(script)
                .toString()
                .replace(File.separatorChar, '/')
                .replaceFirst("\\.au3$", "");
    }

    /** Whether a case is in an area, or is the one named. */
    static boolean isIn(Path script, String place) {
        return (nameOf(script) + "/").startsWith(place + "/");
    }

    static boolean isDirect(Path script) {
        return Boolean.getBoolean("conformance.direct") || Files.exists(script.resolveSibling("direct"));
    }

    static int runDirectly(Path script, Tappet tappet, OutputStream out) throws IOException {
        Running running = tappet.start("/ErrorStdOut", script.getFileName().toString());
        int exitCode = running.finish().exitCode();
        out.write(running.outBytes());
        return exitCode;
    }

    private static Stream<Path> select(List<Path> all, String wanted) {
        List<Path> found = all.stream().filter(script -> isIn(script, wanted)).toList();
        assertThat(found).as("the cases named %s", wanted).isNotEmpty();
        return found.stream();
    }

    private static String outputOf(Path script, Runner runner) throws IOException {
        try (Tappet tappet = new Tappet()) {
            copy(script, tappet.folder());
            copy(ROOT.resolve("check.au3"), tappet.folder());
            if (Files.isDirectory(script.resolveSibling("data"))) {
                copy(script.resolveSibling("data"), tappet.folder());
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            int exitCode = runner.run(script, tappet, out);
            String text = out.toString(ISO_8859_1).replace("\r\n", "\n");
            return FATAL.matcher(text).replaceAll("[fatal error at line $1]\n") + "[exit " + exitCode + "]\n";
        }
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
