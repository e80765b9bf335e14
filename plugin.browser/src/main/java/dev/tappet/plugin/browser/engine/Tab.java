package dev.tappet.plugin.browser.engine;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One page of a browser, and whether it is loading. The browser's events arrive on another thread. */
public final class Tab {
    final String id;
    /** The frames that are loading, each with the name of its navigation. */
    final Map<String, String> loading = new ConcurrentHashMap<>();

    volatile String session = "";
    volatile boolean closed;
    volatile boolean silent;
    volatile @Nullable Watcher watcher;
    volatile Dialog.@Nullable Presenter presenter;
    volatile @Nullable Consumer<byte[]> pictures;
    /** Where the top window has last set out for, and what it shows. */
    volatile String destination = "about:blank";

    volatile String address = "about:blank";

    /** Only the script's thread uses these four. */
    boolean intercepted;
    /** The body and the headers for the top window's next request. */
    @Nullable
    Request amendment;
    /** The top window's request that waits for its watcher's answer. */
    @Nullable
    String held;
    /** One that its watcher has allowed, and that is made again. */
    @Nullable
    Request allowed;

    private volatile long expectedUntil = System.nanoTime();
    private Future<?> navigation = CompletableFuture.completedFuture("");

    Tab(String id) {
        this.id = id;
    }

    /** Whether dialogs are answered though the window is visible. */
    public void setSilent(boolean silent) {
        this.silent = silent;
    }

    /** What the browser has last told of the top window, or the address that it could not reach. */
    public String address() {
        return address;
    }

    public void setWatcher(@Nullable Watcher watcher) {
        this.watcher = watcher;
    }

    /** Who shows the dialogs of a headless page that a user sees. */
    public void setPresenter(Dialog.Presenter presenter) {
        this.presenter = presenter;
    }

    void reached(Watcher.Stage stage, String where) {
        Watcher told = watcher;
        if (told != null) {
            told.reached(stage, where);
        }
    }

    void setOut(String where) {
        destination = where;
        if (!where.matches("(?is)https?:.*")) {
            reached(Watcher.Stage.LEAVING, where);
        }
        reached(Watcher.Stage.STARTED, where);
    }

    void arrived(String where) {
        address = where;
        reached(Watcher.Stage.ARRIVED, where);
    }

    void close() {
        closed = true;
        reached(Watcher.Stage.CLOSED, address);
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
