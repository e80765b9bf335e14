package dev.tappet.plugin.files;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;

/** Gives a file new content in one step, so that a reader, a full disk or a crash never leaves it half written. */
final class Replacement {
    private Replacement() {}

    /** Writes {@code content} to a file, keeping its permissions, owner, attributes and the links to it. */
    static void write(Path path, byte[] content) throws IOException {
        Attributes.requireWritable(path);
        if (!Files.exists(path)) {
            Files.write(path, content);
            return;
        }
        Path real = path.toRealPath();
        if (!Files.isWritable(real)) {
            throw new AccessDeniedException(path.toString());
        } else if (!Files.isRegularFile(real) || !Files.isWritable(Places.parentOf(real)) || hasOtherNames(real)) {
            Files.write(real, content);
            return;
        }
        Path draft = draftBeside(real);
        try {
            // Copying is Java's one way to carry over every kind of attribute.
            Files.copy(real, draft, StandardCopyOption.COPY_ATTRIBUTES);
            if (!ownerOf(draft).equals(ownerOf(real))) {
                // Only root can give a file away, and a new owner could lock the old one out.
                Files.write(real, content);
                return;
            }
            try (RandomAccessFile file = new RandomAccessFile(draft.toFile(), "rw")) {
                file.write(content);
                file.setLength(content.length);
            }
            Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Copies a file, or with {@code NOFOLLOW_LINKS} a link, with its times and permissions. */
    static void copy(Path source, Path target, LinkOption... links) throws IOException {
        boolean replacing = Places.exists(target);
        Path draft = replacing ? draftBeside(target) : target;
        if (links.length == 0) {
            Files.copy(source, draft, StandardCopyOption.COPY_ATTRIBUTES);
        } else {
            Files.copy(source, draft, StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
        }
        if (replacing) {
            commit(draft, target);
        }
    }

    /** Moves a file or a link, to another file system if need be. */
    static void move(Path source, Path target) throws IOException {
        try {
            Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException e) {
            copy(source, target, LinkOption.NOFOLLOW_LINKS);
            Files.delete(source);
        }
    }

    /** Renames a finished draft over its target, or else deletes it. */
    static void commit(Path draft, Path target) throws IOException {
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    static Path draftBeside(Path target) {
        return target.resolveSibling(
                ".tappet-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    }

    /** Refuses to replace a read-only file, or what is no file at all: a folder, a device or a pipe. */
    static void requireReplaceable(Path target) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new FileAlreadyExistsException(target.toString());
        }
        Attributes.requireWritable(target);
    }

    private static boolean hasOtherNames(Path path) throws IOException {
        return !Places.WINDOWS && (int) Files.getAttribute(path, "unix:nlink") > 1;
    }

    /** The number is enough, and spares a search of the system's users for the name. */
    private static Object ownerOf(Path path) throws IOException {
        return Places.WINDOWS ? Files.getOwner(path) : Files.getAttribute(path, "unix:uid");
    }
}
