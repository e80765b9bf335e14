package dev.tappet.plugin.jobs.model;

import dev.tappet.api.command.CommandException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;

/** Puts I/O failures into words, since Java's message is often no more than a path. */
public final class Problems {
    private Problems() {}

    public static CommandException cannot(String action, Exception failure) {
        Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
        String reason = cause instanceof NoSuchFileException
                ? "no such file or folder"
                : cause instanceof AccessDeniedException
                        ? "permission denied"
                        : cause instanceof FileSystemLoopException loop
                                ? loop.getFile() + " links to a folder above it"
                                : failure.getMessage();
        return new CommandException("cannot " + action + ": " + reason, failure);
    }
}
