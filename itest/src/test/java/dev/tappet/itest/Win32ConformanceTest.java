package dev.tappet.itest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.desktop.WindowsDesktop;
import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The {@link Corpus} on a Windows JVM. Wine has no Unix-domain sockets, so the container that cases share is a console. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class Win32ConformanceTest {
    /** The areas that depend most on the system. A case that needs a process of its own takes long, and waits for a full run. */
    private static final List<String> ALWAYS = List.of("files", "structs", "objects");
    /** These need a process of their own, whose working folder and environment DLLs and COM objects see. */
    private static final List<String> ALONE =
            List.of("windows", "objects/file-system", "registry/calls", "winapi/files", "winapi/texts");

    private static final Pattern JOB_END = Pattern.compile("\\[\\d+] (?:done|exit (-?\\d+)) ");
    private static final ExecutorService WORKER = Executors.newSingleThreadExecutor();
    private static final Tappet CONTAINER = new Tappet();

    @RegisterExtension
    static final WindowsDesktop DESKTOP = new WindowsDesktop();

    private Console console;

    @BeforeAll
    void openConsole() {
        console = new Console(DESKTOP.adopt(CONTAINER));
    }

    @AfterAll
    static void stop() {
        WORKER.shutdownNow();
        CONTAINER.close();
    }

    @TestFactory
    List<DynamicTest> whatDependsOnTheSystemMatchesAutoIt() throws IOException {
        return tests(Corpus.cases().stream().filter(Win32ConformanceTest::isAlwaysRun));
    }

    @TestFactory
    @Tag("full")
    List<DynamicTest> theRestMatchesAutoIt() throws IOException {
        return tests(Corpus.cases().stream().filter(script -> !isAlwaysRun(script)));
    }

    private static boolean isAlwaysRun(Path script) {
        return !System.getProperty("conformance", "").isEmpty()
                || (!runsAlone(script) && ALWAYS.stream().anyMatch(area -> Corpus.isIn(script, area)));
    }

    private static boolean runsAlone(Path script) {
        return Corpus.isDirect(script) || ALONE.stream().anyMatch(place -> Corpus.isIn(script, place));
    }

    private List<DynamicTest> tests(Stream<Path> cases) {
        return Corpus.tests(cases, WORKER, this::run);
    }

    private int run(Path script, Tappet tappet, OutputStream out) throws IOException {
        if (runsAlone(script)) {
            return Corpus.runDirectly(script, DESKTOP.adopt(tappet), out);
        }
        Path output = tappet.folder().resolveSibling("output");
        String said = console.run("cd '%s'\nrun /ErrorStdOut %s > '%s' &\nwait"
                .formatted(
                        WindowsDesktop.pathOf(tappet.folder()), script.getFileName(), WindowsDesktop.pathOf(output)));
        Matcher end = JOB_END.matcher(said);
        assertThat(end.find()).as(said).isTrue();
        Files.copy(output, out);
        // The recordings have only as much of a code as Linux passes on.
        return end.group(1) == null ? 0 : Integer.parseInt(end.group(1)) & 0xFF;
    }
}
