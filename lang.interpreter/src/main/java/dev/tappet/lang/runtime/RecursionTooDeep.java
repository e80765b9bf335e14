package dev.tappet.lang.runtime;

import dev.tappet.api.ScriptError;

/** The one fatal error that {@code Execute} does not skip line by line, since that could take for ever. */
public final class RecursionTooDeep extends ScriptError {
    private static final long serialVersionUID = 1L;

    public RecursionTooDeep() {
        super(
                "recursion is too deep: calls nest at most " + RunCore.DEEPEST_CALL + " levels",
                "check that the recursion has a case that ends it");
    }
}
