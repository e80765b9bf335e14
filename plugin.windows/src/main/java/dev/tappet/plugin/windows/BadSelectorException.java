package dev.tappet.plugin.windows;

/** A title or a control description that makes no sense. */
final class BadSelectorException extends RuntimeException {
    static final int UNKNOWN_PROPERTY = 1;
    static final int BAD_PATTERN = 2;

    private static final long serialVersionUID = 1L;

    private final int error;

    BadSelectorException(int error, String message) {
        super(message);
        this.error = error;
    }

    /** What {@code @error} becomes. */
    int error() {
        return error;
    }
}
