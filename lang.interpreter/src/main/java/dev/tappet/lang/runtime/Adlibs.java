package dev.tappet.lang.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The Adlib functions of a run. A timer only raises the poll flag; they run on the script's thread, one at a time. */
public final class Adlibs {
    private static final class Entry {
        private final String name;
        private long periodNanos;
        private long due;

        Entry(String name) {
            this.name = name;
        }
    }

    private final Run run;
    private final List<Entry> entries = new ArrayList<>();
    private @Nullable ScheduledExecutorService timer;
    private @Nullable ScheduledFuture<?> alarm;
    private boolean running;

    Adlibs(Run run) {
        this.run = run;
    }

    /** Registers a function or changes its period, and tells whether it is new. */
    public boolean register(UserFunction function, long milliseconds) {
        Entry entry = find(function.name());
        boolean isNew = entry == null;
        if (entry == null) {
            entry = new Entry(function.name());
            entries.add(entry);
        }
        entry.periodNanos = TimeUnit.MILLISECONDS.toNanos(milliseconds);
        entry.due = System.nanoTime() + entry.periodNanos;
        setAlarm();
        return isNew;
    }

    public void unregister(String name) {
        entries.remove(find(name));
    }

    public void unregisterLatest() {
        if (!entries.isEmpty()) {
            entries.remove(entries.size() - 1);
        }
    }

    public int count() {
        return entries.size();
    }

    void runDue() {
        if (running || entries.isEmpty()) {
            return;
        }
        running = true;
        try {
            for (Entry entry : List.copyOf(entries)) {
                long now = System.nanoTime();
                UserFunction function = run.functions().own(entry.name);
                if (now - entry.due >= 0 && entries.contains(entry) && function != null) {
                    entry.due = now + entry.periodNanos;
                    function.invokeAsHandler();
                }
            }
        } finally {
            running = false;
            setAlarm();
        }
    }

    void close() {
        entries.clear();
        if (timer != null) {
            timer.shutdownNow();
            timer = null;
        }
    }

    private @Nullable Entry find(String name) {
        return entries.stream()
                .filter(entry -> entry.name.equals(name))
                .findAny()
                .orElse(null);
    }

    private void setAlarm() {
        if (alarm != null) {
            alarm.cancel(false);
        }
        long now = System.nanoTime();
        entries.stream().mapToLong(entry -> entry.due - now).min().ifPresent(delay -> {
            // At least a millisecond, so that a function slower than its period cannot starve the script.
            alarm = timer().schedule(run::signal, Math.max(delay, 1_000_000), TimeUnit.NANOSECONDS);
        });
    }

    private ScheduledExecutorService timer() {
        if (timer == null) {
            ScheduledThreadPoolExecutor started = new ScheduledThreadPoolExecutor(1, task -> {
                Thread thread = new Thread(task, "tappet-adlib");
                thread.setDaemon(true);
                return thread;
            });
            started.setRemoveOnCancelPolicy(true);
            timer = started;
        }
        return timer;
    }
}
