package dev.tappet.api.runtime;

import java.util.Locale;

/** A fault that {@link ScriptEngine#check} found. Lines and columns count from 1. */
public record Diagnostic(Severity severity, String file, int line, int column, String message) {
    /** An error would stop the script if it were reached; a warning is valid code that rarely does what was meant. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The same fault, where it need not stop anything. */
    public Diagnostic asWarning() {
        return new Diagnostic(Severity.WARNING, file, line, column, message);
    }

    /** {@code FILE:LINE:COLUMN: error: MESSAGE}. */
    @Override
    public String toString() {
        return file + ":" + line + ":" + column + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    }
}
