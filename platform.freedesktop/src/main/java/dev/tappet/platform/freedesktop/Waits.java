package dev.tappet.platform.freedesktop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Short waits for another process. An interrupt ends them. */
public final class Waits {
    private static final long PATIENCE_MILLISECONDS = 3000;
    private static final long POLL_MILLISECONDS = 2;
    private static final int IDLE_SAMPLES = 4;

    private Waits() {}

    /** Returns whether the goal held within a few seconds. */
    public static boolean until(BooleanSupplier goal) {
        long start = System.nanoTime();
        while (!goal.getAsBoolean()) {
            long waited = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
            if (waited > PATIENCE_MILLISECONDS || Thread.currentThread().isInterrupted()) {
                return false;
            }
            pause(POLL_MILLISECONDS + waited / 20);
        }
        return true;
    }

    public static void pause(long milliseconds) {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(milliseconds);
        while (System.nanoTime() < deadline && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(deadline - System.nanoTime());
        }
    }

    /** Waits until a process keeps sleeping. */
    public static void untilIdle(long pid) {
        AtomicInteger idle = new AtomicInteger();
        until(() -> idle.updateAndGet(count -> isBusy(pid) ? 0 : count + 1) == IDLE_SAMPLES);
    }

    public static boolean isBusy(long pid) {
        try {
            String text = Files.readString(Path.of("/proc/" + pid + "/status"), ISO_8859_1);
            return text.contains("\nState:\tR") || text.contains("\nState:\tD");
        } catch (IOException e) {
            // Nothing can be learnt, and the time that the samples take will have to do.
            return false;
        }
    }
}
