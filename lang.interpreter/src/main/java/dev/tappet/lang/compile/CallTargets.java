package dev.tappet.lang.compile;

import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.Provided;
import dev.tappet.lang.runtime.Run;
import dev.tappet.lang.runtime.UserFunction;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides how each call in a body is made. It answers alike each time, although plugins may change meanwhile. */
final class CallTargets {
    /** A script's function to call directly, a plugin's to link, or with neither, a name to look up while running. */
    record Target(@Nullable UserFunction function, @Nullable FunctionInfo builtIn) {
        static final Target BY_NAME = new Target(null, null);

        /** Whether the argument at {@code index} may have to be a place. */
        boolean takesPlace(int index) {
            return function != null ? function.isByRef(index) : builtIn == null || builtIn.isByRef(index);
        }
    }

    private final Run run;
    private final @Nullable UserFunction caller;
    private final Map<String, Target> targets = new HashMap<>();

    CallTargets(Run run, @Nullable UserFunction caller) {
        this.run = run;
        this.caller = caller;
    }

    Target of(Expr.Call call) {
        Target target = named(call.name());
        int count = call.arguments().size();
        UserFunction function = target.function();
        // A call by name is the one that reports a wrong count.
        return count > CallingConvention.MOST_PAIRS || (function != null && !function.accepts(count))
                ? Target.BY_NAME
                : target;
    }

    Target named(String name) {
        String key = Names.key(name);
        Target target = targets.get(key);
        if (target == null) {
            target = lookUp(key);
            targets.put(key, target);
        }
        return target;
    }

    /** Whether evaluating these could change a variable. */
    boolean mayChangeVariables(List<? extends Node> expressions) {
        for (Node node : Node.flatten(expressions)) {
            if (node instanceof Expr.Apply || (node instanceof Expr.Call call && mayChangeVariables(of(call)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean mayChangeVariables(Target target) {
        FunctionInfo builtIn = target.builtIn();
        if (builtIn == null || ScriptTraits.looksUpLocals(builtIn.name())) {
            return true;
        }
        for (int i = 0; i < builtIn.parameters().size(); i++) {
            if (builtIn.isByRef(i)) {
                return true;
            }
        }
        return false;
    }

    private Target lookUp(String key) {
        UserFunction own = run.functions().own(key);
        if (own == null) {
            Provided<FunctionInfo> builtIn = run.visibleNames().builtIn(key);
            return builtIn == null ? Target.BY_NAME : new Target(null, builtIn.info());
        }
        UserFunction function = !own.isReplaceable() ? own : caller == null ? null : caller.sibling(key);
        return function == null || function.definition().parameters().size() > CallingConvention.MOST_PAIRS
                ? Target.BY_NAME
                : new Target(function, null);
    }
}
