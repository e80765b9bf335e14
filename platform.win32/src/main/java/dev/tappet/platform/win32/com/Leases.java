package dev.tappet.platform.win32.com;

import dev.tappet.api.value.Held;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The references that a script's objects hold. That no variable holds an object is only a hint, since an expression may
 * still be using it. So the hint asks for a collection, and only what the collector has taken is released.
 */
final class Leases {
    /** Collections may take one part in this many of the time. */
    private static final int TIME_SHARE = 20;

    private final Map<Long, WeakReference<Held>> byAddress = new HashMap<>();
    private final LongConsumer release;
    private final Runnable collect;
    private Set<Long> unheldBefore = Set.of();
    private long nextCollection = System.nanoTime();

    Leases(LongConsumer release, Runnable collect) {
        this.release = release;
        this.collect = collect;
    }

    /** Takes over one reference, and returns the object that stands for its address: the same for as long as it lives. */
    Held adopt(long address, Supplier<Held> factory) {
        WeakReference<Held> lease = byAddress.get(address);
        Held known = lease == null ? null : lease.get();
        if (lease != null) {
            release.accept(address);
        }
        Held object = known == null ? factory.get() : known;
        byAddress.put(address, new WeakReference<>(object));
        return object;
    }

    boolean isEmpty() {
        return byAddress.isEmpty();
    }

    void sweep() {
        Set<Long> unheld = addresses(object -> object != null && !object.isHeld());
        long start = System.nanoTime();
        if (!unheldBefore.containsAll(unheld) && start - nextCollection >= 0) {
            collect.run();
            nextCollection = start + TIME_SHARE * (System.nanoTime() - start);
            unheldBefore = addresses(object -> object != null && !object.isHeld());
        } else if (start - nextCollection > TimeUnit.SECONDS.toNanos(1)) {
            // Those that were in use at the last collection get another chance.
            unheldBefore = Set.of();
        }
        releaseAll(addresses(Objects::isNull));
    }

    void close() {
        releaseAll(Set.copyOf(byAddress.keySet()));
    }

    private void releaseAll(Set<Long> addresses) {
        byAddress.keySet().removeAll(addresses);
        addresses.forEach(release::accept);
    }

    private Set<Long> addresses(Predicate<@Nullable Held> wanted) {
        return byAddress.entrySet().stream()
                .filter(lease -> wanted.test(lease.getValue().get()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }
}
