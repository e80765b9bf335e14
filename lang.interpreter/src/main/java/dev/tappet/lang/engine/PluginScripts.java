package dev.tappet.lang.engine;

import dev.tappet.api.ScriptError;
import dev.tappet.api.runtime.IncludeInfo;
import dev.tappet.api.runtime.PluginId;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.Provided;
import dev.tappet.lang.compile.Compiler;
import dev.tappet.lang.runtime.Run;
import dev.tappet.lang.runtime.RunCore;
import dev.tappet.lang.runtime.Variable;
import dev.tappet.lang.source.PluginSource;
import dev.tappet.lang.source.Program;
import dev.tappet.lang.source.ScriptLoader;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Position;
import dev.tappet.lang.syntax.Script;
import dev.tappet.lang.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * AutoIt source that came from plugins, which follows their upgrades. The new functions replace the old, with fresh
 * statics. Constants take their new values, new globals are initialised, and other globals keep their values. No other
 * statement runs again.
 */
final class PluginScripts {
    /** The includes that the script has from one plugin. */
    private static final class Loaded {
        private final Set<String> includes = new LinkedHashSet<>();
        private final Position position;
        private PluginId version;

        Loaded(PluginId version, Position position) {
            this.version = version;
            this.position = position;
        }
    }

    private final Run run;
    private final Compiler compiler;
    private final ScriptLoader loader;
    private final PluginView plugins;
    private final Map<String, Loaded> loaded = new LinkedHashMap<>();

    PluginScripts(Run run, Compiler compiler, ScriptLoader loader, PluginView plugins) {
        this.run = run;
        this.compiler = compiler;
        this.loader = loader;
        this.plugins = plugins;
    }

    /** Defines the functions that came from plugins, and returns the others. */
    List<FunctionDefinition> adopt(Script script) {
        List<FunctionDefinition> others = new ArrayList<>();
        Map<PluginId, List<FunctionDefinition>> modules = new HashMap<>();
        for (FunctionDefinition function : script.functions().values()) {
            PluginSource source = track(function);
            if (source == null) {
                others.add(function);
            } else {
                modules.computeIfAbsent(source.plugin(), plugin -> new ArrayList<>())
                        .add(function);
            }
        }
        for (List<FunctionDefinition> module : modules.values()) {
            run.functions().defineReplaceable(module);
        }
        for (Stmt statement : script.statements()) {
            if (statement instanceof Stmt.Declare declaration && track(declaration) != null) {
                compiler.neverInline(
                        run.globals().variable(declaration.variable().name()));
            }
        }
        return others;
    }

    void followUpgrades() {
        for (Loaded plugin : List.copyOf(loaded.values())) {
            PluginId current = currentVersion(plugin);
            if (current != null && !current.equals(plugin.version)) {
                plugin.version = current;
                RunCore.Mark mark = run.mark();
                try {
                    upgrade(loader.reload(current, List.copyOf(plugin.includes), plugin.position));
                } catch (ScriptError e) {
                    run.unwindTo(mark);
                    run.warnOnce("this script cannot move to " + current + ": " + e.getMessage());
                }
            }
        }
    }

    private void upgrade(Program program) {
        run.globals().includesChanged();
        compiler.study(program.lines());
        for (FunctionDefinition function : adopt(program.script())) {
            run.functions().defineReplaceable(List.of(function));
        }
        List<Stmt> declarations = new ArrayList<>();
        for (Stmt statement : program.script().statements()) {
            if (statement instanceof Stmt.Declare declaration) {
                Variable global = run.globals().variable(declaration.variable().name());
                if (declaration.kind() == Stmt.Kind.CONSTANT) {
                    declarations.add(new Stmt.Declare(
                            Stmt.Scope.GLOBAL,
                            Stmt.Kind.REPLACED_CONSTANT,
                            declaration.variable(),
                            declaration.value()));
                } else if (!global.isDeclared() || global.isConstant()) {
                    global.undeclare();
                    declarations.add(declaration);
                }
            }
        }
        compiler.runTopLevel(declarations);
    }

    /** The version that now gives these includes. If it was removed, the script keeps what it has. */
    private @Nullable PluginId currentVersion(Loaded plugin) {
        for (String include : plugin.includes) {
            List<Provided<IncludeInfo>> offers = new ArrayList<>(plugins.include(include));
            offers.addAll(plugins.requiredInclude(include, null));
            for (Provided<IncludeInfo> offer : offers) {
                if (offer.plugin().name().equals(plugin.version.name())) {
                    return offer.plugin();
                }
            }
        }
        return null;
    }

    private @Nullable PluginSource track(Node node) {
        PluginSource source = loader.pluginSource(node.position().file());
        if (source != null) {
            loaded.computeIfAbsent(source.plugin().name(), name -> new Loaded(source.plugin(), node.position()))
                    .includes
                    .add(source.include());
        }
        return source;
    }
}
