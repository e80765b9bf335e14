package dev.tappet.plugin.jobs.worker;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** A real desktop, at which a user's workers take turns, so that none of their jobs gets another's keys. */
final class Desktop {
    private final Path lockFile;

    Desktop(String display) {
        // The screens of one display share its keyboard.
        String name = System.getProperty("user.name") + "-" + display.replaceFirst("\\.\\d+$", "");
        this.lockFile = Path.of(
                System.getProperty("java.io.tmpdir"), "tappet-desktop-" + name.replaceAll("\\W", "_") + ".lock");
    }

    /** The turn, until it is closed or the process ends, or {@code null} if another has it. */
    @Nullable
    Closeable tryTake() throws IOException {
        FileChannel file = FileChannel.open(
                lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        try {
            if (file.tryLock() != null) {
                return file;
            }
        } catch (OverlappingFileLockException e) {
            // A console runs two workers in one process.
        }
        file.close();
        return null;
    }
}
