package dev.tappet.plugin.editor;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.ScriptEngine;
import dev.tappet.cli.options.IncludeOptions;
import dev.tappet.cli.options.Syntax;
import java.util.concurrent.Callable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tappet lsp}. */
@Component
@Subcommand(name = "lsp", summary = LspCommand.SUMMARY)
public final class LspCommand implements Command {
    static final String SUMMARY = "Serves an editor by the Language Server Protocol.";

    @Override
    public int run(Invocation invocation) {
        return Syntax.run(new Use(invocation), invocation);
    }

    @CommandLine.Command(
            name = "tappet lsp",
            description = {SUMMARY, "The editor starts it, and talks to it on standard input and output."})
    private static final class Use implements Callable<Integer> {
        private final Invocation invocation;

        @Option(names = "--stdio", hidden = true, description = "Some editors add it. There is no other way.")
        @SuppressWarnings("UnusedVariable")
        boolean stdio;

        @Mixin
        IncludeOptions includes = new IncludeOptions();

        Use(Invocation invocation) {
            this.invocation = invocation;
        }

        @Override
        public Integer call() {
            try (PluginView engineView = invocation.openPlugins();
                    PluginView view = invocation.openPlugins()) {
                return new Server(invocation, ScriptEngine.of(engineView), view, includes.settings(invocation)).serve();
            }
        }
    }
}
