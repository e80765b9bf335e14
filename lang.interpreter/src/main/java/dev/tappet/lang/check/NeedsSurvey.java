package dev.tappet.lang.check;

import dev.tappet.api.ScriptError;
import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.runtime.Diagnostic;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.PluginId;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.Provided;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptNeeds;
import dev.tappet.api.system.ComService;
import dev.tappet.api.value.Values;
import dev.tappet.lang.source.Program;
import dev.tappet.lang.source.ScriptLoader;
import dev.tappet.lang.source.SourceFiles;
import dev.tappet.lang.source.SyntaxError;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Script;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the files and plugins that a script needs, for {@code tappet build}. */
public final class NeedsSurvey {
    /** The built-ins whose first argument names a function or a class. */
    private static final Set<String> BY_NAME = Set.of("CALL", "OBJCREATE");
    /** Those that can reach any plugin, whatever their arguments. */
    private static final Set<String> UNBOUNDED = Set.of("EXECUTE", "OBJGET");

    private final PluginView plugins;
    private final Path script;
    private final ScriptLoader loader;
    private final Findings checking = new Findings();
    private final Findings packing = new Findings();
    private final Set<PluginId> used = new LinkedHashSet<>();
    private final Set<String> functions = new LinkedHashSet<>();
    private final Map<String, Path> named = new TreeMap<>();
    private boolean computesNames;

    private NeedsSurvey(Path script, RunSettings settings, PluginView plugins) {
        this.script = script;
        this.loader = new ScriptLoader(settings, plugins, checking);
        this.plugins = plugins;
    }

    public static ScriptNeeds of(Path script, RunSettings settings, PluginView plugins) {
        NeedsSurvey survey = new NeedsSurvey(SourceFiles.locate(script, settings), settings, plugins);
        DataSurvey data = new DataSurvey(survey.script);
        ScriptLoader loader = survey.loader;
        try {
            Program program = loader.loadFile(script);
            survey.study(program.script());
            if (program.requiresAdministrator()) {
                // That function brings in the platform, which elevates.
                survey.note(plugins.function("IsAdmin"));
            }
            data.study(program, survey.packing);
            if (!survey.checking.hasRejection()) {
                ScriptChecker.examine(program, loader, plugins, survey.checking, settings.flags());
            }
        } catch (SyntaxError e) {
            survey.checking.reject(e);
        }
        survey.used.addAll(loader.origins().plugins());
        survey.named.putAll(loader.origins().absoluteIncludes());
        List<Diagnostic> faults = new ArrayList<>(survey.packing.sorted());
        if (survey.checking.hasRejection()) {
            faults = survey.checking.sorted();
        } else {
            // AutoIt compiles such scripts too, since the faulty line may never run.
            for (Diagnostic fault : survey.checking.sorted()) {
                faults.add(fault.asWarning());
            }
        }
        return new ScriptNeeds(
                faults,
                loader.origins().files(),
                survey.named,
                survey.used,
                survey.computesNames,
                survey.functions,
                data.declared(),
                data.mentions());
    }

    private void study(Script parsed) {
        for (Node node : parsed.nodes()) {
            if (node instanceof Expr.Call call && !parsed.functions().containsKey(Names.key(call.name()))) {
                study(call);
            } else if (node instanceof Expr.FunctionName function) {
                note(plugins.function(function.name()));
            } else if (node instanceof Expr.Macro macro) {
                note(plugins.function(macro.name()));
            } else if (node instanceof Expr.Literal literal && literal.value() instanceof String text) {
                // Any text may be meant for Call, ObjCreate or Opt.
                note(plugins.function(text));
                note(plugins.function(ComService.providedClass(text)));
                note(plugins.option(text));
            }
        }
    }

    private void study(Expr.Call call) {
        note(plugins.function(call.name()));
        String key = Names.key(call.name());
        Expr first = call.arguments().isEmpty() ? null : call.arguments().get(0);
        computesNames |= UNBOUNDED.contains(key) || (BY_NAME.contains(key) && !(first instanceof Expr.Literal));
        if (key.equals("DLLCALL")) {
            noteDllFunction(call.arguments());
        } else if (key.equals("FILEINSTALL") && first != null) {
            noteInstalled(first);
        }
    }

    /** If the DLL is given by a handle, each that has a function of this name is packed. */
    private void noteDllFunction(List<Expr> arguments) {
        DllCheck.Callee callee = DllCheck.Callee.of("DllCall", arguments);
        if (callee != null) {
            note(callee.in(plugins));
        } else if (arguments.size() > 2 && arguments.get(2) instanceof Expr.Literal function) {
            Pattern named = Pattern.compile(
                    ".*!" + Pattern.quote(Values.toText(function.value())) + "A?", Pattern.CASE_INSENSITIVE);
            plugins.functionNames().stream()
                    .filter(named.asMatchPredicate())
                    .forEach(name -> note(plugins.function(name)));
        } else {
            computesNames = true;
        }
    }

    private void noteInstalled(Expr source) {
        if (source instanceof Expr.Macro macro && macro.name().equalsIgnoreCase("@ScriptFullPath")) {
            named.put("@ScriptFullPath", script);
        } else if (source instanceof Expr.Literal literal && literal.value() instanceof String path) {
            if (loader.carried(source.position().file(), path) != null) {
                return;
            }
            Path file = ScriptPaths.resolve(script.resolveSibling(""), path);
            if (file != null && Files.isRegularFile(file)) {
                named.put(path, file);
            } else {
                packing.error(source.position(), new ScriptError("cannot find " + path + ", which FileInstall names"));
            }
        } else {
            packing.error(
                    source.position(),
                    new ScriptError("the source of FileInstall must be a literal string, so that it can be packed"));
        }
    }

    private void note(@Nullable Provided<?> provided) {
        if (provided != null) {
            used.add(provided.plugin());
            if (provided.info() instanceof FunctionInfo function) {
                functions.add(function.name());
                computesNames |= function.needs().stream().anyMatch(need -> UNBOUNDED.contains(Names.key(need.name())));
            }
        }
    }
}
