package dev.tappet.lang.compile;

import dev.tappet.api.value.Reference;
import dev.tappet.lang.compile.LocalsAnalysis.Usage;
import dev.tappet.lang.runtime.Cell;
import dev.tappet.lang.runtime.Declarations;
import dev.tappet.lang.runtime.Frame;
import dev.tappet.lang.runtime.Pairs;
import dev.tappet.lang.runtime.Variable;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Stmt;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Reads and writes variables, wherever they live: as a pair of JVM locals (a register), in a {@link Cell} that a JVM
 * local or the frame holds, or in a global. A local cell is {@code null} until the call declares it, and until then
 * its name means the global.
 */
final class VariableEmitter {
    private final Body body;
    private final Bytecode code;
    private final Map<String, Usage> locals;
    private final int frameSlot;
    private final Map<String, Integer> slots = new HashMap<>();

    VariableEmitter(Body body, Bytecode code, Map<String, Usage> locals, int frameSlot) {
        this.body = body;
        this.code = code;
        this.locals = locals;
        this.frameSlot = frameSlot;
    }

    /** Gives each local its slots. {@code parameters} are the pairs in which the arguments already are. */
    void allocate(Map<String, Integer> parameters) {
        for (Map.Entry<String, Usage> local : locals.entrySet()) {
            Integer parameter = parameters.get(local.getKey());
            Variable borrowed = local.getValue().borrowed();
            if (borrowed != null) {
                code.pushConstant(borrowed, Variable.class);
                code.pushRun();
                code.call(Variable.class, "take");
                code.pushReturnedBits();
                slots.put(local.getKey(), code.keepPair());
            } else if (!local.getValue().isRegister()) {
                code.op(Opcodes.ACONST_NULL);
                slots.put(local.getKey(), code.keep());
            } else if (parameter == null) {
                code.pushPair(null);
                slots.put(local.getKey(), code.keepPair());
            } else {
                slots.put(local.getKey(), parameter);
            }
        }
    }

    /** Says where the locals already are. */
    void placeAt(Map<String, Integer> given) {
        slots.putAll(given);
    }

    Map<String, Usage> locals() {
        return locals;
    }

    /** What is known of a local, or {@code null} for a global. */
    @Nullable
    Usage usage(Expr.Variable variable) {
        return locals.get(variable.key());
    }

    /** At the end of the method: the locals no longer hold their arrays and maps, and borrowed globals go back. */
    void releaseAll() {
        for (Map.Entry<String, Usage> local : locals.entrySet()) {
            Usage usage = local.getValue();
            Variable borrowed = usage.borrowed();
            if (borrowed != null) {
                code.pushConstant(borrowed, Variable.class);
                code.loadPair(slot(local.getKey()));
                code.call(Variable.class, "putBack");
            } else if (usage.isRegister()) {
                if (usage.holdsContainers()) {
                    code.shortcuts().count(slot(local.getKey()), "release");
                }
            } else if (!usage.isByRef()) {
                code.load(slot(local.getKey()));
                code.call(Declarations.class, "discard");
            }
        }
    }

    boolean isRegister(Expr.Variable variable) {
        Usage usage = locals.get(variable.key());
        return usage != null && usage.isRegister();
    }

    /** At the top level every scope means the same. */
    boolean declaresRegister(Stmt.Declare declaration) {
        return isRegister(declaration.variable()) && (declaration.scope() == Stmt.Scope.LOCAL || body.isTopLevel());
    }

    boolean holdsContainers(Expr.Variable variable) {
        Usage usage = locals.get(variable.key());
        return usage == null || usage.holdsContainers();
    }

    /** Whether the name can only ever mean the global. */
    boolean isGlobal(Expr.Variable variable) {
        if (body.layout() == null) {
            return !locals.containsKey(variable.key());
        }
        return body.isTopLevel() && !Lowered.isHidden(variable.key());
    }

    /** Whether a {@code Const} parameter needs guarding while the script runs. */
    boolean mayBeChanged(Expr.Variable variable) {
        Usage usage = locals.get(variable.key());
        return usage == null || usage.isChangedOrLent();
    }

    /** The value, if the name means a global constant that already has it. */
    @Nullable
    Object constant(Expr.Variable variable) {
        return isGlobal(variable) ? body.compiler().inlinedValue(global(variable)) : null;
    }

