package dev.tappet.lang.compile;

import dev.tappet.api.value.Values;
import dev.tappet.lang.runtime.Concatenation;
import dev.tappet.lang.runtime.Operations;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Operator;
import dev.tappet.lang.syntax.Position;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits operators, as values and as conditions. */
final class OperatorEmitter {
    private static final int LONGEST_CHAIN = 24;

    private final MethodUnit unit;
    private final Bytecode code;
    private final ExpressionEmitter expressions;

    OperatorEmitter(MethodUnit unit, ExpressionEmitter expressions) {
        this.unit = unit;
        this.code = unit.code();
        this.expressions = expressions;
    }

    /** The operands of {@code a & b & c}, or of as much of its end as is worth doing in one go. */
    static List<Expr> concatenated(Expr expression) {
        Deque<Expr> operands = new ArrayDeque<>();
        Expr rest = expression;
        while (rest instanceof Expr.Binary link
                && link.operator() == Operator.CONCAT
                && operands.size() < LONGEST_CHAIN) {
            operands.push(link.right());
            rest = link.left();
        }
        operands.push(rest);
        return List.copyOf(operands);
    }

    /** A {@code Binary}, {@code Not} or {@code Ternary}. */
    StackForm value(Expr expression) {
        if (expression instanceof Expr.Ternary ternary) {
            return ternary(ternary);
        } else if (expression instanceof Expr.Binary binary && binary.operator() == Operator.CONCAT) {
            return concatenation(binary);
        } else if (expression instanceof Expr.Binary binary && binary.operator().isArithmetic()) {
            if (expressions.numbers().compute(binary.operator(), binary.left(), binary.right())) {
                return StackForm.PAIR;
            }
            if (code.shortcuts().areOn() && mayBeInt32(binary)) {
                Operand left = expressions.operand(binary.left());
                return apply(binary.operator(), left, expressions.operand(binary.right()), binary.position());
            }
            expressions.pair(binary.left());
            expressions.pair(binary.right());
            return apply(binary.operator(), binary.position());
        }
        Label no = new Label();
        Label end = new Label();
        test(expression, false, no);
        code.op(Opcodes.ICONST_1);
        code.jump(Opcodes.GOTO, end);
        code.place(no);
        code.op(Opcodes.ICONST_0);
        code.place(end);
        return StackForm.BOOLEAN;
    }

    /** An arithmetic operator, or the {@code &} of {@code &=}, on two pairs on the stack. */
    StackForm apply(Operator operator, Position position) {
        code.at(position);
        code.pushRun();
        if (operator == Operator.CONCAT) {
            code.call(Concatenation.class, "append");
            return StackForm.OBJECT;
        }
        code.call(Operations.class, operator.name().toLowerCase(Locale.ROOT));
        return StackForm.TAG;
    }

    /** As {@link #apply(Operator, Position)}, with a shortcut for two Int32s that give one. */
    StackForm apply(Operator operator, Operand left, Operand right, Position position) {
        Label done = new Label();
        expressions.numbers().int32(operator, left, right, done);
        left.push(code);
        right.push(code);
        apply(operator, position).toPair(code);
        code.place(done);
        return StackForm.PAIR;
    }

    private boolean mayBeInt32s(Expr.Binary binary) {
        return mayBeInt32(binary.left()) && mayBeInt32(binary.right());
    }

    private boolean mayBeInt32(Expr expression) {
        Object constant = expressions.constant(expression);
        if (constant != null) {
            return constant instanceof Integer;
        } else if (expression instanceof Expr.Group group) {
            return mayBeInt32(group.inner());
        } else if (expression instanceof Expr.Binary binary) {
            return NumberKind.keepsWhole(binary.operator()) && mayBeInt32s(binary);
        }
        return expressions.numbers().kind(expression) != NumberKind.DOUBLE;
    }

    /** Jumps if the truth of {@code condition} is {@code sense}. */
    void jumpIf(Expr condition, boolean sense, Label target) {
        Object constant = expressions.constant(condition);
        if (constant != null) {
            if (Values.toBoolean(constant) == sense) {
                code.jump(Opcodes.GOTO, target);
            }
        } else if (condition instanceof Expr.Group group) {
            jumpIf(group.inner(), sense, target);
        } else if (isTest(condition) && unit.takes(condition)) {
            int room = unit.roomForOperands(condition);
            unit.reserve(room);
            test(condition, sense, target);
            unit.reserve(-room);
        } else {
            expressions.emit(condition).toTruth(code);
            code.jump(sense ? Opcodes.IFNE : Opcodes.IFEQ, target);
        }
    }

