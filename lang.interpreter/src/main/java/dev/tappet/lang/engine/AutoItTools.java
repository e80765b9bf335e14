package dev.tappet.lang.engine;

import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptRun;
import dev.tappet.api.tool.LiveCheck;
import dev.tappet.api.tool.ScriptTools;
import dev.tappet.api.tool.Tracer;
import dev.tappet.lang.check.EditedScript;
import dev.tappet.lang.compile.Compiler;
import dev.tappet.lang.source.Faults;
import dev.tappet.lang.source.ScriptLoader;
import dev.tappet.lang.source.SyntaxError;
import dev.tappet.lang.syntax.ParsedFile;
import dev.tappet.lang.syntax.Position;
import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The engine as editors, debuggers and test runners see it. */
final class AutoItTools implements ScriptTools {
    @Override
    public LiveCheck liveCheck(Path script, RunSettings settings) {
        return new EditedScript(script, settings);
    }

    @Override
    public ScriptRun trace(RunSettings settings, PluginView plugins, Tracer tracer) {
        return new AutoItRun(settings, plugins, tracer);
    }

    @Override
    public NavigableSet<Integer> traceableLines(Path file, RunSettings settings, PluginView plugins) {
        return ScriptThread.once(() -> {
            try {
                ParsedFile parsed = new ScriptLoader(settings, plugins, Faults.FOR_RUN).parseAlone(file);
                return Compiler.tracedPositions(parsed.script()).stream()
                        .filter(position -> position.file().equals(parsed.source()))
                        .map(Position::statementLine)
                        .collect(Collectors.toCollection(TreeSet::new));
            } catch (SyntaxError e) {
                return new TreeSet<Integer>();
            }
        });
    }
}
