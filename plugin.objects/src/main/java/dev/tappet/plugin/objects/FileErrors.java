package dev.tappet.plugin.objects;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectError;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The errors of the Scripting file classes, with Visual Basic's codes. */
final class FileErrors {
    static final int BAD_NAME = 0x800A0034;
    static final int FILE_NOT_FOUND = 0x800A0035;
    static final int BAD_MODE = 0x800A0036;
    static final int EXISTS = 0x800A003A;
    static final int PAST_END = 0x800A003E;
    static final int DENIED = 0x800A0046;
    static final int PATH_NOT_FOUND = 0x800A004C;

    private FileErrors() {}

    static ObjectError of(Invocation call, IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return call.failed(PATH_NOT_FOUND, "there is no " + failure.getMessage());
        } else if (failure instanceof FileAlreadyExistsException) {
            return call.failed(EXISTS, failure.getMessage() + " exists already");
        }
        return call.failed(DENIED, "cannot use " + failure.getMessage());
    }

    /** The file that an argument names. */
    static Path path(Invocation call, int index) {
        Path path = call.context().resolve(call.text(index));
        if (path == null) {
            throw call.failed(BAD_NAME, '"' + call.text(index) + "\" cannot name a file");
        }
        return path;
    }
}
