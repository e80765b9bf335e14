package dev.tappet.lang.engine;

import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Script;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Follows a script's calls from its top level. */
final class ReachableCalls {
    private ReachableCalls() {}

    /** The functions that the script can come to call and does not define. */
    static List<String> foreignCalls(Script script) {
        List<String> foreign = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        Deque<List<? extends Node>> bodies = new ArrayDeque<>();
        for (List<? extends Node> body = script.statements(); body != null; body = bodies.poll()) {
            for (Node node : Node.flatten(body)) {
                if (node instanceof Expr.Call call && seen.add(Names.key(call.name()))) {
                    FunctionDefinition own = script.functions().get(Names.key(call.name()));
                    if (own == null) {
                        foreign.add(call.name());
                    } else {
                        bodies.add(own.body());
                    }
                }
            }
        }
        return foreign;
    }
}
