package dev.tappet.itest;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.tappet.itest.desktop.GuiDesktop;
import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.launcher.spi.AttachedCommand;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The {@link Corpus}, in a resident container. The cases of the areas {@code gui} and {@code winapi} share one that has a display. */
class ConformanceTest {
    private static final ExecutorService WORKERS =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    // A display has one pointer and one focus.
    private static final ExecutorService ON_DISPLAY = Executors.newSingleThreadExecutor();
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
        ON_DISPLAY.shutdownNow();
        RESIDENT.close();
    }

    @TestFactory
    List<DynamicTest> matchesAutoIt() throws IOException {
        return Corpus.cases().stream()
                .filter(script -> !Corpus.isIn(script, "windows"))
                .flatMap(
                        script -> Corpus.tests(
                                Stream.of(script), needsDisplay(script) ? ON_DISPLAY : WORKERS, ConformanceTest::run)
                                .stream())
                .toList();
    }

    /** The debugger has a compilation of its own. */
    @Tag("full")
    @TestFactory
    List<DynamicTest> matchesAutoItWhenDebuggable() throws IOException {
        return Corpus.tests(
                Corpus.cases().stream()
                        .filter(script -> Corpus.isIn(script, "language") || Corpus.isIn(script, "errors")),
                WORKERS,
                (script, tappet, out) -> runAttached(
                        RESIDENT,
                        tappet,
                        List.of(
                                "--debuggable",
                                "/ErrorStdOut",
                                script.getFileName().toString()),
                        out));
    }

    private static int run(Path script, Tappet tappet, OutputStream out) throws IOException {
        List<String> arguments = List.of("/ErrorStdOut", script.getFileName().toString());
        Tappet container = needsDisplay(script) ? DESKTOP.shareWith(tappet) : RESIDENT;
        return Corpus.isDirect(script)
                ? Corpus.runDirectly(script, tappet, out)
                : runAttached(container, tappet, arguments, out);
    }

    private static boolean needsDisplay(Path script) {
        return Corpus.isIn(script, "gui") || Corpus.isIn(script, "winapi");
    }

    /** This JVM is the client, which saves starting one for each case. */
    private static int runAttached(Tappet container, Tappet tappet, List<String> arguments, OutputStream out) {
        AttachedCommand command = new AttachedCommand(
                container.home(), tappet.folder(), InputStream.nullInputStream(), out, OutputStream.nullOutputStream());
        return assertTimeoutPreemptively(Await.LIMIT, () -> command.run(arguments, tappet.environment()));
    }
}
