package dev.tappet.platform.win32.com;

import dev.tappet.api.value.Held;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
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

    private record Lease(WeakReference<Held> object, Runnable release) {}

    private final Map<Object, Lease> byKey = new HashMap<>();
    private final Runnable collect;
    private Set<Object> unheldBefore = Set.of();
    private long nextCollection = System.nanoTime();

    Leases(Runnable collect) {
        this.collect = collect;
    }

    /** Takes over one reference, and returns the object that stands for its key: the same for as long as it lives. */
    Held adopt(Object key, Supplier<Held> factory, Runnable release) {
        Lease lease = byKey.get(key);
        Held known = lease == null ? null : lease.object.get();
        Held object = known == null ? factory.get() : known;
        byKey.put(key, new Lease(new WeakReference<>(object), release));
        if (lease != null) {
            lease.release.run();
        }
        return object;
    }

    boolean isEmpty() {
        return byKey.isEmpty();
    }

    void sweep() {
        Set<Object> unheld = keys(object -> object != null && !object.isHeld());
        long start = System.nanoTime();
        if (!unheldBefore.containsAll(unheld) && start - nextCollection >= 0) {
            collect.run();
            nextCollection = start + TIME_SHARE * (System.nanoTime() - start);
            unheldBefore = keys(object -> object != null && !object.isHeld());
        } else if (start - nextCollection > TimeUnit.SECONDS.toNanos(1)) {
            // Those that were in use at the last collection get another chance.
            unheldBefore = Set.of();
        }
        releaseAll(keys(Objects::isNull));
    }

    void close() {
        releaseAll(Set.copyOf(byKey.keySet()));
    }

    private void releaseAll(Set<Object> keys) {
        List<Lease> ended =
                keys.stream().map(byKey::remove).filter(Objects::nonNull).toList();
        ended.forEach(lease -> lease.release.run());
    }

    private Set<Object> keys(Predicate<@Nullable Held> wanted) {
        return byKey.entrySet().stream()
                .filter(lease -> wanted.test(lease.getValue().object.get()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }
}
