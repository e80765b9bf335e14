package dev.tappet.cli;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.cli.options.Syntax;
import dev.tappet.cli.resident.Server;
import dev.tappet.launcher.spi.AttachedCommand;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;

/** {@code tappet stop}. */
@Component
@Subcommand(name = "stop", summary = StopCommand.SUMMARY)
public final class StopCommand implements Command {
    static final String SUMMARY = "Stops the resident container and its scripts.";

    @Override
    public int run(Invocation invocation) {
        return Syntax.run(new Use(invocation), invocation);
    }

    @CommandLine.Command(name = "tappet stop", description = SUMMARY)
    private record Use(Invocation invocation) implements Callable<Integer> {
        @Override
        public Integer call() {
            try {
                return new AttachedCommand(
                                invocation.home(),
                                invocation.workingDirectory(),
                                invocation.in(),
                                invocation.out(),
                                invocation.err())
                        .run(Server.STOP, Map.of());
            } catch (IOException e) {
                throw new CommandException(String.valueOf(e.getMessage()), e);
            }
        }
    }
}
