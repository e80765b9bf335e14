package dev.tappet.lang.compile;

import dev.tappet.api.value.Tag;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * A value that has been evaluated and can be pushed any number of times.
 *
 * @param constant the value, or {@code null} if it is in the slots from {@code pair} on
 */
record Operand(@Nullable Object constant, int pair, NumberKind kind) {
    /** Pops a pair into new slots. */
    static Operand keep(Bytecode code, NumberKind kind) {
        return new Operand(null, code.keepPair(), kind);
    }

    void push(Bytecode code) {
        pushTag(code);
        pushBits(code);
    }

    void pushTag(Bytecode code) {
        if (constant != null) {
            code.pushTag(constant);
        } else if (kind == NumberKind.DOUBLE) {
            code.pushEnum(Tag.DOUBLE);
        } else {
            code.load(pair);
        }
    }

    void pushBits(Bytecode code) {
        if (constant == null) {
            code.slot(Opcodes.LLOAD, pair + 1);
        } else {
            code.pushBits(constant);
        }
    }

    boolean mayBeInt32() {
        return constant == null ? kind != NumberKind.DOUBLE : constant instanceof Integer;
    }

    /** Only for what {@link #mayBeInt32}. */
    void jumpUnlessInt32(Bytecode code, Label target) {
        if (constant == null) {
            code.load(pair);
            code.pushEnum(Tag.INT32);
            code.jump(Opcodes.IF_ACMPNE, target);
        }
    }

    /** It may also jump for an Int64, but not if that is known to be whole. */
    void jumpUnlessWhole(Bytecode code, Label target) {
        if (kind != NumberKind.WHOLE) {
            jumpUnlessInt32(code, target);
        }
    }
}
