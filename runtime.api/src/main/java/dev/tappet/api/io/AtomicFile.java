package dev.tappet.api.io;

import java.io.BufferedOutputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;

/**
 * Changes a file so that no crash or full disk leaves it half written. The new file is made beside the old one under a
 * hidden name, and then renamed. If a killed process leaves such a draft, a later change in that folder removes it.
 */
public final class AtomicFile {
    /** What writes the new file. It leaves the stream open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** What makes the new file or link, at a path where there is none yet. */
    public interface Maker {
        void make(Path draft) throws IOException;
    }

    private AtomicFile() {}

    /** Even for root, a file that nobody may write counts. */
    public static boolean isReadOnly(Path file) throws IOException {
        return !Files.isWritable(file)
                || (isPosix(file)
                        && !PosixFilePermissions.toString(Files.getPosixFilePermissions(file))
                                .contains("w"));
    }

    /**
     * Writes a new file, or replaces one and keeps its permissions. A link is followed. The content is on the disk before
     * it gets the name.
     *
     * @throws IOException also if the file is read-only, or is a folder, a device or a pipe
     */
    public static void write(Path file, Content content) throws IOException {
        write(file, content, false);
    }

    /**
     * As {@link #write}, for a script's output. On Windows a file that is open cannot be replaced, so the finished content
     * is then written in place, if whoever has it allows that.
     */
    public static void writeEvenIfOpen(Path file, Content content) throws IOException {
        write(file, content, true);
    }

