package dev.tappet.plugin.system;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import org.osgi.service.component.annotations.Component;

/** Waiting, and measuring time. */
@Component(service = FunctionLibrary.class)
public final class TimerFunctions implements FunctionLibrary {
    private static final int SHORTEST_SLEEP = 10;
    // Windows's performance counter ticks ten million times a second.
    private static final long NANOSECONDS_PER_TICK = 100;
    private static final double TICKS_PER_MILLISECOND = 10_000;

    @Builtin(name = "Sleep", doc = """
            Pauses the script for a number of milliseconds, and returns 1. A delay of 1 to 9 lasts 10; one of 0 or \
            less does not pause. Adlib functions and other handlers run meanwhile.""")
    public int sleep(ScriptContext context, int milliseconds) {
        context.sleep(milliseconds <= 0 ? 0 : Math.max(milliseconds, SHORTEST_SLEEP));
        return 1;
    }

    @Builtin(name = "TimerInit", doc = "Returns a time stamp for TimerDiff. Setting the clock does not affect it.")
    public double start() {
        long ticks = System.nanoTime() / NANOSECONDS_PER_TICK;
        return (double) ticks;
    }

    @Builtin(name = "TimerDiff", doc = "Returns the milliseconds, with a fraction, since TimerInit gave a time stamp.")
    public double elapsed(double stamp) {
        return (start() - stamp) / TICKS_PER_MILLISECOND;
    }
}
