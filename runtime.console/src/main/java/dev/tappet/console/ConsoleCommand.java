package dev.tappet.console;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.core.command.Commands;
import dev.tappet.core.command.UsageException;
import dev.tappet.core.plugins.Plugins;
import org.apache.felix.service.command.CommandProcessor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code tappet console}. */
@Component
@Subcommand(name = ConsoleCommand.NAME, summary = "Opens the container's console.")
public final class ConsoleCommand implements Command {
    static final String NAME = "console";

    private final Commands commands;
    private final Plugins plugins;
    private final CommandProcessor gogo;

    @Activate
    public ConsoleCommand(@Reference Commands commands, @Reference Plugins plugins, @Reference CommandProcessor gogo) {
        this.commands = commands;
        this.plugins = plugins;
        this.gogo = gogo;
    }

    @Override
    public int run(Invocation invocation) {
        if (invocation.arguments().contains("--help") || invocation.arguments().contains("-h")) {
            invocation.out().print("""
                    Usage: tappet console
                    Opens the container's console, or runs the commands piped into it and exits with 1 if one fails.

                    """ + Shell.HELP);
            return 0;
        }
        if (!invocation.arguments().isEmpty()) {
            throw new UsageException("console takes no arguments; pipe commands into it");
        }
        plugins.startEagerly();
        try (Gogo felix = new Gogo(gogo, invocation);
                Screen screen = open(invocation, felix)) {
            return new Shell(commands, plugins, felix, screen, invocation).run();
        }
    }

    private Screen open(Invocation invocation, Gogo felix) {
        Screen terminal = TerminalScreen.open(invocation, new Completion(commands, plugins, felix));
        return terminal == null ? new PipedScreen(invocation) : terminal;
    }
}
