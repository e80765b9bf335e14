package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.itest.wine.WineBridge;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The Windows back end: on Windows, or with {@code -Dwine} through the {@link WineBridge}. Otherwise tests are skipped. */
final class WindowsDesktop implements ExecutionCondition, BeforeEachCallback {
    private static final boolean REAL = OS.WINDOWS.isCurrentOs();

    private record Shared(Tappet tappet, List<Object> command) implements AutoCloseable {
        @Override
        public void close() {
            if (!REAL) {
                WineBridge.stop(tappet);
            }
            tappet.close();
        }
    }

    private Shared shared;

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        return REAL || System.getProperty("wine") != null
                ? ConditionEvaluationResult.enabled("")
                : ConditionEvaluationResult.disabled("it needs Windows, or Wine and -Dwine");
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        shared = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Shared.class, unused -> start(), Shared.class);
    }

    /** Runs a script that must succeed, in a folder that holds {@code form.exe} and {@code server.exe}. */
    Result result(String source) {
        Path script = shared.tappet.write("main.au3", XDesktop.withHelpers(source));
        return shared.tappet
                .startProgram(Stream.concat(shared.command.stream(), Stream.of(script))
                        .toArray())
                .finish()
                .succeeded();
    }

    /** The lines of a script that must also give no warning. */
    List<String> run(String source) {
        Result result = result(source);
        assertThat(result.err()).isEmpty();
        return result.out().lines().toList();
    }

    private static void compile(Tappet tappet, String program, String... options) {
        Path source = Tappet.CHECKOUT.resolve("itest/src/test/resources/windows/" + program + ".c");
        Stream<Object> command = Stream.of(REAL ? "gcc" : "x86_64-w64-mingw32-gcc", "-o", program + ".exe", source);
        tappet.startProgram(Stream.concat(command, Stream.of(options)).toArray())
                .finish()
                .succeeded();
    }

    private static Shared start() {
        Tappet tappet = new Tappet();
        try {
            compile(tappet, "form", "-mwindows", "-lcomctl32");
            compile(tappet, "server", "-lole32", "-loleaut32", "-luuid");
            if (REAL) {
                return new Shared(tappet, List.of(Tappet.COMMAND));
            }
            XDesktop.startServer(tappet);
            tappet.startProgram("openbox", "--sm-disable", "--startup", "echo ready")
                    .awaitOutput("ready");
            return new Shared(tappet, WineBridge.start(tappet));
        } catch (IOException | AssertionError e) {
            tappet.close();
            throw new AssertionError(e);
        }
    }
}
