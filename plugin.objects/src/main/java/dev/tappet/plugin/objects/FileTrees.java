package dev.tappet.plugin.objects;

import dev.tappet.api.io.AtomicFile;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Copies, moves, deletes and measures a file or a whole folder. No symbolic link is followed. */
final class FileTrees {
    private FileTrees() {}

    /** In the order of their names. */
    static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    static void copy(Path source, Path target, boolean overwrite) throws IOException {
        refuseIntoItself(source, target);
        if (!isFolder(source)) {
            copyFile(source, target, overwrite);
            return;
        }
        if (!Files.isDirectory(target)) {
            Files.createDirectory(target);
        }
        for (Path child : children(source)) {
            copy(child, target.resolve(child.getFileName()), overwrite);
        }
    }

    static void move(Path source, Path target) throws IOException {
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileAlreadyExistsException(target.toString());
        }
        refuseIntoItself(source, target);
        if (!isFolder(source)) {
            AtomicFile.move(source, target);
        } else if (!AtomicFile.rename(source, target)) {
            copy(source, target, false);
            delete(source, true);
        }
    }

    static void delete(Path path, boolean evenReadOnly) throws IOException {
        if (isFolder(path)) {
            for (Path child : children(path)) {
                delete(child, evenReadOnly);
            }
        } else if (!evenReadOnly && !Files.isSymbolicLink(path) && !Files.isWritable(path)) {
            throw new IOException(path + ", which is read-only");
        }
        Files.delete(path);
    }

    static long size(Path path) throws IOException {
        if (!isFolder(path)) {
            return Files.isRegularFile(path) ? Files.size(path) : 0;
        }
        long size = 0;
        for (Path child : children(path)) {
            size += size(child);
        }
        return size;
    }

    private static void copyFile(Path source, Path target, boolean overwrite) throws IOException {
        if (Files.isDirectory(target)) {
            throw new IOException(target + ", which is a folder");
        } else if (!overwrite || !Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            Files.copy(source, target, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
            return;
        } else if (Files.exists(source) && Files.exists(target) && Files.isSameFile(source, target)) {
            // A link that replaced the file to which it points would lose it.
            return;
        } else if (Files.exists(target) && AtomicFile.isReadOnly(target)) {
            throw new IOException(target + ", which is read-only");
        }
        AtomicFile.copy(source, target, LinkOption.NOFOLLOW_LINKS);
    }

    private static boolean isFolder(Path path) {
        return Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
    }

    private static void refuseIntoItself(Path source, Path target) throws IOException {
        Path existing = target;
        while (existing != null && !Files.exists(existing)) {
            existing = existing.getParent();
        }
        if (isFolder(source) && existing != null && existing.toRealPath().startsWith(source.toRealPath())) {
            throw new IOException(target + ", which lies within " + source);
        }
    }
}
