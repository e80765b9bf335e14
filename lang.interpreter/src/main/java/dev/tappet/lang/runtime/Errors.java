package dev.tappet.lang.runtime;

import dev.tappet.api.ScriptError;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Tag;
import dev.tappet.api.value.Values;
import dev.tappet.lang.source.SyntaxError;

/** Wording that several fatal errors share. */
public final class Errors {
    private Errors() {}

    /** Throws a fault that the parser or the compiler found. It returns a type only to stand in an expression. */
    @SuppressWarnings("DoNotCallSuggester") // Compiled code calls it.
    public static Object raise(SyntaxError fault) {
        // A new error, since it is the stack that tells who called.
        throw new ScriptError(fault.getMessage(), fault.hint());
    }

    /** The kind of a value, as in "this is a string". */
    public static String describe(Object value) {
        if (value instanceof Keyword) {
            return value == Keyword.NULL ? "Null" : "Default";
        } else if (value instanceof Number || value instanceof Tag) {
            return "a number";
        } else if (value instanceof ScriptFunction) {
            return "a function";
        }
        String type = Values.typeName(value);
        return switch (type) {
            case "String" -> "a string";
            case "Array" -> "an array";
            case "Map" -> "a map";
            case "Object" -> "an object";
            default -> "a " + type + " value";
        };
    }

    static ScriptError constant(String name) {
        return new ScriptError("$" + name + " is a constant, so it cannot be changed");
    }
}
