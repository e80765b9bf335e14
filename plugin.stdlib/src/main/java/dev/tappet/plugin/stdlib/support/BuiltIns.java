package dev.tappet.plugin.stdlib.support;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.value.ScriptFunction;

/** Calls the functions of other plugins, which own a run's file handles, random numbers, structs and processes. */
public final class BuiltIns {
    private BuiltIns() {}

    /** Calls a function, and leaves {@code @error} and {@code @extended} at 0. */
    public static Object call(ScriptContext context, String name, Object... arguments) {
        Object result = find(context, name).call(arguments);
        clearStatus(context);
        return result;
    }

    /** A function to call often, or whose {@code @error} matters. */
    public static ScriptFunction find(ScriptContext context, String name) {
        ScriptFunction function = context.function(name);
        if (function == null) {
            throw new ScriptError("this needs AutoIt's function " + name + ", which no installed plugin provides");
        }
        return function;
    }

    public static void clearStatus(ScriptContext context) {
        context.setError(0);
        context.setExtended(0);
    }
}
