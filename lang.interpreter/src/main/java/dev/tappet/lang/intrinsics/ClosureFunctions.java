package dev.tappet.lang.intrinsics;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptError;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.lang.runtime.Callable;
import dev.tappet.lang.runtime.Closure;
import dev.tappet.lang.runtime.Errors;
import org.osgi.service.component.annotations.Component;

/** {@code Closures.au3}: function values that AutoIt lacks, and which dialects translate to. */
@Component(service = FunctionLibrary.class)
public final class ClosureFunctions implements FunctionLibrary {
    private static final String INCLUDE = "Closures.au3";

    @Builtin(
            name = "FuncBind",
            include = INCLUDE,
            doc = "Returns a function that calls another with these variables before its own arguments. "
                    + "They are passed by reference, and live as long as the result does.")
    public Object bind(Object function, Reference... variables) {
        return Closure.binding(callable(function), variables);
    }

    @Builtin(
            name = "FuncWithDefaults",
            include = INCLUDE,
            doc = "Returns a function that calls one written in AutoIt, and gives each optional parameter whose "
                    + "argument is Default the value that it would have if left out.")
    public Object withDefaults(Object function) {
        // An object's default member takes Default that way by itself.
        return function instanceof ScriptObject ? function : Closure.withDefaults(callable(function));
    }

    private static Callable callable(Object value) {
        if (value instanceof Callable function) {
            return function;
        }
        throw new ScriptError("a function is needed here, and this is " + Errors.describe(value));
    }
}
