package dev.tappet.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.runtime.ScriptRun;
import dev.tappet.cli.options.IncludeOptions;
import dev.tappet.cli.options.ScriptFinder;
import dev.tappet.cli.options.Syntax;
import dev.tappet.core.command.RunOptions;
import dev.tappet.core.command.UsageException;
import dev.tappet.core.home.Problems;
import dev.tappet.core.plugins.Plugins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tappet test}. */
@Component
@Subcommand(name = "test", summary = TestCommand.SUMMARY)
public final class TestCommand implements Command {
    static final String SUMMARY = "Runs the Test functions in files named *_test.au3.";

    private final Plugins plugins;

    @Activate
    public TestCommand(@Reference Plugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public int run(Invocation invocation) {
        return Syntax.run(new Use(invocation), invocation);
    }

    @CommandLine.Command(
            name = "tappet test",
            description = {SUMMARY, "Each has a fresh run. The exit code is 1 if one fails, or if there is none."})
    private final class Use implements Callable<Integer> {
        private final Invocation invocation;

        @Option(
                names = "--filter",
                paramLabel = "TEXT",
                description = "Only tests whose names contain it, in any case. * is any text.")
        String filter = "";

        @Option(
                names = "--timeout",
                paramLabel = "SECONDS",
                description = "How long each test may take, if not 60. 0 is no limit.")
        double timeout = 60;

        @Option(names = "--junit", paramLabel = "FILE", description = "Writes the results there, as JUnit's XML.")
        @Nullable
        Path junit;

        @Option(
                names = {"--coverage", "--lcov"},
                paramLabel = "FILE",
                description = "Writes there how often each line ran, as lcov.")
        @Nullable
        Path lcov;

        @Option(names = "--virtual-display", description = "Runs on a private X server with a window manager.")
        boolean virtualDisplay;

        @Mixin
        IncludeOptions includes = new IncludeOptions();

        @Parameters(
                paramLabel = "PATH",
                description = "Files of tests, or folders to search. By default the working folder.")
        List<Path> paths = new ArrayList<>();

        Use(Invocation invocation) {
            this.invocation = invocation;
        }

        @Override
        public Integer call() {
            if (!(timeout >= 0)) {
                throw new UsageException("--timeout takes a number of seconds, or 0 for no limit");
            } else if (virtualDisplay) {
                RunOptions.requireVirtualDisplay(invocation.environment());
            }
            Coverage coverage = lcov == null ? null : new Coverage();
            TestRunner runner = new TestRunner(
                    plugins,
                    includes.settings(invocation),
                    Duration.ofMillis((long) Math.ceil(timeout * 1000)),
                    coverage);
            invocation.onSignal(signal -> runner.stop());
            List<Path> files = ScriptFinder.find(
                    invocation.workingDirectory(), paths.isEmpty() ? List.of(Path.of(".")) : paths, TestRunner.SUFFIX);
            List<TestResult> results = new ArrayList<>();
            for (Path file : files) {
                runner.runFile(file, filterPattern().asPredicate(), result -> {
                    results.add(result);
                    invocation.out().print(result.describe());
                });
            }
            write(junit, () -> JUnitReport.of(results));
            long failed = results.stream().filter(result -> !result.passed()).count();
            if (!results.isEmpty()) {
                invocation.out().println((results.size() - failed) + " passed, " + failed + " failed");
            }
            if (coverage != null) {
                write(lcov, coverage::lcov);
                invocation.out().println(coverage.summary());
            }
            if (runner.wasStopped()) {
                return ScriptRun.STOPPED;
            } else if (results.isEmpty()) {
                throw new CommandException("found no test: " + whyNone(files));
            }
            return failed > 0 ? 1 : 0;
        }

        private String whyNone(List<Path> files) {
            return files.isEmpty()
                    ? "no file is named *" + TestRunner.SUFFIX
                    : "no function's name starts with Test" + (filter.isEmpty() ? "" : " and contains " + filter);
        }

        private Pattern filterPattern() {
            return Pattern.compile(
                    Stream.of(filter.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")),
                    Pattern.CASE_INSENSITIVE);
        }

        private void write(@Nullable Path name, Supplier<String> text) {
            if (name != null) {
                try {
                    Path file = invocation.workingDirectory().resolve(name);
                    Files.createDirectories(file.resolveSibling(""));
                    Files.write(file, text.get().getBytes(UTF_8));
                } catch (IOException e) {
                    throw Problems.cannot("write " + name, e);
                }
            }
        }
    }
}
