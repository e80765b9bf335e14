package dev.tappet.api.value;

import dev.tappet.api.ScriptError;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A map, in insertion order. A key is a case-sensitive {@code String} or a {@code Long}; every method converts any other
 * value to the latter.
 */
public final class ScriptMap extends Container {
    private final OrderedTable entries;
    private long nextKey;

    public ScriptMap() {
        entries = new OrderedTable();
    }

    private ScriptMap(ScriptMap original) {
        entries = new OrderedTable(original.entries);
        nextKey = original.nextKey;
        for (int i = 0; i < entries.end(); i++) {
            if (entries.valueAt(i) instanceof Held inner) {
                inner.retain();
            }
        }
    }

    /** The value, or {@code null} if the key is missing. */
    public @Nullable Object get(Object key) {
        Object value = peek(key);
        return value == null ? null : GrowingText.settle(value);
    }

    /** As {@link #get}, but text that is being appended to stays a {@link GrowingText}. */
    public @Nullable Object peek(Object key) {
        return entries.get(toKey(key));
    }

    /** As {@link #get}, but an array or a map in that place may then be changed. */
    public @Nullable Object getForUpdate(Object key) {
        Object value = get(key);
        if (value instanceof Container inner && inner.isShared()) {
            value = inner.unshared();
            entries.put(toKey(key), value);
        }
        return value;
    }

    /** Sets an entry, which keeps its place if it exists. A negative key is a {@link ScriptError}. */
    public void put(Object key, Object value) {
        Object converted = toKey(key);
        if (converted instanceof Long number) {
            if (number < 0) {
                throw new ScriptError("a map key cannot be negative, and this one is " + number);
            }
            nextKey = Math.max(nextKey, number + 1);
        }
        if (entries.put(converted, Values.retain(value)) instanceof Held replaced) {
            replaced.release();
        }
    }

    /** Adds a value under one more than the highest integer key that the map ever held, and returns that key. */
    public long append(Object value) {
        long key = nextKey;
        put(key, value);
        return key;
    }

    public boolean containsKey(Object key) {
        return peek(key) != null;
    }

    /** Removes an entry, and tells whether there was one. */
    public boolean remove(Object key) {
        Object removed = entries.remove(toKey(key));
        if (removed instanceof Held inner) {
            inner.release();
        }
        return removed != null;
    }

    /** A snapshot of the keys. */
    public List<Object> keys() {
        return snapshot(entries::keyAt);
    }

    /** A snapshot of the values. */
    public List<Object> values() {
        return snapshot(entries::valueAt);
    }

    @Override
    public int size() {
        return entries.size();
    }

    @Override
    public ScriptMap copy() {
        return new ScriptMap(this);
    }

    private List<Object> snapshot(IntFunction<@Nullable Object> part) {
        List<Object> parts = new ArrayList<>(entries.size());
        for (int i = 0; i < entries.end(); i++) {
            Object found = part.apply(i);
            if (found != null) {
                parts.add(GrowingText.settle(found));
            }
        }
        return parts;
    }

    private static Object toKey(Object key) {
        if (key instanceof String || key instanceof Long) {
            return key;
        }
        return key instanceof GrowingText ? key.toString() : (Object) Values.toLong(key);
    }
}
