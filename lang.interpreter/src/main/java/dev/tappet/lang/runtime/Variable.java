package dev.tappet.lang.runtime;

import dev.tappet.api.value.Container;
import dev.tappet.api.value.Tag;
import org.jspecify.annotations.Nullable;

/** A global, a static, or a local that cannot live in a JVM local. A global exists before it is declared. */
public final class Variable extends Cell {
    private final String name;
    private final boolean isStatic;
    private boolean outlivesCall;

    Variable(String name, boolean isStatic) {
        this.name = name;
        this.isStatic = isStatic;
    }

    /** A parameter, which takes over the hold that its caller put on the argument. */
    public static Cell parameter(Object tag, long bits, String name) {
        Variable parameter = new Variable(name, false);
        parameter.tag = tag;
        parameter.bits = bits;
        return parameter;
    }

    /** Stands in for a {@code ByRef} argument that is no variable. */
    public static Cell temporary(Object value) {
        Variable temporary = new Variable("", false);
        temporary.set(value);
        return temporary;
    }

    public String name() {
        return name;
    }

    public boolean isDeclared() {
        return tag != null;
    }

    public boolean isConstant() {
        return constant;
    }

    /** Whether a closure holds it. */
    public boolean isCaptured() {
        return outlivesCall;
    }

    /** Moves the value out as a {@linkplain Pairs pair}, whose tag is {@code null} if this is not declared. */
    public @Nullable Object take(RunCore core) {
        Object taken = tag;
        core.bits = bits;
        tag = taken == null ? null : "";
        return taken;
    }

    /** Undoes {@link #take}. */
    public void putBack(@Nullable Object newTag, long newBits) {
        tag = newTag;
        bits = newBits;
    }

    boolean isStatic() {
        return isStatic;
    }

    /** Lets a plugin's upgrade declare its constant again. */
    public void undeclare() {
        tag = null;
        constant = false;
    }

    void freeze() {
        constant = true;
    }

    @Override
    public Object load(RunCore core) {
        core.bits = bits;
        return declaredTag();
    }

    @Override
    public void store(Object newTag, long newBits) {
        if (constant) {
            throw Errors.constant(name);
        }
        bits = newBits;
        if (isChangedBy(newTag)) {
            tag = Pairs.replace(newTag, tag);
        }
    }

    @Override
    public Object peek() {
        return Tag.box(declaredTag(), bits);
    }

    @Override
    public Object getForUpdate() {
        if (constant) {
            throw Errors.constant(name);
        }
        if (tag instanceof Container container) {
            if (!container.isShared()) {
                return container;
            }
            tag = container.unshared();
        }
        return get();
    }

    @Override
    public void set(Object value) {
        if (value instanceof Integer number) {
            store(Tag.INT32, number);
        } else if (value instanceof Double number) {
            store(Tag.DOUBLE, Double.doubleToRawLongBits(number));
        } else if (value instanceof Long number) {
            store(Tag.INT64, number);
        } else {
            store(value, 0);
        }
    }

    @Override
    @Nullable
    String constantName() {
        return constant ? name : null;
    }

    @Override
    void discard() {
        if (!isStatic && !outlivesCall) {
            Pairs.release(tag);
        }
    }

    @Override
    void outliveCall() {
        outlivesCall = true;
    }

    /** A number that replaces one of its kind needs no reference store, and so no barrier. */
    private boolean isChangedBy(Object newTag) {
        return tag != newTag;
    }

    private Object declaredTag() {
        Object current = tag;
        if (current == null) {
            throw new UndeclaredVariable(name);
        }
        return current;
    }
}
