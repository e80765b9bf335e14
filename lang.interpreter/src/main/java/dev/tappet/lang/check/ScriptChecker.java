package dev.tappet.lang.check;

import dev.tappet.api.runtime.Diagnostic;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.lang.source.PlainProgram;
import dev.tappet.lang.source.Program;
import dev.tappet.lang.source.ScriptLoader;
import dev.tappet.lang.source.SyntaxError;
import dev.tappet.lang.source.VisibleNames;
import dev.tappet.lang.syntax.Script;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The {@code check} command: reports up front what AutoIt would find only on reaching it. */
public final class ScriptChecker {
    private ScriptChecker() {}

    public static List<Diagnostic> check(Path script, RunSettings settings, PluginView plugins) {
        Findings findings = new Findings();
        try {
            ScriptLoader loader = new ScriptLoader(settings, plugins, findings);
            examine(loader.loadFile(script), loader, plugins, findings, settings.flags());
        } catch (SyntaxError e) {
            findings.reject(e);
        }
        return findings.sorted();
    }

    /** Adds the faults of a program to those that loading it found. */
    static void examine(
            Program program, ScriptLoader loader, PluginView plugins, Findings findings, Set<RunSettings.Flag> flags) {
        // With an include or a line missing, most unknown names would be echoes of that.
        if (!findings.hasRejection()) {
            examineNames(program, program.script(), loader, plugins, findings, flags);
        }
        Traps.warn(program.script(), findings);
    }

    /** Checks the calls, variables and jumps in a part of a program. */
    static void examineNames(
            Program program,
            Script part,
            ScriptLoader loader,
            PluginView plugins,
            Findings findings,
            Set<RunSettings.Flag> flags) {
        VisibleNames visibleNames = new VisibleNames(plugins, loader);
        new CallCheck(part, visibleNames, new SupportCheck(plugins, findings, flags), findings).run();
        new VariableCheck(program, visibleNames, loader.constants(), findings).run(part);
        new FlowCheck(findings).run(part);
    }

    public static List<Diagnostic> checkSyntax(Path script, RunSettings settings, PluginView plugins) {
        Findings findings = new Findings();
        try {
            findings.report(new ScriptLoader(settings, plugins, findings)
                    .parseAlone(script)
                    .faults());
        } catch (SyntaxError e) {
            findings.reject(e);
        }
        return findings.sorted();
    }

    /** Translates a program, and reports its faults of syntax. */
    public static String translate(Path script, RunSettings settings, PluginView plugins, Consumer<Diagnostic> report) {
        Findings findings = new Findings();
        String text = "";
        try {
            text = PlainProgram.of(script, settings, plugins, findings);
        } catch (SyntaxError e) {
            findings.reject(e);
        }
        List<Diagnostic> found = findings.sorted();
        found.forEach(report);
        return found.stream().anyMatch(Diagnostic::isError) ? "" : text;
    }
}
