package dev.tappet.plugin.system;

import dev.tappet.api.RunState;
import dev.tappet.api.io.StreamText;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a stream without blocking. Java can tell an idle stream from one that has ended only by reading it, so when
 * nothing is available it is read on another thread.
 */
final class ConsoleInput implements RunState {
    private static final int MOST_HELD = 64 << 20;
    private static final int PROBE_BYTES = 8192;

    // Long enough for a stream that has already ended to say so in the same call.
    private static final long PROBE_MILLISECONDS = 10;

    private final InputStream stream;
    private byte[] held = new byte[0];
    private boolean ended;
    private @Nullable FutureTask<byte[]> probe;

    ConsoleInput(InputStream stream) {
        this.stream = stream;
    }

    /** Takes in whatever has arrived. */
    void collect() {
        try {
            if (!ended && probe == null && stream.available() == 0) {
                startProbe();
            }
            if (probe != null && probe.isDone()) {
                byte[] first = probe.get();
                probe = null;
                ended = first.length == 0;
                hold(first);
            }
            if (!ended && probe == null) {
                hold(stream.readNBytes(Math.max(0, Math.min(stream.available(), MOST_HELD - held.length))));
            }
        } catch (IOException | ExecutionException e) {
            // To a script, input that is closed or broken has ended.
            probe = null;
            ended = true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    boolean isExhausted() {
        return ended && held.length == 0;
    }

    byte[] bytes(boolean peek) {
        return take(held.length, peek);
    }

    /** UTF-8 where it is valid, or else ANSI. A character that has only partly arrived is kept for the next call. */
    String text(boolean peek) {
        byte[] bytes = take(ended ? held.length : StreamText.wholeLength(held), peek);
        return StreamText.decode(bytes, bytes.length);
    }

    @Override
    public boolean inUse() {
        return held.length > 0 || probe != null;
    }

    @Override
    public void close() {
        if (probe != null) {
            probe.cancel(true);
        }
    }

    private void startProbe() throws InterruptedException, ExecutionException {
        FutureTask<byte[]> task = new FutureTask<>(() -> {
            byte[] bytes = new byte[PROBE_BYTES];
            return Arrays.copyOf(bytes, Math.max(0, stream.read(bytes)));
        });
        probe = task;
        Thread thread = new Thread(task, "tappet-console-read");
        thread.setDaemon(true);
        thread.start();
        try {
            task.get(PROBE_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            // The stream is idle. A later call finds the answer.
        }
    }

    private void hold(byte[] more) {
        int start = held.length;
        held = Arrays.copyOf(held, start + more.length);
        System.arraycopy(more, 0, held, start, more.length);
    }

    private byte[] take(int count, boolean peek) {
        byte[] taken = Arrays.copyOf(held, count);
        if (!peek) {
            held = Arrays.copyOfRange(held, count, held.length);
        }
        return taken;
    }
}