    private static void write(Path file, Content content, boolean evenIfOpen) throws IOException {
        boolean replacing = Files.exists(file);
        Path real = replacing ? replaceable(file) : file;
        replace(real, evenIfOpen && replacing, draft -> {
            Files.createFile(draft);
            if (replacing && isPosix(real)) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(real));
            }
            fill(draft, content);
        });
    }

    /** As {@link #write}, for a file that only its owner can ever read. It takes the place of a link. */
    public static void writePrivate(Path file, Content content) throws IOException {
        replace(file, draft -> {
            createPrivate(draft);
            fill(draft, content);
        });
    }

    /** Makes an empty file that only its owner can read. */
    public static void createPrivate(Path file) throws IOException {
        if (isPosix(file)) {
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            return;
        }
        // Windows has lists in place of modes, and a new file inherits its folder's.
        AclFileAttributeView list = Files.getFileAttributeView(Files.createFile(file), AclFileAttributeView.class);
        if (list != null) {
            list.setAcl(List.of(AclEntry.newBuilder()
                    .setType(AclEntryType.ALLOW)
                    .setPrincipal(list.getOwner())
                    .setPermissions(AclEntryPermission.values())
                    .build()));
        }
    }

    /**
     * As {@link #write}, for a small file that is often edited. It keeps its owner and attributes too, and outside
     * Windows its hard links. It does not wait for the disk.
     * Where renaming would lose one of those, the file is changed in place, with a journal that
     * {@link #read} consults.
     */
    public static void update(Path file, byte[] content) throws IOException {
        if (!Files.exists(file)) {
            if (Files.isSymbolicLink(file)) {
                overwrite(file, content);
            } else {
                replace(file, draft -> overwrite(draft, content));
            }
            return;
        }
        Path real = replaceable(file);
        if (hasOtherNames(real) || !Files.isWritable(real.resolveSibling("")) || !replaceAlike(real, content)) {
            Journal.writeInPlace(real, content);
        }
        Journal.discard(real);
    }

    /** A file's content. If an {@link #update} in place was killed half way, it is what that was writing. */
    public static byte[] read(Path file) throws IOException {
        return Journal.completed(Files.isSymbolicLink(file) ? file.toRealPath() : file, Files.readAllBytes(file));
    }

    /**
     * Copies a file with its times and permissions. With {@code NOFOLLOW_LINKS}, a link is copied as a link. Without,
     * a target that is open is treated as by {@link #writeEvenIfOpen}.
     */
    public static void copy(Path source, Path target, LinkOption... links) throws IOException {
        CopyOption[] options = Arrays.copyOf(links, links.length + 1, CopyOption[].class);
        options[links.length] = StandardCopyOption.COPY_ATTRIBUTES;
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            replace(target, links.length == 0, draft -> Files.copy(source, draft, options));
        } else {
            Files.copy(source, target, options);
        }
    }

    /** Moves a file or a link, to another file system if need be. */
    public static void move(Path source, Path target) throws IOException {
        if (!rename(source, target)) {
            copy(source, target, LinkOption.NOFOLLOW_LINKS);
            Files.delete(source);
        }
    }

    /** Moves anything in one step, or returns false if the target is on another file system. */
    public static boolean rename(Path source, Path target) throws IOException {
        try {
            Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (AtomicMoveNotSupportedException e) {
            return false;
        }
    }

    /** Puts whatever {@code maker} makes in the place of a file or a link, which need not exist. */
    public static void replace(Path target, Maker maker) throws IOException {
        replace(target, false, maker);
    }

    private static void replace(Path target, boolean evenIfOpen, Maker maker) throws IOException {
        Path draft = Drafts.beside(target);
        try {
            maker.make(draft);
            if (!evenIfOpen || isPosix(target) || !replaceOrFill(draft, target)) {
                Drafts.commit(draft, target, Drafts.PATIENT);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Gives a file that the caller has finished its name, once its content is on the disk. */
    public static void commit(Path finished, Path target) throws IOException {
        try (FileOutputStream content = new FileOutputStream(finished.toFile(), true)) {
            content.getFD().sync();
        }
        Drafts.commit(finished, target, Drafts.PATIENT);
    }

    /** Returns false if the new file could not be like the old one, or take its place. */
    private static boolean replaceAlike(Path real, byte[] content) throws IOException {
        Path draft = Drafts.beside(real);
        try {
            // Copying is Java's one way to carry over every kind of attribute.
            Files.copy(real, draft, StandardCopyOption.COPY_ATTRIBUTES);
            if (!ownerOf(draft).equals(ownerOf(real))) {
                // Only root can give a file away, and a new owner could lock the old one out.
                return false;
            }
            overwrite(draft, content);
            try {
                Drafts.commit(draft, real, Drafts.HASTY);
                return true;
            } catch (FileSystemException e) {
                // On Windows another program has it open, or on Linux it is mounted into a container.
                return false;
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Returns false, with the target unchanged, if whoever has it open allows neither. */
    private static boolean replaceOrFill(Path draft, Path target) throws IOException {
        try {
            Drafts.commit(draft, target, Drafts.HASTY);
            return true;
        } catch (FileSystemException refused) {
            try (FileOutputStream out = new FileOutputStream(target.toFile())) {
                Files.copy(draft, out);
            } catch (FileNotFoundException e) {
                return false;
            }
            Files.setLastModifiedTime(target, Files.getLastModifiedTime(draft));
            return true;
        }
    }

    private static Path replaceable(Path file) throws IOException {
        Path real = file.toRealPath();
        if (!Files.isRegularFile(real) || isReadOnly(real)) {
            throw new IOException(Files.isRegularFile(real) ? "it is read-only" : "it is no ordinary file");
        }
        return real;
    }

    // Channels are avoided throughout, since the interrupt that stops a script would close them.
    private static void fill(Path draft, Content content) throws IOException {
        try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
            BufferedOutputStream buffered = new BufferedOutputStream(out, 1 << 16);
            content.writeTo(buffered);
            buffered.flush();
            out.getFD().sync();
        }
    }

    static void overwrite(Path file, byte[] content) throws IOException {
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.write(content);
            out.setLength(content.length);
        }
    }

    static boolean isPosix(Path file) {
        return Files.getFileAttributeView(file, PosixFileAttributeView.class) != null;
    }

    private static boolean hasOtherNames(Path file) throws IOException {
        return isPosix(file) && (int) Files.getAttribute(file, "unix:nlink") > 1;
    }

    /** The number is enough, and spares a search of the system's users for the name. */
    private static Object ownerOf(Path file) throws IOException {
        return isPosix(file) ? Files.getAttribute(file, "unix:uid") : Files.getOwner(file);
    }
}
