package dev.tappet.plugin.stdlib.system;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Pointer;
import dev.tappet.plugin.stdlib.support.Timestamps;
import java.util.HashMap;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** One run's repeating timers. Their functions run on the script's thread, whenever it loops or waits. */
final class Timers implements RunState {
    private static final long WM_TIMER = 0x113;
    private static final int SHORTEST_PERIOD = 10;

    private final ScriptContext context;
    private final Map<Long, Ticker> tickers = new HashMap<>();
    private final Timer clock = new Timer("tappet-timers", true);
    private long lastId = 1000;

    private Timers(ScriptContext context) {
        this.context = context;
    }

    static Timers of(ScriptContext context) {
        return context.state(Timers.class, () -> new Timers(context));
    }

    long start(long window, int period, Consumer<Object[]> function) {
        start(new Ticker(window, ++lastId, function), period);
        return lastId;
    }

    /** Gives a timer another period, if there is such a timer. */
    boolean restart(long window, long id, int period) {
        Ticker ticker = tickers.get(id);
        if (ticker == null || !stop(window, id)) {
            return false;
        }
        start(new Ticker(window, id, ticker.function), period);
        return true;
    }

    boolean has(long id) {
        return tickers.containsKey(id);
    }

    boolean stop(long window, long id) {
        Ticker ticker = tickers.get(id);
        return ticker != null && ticker.window == window && tickers.remove(id, ticker) && ticker.cancel();
    }

    boolean stopAll(long window) {
        return tickers.values().removeIf(ticker -> ticker.window == window && ticker.cancel());
    }

    @Override
    public boolean inUse() {
        return !tickers.isEmpty();
    }

    @Override
    public void close() {
        tickers.clear();
        clock.cancel();
    }

    private void start(Ticker ticker, int period) {
        tickers.put(ticker.id, ticker);
        clock.schedule(ticker, Math.max(SHORTEST_PERIOD, period), Math.max(SHORTEST_PERIOD, period));
    }

    private final class Ticker extends TimerTask {
        private final long window;
        private final long id;
        private final Consumer<Object[]> function;
        // Ticks that come while the script is busy count as one, as WM_TIMER messages do.
        private final AtomicBoolean due = new AtomicBoolean();

        Ticker(long window, long id, Consumer<Object[]> function) {
            this.window = window;
            this.id = id;
            this.function = function;
        }

        @Override
        public void run() {
            if (due.compareAndSet(false, true)) {
                context.post(this::tick);
            }
        }

        private void tick() {
            if (equals(tickers.get(id))) {
                function.accept(new Object[] {new Pointer(window), WM_TIMER, id, Timestamps.tickCount()});
            }
            due.set(false);
        }
    }
}
