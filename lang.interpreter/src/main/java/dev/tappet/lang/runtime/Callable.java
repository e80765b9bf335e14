package dev.tappet.lang.runtime;

import dev.tappet.api.value.GrowingText;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptFunction;

/** A function value, as the interpreter knows it. */
public abstract class Callable implements ScriptFunction {
    Callable() {}

    /** Whether the argument at {@code index} should be passed as a {@link Cell}. */
    public abstract boolean isByRef(int index);

    /** Whether {@link #invoke} takes {@code null} at {@code index} for an argument that is left out. */
    boolean hasDefault(int index) {
        return false;
    }

    /** See {@link dev.tappet.api.ScriptContext#withImpliedResult}. */
    Callable withImpliedResult(String result) {
        return this;
    }

    /** As {@link #call}, but the result may be a {@link GrowingText}. */
    public abstract Object invoke(Object[] arguments);

    @Override
    public final Object call(Object... arguments) {
        return GrowingText.settle(invoke(arguments));
    }

    /** Copies {@code arguments}, with a cell exactly where a parameter is {@code ByRef}. */
    final Object[] bind(Object[] arguments) {
        Object[] bound = new Object[arguments.length];
        for (int i = 0; i < bound.length; i++) {
            if (arguments[i] instanceof Cell cell) {
                bound[i] = isByRef(i) ? cell : cell.peek();
            } else if (arguments[i] instanceof Reference place) {
                bound[i] = isByRef(i) ? Cell.over(place) : place.get();
            } else {
                bound[i] = isByRef(i) ? Variable.temporary(arguments[i]) : arguments[i];
            }
        }
        return bound;
    }
}
