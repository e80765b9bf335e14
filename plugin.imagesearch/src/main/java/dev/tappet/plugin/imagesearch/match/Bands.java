package dev.tappet.plugin.imagesearch.match;

import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;

/** Shares rows among processors. Each takes the next band when it is free, so one that is busy elsewhere costs nothing. */
final class Bands {
    static final int WORKERS = Math.min(4, Runtime.getRuntime().availableProcessors());

    static final int ROWS = 16;

    /** The work on rows {@code [top, bottom)}. It returns false if later bands are not needed. */
    interface Task {
        boolean run(int worker, int top, int bottom);
    }

    private final AtomicInteger next = new AtomicInteger();
    private final int rows;
    private final Task task;

    private Bands(int rows, Task task) {
        this.rows = rows;
        this.task = task;
    }

    /** The caller is worker 0. It calls {@code checkStopped} before each of its bands. */
    static void run(int rows, boolean shared, Runnable checkStopped, Task task) {
        Bands bands = new Bands(rows, task);
        ForkJoinTask<?>[] helpers = new ForkJoinTask<?>[shared ? WORKERS - 1 : 0];
        for (int i = 0; i < helpers.length; i++) {
            int worker = i + 1;
            helpers[i] = ForkJoinTask.adapt(() -> bands.work(worker, () -> {})).fork();
        }
        try {
            bands.work(0, checkStopped);
        } finally {
            bands.next.set(rows);
            for (int i = helpers.length - 1; i >= 0; i--) {
                if (!helpers[i].tryUnfork()) {
                    helpers[i].join();
                }
            }
        }
    }

    private void work(int worker, Runnable checkStopped) {
        for (int top = next.getAndAdd(ROWS); top < rows; top = next.getAndAdd(ROWS)) {
            checkStopped.run();
            if (!task.run(worker, top, Math.min(rows, top + ROWS))) {
                next.set(rows);
            }
        }
    }
}
