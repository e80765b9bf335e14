package dev.tappet.plugin.debugger;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptEngine;
import dev.tappet.api.runtime.ScriptRun;
import dev.tappet.api.tool.DebugService;
import dev.tappet.api.tool.ScriptTools;
import dev.tappet.cli.options.IncludeOptions;
import dev.tappet.cli.options.Syntax;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tappet debug}, and the list of this container's scripts that it can attach to. */
@Component
@Subcommand(name = "debug", summary = DebugCommand.SUMMARY)
public final class DebugCommand implements Command, DebugService {
    static final String SUMMARY = "Debugs a script for an editor, by the Debug Adapter Protocol.";

    private final List<Debuggee> attachable = new CopyOnWriteArrayList<>();

    @Override
    public int run(Invocation invocation) {
        return Syntax.run(new Use(invocation), invocation);
    }

    @Override
    public ScriptRun start(ScriptTools tools, RunSettings settings, PluginView plugins, Path script, boolean waits) {
        Debuggee debuggee = new Debuggee(settings.workingDirectory().resolve(script), settings, waits, false);
        debuggee.prepare(masked -> tools.trace(masked, plugins, debuggee));
        attachable.add(debuggee);
        debuggee.whenEnded(exitCode -> attachable.remove(debuggee));
        return debuggee;
    }

    @CommandLine.Command(
            name = "tappet debug",
            description = {SUMMARY, "The editor starts it, and talks to it on standard input and output."})
    private final class Use implements Runnable {
        private final Invocation invocation;

        @Option(
                names = "--attach",
                description =
                        "Works in the resident container, to reach a script of `tappet run --attach --debuggable`.")
        boolean attach;

        @Mixin
        IncludeOptions includes = new IncludeOptions();

        Use(Invocation invocation) {
            this.invocation = invocation;
        }

        @Override
        public void run() {
            try (PluginView view = invocation.openPlugins()) {
                Targets targets = new Targets(
                        invocation, ScriptEngine.of(view), includes.settings(invocation), attach ? attachable : null);
                new Session(targets).serve(invocation);
            }
        }
    }
}
