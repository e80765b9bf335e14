package dev.tappet.plugin.ftp;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A failure with the code that WinINet gives for it. */
final class Failure extends IOException {
    static final int NOT_FOUND = 2;
    static final int ACCESS_DENIED = 5;
    static final int BAD_HANDLE = 6;
    static final int NO_MORE_FILES = 18;
    static final int EXISTS = 80;
    static final int BAD_ARGUMENT = 87;
    static final int TIMEOUT = 12002;
    static final int REFUSED = 12003;
    static final int UNKNOWN_HOST = 12007;
    static final int LOGIN = 12015;
    static final int CANNOT_CONNECT = 12029;
    static final int BROKEN = 12031;
    static final int BUSY = 12110;

    private static final long serialVersionUID = 1L;

    private final int code;

    Failure(int code) {
        this.code = code;
    }

    static int codeOf(IOException failure) {
        if (failure instanceof Failure known) {
            return known.code;
        } else if (failure instanceof FileSystemException || failure instanceof FileNotFoundException) {
            return failure instanceof NoSuchFileException ? NOT_FOUND : ACCESS_DENIED;
        } else if (failure instanceof UnknownHostException) {
            return UNKNOWN_HOST;
        } else if (failure instanceof SocketTimeoutException) {
            return TIMEOUT;
        }
        return failure instanceof ConnectException ? CANNOT_CONNECT : BROKEN;
    }
}
