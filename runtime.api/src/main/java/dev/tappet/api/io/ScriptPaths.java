package dev.tappet.api.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds the file that a path written for Windows means. */
public final class ScriptPaths {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    private ScriptPaths() {}

    /**
     * Resolves {@code path} against {@code directory}. Both slashes separate, {@code ..} is resolved as text, and each
     * part that does not exist as spelled is matched ignoring case.
     *
     * @return an absolute path, which need not exist, or {@code null} if the text cannot name a file
     */
    public static @Nullable Path resolve(Path directory, String path) {
        if (path.isEmpty()) {
            return null;
        }
        try {
            Path spelled = directory
                    .resolve(WINDOWS ? path : path.replace('\\', '/'))
                    .toAbsolutePath()
                    .normalize();
            return WINDOWS ? spelled : matchCase(spelled);
        } catch (InvalidPathException e) {
            return null;
        }
    }

    private static Path matchCase(Path spelled) {
        Path parent = spelled.getParent();
        if (parent == null || Files.exists(spelled, LinkOption.NOFOLLOW_LINKS)) {
            return spelled;
        }
        Path folder = matchCase(parent);
        Path exact = folder.resolve(spelled.getFileName());
        if (!folder.equals(parent) && Files.exists(exact, LinkOption.NOFOLLOW_LINKS)) {
            return exact;
        }
        String name = spelled.getFileName().toString();
        Path found = null;
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                // Of several spellings the lowest wins, so that the choice does not depend on the file system.
                if (entry.getFileName().toString().equalsIgnoreCase(name)
                        && (found == null || entry.compareTo(found) < 0)) {
                    found = entry;
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // A folder that is missing or cannot be listed offers no other spelling.
            return exact;
        }
        return found == null ? exact : found;
    }
}
