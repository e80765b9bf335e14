package dev.tappet.lang.compile;

import dev.tappet.api.value.Tag;
import dev.tappet.lang.runtime.Pairs;
import dev.tappet.lang.runtime.Run;
import dev.tappet.lang.runtime.RunCore;
import dev.tappet.lang.syntax.Position;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The instructions of one method, in the compiler's terms. */
final class Bytecode {
    private static final int LARGEST = 50_000;
    private static final int LONGEST_POOLED_STRING = 16_000;

    private final ClassBuilder owner;
    private final MethodVisitor method;
    private final Shortcuts shortcuts = new Shortcuts(this);
    private int nextSlot;
    private int size;
    private @Nullable Position blamed;
    private boolean tracksPositions = true;

    Bytecode(ClassBuilder owner, MethodVisitor method, int firstFreeSlot) {
        this.owner = owner;
        this.method = method;
        this.nextSlot = firstFreeSlot;
        method.visitCode();
    }

    ClassBuilder owner() {
        return owner;
    }

    Shortcuts shortcuts() {
        return shortcuts;
    }

    /** A slot for an object or an int. */
    int newSlot() {
        return nextSlot++;
    }

    /** Three slots: a tag, then its bits. */
    int newPair() {
        nextSlot += CallingConvention.PAIR_SLOTS;
        return nextSlot - CallingConvention.PAIR_SLOTS;
    }

    int slotsInUse() {
        return nextSlot;
    }

    void freeSlotsFrom(int slot) {
        nextSlot = slot;
    }

    void op(int opcode) {
        method.visitInsn(opcode);
    }

    void op(int... opcodes) {
        for (int opcode : opcodes) {
            method.visitInsn(opcode);
        }
    }

    void slot(int opcode, int slot) {
        method.visitVarInsn(opcode, slot);
    }

    void load(int slot) {
        slot(Opcodes.ALOAD, slot);
    }

    /** Pops an object into a new slot. */
    int keep() {
        int slot = newSlot();
        slot(Opcodes.ASTORE, slot);
        return slot;
    }

    void loadPair(int pair) {
        load(pair);
        slot(Opcodes.LLOAD, pair + 1);
    }

    void storePair(int pair) {
        slot(Opcodes.LSTORE, pair + 1);
        slot(Opcodes.ASTORE, pair);
    }

    /** Pops a pair into new slots. */
    int keepPair() {
        int pair = newPair();
        storePair(pair);
        return pair;
    }

    /** With a pair on the stack, pushes its tag again. */
    void copyTag() {
        op(Opcodes.DUP2_X1, Opcodes.POP2, Opcodes.DUP_X2);
    }

    void pushRun() {
        pushConstant(owner.run(), Run.class);
    }

    /** Completes a pair whose tag was just returned. */
    void pushReturnedBits() {
        pushCoreField("bits", long.class);
    }

    void pushCoreField(String name, Class<?> type) {
        pushRun();
        field(Opcodes.GETFIELD, RunCore.class, name, type);
    }

    /** Returns the pair in these slots. */
    void returnPair(int pair) {
        pushRun();
        slot(Opcodes.LLOAD, pair + 1);
        field(Opcodes.PUTFIELD, RunCore.class, "bits", long.class);
        load(pair);
        op(Opcodes.ARETURN);
    }

    /** Turns the boxed value on the stack into a pair. */
    void unbox() {
        pushRun();
        call(Pairs.class, "unbox");
        pushReturnedBits();
    }

    /** Pushes a script value as a pair, or with {@code null} the pair of an argument that was left out. */
    void pushPair(@Nullable Object value) {
        pushTag(value);
        pushBits(value);
    }

    void pushTag(@Nullable Object value) {
        if (value instanceof Number) {
            pushEnum(value instanceof Integer ? Tag.INT32 : value instanceof Long ? Tag.INT64 : Tag.DOUBLE);
        } else {
            pushValue(value);
        }
    }

    void pushBits(@Nullable Object value) {
        if (value instanceof Double real) {
            pushLong(Double.doubleToRawLongBits(real));
        } else {
            pushLong(value instanceof Number number ? number.longValue() : 0);
        }
    }

    /** Pushes a script value, boxed. */
    void pushValue(@Nullable Object value) {
        if (value == null) {
            op(Opcodes.ACONST_NULL);
        } else if (value instanceof String text && text.length() <= LONGEST_POOLED_STRING) {
            method.visitLdcInsn(text);
        } else {
            pushConstant(value, Object.class);
        }
    }

    void pushConstant(Object value, Class<?> type) {
        owner.pushConstant(this, value, type);
    }

    void pushEnum(Enum<?> value) {
        Class<?> type = value.getDeclaringClass();
        field(Opcodes.GETSTATIC, type, value.name(), type);
    }

