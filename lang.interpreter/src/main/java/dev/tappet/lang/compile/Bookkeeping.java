package dev.tappet.lang.compile;

import dev.tappet.lang.runtime.Machine;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** What every call and every turn of a loop does to the {@link Machine}: its depth, its status and its poll. */
final class Bookkeeping {
    private Bookkeeping() {}

    /** At a function's very start, since even a default can recurse: counts the call. Returns the slot that {@link #leave} needs. */
    static int descend(Bytecode code) {
        int depth = code.newSlot();
        Label allowed = new Label();
        code.pushMachineField("depth", int.class);
        code.op(Opcodes.DUP);
        code.slot(Opcodes.ISTORE, depth);
        code.pushInt(Machine.DEEPEST_CALL);
        code.jump(Opcodes.IF_ICMPLT, allowed);
        code.callMachine("refuseCall");
        code.place(allowed);
        code.pushRun();
        code.slot(Opcodes.ILOAD, depth);
        code.op(Opcodes.ICONST_1, Opcodes.IADD);
        code.field(Opcodes.PUTFIELD, Machine.class, "depth", int.class);
        return depth;
    }

    /** Once the defaults have seen the caller's {@code @error}. */
    static void enter(Bytecode code) {
        Label entered = new Label();
        clearStatus(code);
        code.pushMachineField("attention", boolean.class);
        code.jump(Opcodes.IFEQ, entered);
        code.callMachine("poll");
        code.place(entered);
    }

    static void clearStatus(Bytecode code) {
        code.pushRun();
        code.pushInt(Machine.CLEAR);
        code.field(Opcodes.PUTFIELD, Machine.class, "status", int.class);
    }

    /** {@code @error} leaves a function only if its last call was {@code SetError} or {@code SetExtended}. */
    static void leave(Bytecode code, int depth, boolean mayHaveSetStatus) {
        code.pushRun();
        code.slot(Opcodes.ILOAD, depth);
        code.field(Opcodes.PUTFIELD, Machine.class, "depth", int.class);
        if (mayHaveSetStatus) {
            code.pushRun();
            code.pushMachineField("status", int.class);
            code.op(Opcodes.ICONST_1, Opcodes.ISHR);
            code.field(Opcodes.PUTFIELD, Machine.class, "status", int.class);
        } else {
            clearStatus(code);
        }
    }

    /** Polls, and goes round again. */
    static void repeat(Bytecode code, Label top) {
        code.pushMachineField("attention", boolean.class);
        code.jump(Opcodes.IFEQ, top);
        code.callMachine("turn");
        code.jump(Opcodes.IFNE, top);
    }
}
