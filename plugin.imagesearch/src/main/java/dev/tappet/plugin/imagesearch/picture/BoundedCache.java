package dev.tappet.plugin.imagesearch.picture;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Drops what was used longest ago once the values weigh too much. The newest always stays. For one thread. */
public final class BoundedCache<K, V> {
    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final long capacity;
    private final ToLongFunction<V> weigher;
    private long weight;

    public BoundedCache(long capacity, ToLongFunction<V> weigher) {
        this.capacity = capacity;
        this.weigher = weigher;
    }

    public @Nullable V get(K key) {
        return entries.get(key);
    }

    public void put(K key, V value) {
        remove(key);
        weight += weigher.applyAsLong(value);
        for (Iterator<V> oldest = entries.values().iterator(); weight > capacity && oldest.hasNext(); ) {
            weight -= weigher.applyAsLong(oldest.next());
            oldest.remove();
        }
        entries.put(key, value);
    }

    public void remove(K key) {
        V removed = entries.remove(key);
        if (removed != null) {
            weight -= weigher.applyAsLong(removed);
        }
    }

    public void clear() {
        entries.clear();
        weight = 0;
    }
}
