package dev.tappet.lang.runtime;

/** Compiled code as a dynamic call reaches it. Each generated class extends this. */
public abstract class Code {
    /** For generated classes. */
    protected Code() {}

    /** Runs it with values, and with a {@link Cell} for each {@code ByRef} parameter, in a count that it accepts. */
    public abstract Object invoke(Object[] arguments);
}
