package dev.tappet.console;

import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Where the console reads and writes: a terminal, or a pair of pipes. */
interface Screen extends AutoCloseable {
    /** What a line is to be. */
    enum Prompt {
        COMMAND,
        CODE,
        MORE_CODE
    }

    /** The user pressed Ctrl+C instead of finishing a line. */
    final class Cancelled extends Exception {
        private static final long serialVersionUID = 1L;
    }

    boolean isInteractive();

    /** The next line, or {@code null} at the end. */
    @Nullable
    String readLine(Prompt prompt) throws Cancelled;

    /** Standard input for a script in the foreground, to be closed when that ends. */
    InputStream input();

    /** From any thread: shows whole lines of output without disturbing what is being typed. */
    void show(String lines);

    /** As {@link #show}, for errors. */
    void showError(String lines);

    /** Names whom to tell of Ctrl+C while no line is being read, if the screen hears it before the process does. */
    void onInterrupt(Runnable handler);

    @Override
    void close();
}
