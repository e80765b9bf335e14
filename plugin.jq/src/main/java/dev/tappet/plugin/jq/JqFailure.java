package dev.tappet.plugin.jq;

/** What jq would print to its error stream, and the status that it would exit with. */
final class JqFailure extends Exception {
    static final int USAGE = 2;
    static final int BAD_FILTER = 3;
    static final int AT_RUN_TIME = 5;

    private static final long serialVersionUID = 1L;

    private final int status;

    JqFailure(int status, String message) {
        super(message);
        this.status = status;
    }

    int status() {
        return status;
    }
}
