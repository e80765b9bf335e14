package dev.tappet.plugin.net;

import dev.tappet.api.ScriptContext;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Blocking work on a thread of its own, so that the script that waits for it can be stopped and runs its Adlibs. */
public final class Background<T> {
    private static final long POLL_MILLISECONDS = 1000;
    private static final long CLEAN_UP_MILLISECONDS = 500;

    private final ScriptContext context;
    private final FutureTask<T> task;
    private final Thread thread;

    public Background(ScriptContext context, Callable<T> work) {
        this.context = context;
        task = new FutureTask<>(work) {
            @Override
            protected void done() {
                context.wake();
            }
        };
        thread = new Thread(task, "tappet-net");
        thread.setDaemon(true);
        // Jakarta Mail looks for its providers there.
        thread.setContextClassLoader(Background.class.getClassLoader());
        thread.start();
    }

    public boolean isDone() {
        return task.isDone();
    }

    /** Whether it ends in time. A negative time leaves the limit to the work's own time-outs. */
    public boolean await(long milliseconds) {
        return context.await(task::isDone, POLL_MILLISECONDS, milliseconds);
    }

    /** Waits for the result. If the script ends meanwhile, the work is cancelled. */
    public T result() throws IOException {
        try {
            if (!isDone()) {
                await(-1);
            }
            return task.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
        } catch (InterruptedException | CancellationException e) {
            context.checkStopped();
            throw new IOException("it was cancelled", e);
        } finally {
            cancel();
        }
    }

    /** Interrupts the work, and gives it a moment to remove what it has half made. */
    public void cancel() {
        try {
            if (task.cancel(true)) {
                thread.join(CLEAN_UP_MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
