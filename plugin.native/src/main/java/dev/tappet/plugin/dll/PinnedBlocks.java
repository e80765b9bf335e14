package dev.tappet.plugin.dll;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The structs of a run that have an address, so that a struct laid over one is bounded by it and keeps it alive. */
final class PinnedBlocks {
    private static final long LEAST_BETWEEN_COLLECTIONS = 64L << 20;
    private static final int FEWEST_BETWEEN_SWEEPS = 1024;

    private final NavigableMap<Long, WeakReference<Block>> blocks = new TreeMap<>();
    private long bytesUntilCollection = LEAST_BETWEEN_COLLECTIONS;
    private int sweepAt = FEWEST_BETWEEN_SWEEPS;

    void add(Block block, long address) {
        int size = block.memory().limit();
        // What lay here before is gone.
        blocks.subMap(address, address + size).clear();
        blocks.put(address, new WeakReference<>(block));
        bytesUntilCollection -= size;
        if (bytesUntilCollection < 0) {
            // The collector does not feel memory outside the heap, so dead structs could pile up without this.
            System.gc();
            bytesUntilCollection = Math.max(LEAST_BETWEEN_COLLECTIONS, sweep());
        } else if (blocks.size() >= sweepAt) {
            sweep();
        }
    }

    /** Up to {@code size} bytes at an address, or {@code null} if no struct lies there. */
    @Nullable
    Block at(long address, int size) {
        Map.Entry<Long, WeakReference<Block>> below = blocks.floorEntry(address);
        Block owner = below == null ? null : below.getValue().get();
        return below != null
                        && owner != null
                        && address - below.getKey() < owner.memory().limit()
                ? owner.view(address, size)
                : null;
    }

    /** Forgets what has been collected, and returns how many bytes are left. */
    private long sweep() {
        blocks.values().removeIf(reference -> reference.refersTo(null));
        sweepAt = Math.max(FEWEST_BETWEEN_SWEEPS, 2 * blocks.size());
        long bytes = 0;
        for (WeakReference<Block> reference : blocks.values()) {
            Block block = reference.get();
            bytes += block == null ? 0 : block.memory().limit();
        }
        return bytes;
    }
}
