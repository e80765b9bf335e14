package dev.tappet.plugin.sqlite;

/** SQLite's result codes. */
final class Codes {
    static final int OK = 0;
    static final int ERROR = 1;
    static final int ABORT = 4;
    static final int BUSY = 5;
    static final int CANNOT_OPEN = 14;
    static final int MISUSE = 21;
    static final int ROW = 100;
    static final int DONE = 101;

    private Codes() {}
}
