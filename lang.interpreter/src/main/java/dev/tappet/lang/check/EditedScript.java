package dev.tappet.lang.check;

import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.tool.LiveCheck;
import dev.tappet.lang.source.Program;
import dev.tappet.lang.source.ScriptLoader;
import dev.tappet.lang.source.SourceCache;
import dev.tappet.lang.source.SyntaxError;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Script;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A script in an editor. All its files give their names, but only the open ones are searched for faults. */
public final class EditedScript implements LiveCheck {
    private final Path script;
    private final RunSettings settings;
    private final SourceCache sources = new SourceCache();

    public EditedScript(Path script, RunSettings settings) {
        this.script = script;
        this.settings = settings;
    }

    @Override
    public Report check(Map<Path, String> open, PluginView plugins) {
        Findings findings = new Findings();
        sources.begin(open);
        ScriptLoader loader = new ScriptLoader(settings, plugins, findings, sources);
        try {
            Program program = loader.loadFile(script);
            Script whole = program.script();
            Script part = new Script(
                    inOpenFiles(whole.statements()), inOpenFiles(whole.definitions()), whole.functions(), List.of());
            if (!loader.lacksInclude()) {
                ScriptChecker.examineNames(program, part, loader, plugins, findings, settings.flags());
            }
            Traps.warn(part, findings);
        } catch (SyntaxError e) {
            findings.reject(e);
        }
        return new Report(findings.sorted(), loader.origins().files(), loader.pluginIncludes());
    }

    private <T extends Node> List<T> inOpenFiles(List<T> nodes) {
        return nodes.stream().filter(node -> sources.isOpen(node.span().file())).toList();
    }
}
