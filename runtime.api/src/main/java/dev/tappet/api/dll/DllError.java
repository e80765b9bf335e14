package dev.tappet.api.dll;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Fails a function of a {@link Dll}. Its code is what {@code GetLastError} then gives. */
public final class DllError extends RuntimeException {
    public static final int FILE_NOT_FOUND = 2,
            PATH_NOT_FOUND = 3,
            ACCESS_DENIED = 5,
            INVALID_HANDLE = 6,
            NOT_ENOUGH_MEMORY = 8,
            NO_MORE_FILES = 18,
            GENERAL_FAILURE = 31,
            NOT_SUPPORTED = 50,
            INVALID_PARAMETER = 87,
            BROKEN_PIPE = 109,
            NOT_IMPLEMENTED = 120,
            INSUFFICIENT_BUFFER = 122,
            INVALID_NAME = 123,
            DIRECTORY_NOT_EMPTY = 145,
            ALREADY_EXISTS = 183,
            MORE_DATA = 234,
            NO_ACCESS = 998,
            INVALID_WINDOW = 1400;

    private static final long serialVersionUID = 1L;

    private final int code;

    public DllError(int code) {
        this(code, null);
    }

    /** With a {@code warning}, the script's user is told that, after the function's name. */
    public DllError(int code, @Nullable String warning) {
        super(warning, null, false, false);
        this.code = code;
    }

    /** For a request that Windows would grant, such as {@code "the action 0x14"}. */
    public static DllError unsupported(String request) {
        return new DllError(NOT_SUPPORTED, request + " is not supported here");
    }

    /** Fails with a code unless something holds. */
    public static void check(boolean holds, int code) {
        if (!holds) {
            throw new DllError(code);
        }
    }

    /** The value, unless it is {@code null}. */
    public static <T> T require(@Nullable T value, int code) {
        if (value == null) {
            throw new DllError(code);
        }
        return value;
    }

    /** Windows's code for what went wrong with a file. */
    public static int codeOf(IOException cause) {
        if (cause instanceof NoSuchFileException missing) {
            Path folder = Path.of(String.valueOf(missing.getFile())).getParent();
            return folder == null || Files.isDirectory(folder) ? FILE_NOT_FOUND : PATH_NOT_FOUND;
        } else if (cause instanceof FileAlreadyExistsException) {
            return ALREADY_EXISTS;
        } else if (cause instanceof DirectoryNotEmptyException) {
            return DIRECTORY_NOT_EMPTY;
        } else if (cause instanceof NotDirectoryException) {
            return PATH_NOT_FOUND;
        }
        return cause instanceof FileSystemException ? ACCESS_DENIED : GENERAL_FAILURE;
    }

    public int code() {
        return code;
    }
}
