package dev.tappet.api.command;

import org.jspecify.annotations.Nullable;

/** A failure to tell the user about: the message names its cause and, where there is one, the next step. */
public class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CommandException(String message) {
        super(message);
    }

    /** With the Java cause too, which only {@code --debug} shows. */
    public CommandException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
