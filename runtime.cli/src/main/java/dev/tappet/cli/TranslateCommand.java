package dev.tappet.cli;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.runtime.Diagnostic;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.cli.options.Syntax;
import dev.tappet.core.command.RunOptions;
import dev.tappet.core.home.Problems;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.RunView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tappet translate}. */
@Component
@Subcommand(name = "translate", summary = TranslateCommand.SUMMARY)
public final class TranslateCommand implements Command {
    static final String SUMMARY = "Prints a program in a dialect as plain AutoIt.";

    private final Plugins plugins;

    @Activate
    public TranslateCommand(@Reference Plugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public int run(Invocation invocation) {
        return Syntax.run(new Use(invocation), invocation);
    }

    @CommandLine.Command(
            name = "tappet translate",
            description = {SUMMARY, "A warning names each feature that makes the result run on Tappet alone."})
    private final class Use implements Callable<Integer> {
        private final Invocation invocation;

        @Option(
                names = {"-I", "--include"},
                paramLabel = "FOLDER",
                description = "Also looks for includes there.")
        List<String> includes = new ArrayList<>();

        @Option(
                names = {"-o", "--output"},
                paramLabel = "FILE",
                description = "Writes the result there.")
        @Nullable
        Path output;

        @Parameters(paramLabel = "SCRIPT", description = "The program's main file.")
        Path script = Path.of("");

        Use(Invocation invocation) {
            this.invocation = invocation;
        }

        @Override
        public Integer call() {
            RunSettings settings = RunOptions.settings(invocation, invocation.in(), includes, false);
            List<Diagnostic> found = new ArrayList<>();
            String text;
            try (RunView view = plugins.open()) {
                text = view.engine().translate(script, settings, view, found::add);
            }
            found.forEach(invocation.err()::println);
            if (found.stream().anyMatch(Diagnostic::isError)) {
                return 1;
            } else if (output == null) {
                invocation.out().print(text);
            } else {
                write(invocation.workingDirectory().resolve(output), text);
            }
            return 0;
        }

        private void write(Path file, String text) {
            try {
                if (Files.exists(file)
                        && Files.isSameFile(file, invocation.workingDirectory().resolve(script))) {
                    throw new CommandException("the translation would replace " + script + "; name another file");
                }
                Files.writeString(file, text);
            } catch (IOException e) {
                throw Problems.cannot("write " + output, e);
            }
        }
    }
}
