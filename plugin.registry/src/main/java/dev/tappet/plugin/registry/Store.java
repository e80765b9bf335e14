package dev.tappet.plugin.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.ScriptError;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.system.RegistryService.Value;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Binary;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/**
 * The registry's file, which any number of processes share. It is a log: a writer takes a lock and adds one record, and a
 * reader takes none and reads the records that it has not seen. A record that a kill cut short counts for nothing. The
 * plugin's README has the format.
 */
final class Store {
    private static final byte[] MARK = "tappet-registry\n".getBytes(UTF_8);
    private static final int FORMAT = 1;
    private static final int HEADER = MARK.length + Integer.BYTES + Long.BYTES;
    private static final int FRAME = 3 * Integer.BYTES;
    private static final int SLACK = 256 << 10;
    private static final int LARGEST = 512 << 20;
    private static final int CANNOT_WRITE = 1013;

    /** The file holds each one's place in this list. */
    private static final List<Change.Kind> KINDS =
            List.of(Change.Kind.CREATE_KEY, Change.Kind.DELETE_KEY, Change.Kind.SET_VALUE, Change.Kind.DELETE_VALUE);

    private final Path file;
    private Node root = new Node("");
    private long generation;
    private long end;
    private long endOfFirstRecord;

    Store(Path home) {
        file = home.toAbsolutePath().normalize().resolve("registry").resolve("store");
    }

    static Store of(BundleContext framework) {
        return new Store(Path.of(framework.getProperty("tappet.home")));
    }

    /** Asks the keys as they are now. The answer must not hold a node, which other threads change. */
    synchronized <T extends @Nullable Object> T read(Function<Node, T> question) {
        try {
            if (!catchUp()) {
                // A writer may have been replacing a torn record, so look again while none can.
                locked(() -> {});
            }
        } catch (IOException e) {
            throw new ScriptError("cannot read the registry in " + file + ": " + e.getMessage(), null, e);
        }
        return question.apply(root);
    }

