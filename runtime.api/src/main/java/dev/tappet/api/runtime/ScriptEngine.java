package dev.tappet.api.runtime;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.tool.ScriptTools;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** The service that runs and checks scripts. */
@ProviderType
public interface ScriptEngine {
    /**
     * The engine that a view sees, whose version the view keeps until it is refreshed or closed.
     *
     * @throws CommandException if there is none
     */
    static ScriptEngine of(PluginView view) {
        ScriptEngine engine = view.service(ScriptEngine.class);
        if (engine == null) {
            throw new CommandException("no plugin runs scripts; see: tappet plugin list");
        }
        return engine;
    }

    /** Starts a run, which takes over {@code plugins}. */
    ScriptRun start(RunSettings settings, PluginView plugins);

    /** Finds faults in a script and its includes without running it. A file that cannot be read is such a fault. */
    List<Diagnostic> check(Path script, RunSettings settings, PluginView plugins);

    /** Finds faults of syntax in one file, and does not follow its includes. */
    List<Diagnostic> checkSyntax(Path script, RunSettings settings, PluginView plugins);

    /**
     * A program as one script of plain AutoIt, for its own folder. Includes that are plain already stay includes.
     *
     * @param report receives the faults found, and a warning for each feature that AutoIt itself lacks
     * @return an empty text if one of them was an error
     */
    String translate(Path script, RunSettings settings, PluginView plugins, Consumer<Diagnostic> report);

    /** Finds what a script needs in order to run elsewhere. */
    ScriptNeeds needs(Path script, RunSettings settings, PluginView plugins);

    /** Whether more lines could complete {@code code}, because a block, a comment or a continued line is open. */
    boolean isIncomplete(String code);

    /**
     * The functions that a source file defines, each with the header comment above it as its help.
     *
     * @param include the name under which scripts will include the file
     * @throws dev.tappet.api.ScriptError if the file would be rejected before it runs, with the place in the message
     */
    List<FunctionInfo> describe(String include, byte[] source);

    /** What it offers to editors, debuggers and test runners. */
    default ScriptTools tools() {
        throw new UnsupportedOperationException("this script engine has no tools");
    }
}
