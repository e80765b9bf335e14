package dev.tappet.core.command;

import dev.tappet.api.command.Invocation;
import dev.tappet.launcher.spi.Threads;
import java.util.Collection;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** A command on a thread of its own, in a container that runs many. */
public final class Job {
    /** How long a script, and then its exit functions, are given to heed a request to end. */
    private static final long GRACE_SECONDS = 4;

    private final Caller caller;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile int exitCode = 1;

    private Job(Caller caller) {
        this.caller = caller;
    }

    /** Starts {@code command}, which acts for {@code caller} and returns an exit code. */
    public static Job start(Caller caller, IntSupplier command) {
        Job job = new Job(caller);
        Threads.start("tappet-job", () -> {
            try {
                job.exitCode = command.getAsInt();
            } finally {
                job.ended.countDown();
            }
        });
        return job;
    }

    /** Stops jobs and then, if they take too long, their exit functions. Tells whether all have ended. */
    public static boolean terminate(Collection<Job> jobs) {
        for (int round = 0; round < ScriptCommand.HEEDED_SIGNALS; round++) {
            jobs.forEach(job -> job.signal(Invocation.Signal.TERMINATE));
            long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(GRACE_SECONDS);
            if (jobs.stream().allMatch(job -> job.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the command is listening. */
    public boolean signal(Invocation.Signal signal) {
        return caller.signal(signal);
    }

    /** Waits for it to end, and tells whether it has. */
    public boolean await(long time, TimeUnit unit) {
        try {
            return ended.await(time, unit);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return hasEnded();
        }
    }

    public boolean hasEnded() {
        return ended.getCount() == 0;
    }

    /** Its exit code, once it has ended. */
    public int exitCode() {
        return exitCode;
    }
}
