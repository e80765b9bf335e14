package dev.tappet.api;

import org.jspecify.annotations.Nullable;

/**
 * A fatal error: it ends the script with exit code 1. The engine adds the place and the call stack, so the message says
 * only what is wrong, in the script author's terms. A failure that scripts should handle sets {@code @error} instead.
 */
public class ScriptError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String hint;

    public ScriptError(String message) {
        this(message, null, null);
    }

    /** With a hint, which names the next step. */
    public ScriptError(String message, @Nullable String hint) {
        this(message, hint, null);
    }

    /** With the Java cause too, which only {@code --debug} shows. */
    public ScriptError(String message, @Nullable String hint, @Nullable Throwable cause) {
        super(message, cause);
        this.hint = hint;
    }

    public @Nullable String hint() {
        return hint;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
