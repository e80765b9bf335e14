package dev.tappet.lang.compile;

import dev.tappet.api.value.Tag;
import dev.tappet.lang.runtime.Pairs;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Operator;
import java.util.IdentityHashMap;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Emits arithmetic on values that are sure to be numbers, as plain JVM instructions. The JIT would get there too, but later
 * and with far more work.
 */
final class NumberEmitter {
    private final Bytecode code;
    private final VariableEmitter variables;
    private final ExpressionEmitter expressions;
    private IdentityHashMap<Expr, NumberKind> kinds = new IdentityHashMap<>(0);

    NumberEmitter(MethodUnit unit, ExpressionEmitter expressions) {
        this.code = unit.code();
        this.variables = unit.variables();
        this.expressions = expressions;
    }

    /** Takes what {@link NumberAnalysis} found. Until then nothing is known. */
    void know(IdentityHashMap<Expr, NumberKind> found) {
        kinds = found;
    }

    IdentityHashMap<Expr, NumberKind> known() {
        return kinds;
    }

    boolean isNumber(Expr expression) {
        return kind(expression) != NumberKind.UNKNOWN;
    }

    /** Pushes {@code left operator right} as a pair if it is sure to be a number, and tells whether it did. */
    boolean compute(Operator operator, Expr left, Expr right) {
        NumberKind kind = kind(left).apply(operator, kind(right));
        if (kind == NumberKind.DOUBLE) {
            code.pushEnum(Tag.DOUBLE);
            real(operator, left, right);
            code.call(Double.class, "doubleToRawLongBits");
        } else if (kind == NumberKind.WHOLE) {
            wholePair(operator, left, right);
        }
        return kind != NumberKind.UNKNOWN;
    }

    /** Jumps if the comparison of two sure numbers has the truth {@code sense}, and tells whether they were such. */
    boolean jumpIf(Expr.Binary comparison, boolean sense, Label target) {
        NumberKind left = kind(comparison.left());
        NumberKind right = kind(comparison.right());
        Operator operator = comparison.operator();
        boolean whole = left == NumberKind.WHOLE && right == NumberKind.WHOLE;
        // == compares the numbers' texts.
        if (left == NumberKind.UNKNOWN || right == NumberKind.UNKNOWN || (!whole && operator == Operator.IDENTICAL)) {
            return false;
        }
        if (whole) {
            whole(comparison.left());
            whole(comparison.right());
            code.op(Opcodes.LCMP);
        } else {
            real(comparison.left());
            real(comparison.right());
            // NaN is neither less nor greater, and so both <= and >=.
            code.op(operator == Operator.LESS || operator == Operator.GREATER_EQUAL ? Opcodes.DCMPG : Opcodes.DCMPL);
        }
        code.jump(jumpOnOrder(operator, sense), target);
        return true;
    }

    /** The instruction that jumps if a comparison has the truth {@code sense}, given the order of its operands. */
    static int jumpOnOrder(Operator operator, boolean sense) {
        return switch (operator) {
            case LESS -> sense ? Opcodes.IFLT : Opcodes.IFGE;
            case GREATER_EQUAL -> sense ? Opcodes.IFGE : Opcodes.IFLT;
            case GREATER -> sense ? Opcodes.IFGT : Opcodes.IFLE;
            case LESS_EQUAL -> sense ? Opcodes.IFLE : Opcodes.IFGT;
            case NOT_EQUAL -> sense ? Opcodes.IFNE : Opcodes.IFEQ;
            default -> sense ? Opcodes.IFEQ : Opcodes.IFNE;
        };
    }

    /** Pushes a sum, difference or product as a pair if it and both operands are Int32s, and then jumps to {@code done}. */
    void int32(Operator operator, Operand left, Operand right, Label done) {
        if (!left.mayBeInt32() || !right.mayBeInt32()) {
            return;
        }
        Label otherwise = new Label();
        left.jumpUnlessInt32(code, otherwise);
        right.jumpUnlessInt32(code, otherwise);
        int bits = code.newPair() + 1;
        left.pushBits(code);
        right.pushBits(code);
        code.op(wholeInstruction(operator), Opcodes.DUP2, Opcodes.DUP2);
        code.slot(Opcodes.LSTORE, bits);
        code.op(Opcodes.L2I, Opcodes.I2L, Opcodes.LCMP);
        code.jump(Opcodes.IFNE, otherwise);
        code.pushEnum(Tag.INT32);
        code.slot(Opcodes.LLOAD, bits);
        code.jump(Opcodes.GOTO, done);
        code.place(otherwise);
    }

    NumberKind kind(Expr expression) {
        return kinds.getOrDefault(expression, NumberKind.UNKNOWN);
    }

    /** Pushes any value as a {@code double}. */
    private void real(Expr expression) {
        NumberKind kind = kind(expression);
        Expr bare = bare(expression);
        if (kind == NumberKind.UNKNOWN) {
            expressions.pair(expression);
            code.call(Pairs.class, "toDouble");
        } else if (expressions.constant(bare) instanceof Number constant) {
            code.pushDouble(constant.doubleValue());
        } else if (kind == NumberKind.WHOLE) {
            whole(bare);
            code.op(Opcodes.L2D);
        } else if (bare instanceof Expr.Binary binary) {
            real(binary.operator(), binary.left(), binary.right());
        } else {
            bits(bare);
            code.call(Double.class, "longBitsToDouble");
        }
    }

    private void real(Operator operator, Expr left, Expr right) {
        real(left);
        real(right);
        code.op(
                switch (operator) {
                    case ADD -> Opcodes.DADD;
                    case SUBTRACT -> Opcodes.DSUB;
                    case MULTIPLY -> Opcodes.DMUL;
                    default -> Opcodes.DDIV;
                });
    }

    /** Pushes a whole number as a {@code long}, for a user that does not care how wide it is. */
    void whole(Expr expression) {
        Expr bare = bare(expression);
        if (expressions.constant(bare) instanceof Number constant) {
            code.pushLong(constant.longValue());
        } else if (bare instanceof Expr.Binary binary) {
            whole(binary.left());
            whole(binary.right());
            code.op(wholeInstruction(binary.operator()));
        } else {
            bits(bare);
        }
    }

    private void wholePair(Operator operator, Expr leftSide, Expr rightSide) {
        Operand left = expressions.operand(bare(leftSide));
        Operand right = expressions.operand(bare(rightSide));
        Label done = new Label();
        int32(operator, left, right, done);
        code.pushEnum(Tag.INT64);
        left.pushBits(code);
        right.pushBits(code);
        code.op(wholeInstruction(operator));
        code.place(done);
    }

    private void bits(Expr register) {
        code.slot(Opcodes.LLOAD, variables.slot(((Expr.Variable) register).key()) + 1);
    }

    private static int wholeInstruction(Operator operator) {
        return operator == Operator.ADD ? Opcodes.LADD : operator == Operator.SUBTRACT ? Opcodes.LSUB : Opcodes.LMUL;
    }

    /** A sure number without the parentheses and conversions around it. */
    private static Expr bare(Expr number) {
        if (number instanceof Expr.Group group) {
            return bare(group.inner());
        }
        return number instanceof Lowered.Serve conversion
                ? bare(conversion.operands().get(0))
                : number;
    }
}
