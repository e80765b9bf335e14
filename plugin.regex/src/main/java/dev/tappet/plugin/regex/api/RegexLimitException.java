package dev.tappet.plugin.regex.api;

/** A search was given up, so it is unknown whether there is a match. The message names the limit. */
public final class RegexLimitException extends Exception {
    private static final long serialVersionUID = 1L;

    public RegexLimitException(String message) {
        super(message);
    }
}
