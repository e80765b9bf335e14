package dev.tappet.plugin.jobs.worker;

import dev.tappet.api.command.Invocation;
import java.nio.file.Path;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Where a worker's jobs run: the runners that are free, and what all jobs share. */
public final class Slots implements AutoCloseable {
    private final Invocation invocation;
    private final Settings settings;
    private final ExecutorService threads = Executors.newCachedThreadPool(Children::daemon);
    private final Deque<Runner> free = new ConcurrentLinkedDeque<>();

    /**
     * What the worker was asked for.
     *
     * @param display the name of the real desktop that jobs use, or empty
     * @param folder where each job's own folder is made
     */
    public record Settings(int count, boolean virtualDisplay, String display, boolean screenshots, Path folder) {}

    /** Fails at once if no job could run, which would otherwise fail a whole queue of them. */
    public Slots(Invocation invocation, Settings settings) {
        this.invocation = invocation;
        this.settings = settings;
        free.add(take());
    }

    Settings settings() {
        return settings;
    }

    @Nullable
    Desktop desktop() {
        return settings.display().isEmpty() ? null : new Desktop(settings.display());
    }

    <T> CompletableFuture<T> start(Callable<T> work) {
        return Children.start(threads, work);
    }

    Runner take() {
        Runner runner = free.poll();
        while (runner != null && !runner.isAlive()) {
            runner = free.poll();
        }
        return runner == null ? Runner.start(invocation, settings.virtualDisplay(), threads) : runner;
    }

    /** A process can show windows on one display only, so a runner ends with its virtual display. */
    void giveBack(Runner runner) {
        if (settings.virtualDisplay()) {
            runner.close();
        } else {
            free.push(runner);
        }
    }

    @Override
    public void close() {
        free.forEach(Runner::close);
        threads.shutdown();
    }
}