    /** Pushes the value as a pair. */
    void load(Expr.Variable variable) {
        if (isRegister(variable)) {
            code.loadPair(slot(variable.key()));
        } else {
            pushCell(variable);
            code.shortcuts().load();
        }
    }

    /** Pushes the value, where all that matters of a number is that it is one. */
    void loadContainer(Expr.Variable variable) {
        if (isRegister(variable)) {
            code.load(slot(variable.key()));
        } else {
            pushCell(variable);
            code.pushRun();
            code.call(Cell.class, "load");
        }
    }

    /** As {@link #loadContainer}, but an array or a map is first copied if it is shared. */
    void loadForUpdate(Expr.Variable variable) {
        if (isRegister(variable)) {
            code.load(slot(variable.key()));
            code.call(Pairs.class, "forUpdate");
            code.op(Opcodes.DUP);
            code.slot(Opcodes.ASTORE, slot(variable.key()));
        } else {
            pushCell(variable);
            code.call(Reference.class, "getForUpdate");
        }
    }

    /** Pops a pair into a variable that exists, or that is made if {@code mayCreate}. */
    void store(Expr.Variable variable, boolean mayBeContainer, boolean mayCreate) {
        if (isRegister(variable)) {
            int slot = slot(variable.key());
            code.slot(Opcodes.LSTORE, slot + 1);
            if (mayBeContainer) {
                code.shortcuts().replace(slot);
            } else {
                code.slot(Opcodes.ASTORE, slot);
            }
            return;
        }
        int value = code.keepPair();
        if (mayCreate) {
            pushAssignedCell(variable);
        } else {
            pushCell(variable);
        }
        code.shortcuts().store(value);
    }

    /** Makes a register that is not declared yet empty. */
    void declareRegister(Expr.Variable variable) {
        code.load(slot(variable.key()));
        code.call(Declarations.class, "orEmpty");
        code.slot(Opcodes.ASTORE, slot(variable.key()));
    }

    /** Pushes the cell that the name means now. */
    void pushCell(Expr.Variable variable) {
        code.at(variable.position());
        if (isGlobal(variable)) {
            pushGlobal(variable);
            return;
        }
        pushLocal(variable);
        if (mayMeanGlobal(variable)) {
            pushGlobal(variable);
            code.call(Declarations.class, "resolve");
        }
    }

    void pushGlobal(Expr.Variable variable) {
        code.pushConstant(global(variable), Variable.class);
    }

    /** Pushes the local cell, or {@code null}. */
    void pushLocal(Expr.Variable variable) {
        Frame.Layout layout = body.layout();
        if (layout == null) {
            code.load(slot(variable.key()));
        } else {
            code.load(frameSlot);
            code.pushInt(layout.slot(variable.key()));
            code.call(Frame.class, "cell");
        }
    }

    /** Pops what the local cell is from now on. */
    void storeLocal(Expr.Variable variable) {
        Frame.Layout layout = body.layout();
        if (layout == null) {
            code.slot(Opcodes.ASTORE, slot(variable.key()));
        } else {
            code.load(frameSlot);
            code.pushInt(layout.slot(variable.key()));
            code.call(Frame.class, "put");
        }
    }

    private void pushAssignedCell(Expr.Variable variable) {
        code.at(variable.position());
        if (isGlobal(variable)) {
            pushGlobal(variable);
            if (!global(variable).isDeclared()) {
                code.pushRun();
                code.call(Declarations.class, "assignedGlobal");
            }
            return;
        } else if (mayMeanGlobal(variable)) {
            pushLocal(variable);
            pushGlobal(variable);
            code.pushRun();
            code.call(Declarations.class, "assigned");
            storeLocal(variable);
        }
        pushCell(variable);
    }

    private boolean mayMeanGlobal(Expr.Variable variable) {
        Usage usage = locals.get(variable.key());
        return usage == null || usage.isMaybeUndeclared();
    }

    private Variable global(Expr.Variable variable) {
        return code.owner().run().globals().variable(variable.name());
    }

    /** The first JVM local of a register, or the one that holds a cell. */
    int slot(String key) {
        return Objects.requireNonNull(slots.get(key), key);
    }
}
