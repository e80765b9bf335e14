package dev.tappet.api.value;

import org.osgi.annotation.versioning.ProviderType;

/** A function as a value. It belongs to one run, and is called on that script's thread only. */
@ProviderType
public interface ScriptFunction {
    /** The name in upper case, as {@code FuncName} gives it. */
    String name();

    /** Whether it is a built-in, rather than defined by the script or by an include. */
    boolean isBuiltIn();

    /** Whether it can be called with this many arguments. */
    boolean accepts(int argumentCount);

    /** Calls it, leaving its {@code @error} in the context. An argument is a value or a {@link Reference}. */
    Object call(Object... arguments);
}