    void pushInt(int value) {
        if (value >= -1 && value <= 5) {
            op(Opcodes.ICONST_0 + value);
        } else if (value == (short) value) {
            method.visitIntInsn(Opcodes.SIPUSH, value);
        } else {
            method.visitLdcInsn(value);
        }
    }

    void pushLong(long value) {
        if (value == 0 || value == 1) {
            op(Opcodes.LCONST_0 + (int) value);
        } else {
            method.visitLdcInsn(value);
        }
    }

    void pushDouble(double value) {
        method.visitLdcInsn(value);
    }

    void pushOwnClass() {
        method.visitLdcInsn(Type.getObjectType(ClassBuilder.internalName(owner.name())));
    }

    void newArray(Class<?> element, int length) {
        pushInt(length);
        method.visitTypeInsn(Opcodes.ANEWARRAY, JvmType.of(element).name);
    }

    void construct(Class<?> type) {
        method.visitMethodInsn(Opcodes.INVOKESPECIAL, JvmType.of(type).name, "<init>", "()V", false);
    }

    void instanceOf(Class<?> type) {
        method.visitTypeInsn(Opcodes.INSTANCEOF, JvmType.of(type).name);
    }

    void cast(Class<?> type) {
        if (type != Object.class) {
            method.visitTypeInsn(Opcodes.CHECKCAST, JvmType.of(type).name);
        }
    }

    /** Boxes the primitive on the stack. */
    void box(Class<?> primitive, Class<?> box) {
        String descriptor = Type.getMethodDescriptor(Type.getType(box), Type.getType(primitive));
        method.visitMethodInsn(Opcodes.INVOKESTATIC, JvmType.of(box).name, "valueOf", descriptor, false);
    }

    void field(int opcode, Class<?> holder, String name, Class<?> type) {
        field(opcode, JvmType.of(holder).name, name, type);
    }

    void field(int opcode, String ownerName, String name, Class<?> type) {
        method.visitFieldInsn(opcode, ownerName, name, JvmType.of(type).descriptor);
    }

    /** Calls the one method of this name that {@code type} declares. */
    void call(Class<?> type, String name) {
        call(JvmType.of(type).method(name));
    }

    void call(JvmType.Callee callee) {
        int opcode = callee.opcode();
        method.visitMethodInsn(
                opcode, callee.owner(), callee.name(), callee.descriptor(), opcode == Opcodes.INVOKEINTERFACE);
    }

    /** Calls a method of {@link RunCore} that takes nothing. */
    void callCore(String name) {
        pushRun();
        call(RunCore.class, name);
    }

    void callGenerated(String className, String name, String descriptor) {
        method.visitMethodInsn(Opcodes.INVOKESTATIC, ClassBuilder.internalName(className), name, descriptor, false);
    }

    void callDynamic(String name, String descriptor, Handle bootstrap) {
        method.visitInvokeDynamicInsn(name, descriptor, bootstrap);
    }

    void jump(int opcode, Label target) {
        method.visitJumpInsn(opcode, target);
    }

    /** Jumps by the int on the stack. {@code keys} ascend. */
    void select(int[] keys, Label[] targets, Label otherwise) {
        method.visitLookupSwitchInsn(otherwise, keys, targets);
    }

    void place(Label label) {
        method.visitLabel(label);
        size = label.getOffset();
        if (size > LARGEST) {
            // ASM would say so only at the end, after much wasted work.
            throw new MethodTooLargeException(owner.name(), "", "", size);
        }
    }

    /** How many bytes there were at the latest label, which is never far back. */
    int size() {
        return size;
    }

    Label here() {
        Label label = new Label();
        place(label);
        return label;
    }

    void guard(Label start, Label end, Label handler, Class<?> exception) {
        method.visitTryCatchBlock(start, end, handler, JvmType.of(exception).name);
    }

    /** Says whom to blame for an error in what follows. With {@code null} the caller is blamed. */
    void at(@Nullable Position position) {
        // Each label costs ASM a basic block.
        if (tracksPositions && (position == null || !isSame(position, blamed))) {
            blamed = position;
            method.visitLineNumber(position == null ? 0 : owner.lineFor(position), here());
        }
    }

    private static boolean isSame(Object one, @Nullable Object other) {
        return one == other;
    }

    boolean tracksPositions() {
        return tracksPositions;
    }

    /** While off, errors are blamed on the caller, as AutoIt does for a parameter's default. */
    void trackPositions(boolean on) {
        at(null);
        tracksPositions = on;
    }

    void end(int... lastOpcodes) {
        op(lastOpcodes);
        method.visitMaxs(0, 0);
        method.visitEnd();
    }
}
