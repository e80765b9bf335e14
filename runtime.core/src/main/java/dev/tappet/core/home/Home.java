package dev.tappet.core.home;

import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * {@code TAPPET_HOME}, which any number of processes share. Readers take no lock: the state is one file that is replaced
 * whole, and the jars that it names never change.
 */
public final class Home {
    private static final int FORMAT = 1;
    private static final int SILENT_TRIES = 50;
    private static final long PAUSE_NANOSECONDS = 20_000_000;

    private final Path folder;
    private final RowFile stateFile;
    private final RowFile choicesFile;
    // A file lock keeps out other processes only.
    private final ReentrantLock turn = new ReentrantLock();

    public Home(Path folder) {
        this.folder = folder;
        this.stateFile = new RowFile(folder.resolve("state"), "tappet-home", FORMAT);
        this.choicesFile = new RowFile(folder.resolve("choices"), "tappet-choices", 1);
    }

    public Path folder() {
        return folder;
    }

    /** Where users drop jars. */
    public Path dropFolder() {
        return folder.resolve("plugins");
    }

    /** The certificates that jars must be signed by, if this folder exists. */
    public Path trustFolder() {
        return folder.resolve("trust");
    }

    /** Holds each installed jar, named by its digest. */
    public Path store() {
        return folder.resolve("store");
    }

    public Path storedJar(String sha256) {
        return store().resolve(sha256 + ".jar");
    }

    /** Rows of a function or include, the plugin that offers it, and that plugin's repository, as last read. */
    public RowFile offers() {
        return new RowFile(folder.resolve("cache/offers"), "tappet-offers", 1);
    }

    /** The state as stored, which is cheap to compare with an earlier reading. */
    public List<List<String>> readRows() {
        List<List<String>> rows = new ArrayList<>(stateFile.read());
        rows.addAll(choicesFile.read());
        return rows;
    }

    public HomeState parse(List<List<String>> rows) {
        return new HomeState(stateFile, rows);
    }

    public HomeState copy(HomeState state) {
        List<List<String>> rows = state.rows();
        rows.addAll(state.choices().rows());
        return parse(rows);
    }

    public HomeState read() {
        return parse(readRows());
    }

    /** Waits until no one else is changing the home. If that takes a while, it says for whom it waits. */
    public Change change() {
        return change(System.err);
    }

    /** As {@link #change()}, and says it on {@code err}. */
    public Change change(PrintStream err) {
        if (!isSoon(turn::tryLock)) {
            sayWaiting(err);
            turn.lock();
        }
        FileChannel lock = null;
        try {
            Files.createDirectories(store());
            Files.createDirectories(dropFolder());
            lock = FileChannel.open(folder.resolve("state.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            acquire(lock, err);
            return new Change(lock, read());
        } catch (IOException e) {
            unlock(lock);
            throw Problems.cannot("change " + folder, e);
        } catch (RuntimeException e) {
            unlock(lock);
            throw e;
        }
    }

    private void acquire(FileChannel lock, PrintStream err) throws IOException {
        if (!isSoon(() -> tryLock(lock))) {
            sayWaiting(err);
            lock.lock();
        }
        ProcessHandle self = ProcessHandle.current();
        String command =
                System.getProperty("sun.java.command", "").replaceFirst(".*?runtime\\.launcher\\.jar", "tappet");
        Files.writeString(ownerFile(), "process " + self.pid() + " (" + command + ")");
    }

    private static boolean tryLock(FileChannel lock) {
        try {
            return lock.tryLock() != null;
        } catch (IOException e) {
            // Waiting for it will fail alike, and say why.
            return false;
        }
    }

    /** Most changes take a moment, and are not worth a word. */
    private static boolean isSoon(BooleanSupplier attempt) {
        for (int tries = 0; tries < SILENT_TRIES; tries++) {
            if (attempt.getAsBoolean()) {
                return true;
            }
            LockSupport.parkNanos(PAUSE_NANOSECONDS);
        }
        return false;
    }

    private void sayWaiting(PrintStream err) {
        String owner;
        try {
            owner = Files.readString(ownerFile());
        } catch (IOException e) {
            owner = "another process";
        }
        err.println("tappet: waiting for " + owner + ", which is changing " + folder);
    }

    /** Apart from the lock's own file, which Windows lets no one else read. */
    private Path ownerFile() {
        return folder.resolve("state.owner");
    }

    private void unlock(@Nullable FileChannel lock) {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            throw Problems.cannot("unlock " + folder, e);
        } finally {
            turn.unlock();
        }
    }

    /** The sole right to change the home. Nothing counts until {@link #commit}. */
    public final class Change implements AutoCloseable {
        private final FileChannel lock;
        private final HomeState state;
        private final Set<Path> wanted = new HashSet<>();

        private Change(FileChannel lock, HomeState state) {
            this.lock = lock;
            this.state = state;
            // A jar outlives its entry by one change, for processes that have just read the previous state.
            keepJars();
        }

        public HomeState state() {
            return state;
        }

        public void commit() {
            // First, since a choice about a plugin that is not installed does no harm.
            if (!state.choices().rows().equals(choicesFile.read())) {
                choicesFile.write(state.choices().rows());
            }
            stateFile.write(state.rows());
            keepJars();
        }

        /** Also deletes what refused, killed and long-past installs left in the store. */
        @Override
        public void close() {
            try {
                Folders.list(store(), "").stream()
                        .filter(file -> !wanted.contains(file))
                        .forEach(Folders::delete);
                Folders.list(folder, ".part").forEach(Folders::delete);
                Folders.delete(ownerFile());
            } finally {
                unlock(lock);
            }
        }

        private void keepJars() {
            state.installed().forEach(jar -> wanted.add(storedJar(jar.sha256())));
        }
    }
}
