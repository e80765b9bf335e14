package dev.tappet.lang.syntax;

import java.util.List;
import java.util.Map;

/**
 * The tree of one file, or of several whose lines were put together.
 *
 * @param statements those outside functions
 * @param definitions all functions, in the order written
 * @param functions the first of each name, by its {@linkplain Names#key key}
 * @param faults those within lines and in how they nest, in the order of the lines, but not the {@linkplain
 *     ParsedFile#textFaults faults of the text}
 */
public record Script(
        List<Stmt> statements,
        List<FunctionDefinition> definitions,
        Map<String, FunctionDefinition> functions,
        List<Fault> faults) {

    /** Every node, of the top level and then of the functions. */
    public List<Node> nodes() {
        return Node.flatten(Node.join(statements, definitions));
    }
}
