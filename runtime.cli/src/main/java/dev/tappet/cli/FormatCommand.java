package dev.tappet.cli;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.cli.options.ScriptFinder;
import dev.tappet.cli.options.Syntax;
import dev.tappet.core.home.Problems;
import dev.tappet.lang.format.Formatter;
import dev.tappet.lang.syntax.Fault;
import dev.tappet.lang.syntax.ParsedFile;
import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tappet fmt}. */
@Component
@Subcommand(name = "fmt", summary = FormatCommand.SUMMARY)
public final class FormatCommand implements Command {
    static final String SUMMARY = "Indents and spaces scripts, in place.";
    private static final int LARGEST_MEGABYTES = 64;

    @Override
    public int run(Invocation invocation) {
        return Syntax.run(new Use(invocation), invocation);
    }

    @CommandLine.Command(
            name = "tappet fmt",
            description = {SUMMARY, "A file that AutoIt would refuse is left as it is, and the exit code is then 1."})
    private static final class Use implements Callable<Integer> {
        private final Invocation invocation;

        @Option(
                names = "--check",
                description = "Changes nothing. It names each file that would change, and then exits with 1.")
        boolean check;

        @Parameters(
                arity = "1..*",
                paramLabel = "FILE",
                description = "The scripts. A folder stands for the .au3 files within it.")
        List<Path> paths = new ArrayList<>();

        Use(Invocation invocation) {
            this.invocation = invocation;
        }

        @Override
        public Integer call() {
            boolean fine = true;
            try (PluginView view = invocation.openPlugins()) {
                for (Path file : ScriptFinder.find(invocation.workingDirectory(), paths, ".au3")) {
                    try {
                        fine &= format(file, view);
                    } catch (CommandException e) {
                        invocation.err().println("tappet: " + e.getMessage());
                        fine = false;
                    }
                }
            }
            return fine ? 0 : 1;
        }

        private boolean format(Path name, PluginView view) {
            Path file = invocation.workingDirectory().resolve(name);
            if (view.dialect(file.toString()) != null) {
                throw new CommandException(name + " is in a dialect, and only plain AutoIt can be formatted");
            }
            try {
                if (Files.size(file) > LARGEST_MEGABYTES << 20) {
                    throw new IOException("it is larger than " + LARGEST_MEGABYTES + " MB, the limit for source");
                }
                StoredText stored = StoredText.of(Files.readAllBytes(file));
                ParsedFile parsed = Parser.parse(SourceFile.of(name.toString(), stored.text()));
                Fault obstacle = Formatter.obstacle(parsed);
                if (obstacle != null) {
                    invocation
                            .err()
                            .println(obstacle.position() + ": error: " + obstacle.message()
                                    + " (so the file is not formatted)");
                    return false;
                }
                String text = Formatter.format(parsed);
                if (text.equals(stored.text())) {
                    return true;
                } else if (!check) {
                    AtomicFile.update(file, stored.with(text));
                }
                invocation.out().println((check ? "Would format " : "Formatted ") + name);
                return !check;
            } catch (IOException e) {
                throw Problems.cannot("format " + name, e);
            }
        }
    }
}
