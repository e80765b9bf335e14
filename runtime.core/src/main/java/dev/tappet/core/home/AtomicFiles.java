package dev.tappet.core.home;

import dev.tappet.api.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Replaces files so that a crash at any moment leaves the old content or the new.
 *
 * @deprecated Use {@link AtomicFile}.
 */
@Deprecated
public final class AtomicFiles {
    private AtomicFiles() {}

    public static void write(Path file, byte[] content) throws IOException {
        AtomicFile.write(file, out -> out.write(content));
    }

    /** Gives a finished draft its name, once its content is on the disk. */
    @SuppressWarnings("InlineMeSuggester") // The annotation that it wants is no dependency.
    public static void move(Path draft, Path file) throws IOException {
        AtomicFile.commit(draft, file);
    }
}
