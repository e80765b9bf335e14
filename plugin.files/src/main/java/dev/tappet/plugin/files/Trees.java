package dev.tappet.plugin.files;

import dev.tappet.api.ScriptContext;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Lists and deletes folders. A symbolic link inside one is an entry like a file, and is never followed. */
final class Trees {
    private Trees() {}

    /** A folder's entries, in the order of NTFS: by their names in capitals. */
    static List<Path> entries(Path folder) throws IOException {
        Map<String, Path> sorted = new TreeMap<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = Places.nameOf(entry);
                // Names that are not valid text can read alike, so the count keeps them apart.
                sorted.put(name.toUpperCase(Locale.ROOT) + '\0' + name + '\0' + sorted.size(), entry);
            }
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        return new ArrayList<>(sorted.values());
    }

    /** Everything within a folder, each folder before what it holds. */
    static List<Path> descendants(ScriptContext context, Path folder) throws IOException {
        List<Path> all = entries(folder);
        for (int i = 0; i < all.size(); i++) {
            context.checkStopped();
            if (isRealFolder(all.get(i))) {
                all.addAll(entries(all.get(i)));
            }
        }
        return all;
    }

    static boolean isRealFolder(Path path) {
        try {
            BasicFileAttributes found =
                    Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            // A Windows junction is both a folder and "other".
            return found.isDirectory() && !found.isOther();
        } catch (IOException e) {
            return false;
        }
    }

    /** Deletes a file, a link, or a folder with all that it holds. */
    static void delete(ScriptContext context, Path path) throws IOException {
        List<Path> all = isRealFolder(path) ? descendants(context, path) : new ArrayList<>();
        all.add(0, path);
        for (int i = all.size() - 1; i >= 0; i--) {
            context.checkStopped();
            if (Places.WINDOWS) {
                Files.setAttribute(all.get(i), "dos:readonly", false, LinkOption.NOFOLLOW_LINKS);
            }
            Files.deleteIfExists(all.get(i));
        }
    }

    /** Whether {@code path}, which need not exist, is {@code folder} or lies within it, through whatever links. */
    static boolean contains(Path folder, Path path) throws IOException {
        Path existing = path;
        while (!Files.exists(existing) && existing.getNameCount() > 0) {
            existing = Places.parentOf(existing);
        }
        return existing.toRealPath().startsWith(folder.toRealPath());
    }

    /** Creates a folder and its parents. Unlike Java 17's own method, it accepts a link to a folder. */
    static void create(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }
}
