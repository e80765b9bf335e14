package dev.tappet.cli.testing;

import dev.tappet.api.ScriptError;
import dev.tappet.api.io.MaskedOutput;
import dev.tappet.api.runtime.Diagnostic;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptEngine;
import dev.tappet.api.runtime.ScriptRun;
import dev.tappet.api.value.Values;
import dev.tappet.core.home.Problems;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.RunView;
import dev.tappet.launcher.spi.Threads;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the tests in a file, and gives each a run of its own: first the file's top level, and then the function. */
final class TestRunner {
    static final String SUFFIX = "_test.au3";
    private static final String PREFIX = "Test";

    /** How each message of {@code Assert.au3} starts. */
    private static final Pattern ASSERTION = Pattern.compile("Assert\\w*: ");

    /** How long a test, and then its exit functions, are given to heed a stop. */
    private static final Duration GRACE = Duration.ofSeconds(4);

    private final Plugins plugins;
    private final RunSettings settings;
    private final Duration limit;
    private final @Nullable Coverage coverage;
    private volatile @Nullable ScriptRun current;
    private volatile boolean stopped;

    /** A {@code limit} of zero is none. */
    TestRunner(Plugins plugins, RunSettings settings, Duration limit, @Nullable Coverage coverage) {
        this.plugins = plugins;
        this.settings = settings;
        this.limit = limit;
        this.coverage = coverage;
    }

    /** From any thread: ends the test that is running, and starts no other. */
    void stop() {
        stopped = true;
        ScriptRun run = current;
        if (run != null) {
            run.stop();
        }
    }

    boolean wasStopped() {
        return stopped;
    }

    void runFile(Path file, Predicate<String> filter, Consumer<TestResult> results) {
        List<FunctionInfo> functions;
        try (RunView view = plugins.open()) {
            functions = view.engine()
                    .describe(
                            file.toString(),
                            Files.readAllBytes(settings.workingDirectory().resolve(file)));
        } catch (ScriptError | IOException e) {
            String message = (e instanceof IOException ? Problems.cannot("read " + file, e) : e).getMessage();
            results.accept(new TestResult(
                    file.toString(), "(the file)", TestResult.Kind.ERROR, "" + message, message + "\n", Duration.ZERO));
            return;
        }
        for (FunctionInfo function : functions) {
            String name = function.name();
            if (!stopped && name.regionMatches(true, 0, PREFIX, 0, PREFIX.length()) && filter.test(name)) {
                results.accept(run(file, name));
            }
        }
    }

    private TestResult run(Path file, String name) {
        long started = System.nanoTime();
        KeptOutput kept = new KeptOutput();
        MaskedOutput output = new MaskedOutput(kept);
        ScriptRun run = start(file, output);
        current = run;
        FutureTask<String> test = new FutureTask<>(() -> problemOf(run, file, name));
        Threads.start("tappet-test", test);
        String problem = await(test, limit);
        if (problem == null) {
            for (int stops = 0; stops < 2 && problem == null; stops++) {
                run.stop();
                problem = await(test, GRACE);
            }
            problem = placeOf(run) + "error: it did not end within its time limit of "
                    + Values.toText(limit.toMillis() / 1000.0) + " s";
        }
        String text = kept.text(output);
        return new TestResult(
                file.toString(),
                name,
                problem.isEmpty()
                        ? TestResult.Kind.PASSED
                        : ASSERTION.matcher(problem).lookingAt() ? TestResult.Kind.FAILURE : TestResult.Kind.ERROR,
                output.masked(problem),
                text.contains(output.masked(problem))
                        ? text
                        : (text.isEmpty() || text.endsWith("\n") ? text : text + "\n") + output.masked(problem) + "\n",
                Duration.ofNanos(System.nanoTime() - started));
    }

    private ScriptRun start(Path file, OutputStream output) {
        RunSettings own = new RunSettings(
                List.of(),
                settings.workingDirectory(),
                settings.environment(),
                InputStream.nullInputStream(),
                output,
                output,
                settings.includePath(),
                settings.flags(),
                null);
        RunView view = plugins.open();
        ScriptEngine engine = view.engine();
        return coverage == null
                ? engine.start(own, view)
                : engine.tools()
                        .trace(
                                own,
                                view,
                                coverage.tracer(settings.workingDirectory().resolve(file)));
    }

    /** Runs a test to its end, and returns what went wrong, or an empty text. */
    private static String problemOf(ScriptRun run, Path file, String name) {
        ScriptRun.Outcome outcome;
        try {
            outcome = run.runFile(file);
            outcome = outcome == ScriptRun.Outcome.COMPLETED ? run.call(name) : outcome;
        } finally {
            run.finish();
        }
        // An exit function can fail too.
        Diagnostic ending = run.lastEnding();
        if (ending != null && !ending.message().isEmpty()) {
            return ending.message();
        }
        return switch (outcome) {
            case COMPLETED -> "";
            case STOPPED -> placeOf(run) + "error: it was stopped";
            default -> placeOf(run) + "error: Exit ended the script before the test had ended";
        };
    }

    private static String placeOf(ScriptRun run) {
        Diagnostic at = run.lastEnding();
        return at == null ? "" : at.file() + ":" + at.line() + ":" + at.column() + ": ";
    }

    /** Returns {@code null} if the time ran out. */
    private @Nullable String await(FutureTask<String> test, Duration time) {
        try {
            return time.isZero() ? test.get() : test.get(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            return null;
        } catch (InterruptedException e) {
            stop();
            Thread.currentThread().interrupt();
            return "error: it was stopped";
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }
}
