package dev.tappet.core.home;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;

/** Replaces files so that a crash at any moment leaves the old content or the new. */
public final class AtomicFiles {
    private static final int TRIES = 100;
    private static final long PAUSE_NANOSECONDS = 20_000_000;

    private AtomicFiles() {}

    public static void write(Path file, byte[] content) throws IOException {
        Path draft =
                file.resolveSibling("." + file.getFileName() + "." + Long.toHexString(System.nanoTime()) + ".part");
        try {
            Files.write(draft, content, StandardOpenOption.CREATE_NEW);
            move(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Gives a finished draft its name, once its content is on the disk. */
    public static void move(Path draft, Path file) throws IOException {
        try (FileChannel content = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            content.force(true);
        }
        for (int tries = 1; ; tries++) {
            try {
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (FileSystemException e) {
                // Windows refuses for as long as another container, or a virus scanner, is reading either file.
                if (File.separatorChar != '\\' || tries == TRIES) {
                    throw e;
                }
                LockSupport.parkNanos(PAUSE_NANOSECONDS);
            }
        }
    }
}
