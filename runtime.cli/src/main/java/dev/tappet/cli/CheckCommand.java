package dev.tappet.cli;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.runtime.Diagnostic;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptEngine;
import dev.tappet.cli.options.IncludeOptions;
import dev.tappet.cli.options.Syntax;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.RunView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tappet check}. */
@Component
@Subcommand(name = "check", summary = CheckCommand.SUMMARY)
public final class CheckCommand implements Command {
    static final String SUMMARY = "Finds faults in scripts without running them.";

    private final Plugins plugins;

    @Activate
    public CheckCommand(@Reference Plugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public int run(Invocation invocation) {
        return Syntax.run(new Use(invocation), invocation);
    }

    @CommandLine.Command(
            name = "tappet check",
            description = {SUMMARY, "The exit code is 1 if there is an error, and 0 if there are only warnings."})
    private final class Use implements Callable<Integer> {
        private final Invocation invocation;

        @Option(names = "--syntax-only", description = "Parses each file without following its includes.")
        boolean syntaxOnly;

        @Option(names = "--partial", description = "Also warns of functions that work only in part on this system.")
        boolean partial;

        @Mixin
        SystemOption system = new SystemOption();

        @Mixin
        IncludeOptions includes = new IncludeOptions();

        @Parameters(arity = "1..*", paramLabel = "FILE", description = "The scripts.")
        List<Path> files = new ArrayList<>();

        Use(Invocation invocation) {
            this.invocation = invocation;
        }

        @Override
        public Integer call() {
            RunSettings plain = system.applyTo(includes.settings(invocation));
            RunSettings settings = partial ? plain.with(RunSettings.Flag.REPORT_PARTIAL) : plain;
            // Scripts that share an include would each report its faults.
            Set<Diagnostic> reported = new HashSet<>();
            for (Path file : files) {
                // A view for each, since one script's #requires must not bind the next.
                try (RunView view = plugins.open()) {
                    ScriptEngine engine = view.engine();
                    List<Diagnostic> found =
                            syntaxOnly ? engine.checkSyntax(file, settings, view) : engine.check(file, settings, view);
                    found.stream().filter(reported::add).forEach(invocation.out()::println);
                }
            }
            return reported.stream().anyMatch(Diagnostic::isError) ? 1 : 0;
        }
    }
}
