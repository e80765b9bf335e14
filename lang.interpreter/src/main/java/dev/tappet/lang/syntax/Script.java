package dev.tappet.lang.syntax;

import java.util.List;
import java.util.Map;

/**
 * A parsed script with its includes spliced in.
 *
 * @param functions by {@linkplain Names#key key}, in the order written
 */
public record Script(List<Stmt> statements, Map<String, FunctionDefinition> functions) {

    /** Every node, of the top level and then of the functions. */
    public List<Node> nodes() {
        return Node.flatten(Node.join(statements, List.copyOf(functions.values())));
    }
}
