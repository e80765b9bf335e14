package dev.tappet.platform.freedesktop;

import java.net.URI;
import java.util.List;
import java.util.Optional;

/** Files on the clipboard. */
public final class CopiedFiles {
    public static final String TYPE = "text/uri-list";

    private CopiedFiles() {}

    /** Their paths, on a line each. Empty if the list names none. */
    public static Optional<String> pathsIn(String uris) {
        try {
            List<String> files = uris.lines()
                    .filter(line -> line.startsWith("file:/"))
                    .map(line -> URI.create(line).getPath())
                    .toList();
            return files.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", files));
        } catch (IllegalArgumentException e) {
            // The plain text will have to do.
            return Optional.empty();
        }
    }
}
