package dev.tappet.lang.compile;

import dev.tappet.api.value.Tag;
import dev.tappet.lang.runtime.Code;
import dev.tappet.lang.runtime.Pairs;
import org.objectweb.asm.Opcodes;

/**
 * How generated code is called. A static method named {@code call} takes a {@linkplain Pairs pair} for each argument
 * and returns one. The tag of a {@code ByRef} argument is its cell, and that of one left out is {@code null}.
 */
final class CallingConvention {
    static final String METHOD = "call";
    static final int PAIR_SLOTS = 3;
    /** A JVM method has 255 slots for arguments. With more than this it takes one array. */
    static final int MOST_PAIRS = 64;

    static final String ARRAY_DESCRIPTOR = "([Ljava/lang/Object;)Ljava/lang/Object;";

    private CallingConvention() {}

    static String descriptor(int count) {
        return count > MOST_PAIRS
                ? ARRAY_DESCRIPTOR
                : "(" + "Ljava/lang/Object;J".repeat(count) + ")Ljava/lang/Object;";
    }

    /**
     * Adds {@link Code#invoke} and opens the static method, whose argument {@code i} is then the pair at slot
     * {@link #slot slot(i)}.
     *
     * @param owning whether the method releases its arguments, so that its caller must retain them
     */
    static Bytecode open(ClassBuilder builder, int count, boolean owning) {
        boolean wide = count > MOST_PAIRS;
        Bytecode bridge = builder.method("invoke", ARRAY_DESCRIPTOR, false, 2);
        if (wide) {
            bridge.load(1);
        }
        for (int i = 0; !wide && i < count; i++) {
            pushArgument(bridge, 1, i, owning);
        }
        bridge.callGenerated(builder.name(), METHOD, descriptor(count));
        bridge.pushReturnedBits();
        bridge.call(Tag.class, "box");
        bridge.end(Opcodes.ARETURN);

        Bytecode code = builder.method(METHOD, descriptor(count), true, slot(count));
        if (wide) {
            code.load(0);
            int array = code.keep();
            for (int i = 0; i < count; i++) {
                pushArgument(code, array, i, owning);
                code.storePair(slot(i));
            }
        }
        return code;
    }

    static int slot(int argument) {
        return argument * PAIR_SLOTS;
    }

    /** A new instance of a generated class. */
    static Code instantiate(Class<?> generated) {
        try {
            return generated.asSubclass(Code.class).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot instantiate " + generated.getName(), e);
        }
    }

    private static void pushArgument(Bytecode code, int array, int index, boolean retained) {
        code.load(array);
        code.pushInt(index);
        code.pushRun();
        code.call(Pairs.class, "ofArgument");
        if (retained) {
            code.op(Opcodes.DUP);
            code.call(Pairs.class, "retain");
        }
        code.pushReturnedBits();
    }
}
