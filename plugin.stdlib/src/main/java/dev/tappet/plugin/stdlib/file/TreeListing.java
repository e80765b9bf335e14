package dev.tappet.plugin.stdlib.file;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** One walk for _FileListToArrayRec. */
final class TreeListing {
    static final int FILES = 1;
    static final int FOLDERS = 2;
    static final int NO_HIDDEN = 4;
    static final int NO_SYSTEM = 8;
    static final int NO_LINKS = 16;

    /** What was found. Its {@code folder} is relative to the start, and is empty or ends in a backslash. */
    record Entry(String folder, String name, boolean isFolder) {
        String path() {
            return folder + name;
        }
    }

    private record Pending(Path path, String prefix, int depth) {}

    private final ScriptContext context;
    private final Masks included;
    private final Masks excluded;
    private final Masks excludedFolders;
    private final int kinds;
    private final int deepest;

    TreeListing(ScriptContext context, Masks included, Masks excluded, Masks excludedFolders, int kinds, int deepest) {
        this.context = context;
        this.included = included;
        this.excluded = excluded;
        this.excludedFolders = excludedFolders;
        this.kinds = kinds;
        this.deepest = deepest;
    }

    /** In AutoIt's order: a folder's entries by name, then its subfolders from last to first. */
    List<Entry> walk(Path root) {
        List<Entry> found = new ArrayList<>();
        Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(root, "", 0)));
        while (!pending.isEmpty()) {
            context.checkStopped();
            Pending folder = pending.pop();
            for (Path path : entries(folder.path())) {
                Entry entry = new Entry(folder.prefix(), path.getFileName().toString(), Files.isDirectory(path));
                if (isOmitted(path) || (entry.isFolder() && isPruned(entry.name()))) {
                    continue;
                }
                if (isWanted(entry)) {
                    found.add(entry);
                }
                if (entry.isFolder() && folder.depth() < deepest && !leadsBack(path, root)) {
                    pending.push(new Pending(path, entry.path() + "\\", folder.depth() + 1));
                }
            }
        }
        return found;
    }

    private boolean isPruned(String name) {
        return deepest > 0 && ((kinds & FOLDERS) != 0 ? excluded : excludedFolders).match(name);
    }

    private boolean isWanted(Entry entry) {
        if ((kinds & (entry.isFolder() ? FILES : FOLDERS)) != 0) {
            return false;
        }
        // When both kinds are listed from a whole tree, the masks are for the files alone.
        return (entry.isFolder() && deepest > 0 && (kinds & FOLDERS) == 0)
                || (included.match(entry.name()) && !excluded.match(entry.name()));
    }

    private boolean isOmitted(Path path) {
        if ((kinds & NO_LINKS) != 0 && Files.isSymbolicLink(path)) {
            return true;
        } else if ((kinds & (NO_HIDDEN | NO_SYSTEM)) == 0) {
            return false;
        }
        String attributes = Values.toText(context.call("FileGetAttrib", path.toString()));
        return ((kinds & NO_HIDDEN) != 0 && attributes.contains("H"))
                || ((kinds & NO_SYSTEM) != 0 && attributes.contains("S"));
    }

    /** Whether a link points to a folder that the walk is already inside, which would never end. */
    private static boolean leadsBack(Path path, Path root) {
        if (!Files.isSymbolicLink(path)) {
            return false;
        }
        try {
            Path target = path.toRealPath();
            for (Path above = path.getParent(); above != null && above.startsWith(root); above = above.getParent()) {
                if (above.toRealPath().startsWith(target)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    private static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            // The order of an NTFS folder, which scripts have come to expect.
            return entries.map(path -> Map.entry(path.getFileName().toString().toUpperCase(Locale.ROOT), path))
                    .sorted(Map.Entry.comparingByKey())
                    .map(Map.Entry::getValue)
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            // As in AutoIt, a folder that cannot be read counts as empty.
            return List.of();
        }
    }
}
