package dev.tappet.cli;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.cli.options.Syntax;
import dev.tappet.cli.resident.Server;
import dev.tappet.core.command.Commands;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;

/** {@code tappet serve}. */
@Component
@Subcommand(name = "serve", summary = ServeCommand.SUMMARY)
public final class ServeCommand implements Command {
    static final String SUMMARY = "Keeps a container running, for `tappet run --attach`.";

    private final Commands commands;

    @Activate
    public ServeCommand(@Reference Commands commands) {
        this.commands = commands;
    }

    @Override
    public int run(Invocation invocation) {
        return Syntax.run(new Use(invocation), invocation);
    }

    @CommandLine.Command(
            name = "tappet serve",
            description = {SUMMARY, "It stays in the foreground until Ctrl+C or `tappet stop`."})
    private final class Use implements Runnable {
        private final Invocation invocation;

        Use(Invocation invocation) {
            this.invocation = invocation;
        }

        @Override
        public void run() {
            new Server(commands, invocation).serve();
        }
    }
}
