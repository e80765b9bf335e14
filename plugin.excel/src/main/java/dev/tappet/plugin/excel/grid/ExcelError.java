package dev.tappet.plugin.excel.grid;

import org.jspecify.annotations.Nullable;

/** A failure that the script sees as a COM error of the member that it used. */
public final class ExcelError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ExcelError(String message) {
        super(message);
    }

    public ExcelError(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
