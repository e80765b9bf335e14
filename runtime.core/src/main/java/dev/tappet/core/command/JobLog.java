package dev.tappet.core.command;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The end of what a job has printed, on either stream, and whoever follows it. */
public final class JobLog {
    /** How many bytes are kept at least. */
    public static final int KEPT = 256 << 10;

    private final List<OutputStream> followers = new ArrayList<>();
    private byte[] bytes = new byte[0];
    private int size;
    private boolean cut;

    /** A stream that writes to {@code target} and to this log. */
    public OutputStream beside(OutputStream target) {
        return new FilterOutputStream(target) {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] more, int offset, int length) throws IOException {
                add(more, offset, length);
                out.write(more, offset, length);
            }
        };
    }

    /** Whether its beginning has been dropped. */
    public synchronized boolean isCut() {
        return cut;
    }

    /** Writes what it has, and with {@code follow} also all that comes until {@link #unfollow}. */
    public synchronized void copyTo(OutputStream reader, boolean follow) throws IOException {
        reader.write(bytes, 0, size);
        reader.flush();
        if (follow) {
            followers.add(reader);
        }
    }

    public synchronized void unfollow(OutputStream reader) {
        followers.remove(reader);
    }

    private synchronized void add(byte[] more, int offset, int length) {
        int taken = Math.min(length, KEPT);
        if (size + taken > 2 * KEPT) {
            System.arraycopy(bytes, size - KEPT, bytes, 0, KEPT);
            size = KEPT;
            cut = true;
        }
        if (size + taken > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.min(2 * KEPT, 2 * (size + taken)));
        }
        System.arraycopy(more, offset + length - taken, bytes, size, taken);
        size += taken;
        cut |= taken < length;
        for (int i = followers.size() - 1; i >= 0; i--) {
            try {
                followers.get(i).write(more, offset, length);
                followers.get(i).flush();
            } catch (IOException e) {
                // A console that has gone is no reason for the job to fail.
                followers.remove(i);
            }
        }
    }
}
