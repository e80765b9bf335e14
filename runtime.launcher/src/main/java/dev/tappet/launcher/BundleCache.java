package dev.tappet.launcher;

import dev.tappet.launcher.spi.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * The folder that Felix keeps for one process. Its owner locks a file beside it before making it, so a folder whose lock
 * is free was left by a process that was killed.
 */
final class BundleCache {
    private static final String PREFIX = "tappet-felix-";
    private static final String LOCK = ".lock";

    private final Path folder;
    private final FileChannel lock;

    private BundleCache(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** Makes a cache in the home, or among the temporary files if the home cannot be written. */
    static BundleCache create(Path home) throws IOException {
        try {
            Path parent = home.resolve("cache");
            return createIn(Files.isDirectory(parent) ? parent : Files.createDirectories(parent));
        } catch (IOException inHome) {
            Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
            try {
                return createIn(temporary);
            } catch (IOException e) {
                throw new IOException("cannot write to " + home + " or " + temporary + "; set TAPPET_HOME", e);
            }
        }
    }

    Path folder() {
        return folder;
    }

    void delete() throws IOException {
        Folders.delete(folder);
        lock.close();
        Files.deleteIfExists(lockOf(folder));
    }

    private static BundleCache createIn(Path parent) throws IOException {
        deleteAbandoned(parent);
        while (true) {
            Path folder = parent.resolve(PREFIX + Long.toHexString(System.nanoTime()));
            FileChannel lock;
            try {
                lock = FileChannel.open(lockOf(folder), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            } catch (FileAlreadyExistsException e) {
                // Another process read the clock at the same moment.
                continue;
            }
            lock.lock();
            Folders.createPrivate(folder);
            return new BundleCache(folder, lock);
        }
    }

    private static void deleteAbandoned(Path parent) {
        for (Path folder : Folders.list(parent, "")) {
            if (folder.getFileName().toString().startsWith(PREFIX)
                    && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                try (FileChannel lock =
                        FileChannel.open(lockOf(folder), StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
                    if (lock.tryLock() != null && isOwn(folder)) {
                        new BundleCache(folder, lock).delete();
                    }
                } catch (IOException e) {
                    // It is another user's, or another process has just deleted it.
                }
            }
        }
    }

    /** Windows gives each user a temporary folder, and an administrator's files to the group. */
    private static boolean isOwn(Path folder) throws IOException {
        return File.separatorChar == '\\'
                || Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS)
                        .equals(folder.getFileSystem()
                                .getUserPrincipalLookupService()
                                .lookupPrincipalByName(System.getProperty("user.name")));
    }

    private static Path lockOf(Path folder) {
        return folder.resolveSibling(folder.getFileName() + LOCK);
    }
}
