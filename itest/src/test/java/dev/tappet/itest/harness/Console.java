package dev.tappet.itest.harness;

/** {@code tappet console} on pipes: a container that a test can talk to, one command at a time. */
public final class Console {
    private final Running process;
    private int marks;

    public Console(Tappet tappet) {
        process = tappet.start("console");
    }

    public Running process() {
        return process;
    }

    /** Runs a command, and returns all that the console printed meanwhile: first its output, then its errors. */
    public String run(String command) {
        int outBefore = process.out().length();
        int errBefore = process.err().length();
        String mark = "<" + ++marks + ">";
        process.type(command + "\neval ConsoleWriteError('" + mark + "') ? '" + mark + "' : ''\n");
        process.awaitOutput(mark + "\n").awaitError(mark);
        return process.out().substring(outBefore).replace(mark + "\n", "")
                + process.err().substring(errBefore).replace(mark, "");
    }
}
