package dev.tappet.plugin.files;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that FileFindFirstFile found, and how many of them the script has taken. */
final class FolderSearch {
    private final List<Path> found;
    private int taken;

    FolderSearch(List<Path> found) {
        this.found = found;
    }

    @Nullable
    Path next() {
        return taken < found.size() ? found.get(taken++) : null;
    }
}