    private static boolean isTest(Expr expression) {
        return expression instanceof Expr.Not
                || (expression instanceof Expr.Binary binary
                        && (binary.operator().isLogical() || binary.operator().isComparison()));
    }

    private void test(Expr condition, boolean sense, Label target) {
        if (!(condition instanceof Expr.Binary binary)) {
            jumpIf(((Expr.Not) condition).operand(), !sense, target);
        } else if (binary.operator().isComparison()) {
            compare(binary, sense, target);
        } else {
            boolean decisive = binary.operator() == Operator.OR;
            Label after = new Label();
            jumpIf(binary.left(), decisive, decisive == sense ? target : after);
            jumpIf(binary.right(), sense, target);
            code.place(after);
        }
    }

    private void compare(Expr.Binary comparison, boolean sense, Label target) {
        if (expressions.numbers().jumpIf(comparison, sense, target)) {
            return;
        }
        Operator operator = comparison.operator();
        Label done = new Label();
        if (code.shortcuts().areOn() && mayBeInt32s(comparison)) {
            Operand left = expressions.operand(comparison.left());
            Operand right = expressions.operand(comparison.right());
            Label general = new Label();
            left.jumpUnlessWhole(code, general);
            right.jumpUnlessWhole(code, general);
            left.pushBits(code);
            right.pushBits(code);
            code.op(Opcodes.LCMP);
            code.jump(NumberEmitter.jumpOnOrder(operator, sense), target);
            code.jump(Opcodes.GOTO, done);
            code.place(general);
            left.push(code);
            right.push(code);
        } else {
            expressions.pair(comparison.left());
            expressions.pair(comparison.right());
        }
        code.call(
                Operations.class,
                switch (operator) {
                    case LESS, GREATER_EQUAL -> "less";
                    case GREATER, LESS_EQUAL -> "greater";
                    case IDENTICAL -> "identical";
                    default -> "equal";
                });
        boolean negated =
                operator == Operator.NOT_EQUAL || operator == Operator.LESS_EQUAL || operator == Operator.GREATER_EQUAL;
        code.jump(sense != negated ? Opcodes.IFNE : Opcodes.IFEQ, target);
        code.place(done);
    }

    private StackForm ternary(Expr.Ternary ternary) {
        Label no = new Label();
        Label end = new Label();
        Expr condition = ternary.condition();
        if (condition instanceof Expr.Binary logical && logical.operator().isLogical()) {
            // AutoIt's short circuit skips the whole ternary too, and its own result stands.
            boolean decisive = logical.operator() == Operator.OR;
            Label undecided = new Label();
            jumpIf(logical.left(), !decisive, undecided);
            code.pushPair(decisive);
            code.jump(Opcodes.GOTO, end);
            code.place(undecided);
            condition = logical.right();
        }
        jumpIf(condition, false, no);
        expressions.pair(ternary.whenTrue());
        code.jump(Opcodes.GOTO, end);
        code.place(no);
        expressions.pair(ternary.whenFalse());
        code.place(end);
        return StackForm.PAIR;
    }

    private StackForm concatenation(Expr.Binary last) {
        List<Expr> operands = concatenated(last);
        // Two binary values join as bytes, so the chain is text only from the first operand that surely is.
        int firstText = 0;
        while (firstText < operands.size() && !(expressions.constant(operands.get(firstText)) instanceof String)) {
            firstText++;
        }
        boolean singly = operands.size() == 2 || unit.body().compiler().traits().makesSecrets();
        int joinedSingly = singly ? operands.size() : Math.max(1, firstText);
        expressions.pair(operands.get(0));
        for (Expr operand : operands.subList(1, joinedSingly)) {
            expressions.pair(operand);
            code.pushRun();
            code.call(Concatenation.class, "join");
            code.op(Opcodes.LCONST_0);
        }
        if (joinedSingly == operands.size()) {
            return StackForm.PAIR;
        }
        code.copyTag();
        int first = code.keep();
        code.call(Concatenation.class, "start");
        for (Expr operand : operands.subList(joinedSingly, operands.size())) {
            expressions.pair(operand);
            code.call(Concatenation.class, "add");
        }
        code.load(first);
        code.call(Concatenation.class, "finish");
        return StackForm.OBJECT;
    }
}
