package dev.tappet.api.io;

import dev.tappet.api.text.Collation;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds how a folder spells a name. Proving that a name is absent in every case means listing the folder, which would
 * make filling one quadratic, so the last large listing is kept for a moment. For one thread at a time.
 */
public final class Spellings {
    private static final int LARGE = 200;
    // A listing is kept for this many times as long as it took, which bounds the share of time spent listing.
    private static final int KEPT_FOR = 10;

    private @Nullable Listing kept;

    /** The entry of {@code folder} with this name, or else with it in another case, or else the name as spelled. */
    public Path find(Path folder, String name) {
        Path exact = folder.resolve(name);
        if (ScriptPaths.exists(exact)) {
            return exact;
        }
        Listing listing = kept;
        if (listing == null || !listing.isCurrentFor(folder)) {
            listing = new Listing(folder);
            kept = listing.names.size() >= LARGE ? listing : kept;
        }
        String other = listing.names.get(Collation.folded(name));
        if (other != null && ScriptPaths.exists(folder.resolve(other))) {
            return folder.resolve(other);
        }
        // The caller may be about to create it.
        listing.names.put(Collation.folded(name), name);
        listing.lastAbsent = exact;
        return exact;
    }

    private static final class Listing {
        private final Path folder;
        private final Map<String, String> names = new HashMap<>();
        private final long expiry;
        private long modified;
        private @Nullable Path lastAbsent;

        Listing(Path folder) {
            long start = System.nanoTime();
            File directory = folder.toFile();
            this.folder = folder;
            this.modified = directory.lastModified();
            String[] entries = directory.list();
            for (String entry : entries == null ? new String[0] : entries) {
                // Of several spellings the lowest wins, so that the choice does not depend on the file system.
                String key = Collation.folded(entry);
                String rival = names.put(key, entry);
                if (rival != null && rival.compareTo(entry) < 0) {
                    names.put(key, rival);
                }
            }
            long end = System.nanoTime();
            this.expiry = end + KEPT_FOR * (end - start);
        }

        /** The folder must be unchanged, or changed as expected: by creating the name that was last asked for. */
        boolean isCurrentFor(Path wanted) {
            if (!folder.equals(wanted) || System.nanoTime() - expiry > 0) {
                return false;
            }
            long before = modified;
            modified = folder.toFile().lastModified();
            boolean current = modified == before || (lastAbsent != null && ScriptPaths.exists(lastAbsent));
            modified = current ? modified : before;
            lastAbsent = null;
            return current;
        }
    }
}
