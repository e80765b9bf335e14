package dev.tappet.core.plugins;

import dev.tappet.launcher.spi.Folders;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows the folders that {@code plugin link} has named, and has each installed again when it has changed. */
public final class Links {
    private final Consumer<Path> reinstall;
    private final ReentrantLock busy = new ReentrantLock();
    private final Map<String, String> lastSeen = new HashMap<>();
    private final Map<String, String> lastTried = new HashMap<>();

    Links(Consumer<Path> reinstall) {
        this.reinstall = reinstall;
    }

    /** What to install for a folder: a Maven project's newest jar, which is {@code null} until it is built, or else itself. */
    public static @Nullable Path sourceOf(Path folder) {
        return !Files.exists(folder.resolve("pom.xml"))
                ? folder
                : Folders.list(folder.resolve("target"), ".jar").stream()
                        .filter(jar -> !jar.toString().matches(".*-(sources|javadoc|tests)\\.jar"))
                        .max(Comparator.comparingLong(jar -> jar.toFile().lastModified()))
                        .orElse(null);
    }

    /** A text that changes whenever what would be installed does. It is empty if there is nothing to install. */
    public static String fingerprint(Path folder) {
        Path source = sourceOf(folder);
        return source == null || !Files.exists(source) ? "" : Long.toHexString(hash(source));
    }

    /** With {@code patient}, it waits until a folder has looked the same twice, since a build may be under way. */
    void follow(Catalog catalog, boolean patient) {
        if (!busy.tryLock()) {
            return;
        }
        try {
            catalog.links().forEach((folder, installed) -> {
                String now = fingerprint(Path.of(folder));
                boolean isSteady = now.equals(lastSeen.put(folder, now)) || !patient;
                if (isSteady && !now.isEmpty() && !now.equals(installed) && !now.equals(lastTried.put(folder, now))) {
                    reinstall.accept(Path.of(folder));
                }
            });
        } finally {
            busy.unlock();
        }
    }

    /** Waits for the folder that is being installed, and keeps the lock so that no other follows. */
    @SuppressWarnings("LockNotBeforeTry")
    void finish() {
        busy.lock();
    }

    private static long hash(Path path) {
        File file = path.toFile();
        if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            return (file.getName().hashCode() * 31L + file.length()) * 31 + file.lastModified();
        }
        long hash = file.getName().hashCode();
        for (Path entry : Folders.list(path, "")) {
            hash = String.valueOf(entry.getFileName()).startsWith(".") ? hash : hash * 31 + hash(entry);
        }
        return hash;
    }
}
