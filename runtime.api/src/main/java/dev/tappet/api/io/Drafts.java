package dev.tappet.api.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/** The hidden files that {@link AtomicFile} renames. Each has in its name the process that made it, and when. */
final class Drafts {
    static final int PATIENT = 100;
    static final int HASTY = 3;

    private static final String PREFIX = ".tappet-";
    private static final String SUFFIX = ".part";
    private static final long PAUSE_NANOSECONDS = 20_000_000;
    private static final long SWEEP_MILLISECONDS = 2000;
    private static final long DAY_MILLISECONDS = 86_400_000;
    private static final int FOLDERS_REMEMBERED = 256;
    /** When each folder is next to be swept. Listing it for every change would make many changes quadratic. */
    private static final Map<Path, Long> DUE = new ConcurrentHashMap<>();

    private Drafts() {}

    /** A path for a new draft. Those that killed processes have left in the same folder are removed. */
    static Path beside(Path target) {
        long now = System.currentTimeMillis();
        Path folder = target.toAbsolutePath().resolveSibling("");
        if (now >= DUE.getOrDefault(folder, 0L)) {
            if (DUE.size() >= FOLDERS_REMEMBERED) {
                DUE.clear();
            }
            DUE.put(folder, now + SWEEP_MILLISECONDS);
            sweep(folder.toFile(), now);
        }
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        return target.resolveSibling(PREFIX + ProcessHandle.current().pid() + "-" + now + "-" + unique + SUFFIX);
    }

    static void commit(Path draft, Path target, int mostTries) throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (FileSystemException e) {
                // Windows refuses for as long as another program, such as a virus scanner, is reading either file.
                if (AtomicFile.isPosix(target) || tries == mostTries) {
                    throw e;
                }
                LockSupport.parkNanos(PAUSE_NANOSECONDS);
            }
        }
    }

    private static void sweep(File folder, long now) {
        for (String name : Objects.requireNonNullElse(folder.list(), new String[0])) {
            if (name.startsWith(PREFIX) && name.endsWith(SUFFIX) && isAbandoned(name.split("-", -1), now)) {
                // Another user's may not be ours to delete, which is no reason to fail.
                new File(folder, name).delete();
            }
        }
    }

    /** After a day its process id may be another's. */
    private static boolean isAbandoned(String[] parts, long now) {
        try {
            return parts.length == 4
                    && (now - Long.parseLong(parts[2]) > DAY_MILLISECONDS
                            || ProcessHandle.of(Long.parseLong(parts[1])).isEmpty());
        } catch (NumberFormatException e) {
            return false;
        }
    }
}
