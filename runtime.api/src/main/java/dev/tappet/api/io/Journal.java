package dev.tappet.api.io;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Guards a change in place, which a kill can cut short. Until the change is done, a hidden file beside it holds a mark
 * with the format's version, the old content's length, the old content and the new.
 */
final class Journal {
    private static final int MARK = 0x544A_0001;
    private static final int HEADER = 2 * Integer.BYTES;

    private Journal() {}

    /** The file keeps its old content if this fails. The caller then discards the journal. */
    static void writeInPlace(Path file, byte[] content) throws IOException {
        // On Windows another program may keep writers out. That must show before there is a journal to leave behind.
        new RandomAccessFile(file.toFile(), "rw").close();
        byte[] found = Files.readAllBytes(file);
        byte[] old = completed(file, found);
        if (!Arrays.equals(old, found)) {
            AtomicFile.overwrite(file, old);
        }
        if (Files.isWritable(file.resolveSibling(""))) {
            byte[] record = ByteBuffer.allocate(HEADER + old.length + content.length)
                    .putInt(MARK)
                    .putInt(old.length)
                    .put(old)
                    .put(content)
                    .array();
            AtomicFile.replace(beside(file), draft -> {
                AtomicFile.createPrivate(draft);
                AtomicFile.overwrite(draft, record);
            });
        }
        try {
            AtomicFile.overwrite(file, content);
        } catch (IOException e) {
            // The old content needs no more room than it had.
            AtomicFile.overwrite(file, old);
            discard(file);
            throw e;
        }
    }

    static void discard(Path file) throws IOException {
        if (beside(file).toFile().exists()) {
            Files.deleteIfExists(beside(file));
        }
    }

    /** What was being written, if {@code found} is the start of that and the rest of the old content. Otherwise it stands. */
    static byte[] completed(Path file, byte[] found) throws IOException {
        Path journal = beside(file);
        if (!journal.toFile().canRead()) {
            return found;
        }
        byte[] record;
        try {
            record = Files.readAllBytes(journal);
        } catch (NoSuchFileException e) {
            return found;
        }
        ByteBuffer header = ByteBuffer.wrap(record);
        int oldLength = record.length >= HEADER && header.getInt() == MARK ? header.getInt() : -1;
        if (oldLength < 0 || oldLength > record.length - HEADER) {
            return found;
        }
        byte[] old = Arrays.copyOfRange(record, HEADER, HEADER + oldLength);
        byte[] wanted = Arrays.copyOfRange(record, HEADER + oldLength, record.length);
        int written = Arrays.mismatch(found, wanted);
        boolean torn = written >= 0
                && found.length == Math.max(old.length, written)
                && (written >= old.length || Arrays.equals(found, written, found.length, old, written, old.length));
        return torn && !Arrays.equals(found, old) ? wanted : found;
    }

    /** A hash, since the name itself may be as long as a name can be. */
    private static Path beside(Path file) {
        return file.resolveSibling(".tappet-"
                + Integer.toHexString(String.valueOf(file.getFileName()).hashCode()) + ".journal");
    }
}
