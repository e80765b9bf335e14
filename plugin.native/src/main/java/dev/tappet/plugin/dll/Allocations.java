package dev.tappet.plugin.dll;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The memory that a run has been given until it frees it. */
final class Allocations {
    private static final long MOST_BYTES = 1L << 31;

    private record Allocation(Block block, int size, boolean executable) {}

    private final NavigableMap<Long, Allocation> byAddress = new TreeMap<>();
    private long bytes;

    /** Returns 0 if there is not that much. */
    long allocate(NativeState state, long size, boolean executable) {
        if (size < 0 || size >= MOST_BYTES - bytes) {
            return 0;
        }
        try {
            Block block = Block.allocate((int) Math.max(1, size));
            long address = block.address(state);
            if (executable && !state.code().makeExecutable(address, (int) size)) {
                return 0;
            }
            byAddress.put(address, new Allocation(block, (int) size, executable));
            bytes += size;
            return address;
        } catch (OutOfMemoryError e) {
            return 0;
        }
    }

    int sizeOf(long address) {
        Allocation allocation = byAddress.get(address);
        return allocation == null ? -1 : allocation.size;
    }

    boolean free(long address) {
        bytes -= Math.max(0, sizeOf(address));
        return byAddress.remove(address) != null;
    }

    boolean holdsCodeAt(long address) {
        Map.Entry<Long, Allocation> below = byAddress.floorEntry(address);
        return below != null && below.getValue().executable && address - below.getKey() < below.getValue().size;
    }

    boolean isEmpty() {
        return byAddress.isEmpty();
    }
}
