package dev.tappet.lang.check;

import dev.tappet.lang.source.SyntaxError;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Script;
import dev.tappet.lang.syntax.Stmt;

/** Finds jumps that have nowhere to go. */
final class FlowCheck {
    private final Findings findings;
    private boolean inFunction;

    FlowCheck(Findings findings) {
        this.findings = findings;
    }

    void run(Script script) {
        script.statements().forEach(statement -> visit(statement, 0, false));
        inFunction = true;
        for (FunctionDefinition function : script.definitions()) {
            visit(function, 0, false);
        }
    }

    private void visit(Node node, int loops, boolean inCase) {
        if (node instanceof Stmt.Return && !inFunction) {
            findings.defer(SyntaxError.returnOutsideFunction(node.position()));
        } else if (node instanceof Stmt.ContinueCase && !inCase) {
            findings.defer(SyntaxError.continueOutsideCase(node.position()));
        } else if (node instanceof Stmt.LoopJump jump
                && jump.levels() instanceof Expr.Literal literal
                && literal.value() instanceof Integer levels
                && levels > loops) {
            findings.defer(SyntaxError.tooManyLevels(jump, loops));
        } else if (!(node instanceof Expr)) {
            for (Node child : node.children()) {
                visit(child, loops + (Stmt.isLoop(node) ? 1 : 0), inCase || node instanceof Stmt.Case);
            }
        }
    }
}
