package dev.tappet.lang.compile;

import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Span;
import dev.tappet.lang.syntax.Stmt;
import java.util.List;

/** The compiler's own nodes. {@link Lowering} puts most of them in place of loops, switches and {@code With}. */
final class Lowered {
    private Lowered() {}

    /** Statements that a {@link Leave} with the same label jumps out of. Labels are positive. */
    record Block(Span span, int label, List<Stmt> body) implements Stmt {
        @Override
        public List<Stmt> children() {
            return body;
        }
    }

    record Leave(Span span, int label) implements Stmt {}

    /** Repeats until something leaves it. */
    record Loop(Span span, List<Stmt> body) implements Stmt {
        @Override
        public List<Stmt> children() {
            return body;
        }
    }

    /** In traced code, says that a line is about to run. */
    record Trace(Span span) implements Stmt {}

    /** In code for {@code Execute}, the literal with this number, so that one compilation serves many texts. */
    record Placeholder(Span span, int index) implements Expr {}

    /** What the runtime does for a lowered statement. */
    enum Service {
        TO_NUMBER,
        TO_INT,
        IN_RANGE,
        START_ITERATION,
        HAS_NEXT,
        NEXT,
        FINISH_ITERATION,
        BEGIN_WITH,
        END_WITH,
        /** Evaluates its operands into a Java array. */
        LIST
    }

    record Serve(Span span, Service service, List<Expr> operands) implements Expr {
        @Override
        public List<? extends Node> children() {
            return operands;
        }
    }

    static boolean hasLoop(List<Node> nodes) {
        for (Node node : nodes) {
            if (node instanceof Loop) {
                return true;
            }
        }
        return false;
    }

    /** Whether {@code key} names one of the compiler's own variables, which are local even at the top level. */
    static boolean isHidden(String key) {
        return key.startsWith("#");
    }
}
