package dev.tappet.plugin.registry;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Notices a change to a key, by whichever process, by comparing it with how it was. */
final class KeyWatch {
    static final int INTERVAL = 200;

    private final OwnRegistry.Key key;
    private final boolean deep;
    private final boolean ofKeys;
    private final boolean ofValues;
    private final List<Object> before;

    KeyWatch(OwnRegistry.Key key, boolean deep, boolean ofKeys, boolean ofValues) {
        this.key = key;
        this.deep = deep;
        this.ofKeys = ofKeys;
        this.ofValues = ofValues;
        this.before = look(key, new ArrayList<>());
    }

    boolean hasChanged() {
        return !key.exists() || !look(key, new ArrayList<>()).equals(before);
    }

    /** Runs something once, on the script's thread. */
    void whenChanged(ScriptContext context, Runnable action) {
        context.state(Timer.class, Timer::new)
                .later(() -> context.post(() -> {
                    if (hasChanged()) {
                        action.run();
                    } else {
                        whenChanged(context, action);
                    }
                }));
    }

    private List<Object> look(OwnRegistry.Key at, List<Object> seen) {
        if (ofKeys) {
            seen.add(at.keyNames());
        }
        if (ofValues) {
            at.valueNames().forEach(name -> seen.add(List.of(at.name(), name, at.find(name))));
        }
        if (deep) {
            at.keyNames().forEach(name -> look(at.within(name), seen));
        }
        return seen;
    }

    private static final class Timer implements RunState {
        private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(task -> {
            Thread thread = new Thread(task, "tappet-registry-watch");
            thread.setDaemon(true);
            return thread;
        });

        @SuppressWarnings("FutureReturnValueIgnored")
        void later(Runnable task) {
            clock.schedule(task, INTERVAL, TimeUnit.MILLISECONDS);
        }

        @Override
        public boolean inUse() {
            return true;
        }

        @Override
        public void close() {
            clock.shutdownNow();
        }
    }
}
