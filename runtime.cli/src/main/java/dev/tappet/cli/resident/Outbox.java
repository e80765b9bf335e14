package dev.tappet.cli.resident;

import dev.tappet.launcher.spi.Wire;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Sends frames from a thread of its own. A script's thread cannot: stopping the script would close the socket. */
final class Outbox implements Runnable {
    private static final int MOST_WAITING = 64;
    private static final int LARGEST_WRITE = 1 << 16;
    private static final long FAREWELL_MILLISECONDS = 1_000;

    private final Wire wire;
    private final Deque<Wire.Frame> waiting = new ArrayDeque<>();
    private final CountDownLatch done = new CountDownLatch(1);
    private boolean closed;
    private volatile boolean outputBroken;

    Outbox(Wire wire) {
        this.wire = wire;
    }

    /** A stream whose writes become frames, and wait while the client is slow to read. */
    OutputStream stream(Wire.Kind kind) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                if (outputBroken && kind == Wire.Kind.OUTPUT) {
                    throw new IOException("Broken pipe");
                }
                for (int from = offset; from < offset + length; from += LARGEST_WRITE) {
                    awaitRoom();
                    add(new Wire.Frame(
                            kind, Arrays.copyOfRange(bytes, from, Math.min(from + LARGEST_WRITE, offset + length))));
                }
            }
        };
    }

    /** Queues a frame without waiting. */
    synchronized void add(Wire.Frame frame) {
        waiting.add(frame);
        notifyAll();
    }

    /** Queues the last frame. */
    void finish(int exitCode) {
        add(new Wire.Frame(Wire.Kind.EXIT, exitCode));
    }

    /** Makes standard output fail, as it has for the client. */
    void breakOutput() {
        outputBroken = true;
    }

    synchronized void close() {
        closed = true;
        waiting.clear();
        notifyAll();
        done.countDown();
    }

    /** Waits briefly for the last frame to go, and tells whether it has. */
    boolean awaitEmpty() {
        try {
            return done.await(FAREWELL_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @Override
    public void run() {
        try {
            for (Wire.Frame frame = next(); frame != null; frame = frame.kind() == Wire.Kind.EXIT ? null : next()) {
                wire.send(frame);
            }
        } catch (IOException e) {
            // The client has gone, which its connection learns by receiving.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            close();
        }
    }

    private synchronized Wire.@Nullable Frame next() throws InterruptedException {
        while (waiting.isEmpty() && !closed) {
            wait();
        }
        notifyAll();
        return closed ? null : waiting.poll();
    }

    private synchronized void awaitRoom() throws IOException {
        try {
            while (waiting.size() >= MOST_WAITING && !closed) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
        if (closed) {
            throw new IOException("Broken pipe");
        }
    }
}
