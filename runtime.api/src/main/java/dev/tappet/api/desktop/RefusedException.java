package dev.tappet.api.desktop;

import dev.tappet.api.ScriptError;

/** The desktop or the application cannot do what was asked. Unless a plugin catches it, it ends the script. */
public final class RefusedException extends ScriptError {
    private static final long serialVersionUID = 1L;

    public RefusedException(String message) {
        super(message);
    }
}
