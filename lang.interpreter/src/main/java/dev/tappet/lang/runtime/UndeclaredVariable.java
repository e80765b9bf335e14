package dev.tappet.lang.runtime;

import dev.tappet.api.ScriptError;

/** A variable was used before it existed. Whoever reports it looks for a hint, which is too slow to do here. */
public final class UndeclaredVariable extends ScriptError {
    private static final long serialVersionUID = 1L;

    private final String name;

    UndeclaredVariable(String name) {
        super("$" + name + " is used without being declared");
        this.name = name;
    }

    public String name() {
        return name;
    }
}
