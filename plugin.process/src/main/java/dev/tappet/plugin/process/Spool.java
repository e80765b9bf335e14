package dev.tappet.plugin.process;

import dev.tappet.api.ScriptContext;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Takes a child's output as fast as it comes, so that the child never waits. What outgrows memory goes to a file. */
final class Spool {
    private static final int MEMORY_LIMIT = 8 << 20;
    static final int LARGEST_READ = 256 << 20;
    private static final long CATCH_UP_MILLISECONDS = 2000;

    private ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private @Nullable RandomAccessFile overflow;
    private long start;
    private long end;
    private boolean ended;
    private boolean closed;
    private boolean caughtUp;
    private @Nullable IOException failure;

    private Spool() {}

    static Spool of(InputStream source) {
        Spool spool = new Spool();
        Child.background(() -> spool.drain(source));
        return spool;
    }

    /** Once the child has ended, waits for what is still in the pipe. A grandchild may keep that open for ever. */
    void catchUp(ScriptContext context) {
        if (!caughtUp) {
            context.await(this::hasEnded, 1, CATCH_UP_MILLISECONDS);
            caughtUp = true;
        }
    }

    /** Whether all that will ever come has been received. */
    synchronized boolean hasEnded() {
        return ended;
    }

    synchronized boolean isExhausted() {
        return ended && start == end;
    }

    /** The unread bytes, which stay unread. */
    synchronized byte[] peek() throws IOException {
        if (failure != null && start == end) {
            throw failure;
        }
        if (overflow == null) {
            return memory.toByteArray();
        }
        byte[] bytes = new byte[(int) Math.min(end - start, LARGEST_READ)];
        overflow.seek(start);
        overflow.readFully(bytes);
        return bytes;
    }

    synchronized void skip(int count) throws IOException {
        start += count;
        if (start == end) {
            discard();
        } else if (overflow == null && count > 0) {
            byte[] bytes = memory.toByteArray();
            memory.reset();
            memory.write(bytes, count, bytes.length - count);
        }
    }

    /** Drops what is unread. The pipe is closed when the child next writes. */
    synchronized void close() {
        closed = true;
        try {
            discard();
        } catch (IOException e) {
            // Nobody wants the file's contents any more.
        }
    }

    private void discard() throws IOException {
        memory = new ByteArrayOutputStream();
        start = 0;
        end = 0;
        if (overflow != null) {
            overflow.close();
            overflow = null;
        }
    }

    private void drain(InputStream source) {
        byte[] chunk = new byte[1 << 16];
        IOException fault = null;
        try (source) {
            int count = source.read(chunk);
            while (count >= 0 && append(chunk, count)) {
                count = source.read(chunk);
            }
        } catch (IOException e) {
            fault = e;
        }
        synchronized (this) {
            failure = fault;
            ended = true;
        }
    }

    private synchronized boolean append(byte[] chunk, int count) throws IOException {
        if (closed) {
            return false;
        }
        if (overflow == null && memory.size() + count > MEMORY_LIMIT) {
            File name = Files.createTempFile("tappet-output", null).toFile();
            RandomAccessFile file = new RandomAccessFile(name, "rw");
            if (!name.delete()) {
                name.deleteOnExit();
            }
            file.write(memory.toByteArray());
            overflow = file;
            start = 0;
            end = memory.size();
            memory = new ByteArrayOutputStream();
        }
        if (overflow == null) {
            memory.write(chunk, 0, count);
        } else {
            overflow.seek(end);
            overflow.write(chunk, 0, count);
        }
        end += count;
        return true;
    }
}
