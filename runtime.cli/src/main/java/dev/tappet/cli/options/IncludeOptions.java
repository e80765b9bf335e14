package dev.tappet.cli.options;

import dev.tappet.api.command.Invocation;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.core.command.RunOptions;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of the commands that follow a script's includes. */
public final class IncludeOptions {
    @Option(
            names = {"-I", "--include"},
            paramLabel = "FOLDER",
            description = "Looks for #include <...> there first.")
    List<String> includes = new ArrayList<>();

    @Option(names = "--prefer-plugins", description = "Lets a plugin's include win over a file of the same name.")
    boolean preferPlugins;

    public RunSettings settings(Invocation invocation) {
        return RunOptions.settings(invocation, invocation.in(), includes, preferPlugins);
    }
}
