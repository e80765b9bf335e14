package dev.tappet.api.desktop;

import dev.tappet.api.ScriptError;

/** There is no desktop to work with, or no longer. Unless a plugin catches it, it ends the script. */
public final class NoDesktopException extends ScriptError {
    private static final long serialVersionUID = 1L;

    public NoDesktopException(String message, String hint) {
        super(message, hint);
    }

    /** The message and the hint on one line. */
    public String explanation() {
        return getMessage() + "; " + hint();
    }
}
