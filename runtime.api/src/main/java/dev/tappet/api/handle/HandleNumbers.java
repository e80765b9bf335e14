package dev.tappet.api.handle;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The numbers of handles that the system knows nothing of. The count is kept in the API because that alone outlasts every
 * run and every upgrade, so that a control's handle means the same to all scripts, and a stale one means nothing.
 */
public final class HandleNumbers {
    /** X11's ids lie below this, and those of accessible controls above twice this. All fit 32 bits, as scripts assume. */
    private static final int FIRST = 1 << 29;

    /** Each process starts elsewhere, so that it will hardly take another's handle for its own. */
    private static final AtomicInteger COUNT =
            new AtomicInteger(ThreadLocalRandom.current().nextInt());

    private HandleNumbers() {}

    /** From any thread. A number comes again only after 500 million others. */
    public static long next() {
        return (long) FIRST + (COUNT.incrementAndGet() & (FIRST - 1));
    }
}
