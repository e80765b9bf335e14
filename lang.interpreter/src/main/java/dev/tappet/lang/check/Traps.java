package dev.tappet.lang.check;

import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Operator;
import dev.tappet.lang.syntax.Script;

/** Warns of valid code that AutoIt, and so Tappet, reads differently from most people. */
final class Traps {
    private Traps() {}

    static void warn(Script script, Findings findings) {
        for (Node node : script.nodes()) {
            if (node instanceof Expr.Ternary ternary && isLogical(ternary.condition())) {
                findings.warn(
                        node.position(),
                        "when And or Or short-circuits, it skips this ternary too and gives False or True; "
                                + "put the condition in parentheses");
            } else if (node instanceof Expr.Binary binary) {
                warn(binary, findings);
            }
        }
    }

    private static void warn(Expr.Binary binary, Findings findings) {
        Operator operator = binary.operator();
        if (operator == Operator.ADD && isWrittenAsMinus(binary) && startsWithPower(binary.right())) {
            findings.warn(
                    binary.position(),
                    "this minus belongs to the number after it, so 10 - 2 ^ 2 is 14; put the power in parentheses");
        } else if (operator == Operator.AND
                && binary.left() instanceof Expr.Binary left
                && left.operator() == Operator.OR) {
            findings.warn(binary.position(), "And does not bind tighter than Or: a Or b And c is (a Or b) And c");
        } else if (operator.isComparison() && binary.left() instanceof Expr.Not) {
            findings.warn(binary.position(), "Not binds tighter than this comparison: Not a = b is (Not a) = b");
        }
    }

    private static boolean isLogical(Expr expression) {
        return expression instanceof Expr.Binary binary && binary.operator().isLogical();
    }

    private static boolean isWrittenAsMinus(Expr.Binary sum) {
        return sum.position()
                .file()
                .line(sum.position().line())
                .startsWith("-", sum.position().column() - 1);
    }

    private static boolean startsWithPower(Expr term) {
        return term instanceof Expr.Binary binary
                && (binary.operator() == Operator.POWER || startsWithPower(binary.left()));
    }
}
