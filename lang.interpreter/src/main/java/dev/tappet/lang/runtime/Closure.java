package dev.tappet.lang.runtime;

import dev.tappet.api.ScriptError;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Reference;
import java.util.Arrays;

/** A function value that supplies some of another's arguments itself. */
public final class Closure extends Callable {
    private final Callable target;
    private final Cell[] leading;
    private final boolean defaultOmits;

    private Closure(Callable target, Cell[] leading, boolean defaultOmits) {
        this.target = target;
        this.leading = leading;
        this.defaultOmits = defaultOmits;
    }

    /** Passes these variables first, and keeps them alive after the call that declared them. */
    public static Closure binding(Callable target, Reference[] variables) {
        Cell[] cells = Arrays.copyOf(variables, variables.length, Cell[].class);
        for (Cell cell : cells) {
            cell.outliveCall();
        }
        return new Closure(target, cells, false);
    }

    /** Leaves out each optional argument that is the keyword {@code Default}. */
    public static Closure withDefaults(Callable target) {
        return target instanceof Closure closure
                ? new Closure(closure.target, closure.leading, true)
                : new Closure(target, new Cell[0], true);
    }

    /** Not its target's, or a function that takes a handler by name would call that without the variables. */
    @Override
    public String name() {
        return "<" + target.name() + ">";
    }

    @Override
    public boolean isBuiltIn() {
        return false;
    }

    @Override
    public boolean accepts(int argumentCount) {
        return target.accepts(leading.length + argumentCount);
    }

    @Override
    public boolean isByRef(int index) {
        return target.isByRef(leading.length + index);
    }

    @Override
    boolean hasDefault(int index) {
        return target.hasDefault(leading.length + index);
    }

    @Override
    public Object invoke(Object[] arguments) {
        if (leading.length > 0 && !accepts(arguments.length)) {
            // The target's own message would count the variables too.
            throw new ScriptError("this function cannot take " + arguments.length
                    + (arguments.length == 1 ? " argument" : " arguments"));
        }
        Object[] all = Arrays.copyOf(leading, leading.length + arguments.length, Object[].class);
        for (int i = 0; i < arguments.length; i++) {
            if (!defaultOmits || arguments[i] != Keyword.DEFAULT || !hasDefault(i)) {
                all[leading.length + i] = arguments[i];
            }
        }
        return target.invoke(all);
    }
}
