package dev.tappet.lang.compile;

import dev.tappet.lang.runtime.RunCore;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** What every call and every turn of a loop does to the {@link RunCore}: its depth, its status and its poll. */
final class Bookkeeping {
    private Bookkeeping() {}

    /** At a function's very start, since even a default can recurse: counts the call. Returns the slot that {@link #leave} needs. */
    static int descend(Bytecode code) {
        int depth = code.newSlot();
        Label allowed = new Label();
        code.pushCoreField("depth", int.class);
        code.op(Opcodes.DUP);
        code.slot(Opcodes.ISTORE, depth);
        code.pushInt(RunCore.DEEPEST_CALL);
        code.jump(Opcodes.IF_ICMPLT, allowed);
        code.callCore("refuseCall");
        code.place(allowed);
        code.pushRun();
        code.slot(Opcodes.ILOAD, depth);
        code.op(Opcodes.ICONST_1, Opcodes.IADD);
        code.field(Opcodes.PUTFIELD, RunCore.class, "depth", int.class);
        return depth;
    }

    /** Once the defaults have seen the caller's {@code @error}. */
    static void enter(Bytecode code) {
        Label entered = new Label();
        clearStatus(code);
        code.pushCoreField("attention", boolean.class);
        code.jump(Opcodes.IFEQ, entered);
        code.callCore("poll");
        code.place(entered);
    }

    static void clearStatus(Bytecode code) {
        code.pushRun();
        code.pushInt(RunCore.CLEAR);
        code.field(Opcodes.PUTFIELD, RunCore.class, "status", int.class);
    }

    /** {@code @error} leaves a function only if its last call was {@code SetError} or {@code SetExtended}. */
    static void leave(Bytecode code, int depth, boolean mayHaveSetStatus) {
        code.pushRun();
        code.slot(Opcodes.ILOAD, depth);
        code.field(Opcodes.PUTFIELD, RunCore.class, "depth", int.class);
        if (mayHaveSetStatus) {
            code.pushRun();
            code.pushCoreField("status", int.class);
            code.op(Opcodes.ICONST_1, Opcodes.ISHR);
            code.field(Opcodes.PUTFIELD, RunCore.class, "status", int.class);
        } else {
            clearStatus(code);
        }
    }

    /** Polls, and goes round again. */
    static void repeat(Bytecode code, Label top) {
        code.pushCoreField("attention", boolean.class);
        code.jump(Opcodes.IFEQ, top);
        code.callCore("turn");
        code.jump(Opcodes.IFNE, top);
    }
}