    /** Makes all of the changes or none. */
    synchronized void write(List<Change> changes) throws SystemException {
        try {
            locked(() -> {
                if (end == 0 || end > 2 * endOfFirstRecord + SLACK) {
                    rewrite();
                }
                long now = System.currentTimeMillis();
                byte[] record = record(sink -> changes.forEach(change -> sink.accept(change, now)));
                if (end + record.length > LARGEST) {
                    throw new IOException("it would pass its limit of 512 MB");
                }
                try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
                    out.setLength(end);
                    out.seek(end);
                    out.write(record);
                }
            });
        } catch (IOException e) {
            throw new SystemException(CANNOT_WRITE, "cannot write the registry in " + file + ": " + e.getMessage());
        }
    }

    /** Waits until what was written is on the disk. */
    synchronized void flush() throws SystemException {
        if (Files.exists(file)) {
            try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
                out.getFD().sync();
            } catch (IOException e) {
                throw new SystemException(CANNOT_WRITE, "cannot write the registry in " + file + ": " + e.getMessage());
            }
        }
    }

    private interface Work {
        void run() throws IOException;
    }

    private void locked(Work work) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        // A file's lock is the whole process's, where two versions of this plugin may run. They share interned text.
        synchronized (file.toString().intern()) {
            try (FileOutputStream lock =
                    new FileOutputStream(file.resolveSibling("lock").toFile(), true)) {
                lock.getChannel().lock();
                if (!catchUp()) {
                    throw new ScriptError(
                            "the registry in " + file + " is damaged at byte " + end,
                            "restore the file, or cut it to that length to keep what was written before");
                }
                work.run();
            }
        }
    }

    /** Returns false at a record that is neither whole nor the torn last one. */
    private boolean catchUp() throws IOException {
        if (!file.toFile().exists()) {
            startOver(0, 0);
            return true;
        }
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            ByteBuffer header = ByteBuffer.allocate(HEADER);
            if (in.read(header.array()) < HEADER
                    || !Arrays.equals(header.array(), 0, MARK.length, MARK, 0, MARK.length)) {
                throw new ScriptError(file + " is no registry of Tappet's", "move it away to start an empty one");
            } else if (header.getInt(MARK.length) != FORMAT) {
                throw new ScriptError(
                        file + " has format " + header.getInt(MARK.length) + ", but this Tappet reads format " + FORMAT,
                        "upgrade Tappet, or use another TAPPET_HOME");
            }
            long found = header.getLong(HEADER - Long.BYTES);
            long length = in.length();
            if (found != generation || end == 0 || length < end) {
                startOver(found, HEADER);
            }
            byte[] tail = new byte[(int) Math.min(length - end, LARGEST)];
            in.seek(end);
            in.readFully(tail);
            return replay(ByteBuffer.wrap(tail));
        } catch (EOFException e) {
            return false;
        }
    }

    private void startOver(long newGeneration, long start) {
        root = new Node("");
        generation = newGeneration;
        end = start;
        endOfFirstRecord = 0;
    }

    private boolean replay(ByteBuffer tail) {
        while (tail.remaining() >= FRAME) {
            int length = tail.getInt();
            if (tail.getInt() != ~length || length < 0) {
                // After a power cut, a file can end in zeros.
                return length == 0 && tail.equals(ByteBuffer.allocate(tail.remaining()));
            }
            int sum = tail.getInt();
            if (length > tail.remaining()) {
                return true;
            }
            ByteBuffer changes = tail.slice(tail.position(), length);
            tail.position(tail.position() + length);
            if (checksum(changes.duplicate()) != sum) {
                return !tail.hasRemaining() && endOfFirstRecord != 0;
            }
            while (changes.hasRemaining()) {
                Change.Kind kind = KINDS.get(changes.get());
                long time = changes.getLong();
                String key = text(changes);
                String name = text(changes);
                root.apply(new Change(kind, key, name, new Value(changes.getInt(), Binary.wrap(bytes(changes)))), time);
            }
            end += FRAME + length;
            endOfFirstRecord = endOfFirstRecord == 0 ? end : endOfFirstRecord;
        }
        return true;
    }

    /** Replaces the log by one record of all that it has come to. */
    private void rewrite() throws IOException {
        byte[] all = record(sink -> root.describe("", sink));
        long fresh = ThreadLocalRandom.current().nextLong();
        AtomicFile.writePrivate(file, out -> {
            out.write(ByteBuffer.allocate(HEADER)
                    .put(MARK)
                    .putInt(FORMAT)
                    .putLong(fresh)
                    .array());
            out.write(all);
        });
        generation = fresh;
        end = HEADER + (long) all.length;
        endOfFirstRecord = end;
    }

    private static byte[] record(Consumer<ObjLongConsumer<Change>> source) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        source.accept((change, time) -> {
            byte[] key = TextEncoding.UTF16LE.encode(change.key());
            byte[] name = TextEncoding.UTF16LE.encode(change.name());
            Binary data = change.value().data();
            out.writeBytes(
                    ByteBuffer.allocate(1 + Long.BYTES + 4 * Integer.BYTES + key.length + name.length + data.length())
                            .put((byte) KINDS.indexOf(change.kind()))
                            .putLong(time)
                            .putInt(key.length)
                            .put(key)
                            .putInt(name.length)
                            .put(name)
                            .putInt(change.value().type())
                            .putInt(data.length())
                            .put(data.asBuffer())
                            .array());
        });
        byte[] changes = out.toByteArray();
        return ByteBuffer.allocate(FRAME + changes.length)
                .putInt(changes.length)
                .putInt(~changes.length)
                .putInt(checksum(ByteBuffer.wrap(changes)))
                .put(changes)
                .array();
    }

    private static int checksum(ByteBuffer bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes);
        return (int) sum.getValue();
    }

    private static byte[] bytes(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return bytes;
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = bytes(in);
        return TextEncoding.UTF16LE.decode(bytes, 0, bytes.length);
    }
}
