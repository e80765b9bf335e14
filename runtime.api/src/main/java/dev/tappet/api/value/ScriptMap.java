package dev.tappet.api.value;

import dev.tappet.api.ScriptError;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
            if (entries.tagAt(i) instanceof Held inner) {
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
        int entry = entryOf(key);
        return entry < 0 ? null : valueAt(entry);
    }

    /** For an interpreter: where the key is until the map next changes, or -1. */
    public int entryOf(Object key) {
        return entries.find(toKey(key));
    }

    /** For an interpreter: the value of an entry, where a number may be a {@link Tag}. */
    public Object tagAt(int entry) {
        return Objects.requireNonNull(entries.tagAt(entry));
    }

    /** The bits of a value that is a {@link Tag}. */
    public long bitsAt(int entry) {
        return entries.bitsAt(entry);
    }

    /** As {@link #get}, but an array or a map in that place may then be changed. */
    public @Nullable Object getForUpdate(Object key) {
        Object value = get(key);
        if (value instanceof Container inner && inner.isShared()) {
            value = inner.unshared();
            entries.put(toKey(key), value, 0);
        }
        return value;
    }

    /** Sets an entry, which keeps its place if it exists. A negative key is a {@link ScriptError}. */
    public void put(Object key, Object value) {
        store(key, value, 0);
    }

    /** For an interpreter: as {@link #put}, where a number may be a {@link Tag} and its bits. */
    public void store(Object key, Object tag, long bits) {
        Object converted = toKey(key);
        if (converted instanceof Long number) {
            if (number < 0) {
                throw new ScriptError("a map key cannot be negative, and this one is " + number);
            }
            nextKey = Math.max(nextKey, number + 1);
        }
        if (entries.put(converted, Values.retain(tag), bits) instanceof Held replaced) {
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
        return entryOf(key) >= 0;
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
        return snapshot(true);
    }

    /** A snapshot of the values. */
    public List<Object> values() {
        return snapshot(false);
    }

    @Override
    public int size() {
        return entries.size();
    }

    @Override
    public ScriptMap copy() {
        return new ScriptMap(this);
    }

    private Object valueAt(int entry) {
        Object tag = tagAt(entry);
        return tag instanceof Tag ? Tag.box(tag, bitsAt(entry)) : tag;
    }

    private List<Object> snapshot(boolean ofKeys) {
        List<Object> parts = new ArrayList<>(entries.size());
        for (int i = 0; i < entries.end(); i++) {
            Object key = entries.keyAt(i);
            if (key != null) {
                parts.add(ofKeys ? key : GrowingText.settle(valueAt(i)));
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
