package dev.tappet.lang.compile;

import dev.tappet.api.value.Tag;
import dev.tappet.api.value.Values;
import dev.tappet.lang.runtime.Pairs;
import org.objectweb.asm.Opcodes;

/** How an expression's value lies on the operand stack. */
enum StackForm {
    /** One object, which may be a boxed number. */
    BOXED,
    /** One object that is no number. */
    OBJECT,
    /** A tag and its bits. */
    PAIR,
    /** A tag that was just returned, whose bits are still in the run. */
    TAG,
    /** An int that stands for an Int32. */
    INT,
    /** An int that stands for a truth value. */
    BOOLEAN,
    /** No value. Only a statement can use it. */
    NOTHING;

    void toPair(Bytecode code) {
        switch (this) {
            case BOXED -> code.unbox();
            case TAG -> code.pushReturnedBits();
            case INT -> {
                code.pushRun();
                code.call(Pairs.class, "ofInt");
                code.pushReturnedBits();
            }
            case OBJECT, BOOLEAN, NOTHING -> {
                toBoxed(code);
                code.op(Opcodes.LCONST_0);
            }
            case PAIR -> {}
        }
    }

    void toBoxed(Bytecode code) {
        switch (this) {
            case PAIR, TAG -> {
                toPair(code);
                code.call(Tag.class, "box");
            }
            case INT -> code.box(int.class, Integer.class);
            case BOOLEAN -> code.box(boolean.class, Boolean.class);
            case NOTHING -> code.pushValue("");
            case BOXED, OBJECT -> {}
        }
    }

    /** Leaves an int that is zero for false. */
    void toTruth(Bytecode code) {
        switch (this) {
            case PAIR, TAG -> {
                toPair(code);
                code.call(Pairs.class, "toBoolean");
            }
            case BOXED, OBJECT, NOTHING -> {
                toBoxed(code);
                code.call(Values.class, "toBoolean");
            }
            case INT, BOOLEAN -> {}
        }
    }

    void discard(Bytecode code) {
        if (this == PAIR) {
            code.op(Opcodes.POP2);
        }
        if (this != NOTHING) {
            code.op(Opcodes.POP);
        }
    }
}
