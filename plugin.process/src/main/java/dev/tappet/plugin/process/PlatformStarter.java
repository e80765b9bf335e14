package dev.tappet.plugin.process;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.system.ProcessService;
import dev.tappet.api.system.ProcessService.Launch;
import dev.tappet.api.system.ProcessService.Logon;
import dev.tappet.api.system.SystemException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Starts programs through the platform's service, as another user if there is a {@code logon}. */
record PlatformStarter(ProcessService processes, @Nullable Logon logon) implements Starter {
    @Override
    public @Nullable Child run(ScriptContext context, String commandLine, Path directory, int show, int flags) {
        String line = new Programs(context, directory).verbatim(commandLine);
        // AutoIt has no console to share, so each console program that it starts gets a window.
        boolean ownConsole = !Child.inherits(flags) || (flags & Child.NEW_CONSOLE) != 0;
        context.flush();
        try {
            Launch launch =
                    new Launch(line, directory, context.environment(), show, Child.pipes(flags), ownConsole, logon);
            return Child.adopt(context, processes.start(launch), flags);
        } catch (SystemException e) {
            return Starter.fail(context, e.code());
        }
    }

    @Override
    public @Nullable Child open(
            ScriptContext context, String file, String parameters, Path directory, String verb, int show) {
        context.flush();
        try {
            return processes
                    .open(file, parameters, directory, verb, show)
                    .map(process -> Child.adopt(context, process, 0))
                    .orElse(null);
        } catch (SystemException e) {
            return Starter.fail(context, e.code());
        }
    }
}
