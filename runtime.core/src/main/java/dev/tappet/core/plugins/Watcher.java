package dev.tappet.core.plugins;

import dev.tappet.api.command.CommandException;
import dev.tappet.launcher.spi.Threads;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The thread that follows the home. It polls, which costs a few system calls and works on every file system. */
final class Watcher implements Runnable {
    private static final long INTERVAL_MILLISECONDS = 100;
    // In a script that only waits, this thread is most of the processor time.
    private static final long RESTING_INTERVAL_MILLISECONDS = 400;
    private static final int POLLS_BEFORE_REST = 50;

    private final Plugins plugins;
    private final CountDownLatch stopped = new CountDownLatch(1);
    private boolean started;
    private int pollsUntilRest;
    private Map<String, String> lastSeen = Map.of();
    private Map<String, String> lastTaken = Map.of();
    private String lastComplaint = "";

    Watcher(Plugins plugins) {
        this.plugins = plugins;
    }

    synchronized void ensureStarted() {
        if (!started) {
            started = true;
            Threads.start("tappet-plugins", this);
        }
    }

    void stop() {
        stopped.countDown();
    }

    @Override
    public void run() {
        while (true) {
            try {
                long interval = pollsUntilRest > 0 ? INTERVAL_MILLISECONDS : RESTING_INTERVAL_MILLISECONDS;
                if (stopped.await(interval, TimeUnit.MILLISECONDS)) {
                    return;
                }
                poll();
            } catch (OutOfMemoryError e) {
                // A script has filled the heap, and reports that itself. Even waiting allocates.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return;
            }
        }
    }

    private void poll() {
        try {
            plugins.tick();
            plugins.followLinks(true);
            Catalog before = plugins.catalog();
            Map<String, String> files = DropFolder.list(plugins.home());
            // A jar that is still being copied differs from one look to the next.
            if (files.equals(lastSeen) && !files.equals(lastTaken)) {
                lastTaken = files;
                plugins.lookAgain();
            } else {
                plugins.reload();
            }
            boolean changed = !files.equals(lastSeen) || !plugins.catalog().equals(before);
            pollsUntilRest = changed ? POLLS_BEFORE_REST : Math.max(0, pollsUntilRest - 1);
            lastSeen = files;
        } catch (RuntimeException e) {
            String complaint = e instanceof CommandException ? String.valueOf(e.getMessage()) : e.toString();
            if (stopped.getCount() > 0 && !complaint.equals(lastComplaint)) {
                Plugins.warn(complaint);
            }
            lastComplaint = complaint;
        }
    }
}
