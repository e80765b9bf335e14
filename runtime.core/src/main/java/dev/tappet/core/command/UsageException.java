package dev.tappet.core.command;

import dev.tappet.api.command.CommandException;

/** The arguments make no sense, so the exit code is {@link Command#USAGE}. */
public final class UsageException extends CommandException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
