package dev.tappet.core.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Adds the name of each function that a script calls to the file {@code TAPPET_CALL_LOG}, to show what tests cover. */
final class CallLog {
    private static final @Nullable String FILE = System.getenv("TAPPET_CALL_LOG");

    private CallLog() {}

    /** A function is linked when a call of it first runs, so a call that is never reached is not noted. */
    static void note(String function) {
        if (FILE != null) {
            try {
                Files.writeString(Path.of(FILE), function + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            } catch (IOException e) {
                Plugins.warn("cannot write to TAPPET_CALL_LOG: " + e);
            }
        }
    }
}
