package dev.tappet.api.io;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;

/** Replaces a file in one step, so that no crash or full disk leaves it half written. */
public final class AtomicFile {
    /** What writes the new file. It leaves the stream open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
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
     * Writes a new file, or replaces one and keeps its permissions. A link is followed.
     *
     * @throws IOException also if the file is read-only, or is a folder, a device or a pipe
     */
    public static void write(Path file, Content content) throws IOException {
        boolean replacing = Files.exists(file);
        Path real = replacing ? file.toRealPath() : file;
        if (replacing && (!Files.isRegularFile(real) || isReadOnly(real))) {
            throw new IOException(Files.isRegularFile(real) ? "it is read-only" : "it is no ordinary file");
        }
        Path draft = Files.createFile(real.resolveSibling("." + UUID.randomUUID() + ".part"));
        try {
            if (replacing && isPosix(real)) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(real));
            }
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                BufferedOutputStream buffered = new BufferedOutputStream(out, 1 << 16);
                content.writeTo(buffered);
                buffered.flush();
                out.getFD().sync();
            }
            Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static boolean isPosix(Path file) {
        return Files.getFileAttributeView(file, PosixFileAttributeView.class) != null;
    }
}
