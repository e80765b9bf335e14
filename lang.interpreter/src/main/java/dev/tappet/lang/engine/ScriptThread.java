package dev.tappet.lang.engine;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;

/** A thread with stack enough for the deepest script that the limits allow. Only what is used of it takes memory. */
final class ScriptThread implements Runnable {
    private static final long STACK_BYTES = 256L << 20;

    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
    private final Thread thread = new Thread(null, this, "tappet-script", STACK_BYTES);
    private boolean started;
    private boolean ended;

    ScriptThread() {
        thread.setDaemon(true);
    }

    /** Runs one task on a thread of its own. */
    static <T> T once(Supplier<T> task) {
        return new ScriptThread().last(task);
    }

    Thread thread() {
        return thread;
    }

    /** Runs a task on this thread, and waits for it even if the caller is interrupted. */
    <T> T next(Supplier<T> task) {
        CompletableFuture<T> result = new CompletableFuture<>();
        tasks.add(() -> {
            try {
                result.complete(task.get());
            } catch (RuntimeException | Error e) {
                result.completeExceptionally(e);
            }
        });
        if (!started) {
            started = true;
            thread.start();
        }
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** As {@link #next}, and the thread then ends. */
    <T> T last(Supplier<T> task) {
        return next(() -> {
            ended = true;
            return task.get();
        });
    }

    @Override
    public void run() {
        while (!ended) {
            try {
                tasks.take().run();
            } catch (InterruptedException e) {
                // A stop that finds no code running. The run keeps its own flag for it.
            }
        }
    }
}
