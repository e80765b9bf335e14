package dev.tappet.lang.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code Func ... EndFunc}. Its name is empty if none is written yet. */
public record FunctionDefinition(Span span, String name, List<Parameter> parameters, List<Stmt> body) implements Named {
    /**
     * A parameter.
     *
     * @param initial its default, which is evaluated on each call that leaves it out
     */
    public record Parameter(
            Span span,
            Expr.Variable variable,
            boolean byRef,
            boolean constant,
            @Nullable Expr initial) implements Node {
        @Override
        public List<Node> children() {
            return Node.join(initial);
        }
    }

    public int requiredCount() {
        int count = 0;
        while (count < parameters.size() && parameters.get(count).initial() == null) {
            count++;
        }
        return count;
    }

    public boolean accepts(int argumentCount) {
        return argumentCount == parameters.size()
                || (argumentCount < parameters.size() && argumentCount >= requiredCount());
    }

    @Override
    public List<Node> children() {
        return Node.join(parameters, body);
    }
}
