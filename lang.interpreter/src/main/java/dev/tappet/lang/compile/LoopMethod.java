package dev.tappet.lang.compile;

import dev.tappet.lang.compile.LocalsAnalysis.Usage;
import dev.tappet.lang.runtime.Cell;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * A loop as a JVM method of its own. The JIT compiles a running loop together with all that follows or surrounds it, to
 * slower code than a method's, and starts again on reaching code that had not run yet. So a body's outermost loops are set
 * apart if it has several, and so are the loops directly within them.
 *
 * <p>The locals that it uses are its arguments. Those that it may change come back through static fields, which the
 * caller reads at once. It returns the label to leave, or {@link MethodUnit#RETURNED}.
 */
final class LoopMethod {
    /** A JVM method has 255 slots for arguments. */
    private static final int MOST_LOCALS = 60;

    private static final String RESULT = "#";

    private final MethodUnit caller;
    private final Lowered.Loop loop;
    private final Map<String, Usage> used = new LinkedHashMap<>();
    private final Set<String> changed = new LinkedHashSet<>();
    private final List<Integer> outcomes = new ArrayList<>();
    private boolean countsArguments;

    LoopMethod(MethodUnit caller, Lowered.Loop loop) {
        this.caller = caller;
        this.loop = loop;
        List<Integer> inner = new ArrayList<>();
        for (Node node : Node.flatten(loop.body())) {
            if (node instanceof Expr.Variable variable) {
                use(variable, false);
            } else if (node instanceof Stmt.Declare declaration) {
                use(declaration.variable(), true);
            } else if (node instanceof Stmt.ReDim resize) {
                use(resize.variable(), true);
            } else if (node instanceof Stmt.Assign assignment) {
                Expr.Variable variable = AssignmentEmitter.directTarget(assignment);
                if (variable != null) {
                    use(variable, true);
                }
            } else if (node instanceof Lowered.Block block) {
                inner.add(block.label());
            } else if (node instanceof Lowered.Leave leave && !inner.contains(leave.label())) {
                mayEndWith(leave.label());
            } else if (node instanceof Stmt.Return) {
                mayEndWith(MethodUnit.RETURNED);
            } else if (node instanceof Expr.Macro macro) {
                countsArguments |= macro.name().equalsIgnoreCase("@NumParams");
            }
        }
    }

    boolean isPossible() {
        return !countsArguments && !outcomes.isEmpty() && used.size() <= MOST_LOCALS;
    }

    /** Writes the method, and its call at the place that {@code statements} has reached. */
    void emit(StatementEmitter statements) {
        Bytecode code = caller.code();
        String name = code.owner().newMethodName("loop");
        StringBuilder descriptor = new StringBuilder("(");
        Map<String, Integer> slots = new HashMap<>();
        int next = 0;
        for (Map.Entry<String, Usage> local : used.entrySet()) {
            int slot = caller.variables().slot(local.getKey());
            slots.put(local.getKey(), next);
            if (local.getValue().isRegister()) {
                code.loadPair(slot);
                descriptor.append("Ljava/lang/Object;J");
                next += CallingConvention.PAIR_SLOTS;
            } else {
                code.load(slot);
                descriptor.append("Ldev/tappet/lang/runtime/Cell;");
                next++;
            }
        }
        descriptor.append(")I");
        define(caller.sharing(code.owner().method(name, descriptor.toString(), true, next), slots), statements);
        // The loop knows the place. The caller would only repeat its level in the call stack.
        code.at(null);
        code.callGenerated(code.owner().name(), name, descriptor.toString());
        for (String key : changed) {
            takeBack(code, key, caller.variables().slot(key));
        }
        follow(code, statements);
    }

    /** Goes where the outcome on the stack says. */
    private void follow(Bytecode code, StatementEmitter statements) {
        for (int i = 0; i < outcomes.size(); i++) {
            Label other = new Label();
            if (i < outcomes.size() - 1) {
                code.op(Opcodes.DUP);
                code.pushInt(outcomes.get(i));
                code.jump(Opcodes.IF_ICMPNE, other);
            }
            code.op(Opcodes.POP);
            if (outcomes.get(i) == MethodUnit.RETURNED) {
                takeBack(code, RESULT, statements.resultPair());
            }
            code.jump(Opcodes.GOTO, statements.target(outcomes.get(i)));
            code.place(other);
        }
    }

    private void define(MethodUnit unit, StatementEmitter outer) {
        Bytecode code = unit.code();
        StatementEmitter statements = new StatementEmitter(unit);
        statements.loopAlone(loop, outcomes, outer);
        Label end = new Label();
        for (int outcome : outcomes) {
            code.place(statements.target(outcome));
            if (outcome == MethodUnit.RETURNED) {
                handBack(code, RESULT, statements.resultPair());
            }
            code.pushInt(outcome);
            code.jump(Opcodes.GOTO, end);
        }
        code.place(end);
        for (String key : changed) {
            handBack(code, key, unit.variables().slot(key));
        }
        code.end(Opcodes.IRETURN);
    }

    private void handBack(Bytecode code, String key, int slot) {
        code.load(slot);
        tagField(code, Opcodes.PUTSTATIC, key);
        if (isPair(key)) {
            code.slot(Opcodes.LLOAD, slot + 1);
            bitsField(code, Opcodes.PUTSTATIC, key);
        }
    }

    /** It empties the field, which would keep the value alive. */
    private void takeBack(Bytecode code, String key, int slot) {
        tagField(code, Opcodes.GETSTATIC, key);
        code.slot(Opcodes.ASTORE, slot);
        code.op(Opcodes.ACONST_NULL);
        tagField(code, Opcodes.PUTSTATIC, key);
        if (isPair(key)) {
            bitsField(code, Opcodes.GETSTATIC, key);
            code.slot(Opcodes.LSTORE, slot + 1);
        }
    }

    private void tagField(Bytecode code, int opcode, String key) {
        code.owner().variableField(code, opcode, "$" + key, isPair(key) ? Object.class : Cell.class);
    }

    private static void bitsField(Bytecode code, int opcode, String key) {
        code.owner().variableField(code, opcode, "bits$" + key, long.class);
    }

    private boolean isPair(String key) {
        return key.equals(RESULT) || Objects.requireNonNull(used.get(key)).isRegister();
    }

    private void use(Expr.Variable variable, boolean assigned) {
        Usage usage = caller.variables().usage(variable);
        if (usage != null) {
            used.put(variable.key(), usage);
            if (assigned) {
                changed.add(variable.key());
            }
        }
    }

    private void mayEndWith(int outcome) {
        if (!outcomes.contains(outcome)) {
            outcomes.add(outcome);
        }
    }
}
