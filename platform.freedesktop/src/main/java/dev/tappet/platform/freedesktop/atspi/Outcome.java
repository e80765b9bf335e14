package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.VanishedException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A toolkit may accept a request and do nothing, or do it later. So a change counts only once it can be seen. */
final class Outcome {
    private static final long PATIENCE_MILLISECONDS = 3000;
    private static final long POLL_MILLISECONDS = 2;

    private Outcome() {}

    /** Tries each way in turn until the goal holds. A way returns false if it is not open. */
    static boolean reach(BooleanSupplier goal, BooleanSupplier... ways) {
        return goal.getAsBoolean() || Stream.of(ways).anyMatch(way -> way.getAsBoolean() && awaitUnlessGone(goal));
    }

    static boolean await(BooleanSupplier goal) {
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

    static void pause(long milliseconds) {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(milliseconds);
        while (System.nanoTime() < deadline && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(deadline - System.nanoTime());
        }
    }

    /** A choice may close its window. */
    private static boolean awaitUnlessGone(BooleanSupplier goal) {
        try {
            return await(goal);
        } catch (VanishedException e) {
            return true;
        }
    }
}
