package dev.tappet.lang.compile;

import dev.tappet.api.value.Held;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Tag;
import dev.tappet.lang.runtime.Cell;
import dev.tappet.lang.runtime.Elements;
import dev.tappet.lang.syntax.Expr;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** The {@link Shortcuts} for an element of an array that a variable holds. Each jumps to {@code done} if it applies. */
final class ElementShortcuts {
    private final Bytecode code;
    private final VariableEmitter variables;

    ElementShortcuts(MethodUnit unit) {
        this.code = unit.code();
        this.variables = unit.variables();
    }

    /** Pushes the element as a pair. */
    void load(Expr.Variable variable, List<Operand> subscripts, Label done) {
        if (code.shortcuts().areOn() && mayBeInt32s(subscripts)) {
            Label general = new Label();
            int array = array(variable, false, general);
            int position = position(array, subscripts, general);
            Label number = new Label();
            pushPlace(array, position);
            code.call(ScriptArray.class, "tagAt");
            int tag = code.keep();
            jumpIfNumber(tag, number);
            pushPlace(array, position);
            code.pushRun();
            code.call(Elements.class, "load");
            code.pushReturnedBits();
            code.jump(Opcodes.GOTO, done);
            code.place(number);
            code.load(tag);
            pushPlace(array, position);
            code.call(ScriptArray.class, "bitsAt");
            code.jump(Opcodes.GOTO, done);
            code.place(general);
        }
    }

    void store(Expr.Variable variable, List<Operand> subscripts, Operand value, Label done) {
        if (!code.shortcuts().areOn() || !mayBeInt32s(subscripts)) {
            return;
        }
        Label general = new Label();
        int array = array(variable, true, general);
        code.load(array);
        code.call(Held.class, "isShared");
        code.jump(Opcodes.IFNE, general);
        int position = position(array, subscripts, general);
        Label changesKind = new Label();
        if (value.constant() == null || value.kind() != NumberKind.UNKNOWN) {
            pushPlace(array, position);
            code.call(ScriptArray.class, "tagAt");
            value.pushTag(code);
            code.jump(Opcodes.IF_ACMPNE, changesKind);
            if (value.kind() == NumberKind.UNKNOWN) {
                Label number = new Label();
                jumpIfNumber(value.pair(), number);
                code.jump(Opcodes.GOTO, changesKind);
                code.place(number);
            }
            pushPlace(array, position);
            value.pushBits(code);
            code.call(ScriptArray.class, "setBitsAt");
            code.jump(Opcodes.GOTO, done);
        }
        code.place(changesKind);
        pushPlace(array, position);
        value.push(code);
        code.call(ScriptArray.class, "store");
        code.jump(Opcodes.GOTO, done);
        code.place(general);
    }

    private void pushPlace(int array, int position) {
        code.load(array);
        code.slot(Opcodes.ILOAD, position);
    }

    /** By identity, so that the JIT knows the tag from here on. An Int64 is rare, and goes the long way. */
    private void jumpIfNumber(int tag, Label number) {
        for (Tag common : List.of(Tag.INT32, Tag.DOUBLE)) {
            code.load(tag);
            code.pushEnum(common);
            code.jump(Opcodes.IF_ACMPEQ, number);
        }
    }

    /** Puts the variable's array into a new slot. */
    private int array(Expr.Variable variable, boolean forUpdate, Label general) {
        int value;
        if (variables.isRegister(variable)) {
            value = variables.slot(variable.key());
        } else {
            if (forUpdate) {
                variables.pushCell(variable);
                code.field(Opcodes.GETFIELD, Cell.class, "constant", boolean.class);
                code.jump(Opcodes.IFNE, general);
            }
            variables.pushCell(variable);
            code.field(Opcodes.GETFIELD, Cell.class, "tag", Object.class);
            value = code.keep();
        }
        code.load(value);
        code.instanceOf(ScriptArray.class);
        code.jump(Opcodes.IFEQ, general);
        code.load(value);
        code.cast(ScriptArray.class);
        return code.keep();
    }

    private int position(int array, List<Operand> subscripts, Label general) {
        for (Operand subscript : subscripts) {
            subscript.jumpUnlessWhole(code, general);
        }
        code.load(array);
        for (Operand subscript : subscripts) {
            subscript.pushBits(code);
            code.op(Opcodes.L2I);
        }
        boolean isGrid = subscripts.size() == 2;
        if (isGrid) {
            code.call(ScriptArray.class, "positionOf");
        }
        int position = code.newSlot();
        code.op(Opcodes.DUP);
        code.slot(Opcodes.ISTORE, position);
        if (!isGrid) {
            code.call(ScriptArray.class, "hasIndex");
        }
        code.jump(isGrid ? Opcodes.IFLT : Opcodes.IFEQ, general);
        return position;
    }

    private static boolean mayBeInt32s(List<Operand> operands) {
        for (Operand operand : operands) {
            if (!operand.mayBeInt32()) {
                return false;
            }
        }
        return true;
    }
}
