package dev.tappet.lang.engine;

import dev.tappet.api.runtime.PluginView;
import dev.tappet.lang.runtime.Run;
import dev.tappet.lang.runtime.UserFunction;
import dev.tappet.lang.source.PluginSource;
import dev.tappet.lang.source.ScriptLoader;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Script;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The calls that a run's code can make into plugins, which an upgrade must be able to take. They are sought only then. */
final class ScriptCalls implements Supplier<Collection<PluginView.Call>>, Consumer<String> {
    private final Run run;
    private final ScriptLoader loader;
    private final List<Node> topLevel = new ArrayList<>();

    ScriptCalls(Run run, ScriptLoader loader) {
        this.run = run;
        this.loader = loader;
    }

    /** What was typed at a prompt counts only until the next input. */
    void add(Script script, boolean interactive) {
        if (interactive) {
            topLevel.clear();
        }
        topLevel.addAll(script.statements());
    }

    @Override
    public Collection<PluginView.Call> get() {
        List<Node> code = new ArrayList<>(topLevel);
        run.functions().own().forEach(function -> code.add(function.definition()));
        Set<PluginView.Call> calls = new LinkedHashSet<>();
        for (Node node : Node.flatten(code)) {
            if (node instanceof Expr.Call call) {
                note(node, call.name(), call.arguments().size(), calls);
                if (Names.key(call.name()).equals("CALL")
                        && !call.arguments().isEmpty()
                        && call.arguments().get(0) instanceof Expr.Literal name) {
                    note(node, name.value().toString(), call.arguments().size() - 1, calls);
                }
            } else if (node instanceof Expr.FunctionName function) {
                note(node, function.name(), -1, calls);
            } else if (node instanceof Expr.Macro macro) {
                note(node, macro.name(), 0, calls);
            } else if (node instanceof Expr.Literal literal
                    && literal.value() instanceof String text
                    && text.contains(".")) {
                note(node, text, 0, calls);
            }
        }
        return calls;
    }

    @Override
    public void accept(String warning) {
        run.warnOnce(warning);
    }

    /** The script's own functions are no plugin's. */
    private void note(Node place, String name, int arguments, Set<PluginView.Call> calls) {
        UserFunction own = run.functions().own(Names.key(name));
        PluginSource callee = own == null
                ? null
                : loader.pluginSource(own.definition().position().file());
        PluginSource caller = loader.pluginSource(place.position().file());
        if (own == null || callee != null) {
            calls.add(new PluginView.Call(
                    name, arguments, caller == null ? "" : caller.plugin().name()));
        }
    }
}
