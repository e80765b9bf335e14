package dev.tappet.lang.engine;

import dev.tappet.api.ScriptError;
import dev.tappet.api.runtime.Diagnostic;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptEngine;
import dev.tappet.api.runtime.ScriptNeeds;
import dev.tappet.api.runtime.ScriptRun;
import dev.tappet.api.tool.ScriptTools;
import dev.tappet.lang.check.FunctionHeaders;
import dev.tappet.lang.check.NeedsSurvey;
import dev.tappet.lang.check.ScriptChecker;
import dev.tappet.lang.source.SourceFiles;
import dev.tappet.lang.source.SyntaxError;
import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;

/** AutoIt v3, as the container sees it. */
@Component(service = ScriptEngine.class)
public final class AutoItEngine implements ScriptEngine {
    @Override
    public ScriptRun start(RunSettings settings, PluginView plugins) {
        return new AutoItRun(settings, plugins, null);
    }

    @Override
    public ScriptTools tools() {
        return new AutoItTools();
    }

    @Override
    public List<Diagnostic> check(Path script, RunSettings settings, PluginView plugins) {
        return ScriptThread.once(() -> ScriptChecker.check(script, settings, plugins));
    }

    @Override
    public List<Diagnostic> checkSyntax(Path script, RunSettings settings, PluginView plugins) {
        return ScriptThread.once(() -> ScriptChecker.checkSyntax(script, settings, plugins));
    }

    @Override
    public String translate(Path script, RunSettings settings, PluginView plugins, Consumer<Diagnostic> report) {
        return ScriptThread.once(() -> ScriptChecker.translate(script, settings, plugins, report));
    }

    @Override
    public ScriptNeeds needs(Path script, RunSettings settings, PluginView plugins) {
        return ScriptThread.once(() -> NeedsSurvey.of(script, settings, plugins));
    }

    @Override
    public boolean isIncomplete(String code) {
        return ScriptThread.once(
                () -> Parser.parseInput(SourceFile.of("input", code)).isUnfinished());
    }

    @Override
    public List<FunctionInfo> describe(String include, byte[] source) {
        return ScriptThread.once(() -> {
            try {
                return FunctionHeaders.describe(include, SourceFiles.decode(include, include, source));
            } catch (SyntaxError e) {
                throw new ScriptError(e.position() + ": " + e.getMessage(), e.hint(), e);
            }
        });
    }
}
