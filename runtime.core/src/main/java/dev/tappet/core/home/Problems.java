package dev.tappet.core.home;

import dev.tappet.api.command.CommandException;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Puts I/O failures into words, since Java's message is often no more than a path. */
public final class Problems {
    private Problems() {}

    /** For example {@code cannot read x.jar: permission denied}, given {@code read x.jar}. */
    public static CommandException cannot(String action, Exception failure) {
        return new CommandException("cannot " + action + ": " + reason(failure), failure);
    }

    private static String reason(Exception failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException denied) {
            return "permission denied for " + denied.getFile();
        }
        if (failure instanceof FileAlreadyExistsException existing) {
            return existing.getFile() + " is in the way";
        }
        if (failure instanceof UnknownHostException) {
            return "unknown host " + failure.getMessage();
        }
        String message = failure.getMessage();
        return message == null ? failure.getClass().getSimpleName() : message;
    }
}
