package dev.tappet.lang.compile;

import dev.tappet.api.value.Held;
import dev.tappet.lang.runtime.Cell;
import dev.tappet.lang.runtime.Pairs;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * The usual case of an operation, written out where it is used, before the call to the runtime that covers every case.
 * The JIT then profiles each place by itself, and has no helper methods to compile first. That makes code about three
 * times as long, so they are on only where it is likely to be hot. This class has those for cells and holders.
 */
final class Shortcuts {
    private final Bytecode code;
    private boolean on;

    Shortcuts(Bytecode code) {
        this.code = code;
    }

    boolean areOn() {
        return on;
    }

    void setOn(boolean newOn) {
        on = newOn;
    }

    /** Pops a cell, and pushes its value as a pair. */
    void load() {
        Label loaded = new Label();
        if (on) {
            Label general = new Label();
            int cell = code.keep();
            code.load(cell);
            code.field(Opcodes.GETFIELD, Cell.class, "tag", Object.class);
            code.op(Opcodes.DUP);
            code.jump(Opcodes.IFNULL, general);
            code.load(cell);
            code.field(Opcodes.GETFIELD, Cell.class, "bits", long.class);
            code.jump(Opcodes.GOTO, loaded);
            code.place(general);
            code.op(Opcodes.POP);
            code.load(cell);
        }
        code.pushRun();
        code.call(Cell.class, "load");
        code.pushReturnedBits();
        code.place(loaded);
    }

    /** Pops a cell, and stores the pair from these slots in it. */
    void store(int pair) {
        Label stored = new Label();
        if (on) {
            Label general = new Label();
            code.op(Opcodes.DUP);
            code.field(Opcodes.GETFIELD, Cell.class, "tag", Object.class);
            code.load(pair);
            code.jump(Opcodes.IF_ACMPNE, general);
            code.op(Opcodes.DUP);
            code.field(Opcodes.GETFIELD, Cell.class, "constant", boolean.class);
            code.jump(Opcodes.IFNE, general);
            code.slot(Opcodes.LLOAD, pair + 1);
            code.field(Opcodes.PUTFIELD, Cell.class, "bits", long.class);
            code.jump(Opcodes.GOTO, stored);
            code.place(general);
        }
        code.loadPair(pair);
        code.call(Cell.class, "store");
        code.place(stored);
    }

    /** Turns the cell on the stack into what a {@code ByRef} parameter receives, through the method {@code lend}. */
    void lend(String lend) {
        Label lent = new Label();
        if (on) {
            Label general = new Label();
            code.op(Opcodes.DUP);
            code.field(Opcodes.GETFIELD, Cell.class, "tag", Object.class);
            code.jump(Opcodes.IFNULL, general);
            code.op(Opcodes.DUP);
            code.field(Opcodes.GETFIELD, Cell.class, "constant", boolean.class);
            code.jump(Opcodes.IFEQ, lent);
            code.place(general);
        }
        code.call(Cell.class, lend);
        code.place(lent);
    }

    /** Calls {@code retain} or {@code release} for the tag in {@code slot}. */
    void count(int slot, String change) {
        Label counted = new Label();
        if (on) {
            code.load(slot);
            code.instanceOf(Held.class);
            code.jump(Opcodes.IFEQ, counted);
        }
        code.load(slot);
        code.call(Pairs.class, change);
        code.place(counted);
    }

    /** Pops a tag into the register at {@code slot}, which may hold or receive a container. */
    void replace(int slot) {
        Label replaced = new Label();
        if (on) {
            code.op(Opcodes.DUP);
            code.load(slot);
            code.jump(Opcodes.IF_ACMPEQ, replaced);
            int next = code.keep();
            count(next, "retain");
            count(slot, "release");
            code.load(next);
        } else {
            code.load(slot);
            code.call(Pairs.class, "replace");
        }
        code.place(replaced);
        code.slot(Opcodes.ASTORE, slot);
    }
}
