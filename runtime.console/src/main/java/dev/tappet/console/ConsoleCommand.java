package dev.tappet.console;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.core.command.Commands;
import dev.tappet.core.command.UsageException;
import dev.tappet.core.plugins.Plugins;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.apache.felix.service.command.CommandProcessor;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code tappet console}. */
@Component
@Subcommand(name = ConsoleCommand.NAME, summary = "Opens the container's console.")
public final class ConsoleCommand implements Command {
    static final String NAME = "console";
    /** How an attached console starts its other half, followed by its terminal's mark if it has a terminal. */
    static final String IN_RESIDENT = "--in-resident=";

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
                    Usage: tappet console [--attach]
                    Opens the container's console, or runs the commands piped into it and exits with 1 if one fails.
                    With --attach it opens the resident container, whose scripts it can list, follow and stop.

                    """ + OwnCommands.HELP);
            return 0;
        }
        String option = String.join(" ", invocation.arguments());
        boolean resident = option.startsWith(IN_RESIDENT);
        if (!option.isEmpty() && !resident && !option.equals("--attach")) {
            throw new UsageException("console takes only --attach; pipe commands into it");
        }
        try (Gogo felix = new Gogo(gogo, invocation)) {
            if (option.equals("--attach")) {
                AttachedConsole attached = new AttachedConsole(invocation);
                try (Screen terminal = terminal(invocation, felix, attached::folder)) {
                    return attached.run(terminal);
                }
            } else if (!resident) {
                plugins.startEagerly();
            }
            WorkingFolder folder = new WorkingFolder(invocation.workingDirectory());
            String mark = option.replace(IN_RESIDENT, "");
            Screen terminal = !resident
                    ? terminal(invocation, felix, folder::get)
                    : mark.isEmpty() ? null : new RemoteScreen(invocation, mark, folder::get);
            try (Screen screen = terminal == null ? new PipedScreen(invocation) : terminal) {
                return new Shell(commands, plugins, felix, screen, invocation, folder, resident).run();
            }
        }
    }

    private @Nullable Screen terminal(Invocation invocation, Gogo felix, Supplier<Path> folder) {
        return TerminalScreen.open(invocation, new Completion(commands, plugins, felix, folder));
    }
}
