package dev.tappet.plugin.files;

import dev.tappet.api.ScriptError;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * A file with one position for reading and writing.
 *
 * <p>AutoIt does not buffer, so other programs see each write at once. Here too, until writes come in a burst; those are
 * gathered, and reach the file within about a millisecond.
 */
final class BufferedFile implements Closeable {
    static final long DELAY_NANOSECONDS = 1_000_000;

    private static final int FIRST_READ = 4096;
    private static final int BLOCK = 65_536;
    private static final int LARGEST_TRANSFER = 1 << 20;
    private static final int LARGEST_WINDOW = Integer.MAX_VALUE - 8;
    private static final int BURST = 100;

    private final boolean writable;
    private final Executor later;

    // The bytes read ahead, which only the script's thread touches.
    private byte[] window = new byte[0];
    private long windowStart;
    private int cursor;
    private int limit;
    private int readSize = FIRST_READ;

    // Guarded by this, since a timer also flushes.
    private RawFile file;
    private long filePointer;
    private byte[] gathered = new byte[0];
    private long gatheredStart;
    private int gatheredLength;
    private boolean flushScheduled;
    private long lastWriteTime;
    private int quickWrites;
    private @Nullable IOException failure;

    /** {@code later} runs a task after {@link #DELAY_NANOSECONDS}. */
    BufferedFile(Path path, boolean writable, Executor later) throws IOException {
        this.writable = writable;
        this.file = RawFile.open(path, writable);
        this.later = later;
    }

    long position() {
        return windowStart + cursor;
    }

    /** Moves, keeping what was read ahead if the new place is within it. */
    void seek(long position) {
        if (position >= windowStart && position <= windowStart + limit) {
            cursor = (int) (position - windowStart);
        } else {
            forgetReadAhead();
            windowStart = position;
        }
    }

    /** As {@link #seek}, but going backwards it also reads what lies before the place, for a caller that goes on so. */
    void seekAndReadBehind(long position) throws IOException {
        if (position < windowStart) {
            seek(Math.max(0, position - FIRST_READ));
            request(FIRST_READ + 1);
        }
        seek(position);
    }

    /** Whether the byte at this place has been read ahead. */
    boolean holds(long position) {
        return position >= windowStart && position < windowStart + limit;
    }

    void forgetReadAhead() {
        windowStart += cursor;
        cursor = 0;
        limit = 0;
        readSize = FIRST_READ;
    }

    /** The array that holds the {@link #available} bytes, from {@link #offset}. Reading more may replace it. */
    byte[] window() {
        return window;
    }

    int offset() {
        return cursor;
    }

    int available() {
        return limit - cursor;
    }

    void skip(int count) {
        cursor += count;
        if (cursor == limit && window.length > LARGEST_TRANSFER) {
            forgetReadAhead();
            window = new byte[0];
        }
    }

    /** Makes {@code count} bytes available, or all that remain, and returns how many of them there are. */
    int request(long count) throws IOException {
        if (count > available() + (long) BLOCK) {
            // One byte more leaves room for the read that finds the end.
            makeRoom(Math.min(count, length() - position() + 1));
        }
        boolean more = true;
        while (more && available() < count) {
            more = readMore(count - available());
        }
        return (int) Math.min(count, available());
    }

    /** Makes more bytes available, unless the file has ended. */
    boolean readMore() throws IOException {
        return readMore(0);
    }

    synchronized void write(byte[] bytes) throws IOException {
        long position = position();
        forgetReadAhead();
        if (gatheredLength > 0
                && (position != gatheredStart + gatheredLength || bytes.length > BLOCK - gatheredLength)) {
            flush();
        }
        if (failure != null) {
            throw failure;
        } else if (gatheredLength == 0 && (bytes.length > BLOCK || !isBurst())) {
            writeAt(position, bytes, bytes.length);
        } else {
            gather(position, bytes);
        }
        windowStart += bytes.length;
    }

    /** Writes what was gathered. A failure is kept for the next write, {@link #sync} or {@link #close} to report. */
    synchronized void flush() {
        int length = gatheredLength;
        gatheredLength = 0;
        try {
            if (length > 0) {
                writeAt(gatheredStart, gathered, length);
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    synchronized void sync() throws IOException {
        flush();
        if (failure != null) {
            throw failure;
        }
        file.sync();
    }

    synchronized long length() throws IOException {
        flush();
        return file.length();
    }

    /** Cuts or extends the file so that it ends at the position. */
    synchronized void endHere() throws IOException {
        forgetReadAhead();
        if (length() != windowStart) {
            file.setLength(windowStart);
            filePointer = file.getFilePointer();
        }
    }

    @Override
    public synchronized void close() throws IOException {
        flush();
        file.close();
        if (failure != null) {
            throw failure;
        }
    }

    /** Goes on at the same position in whichever file has this name now. */
    synchronized void reopen(Path path) throws IOException {
        flush();
        file.close();
        file = RawFile.open(path, writable);
        filePointer = 0;
    }

    private synchronized boolean readMore(long wanted) throws IOException {
        flush();
        if (limit == window.length) {
            long growth = Math.max(readSize, available());
            makeRoom(Math.max(available() + 1L, Math.min(LARGEST_WINDOW, available() + growth)));
        }
        moveTo(windowStart + limit);
        int most = (int) Math.min(window.length - limit, Math.min(LARGEST_TRANSFER, Math.max(readSize, wanted)));
        int count = file.read(window, limit, most);
        if (count <= 0) {
            return false;
        }
        filePointer += count;
        limit += count;
        readSize = Math.min(BLOCK, readSize * 2);
        return true;
    }

    /** Moves the available bytes to the front of a window of at least this size. */
    private void makeRoom(long size) {
        if (size > LARGEST_WINDOW) {
            throw new ScriptError("cannot read 2 GB or more at once", "give FileRead a count, or use FileReadLine");
        }
        byte[] target = size > window.length ? new byte[(int) size] : window;
        System.arraycopy(window, cursor, target, 0, available());
        window = target;
        windowStart += cursor;
        limit -= cursor;
        cursor = 0;
    }

    private boolean isBurst() {
        boolean quick = System.nanoTime() - lastWriteTime < DELAY_NANOSECONDS;
        quickWrites = quick ? Math.min(BURST, quickWrites + 1) : 0;
        return quickWrites == BURST;
    }

    private void gather(long position, byte[] bytes) {
        if (gatheredLength == 0) {
            gathered = gathered.length == 0 ? new byte[BLOCK] : gathered;
            gatheredStart = position;
        }
        System.arraycopy(bytes, 0, gathered, gatheredLength, bytes.length);
        gatheredLength += bytes.length;
        if (!flushScheduled) {
            flushScheduled = true;
            later.execute(this::flushOnTime);
        }
    }

    private synchronized void flushOnTime() {
        flushScheduled = false;
        flush();
    }

    private void writeAt(long position, byte[] bytes, int length) throws IOException {
        moveTo(position);
        // Unknown, should the write fail part of the way.
        filePointer = -1;
        file.write(bytes, 0, length);
        filePointer = position + length;
        lastWriteTime = System.nanoTime();
    }

    /** Seeks only when it must, so that pipes and devices work. */
    private void moveTo(long position) throws IOException {
        if (filePointer != position) {
            file.seek(position);
            filePointer = position;
        }
    }
}
