package dev.tappet.plugin.stdlib.crypt;

import dev.tappet.api.ScriptContext;

/** A failure that scripts see as {@code @error}, with Windows' code for it in {@code @extended}. */
final class CryptFailure extends Exception {
    static final int BAD_DATA = 0x80090005;
    static final int BAD_ALGORITHM = 0x80090008;
    static final int BAD_HANDLE = 87;
    private static final long serialVersionUID = 1L;

    private final int error;
    private final int windowsCode;

    CryptFailure(int error, int windowsCode) {
        super(null, null, false, false);
        this.error = error;
        this.windowsCode = windowsCode;
    }

    /** The same failure as a step of a function that adds {@code offset} to its errors. */
    CryptFailure within(int offset) {
        return new CryptFailure(error + offset, windowsCode);
    }

    <T> T report(ScriptContext context, T result) {
        return context.fail(error, windowsCode, result);
    }
}
