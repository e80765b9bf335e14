package dev.tappet.plugin.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Makes a user's scripts take turns at rewriting a file, so that none undoes another's change. The file itself cannot
 * carry the lock, since it is replaced, so each path has one byte of a lock file.
 */
final class EditLock implements Closeable {
    // A process holds a file lock as a whole, and loses it when any of its threads closes the file.
    private static final ReentrantLock WITHIN_PROCESS = new ReentrantLock();

    private final @Nullable FileChannel channel;

    EditLock(Path path) throws IOException {
        Path real = Files.exists(path)
                ? path.toRealPath()
                : Places.parentOf(path).toRealPath().resolve(Places.nameOf(path));
        WITHIN_PROCESS.lock();
        channel = lockAmongProcesses(Integer.toUnsignedLong(real.hashCode()));
    }

    @Override
    public void close() throws IOException {
        try {
            if (channel != null) {
                channel.close();
            }
        } finally {
            WITHIN_PROCESS.unlock();
        }
    }

    private static @Nullable FileChannel lockAmongProcesses(long position) {
        String user = System.getProperty("user.name");
        Path file = Path.of(System.getProperty("java.io.tmpdir"), ".tappet-" + user.hashCode() + ".lock");
        try {
            // In a shared folder, somebody else could have taken the name.
            if (!Places.WINDOWS
                    && Places.exists(file)
                    && !Files.getOwner(file, LinkOption.NOFOLLOW_LINKS)
                            .getName()
                            .equals(user)) {
                return null;
            }
            FileChannel opened = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            try {
                opened.lock(position, 1, false);
                return opened;
            } catch (IOException | OverlappingFileLockException e) {
                opened.close();
                return null;
            }
        } catch (IOException e) {
            // Without a temporary folder the rewrite is still atomic.
            return null;
        }
    }
}
