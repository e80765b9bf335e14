package dev.tappet.api.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The hash table behind {@link ScriptMap}: entries in flat arrays, in the order added. Unlike a {@code LinkedHashMap}
 * it copies with three array copies, and it remembers its latest key, which a script typically tests, reads and
 * writes in one statement.
 */
final class OrderedTable {
    static final int NONE = -1;

    private static final int SMALLEST = 4;
    /** Scripts use small maps as records. Up to this many entries have no buckets, and are searched in turn. */
    private static final int MOST_UNHASHED = 8;

    private static final int[] UNHASHED = {};
    private static final long[] NO_BITS = {};

    /** For each bucket, its latest entry plus one. */
    private int[] buckets;
    /** For each entry, its hash and then the entry before it in its bucket. */
    private int[] links;
    /** For each entry, its key and then its value; both {@code null} once it is removed. */
    private @Nullable Object[] pairs;

    /** The bits of each value that is a {@link Tag}. It is empty until there is one. */
    private long[] bits = NO_BITS;

    private int end;
    private int size;
    /** The key that was last found or added, or {@code null}. */
    private @Nullable Object latestKey;

    private int latest;

    OrderedTable() {
        buckets = UNHASHED;
        links = UNHASHED;
        pairs = new Object[2 * SMALLEST];
    }

    OrderedTable(OrderedTable original) {
        buckets = original.isHashed() ? original.buckets.clone() : UNHASHED;
        links = original.isHashed() ? original.links.clone() : UNHASHED;
        pairs = original.pairs.clone();
        bits = original.bits.length == 0 ? NO_BITS : original.bits.clone();
        end = original.end;
        size = original.size;
    }

    int size() {
        return size;
    }

    /** One more than the highest entry number. Entries below it may have been removed. */
    int end() {
        return end;
    }

    @Nullable
    Object keyAt(int entry) {
        return pairs[2 * entry];
    }

    /** The value, where a number may be a {@link Tag}. */
    @Nullable
    Object tagAt(int entry) {
        return pairs[2 * entry + 1];
    }

    long bitsAt(int entry) {
        return bits[entry];
    }

    /** Returns the tag that was replaced. */
    @Nullable
    Object put(Object key, Object tag, long newBits) {
        int entry = find(key);
        if (entry == NONE) {
            entry = add(key);
        }
        if (tag instanceof Tag) {
            if (bits.length == 0) {
                bits = new long[pairs.length / 2];
            }
            bits[entry] = newBits;
        }
        Object previous = tagAt(entry);
        pairs[2 * entry + 1] = tag;
        return previous;
    }

    /** The number of the key's entry, or {@link #NONE}. */
    int find(Object key) {
        return isSame(key, latestKey) ? latest : search(key);
    }

    @Nullable
    Object remove(Object key) {
        int entry = find(key);
        if (entry == NONE) {
            return null;
        }
        if (isHashed()) {
            unlink(entry);
        }
        Object previous = tagAt(entry);
        latestKey = null;
        Arrays.fill(pairs, 2 * entry, 2 * entry + 2, null);
        if (--size < end / 4) {
            rebuild();
        }
        return previous;
    }

    private boolean isHashed() {
        return buckets.length > 0;
    }

    private void unlink(int entry) {
        int bucket = links[2 * entry] & (buckets.length - 1);
        if (buckets[bucket] - 1 == entry) {
            buckets[bucket] = links[2 * entry + 1] + 1;
        } else {
            int later = buckets[bucket] - 1;
            while (links[2 * later + 1] != entry) {
                later = links[2 * later + 1];
            }
            links[2 * later + 1] = links[2 * entry + 1];
        }
    }

    private int search(Object key) {
        int entry;
        if (isHashed()) {
            int hash = hash(key);
            entry = buckets[hash & (buckets.length - 1)] - 1;
            while (entry != NONE && !(links[2 * entry] == hash && isEqual(key, pairs[2 * entry]))) {
                entry = links[2 * entry + 1];
            }
        } else {
            entry = scan(key);
        }
        if (entry != NONE) {
            latestKey = key;
            latest = entry;
        }
        return entry;
    }

    private int scan(Object key) {
        for (int entry = 0; entry < end; entry++) {
            if (isEqual(key, pairs[2 * entry])) {
                return entry;
            }
        }
        return NONE;
    }

    private int add(Object key) {
        if (2 * end == pairs.length) {
            rebuild();
        }
        if (isHashed()) {
            int hash = hash(key);
            int bucket = hash & (buckets.length - 1);
            links[2 * end] = hash;
            links[2 * end + 1] = buckets[bucket] - 1;
            buckets[bucket] = end + 1;
        }
        pairs[2 * end] = key;
        size++;
        latestKey = key;
        latest = end++;
        return latest;
    }

    /** Drops removed entries, and leaves room for at least half as many again. */
    private void rebuild() {
        int length = 4 * Integer.highestOneBit(Math.max(SMALLEST - 1, size + size / 2));
        @Nullable Object[] oldPairs = pairs;
        long[] oldBits = bits;
        int oldEnd = end;
        // All four first, so that running out of memory leaves the table whole.
        int[] newBuckets = length > 2 * MOST_UNHASHED ? new int[length] : UNHASHED;
        int[] newLinks = length > 2 * MOST_UNHASHED ? new int[length] : UNHASHED;
        long[] newBits = oldBits.length == 0 ? NO_BITS : new long[length / 2];
        pairs = new Object[length];
        bits = newBits;
        buckets = newBuckets;
        links = newLinks;
        end = 0;
        size = 0;
        for (int old = 0; old < oldEnd; old++) {
            Object key = oldPairs[2 * old];
            if (key != null) {
                int entry = add(key);
                pairs[2 * entry + 1] = oldPairs[2 * old + 1];
                if (oldBits.length > 0) {
                    bits[entry] = oldBits[old];
                }
            }
        }
    }

    private static boolean isSame(Object key, @Nullable Object other) {
        return key == other || (key instanceof Long number && number.equals(other));
    }

    private static boolean isEqual(Object key, @Nullable Object other) {
        return key instanceof String text ? text.equals(other) : ((Long) key).equals(other);
    }

    private static int hash(Object key) {
        int hash = key instanceof String text ? text.hashCode() : Long.hashCode((Long) key);
        // Keys that differ only in their high bits, such as multiples of 65,536, must not share a bucket.
        return hash + (((hash >>> 8) * 0x9E3779B9) >>> 8);
    }
}
