package dev.tappet.api.tool;

import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptRun;
import java.nio.file.Path;
import java.util.NavigableSet;
import org.osgi.annotation.versioning.ProviderType;

/** What an engine offers to editors, debuggers and test runners. */
@ProviderType
public interface ScriptTools {
    /** A checker for one script that is being edited. */
    LiveCheck liveCheck(Path script, RunSettings settings);

    /** Starts a run whose code is compiled plainly, and reports each line to a tracer. It takes over {@code plugins}. */
    ScriptRun trace(RunSettings settings, PluginView plugins, Tracer tracer);

    /** The numbers of the lines in one file that a tracer can be told of. A file that cannot be read has none. */
    NavigableSet<Integer> traceableLines(Path file, RunSettings settings, PluginView plugins);
}
