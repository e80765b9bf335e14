package dev.tappet.lang.compile;

import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Stmt;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;

/**
 * One JVM method of a body, with the emitters that write it. A body with a frame has a budget for each method: what
 * does not fit goes into a part, which is a class of its own and is compiled only if it is reached.
 */
final class MethodUnit {
    /** What a part returns when it reaches its end, and after {@code Return}. Otherwise, the label to leave. */
    static final int REACHED_END = 0;

    static final int RETURNED = -1;

    // In bytes. Both stay well below 32 KB, past which a jump needs a longer form.
    private static final int STATEMENT_BUDGET = 12_000;
    private static final int EXPRESSION_BUDGET = 24_000;
    private static final int SHORTCUT_BUDGET = 8_000;
    private static final int MOST_NODES_WITH_SHORTCUTS = 600;
    private static final int BYTES_FOR_AN_OPERAND = 100;
    private static final int SMALL_EXPRESSION = 4;
    private static final String PART = "part";
    private static final String PART_ARGUMENTS = "(Ldev/tappet/lang/runtime/Frame;[Ljava/lang/Object;)";

    private final Body body;
    private final Bytecode code;
    private final int frameSlot;
    private final int literalsSlot;
    private final VariableEmitter variables;
    private final ExpressionEmitter expressions;
    private int reserved;

    /** A slot is -1 where there is no frame, or no literals of {@code Execute}. */
    MethodUnit(Body body, Bytecode code, Map<String, LocalsAnalysis.Usage> locals, int frameSlot, int literalsSlot) {
        this.body = body;
        this.code = code;
        this.frameSlot = frameSlot;
        this.literalsSlot = literalsSlot;
        this.variables = new VariableEmitter(body, code, locals, frameSlot);
        this.expressions = new ExpressionEmitter(this);
    }

    /** Another method of this body, which has some of its locals in {@code slots}. */
    MethodUnit sharing(Bytecode otherCode, Map<String, Integer> slots) {
        MethodUnit other = new MethodUnit(body, otherCode, variables.locals(), -1, -1);
        other.variables.placeAt(slots);
        other.expressions.numbers().know(expressions.numbers().known());
        return other;
    }

    /** Whether a loop that starts here can spare the room for {@link Shortcuts}. */
    boolean takesShortcuts(Lowered.Loop loop) {
        return body.layout() == null
                && code.size() < SHORTCUT_BUDGET
                && Node.flatten(loop.body()).size() <= MOST_NODES_WITH_SHORTCUTS;
    }

    Body body() {
        return body;
    }

    Bytecode code() {
        return code;
    }

    VariableEmitter variables() {
        return variables;
    }

    ExpressionEmitter expressions() {
        return expressions;
    }

    void pushFrame() {
        pushOrNull(frameSlot);
    }

    void pushLiterals() {
        pushOrNull(literalsSlot);
    }

    /** Sets room aside for code that must follow what is being emitted, or with a negative count gives it back. */
    void reserve(int bytes) {
        reserved += bytes;
    }

    /** The room that the operands of {@code expression} need even if each is small or goes into a part. */
    int roomForOperands(Expr expression) {
        if (body.layout() == null) {
            return 0;
        }
        int operands = Math.max(
                expression.children().size(),
                OperatorEmitter.concatenated(expression).size());
        return Math.min(operands, ExpressionEmitter.LONGEST_LIST) * BYTES_FOR_AN_OPERAND;
    }

    /** Whether this method has room for another statement. */
    boolean takesStatement() {
        return body.layout() == null || code.size() + reserved < STATEMENT_BUDGET;
    }

    /** Likewise for an expression. A small one is always taken, since a part would be no smaller. */
    boolean takes(Expr expression) {
        return body.layout() == null
                || code.size() + reserved < EXPRESSION_BUDGET
                || size(expression, 0) <= SMALL_EXPRESSION;
    }

    /** Runs statements in a part, which leaves an int on the stack. */
    void callPart(List<Stmt> statements) {
        callPart("I", part -> new StatementEmitter(part).part(statements));
    }

    /** Evaluates an expression in a part, which leaves it on the stack, boxed. */
    void callPart(Expr expression) {
        callPart("Ljava/lang/Object;", part -> {
            part.code.at(expression.position());
            part.expressions.boxed(expression);
            part.code.end(Opcodes.ARETURN);
        });
    }

    private void callPart(String result, Consumer<MethodUnit> contents) {
        Compiler compiler = body.compiler();
        String name = compiler.newClassName(body.function());
        body.loader()
                .promise(
                        name,
                        () -> Compiler.finish(() -> {
                            ClassBuilder builder = compiler.newClass(name, body);
                            contents.accept(new MethodUnit(
                                    body, builder.method(PART, PART_ARGUMENTS + result, true, 2), Map.of(), 0, 1));
                            return builder;
                        }));
        pushFrame();
        pushLiterals();
        // The part knows the place. This method would only repeat its level in the call stack.
        code.at(null);
        code.callGenerated(name, PART, PART_ARGUMENTS + result);
    }

    private void pushOrNull(int slot) {
        if (slot < 0) {
            code.op(Opcodes.ACONST_NULL);
        } else {
            code.load(slot);
        }
    }

    /** The number of nodes, counted no further than it matters. */
    private static int size(Node node, int counted) {
        int size = counted + 1;
        for (Node child : node.children()) {
            if (size > SMALL_EXPRESSION) {
                break;
            }
            size = size(child, size);
        }
        return size;
    }
}
