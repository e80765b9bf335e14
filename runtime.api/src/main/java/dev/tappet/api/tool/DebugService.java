package dev.tappet.api.tool;

import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptRun;
import java.nio.file.Path;

/** Starts the runs of {@code tappet run --debuggable}, which a debugger can attach to later. */
public interface DebugService {
    /**
     * As {@link ScriptTools#trace}.
     *
     * @param script the file that the run will be given
     * @param waits whether it waits for a debugger before its first line
     */
    ScriptRun start(ScriptTools tools, RunSettings settings, PluginView plugins, Path script, boolean waits);
}
