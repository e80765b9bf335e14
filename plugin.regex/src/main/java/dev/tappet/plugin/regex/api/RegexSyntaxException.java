package dev.tappet.plugin.regex.api;

/** A pattern is not valid. The message says why. */
public final class RegexSyntaxException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int offset;

    public RegexSyntaxException(String message, int offset) {
        super(message);
        this.offset = offset;
    }

    /** Where in the pattern PCRE reports the fault, counted from 0. */
    public int offset() {
        return offset;
    }
}
