package dev.tappet.api.tool;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A line of code. In a dialect it is the user's own line, and a continued statement has its first. */
public record ScriptLine(Source source, int number) {
    /**
     * A file of code.
     *
     * @param name what messages call it
     * @param file its real path, or {@code null} if it came from a plugin or was typed
     */
    public record Source(String name, @Nullable Path file, String text) {}
}
