package dev.tappet.core.home;

import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * {@code TAPPET_HOME}, which any number of processes share. Readers take no lock: the state is one file that is replaced
 * whole, and the jars that it names never change.
 */
public final class Home {
    private static final int FORMAT = 1;

    private final Path folder;
    private final RowFile stateFile;
    // A file lock keeps out other processes only.
    private final ReentrantLock turn = new ReentrantLock();

    public Home(Path folder) {
        this.folder = folder;
        this.stateFile = new RowFile(folder.resolve("state"), "tappet-home", FORMAT);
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
        return stateFile.read();
    }

    public HomeState parse(List<List<String>> rows) {
        return new HomeState(stateFile, rows);
    }

    public HomeState copy(HomeState state) {
        return parse(state.rows());
    }

    public HomeState read() {
        return parse(readRows());
    }

    /** Waits until no one else is changing the home. */
    public Change change() {
        turn.lock();
        FileChannel lock = null;
        try {
            Files.createDirectories(store());
            Files.createDirectories(dropFolder());
            lock = FileChannel.open(folder.resolve("state.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock.lock();
            return new Change(lock, read());
        } catch (IOException e) {
            unlock(lock);
            throw Problems.cannot("change " + folder, e);
        } catch (RuntimeException e) {
            unlock(lock);
            throw e;
        }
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
            } finally {
                unlock(lock);
            }
        }

        private void keepJars() {
            state.installed().forEach(jar -> wanted.add(storedJar(jar.sha256())));
        }
    }
}
