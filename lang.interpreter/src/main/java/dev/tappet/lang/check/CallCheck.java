package dev.tappet.lang.check;

import dev.tappet.api.ScriptError;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.Provided;
import dev.tappet.lang.source.SyntaxError;
import dev.tappet.lang.source.VisibleNames;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.FunctionDefinition.Parameter;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Script;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds unknown functions and macros, and calls that do not fit their function. */
final class CallCheck {
    private final Script script;
    private final VisibleNames visibleNames;
    private final SupportCheck support;
    private final Findings findings;
    private final List<String> ownNames;
    private final Map<String, ScriptError> unknown = new HashMap<>();

    CallCheck(Script script, VisibleNames visibleNames, SupportCheck support, Findings findings) {
        this.support = support;
        this.script = script;
        this.visibleNames = visibleNames;
        this.findings = findings;
        this.ownNames = script.functions().values().stream()
                .map(FunctionDefinition::name)
                .toList();
    }

    void run() {
        for (Node node : script.nodes()) {
            if (node instanceof Expr.Call call) {
                check(node, call.name(), call.arguments());
            } else if (node instanceof Expr.FunctionName name) {
                check(node, name.name(), null);
            } else if (node instanceof Expr.Macro macro) {
                check(node, macro.name(), null);
            }
        }
    }

    private void check(Node node, String name, @Nullable List<Expr> arguments) {
        FunctionDefinition own = script.functions().get(Names.key(name));
        Provided<FunctionInfo> builtIn = own == null ? visibleNames.builtIn(name) : null;
        if (own == null && builtIn == null) {
            findings.error(node.position(), unknown.computeIfAbsent(name, key -> visibleNames.unknown(name, ownNames)));
        } else if (arguments != null && own != null) {
            checkOwn(node, own, arguments);
        } else if (arguments != null && builtIn != null && !builtIn.info().accepts(arguments.size())) {
            findings.error(node.position(), VisibleNames.wrongArgumentCount(builtIn.info(), arguments.size()));
        } else if (builtIn != null) {
            support.check(node, builtIn.info(), arguments == null ? List.of() : arguments);
        }
    }

    private void checkOwn(Node call, FunctionDefinition function, List<Expr> arguments) {
        if (!function.accepts(arguments.size())) {
            findings.error(call.position(), VisibleNames.wrongArgumentCount(function, arguments.size()));
            return;
        }
        for (int i = 0; i < arguments.size(); i++) {
            Parameter parameter = function.parameters().get(i);
            if (parameter.byRef() && Expr.continuesPlace(arguments.get(i))) {
                findings.defer(SyntaxError.notAPlace(arguments.get(i), parameter));
            }
        }
    }
}
