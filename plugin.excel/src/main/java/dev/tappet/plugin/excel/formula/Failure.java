package dev.tappet.plugin.excel.formula;

import dev.tappet.plugin.excel.grid.ErrorValue;

/** Ends a function, whose result is then this error value. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ErrorValue error;

    Failure(ErrorValue error) {
        super(null, null, false, false);
        this.error = error;
    }

    static void require(boolean condition, ErrorValue otherwise) {
        if (!condition) {
            throw new Failure(otherwise);
        }
    }

    ErrorValue error() {
        return error;
    }
}
