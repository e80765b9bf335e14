package dev.tappet.plugin.browser.engine;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** One page of a browser, and whether it is loading. The browser's events arrive on another thread. */
public final class Tab {
    final String id;
    /** The frames that are loading, each with the name of its navigation. */
    final Map<String, String> loading = new ConcurrentHashMap<>();

    volatile String session = "";
    volatile boolean closed;
    volatile boolean silent;
    private volatile long expectedUntil = System.nanoTime();
    private Future<?> navigation = CompletableFuture.completedFuture("");

    Tab(String id) {
        this.id = id;
    }

    /** Whether dialogs are answered though the window is visible. */
    public void setSilent(boolean silent) {
        this.silent = silent;
    }

    /** A click, say, starts its navigation only a moment later. */
    synchronized void expectNavigation(int milliseconds) {
        long until = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(milliseconds);
        if (until - expectedUntil > 0) {
            expectedUntil = until;
        }
    }

    synchronized void started(String frame, String name) {
        loading.put(frame, name);
        expectedUntil = System.nanoTime();
    }

    void follow(Future<?> command) {
        navigation = command;
    }

    boolean isLoading() {
        return !navigation.isDone() || !loading.isEmpty();
    }

    boolean isSettled() {
        return closed || isLoading() || System.nanoTime() - expectedUntil >= 0;
    }
}
