package dev.tappet.plugin.dll;

import dev.tappet.api.memory.NativeCode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * The memory of a struct. It stays on the Java heap until the script asks for its address, so structs that only take
 * bytes apart need no native code. The collector frees it with the last struct that lies over it.
 */
final class Block {
    private ByteBuffer memory;
    private long address;

    @SuppressWarnings("UnusedVariable") // It keeps the memory under a view alive.
    private final @Nullable Block owner;

    private Block(ByteBuffer memory, long address, @Nullable Block owner) {
        this.memory = memory.order(ByteOrder.LITTLE_ENDIAN);
        this.address = address;
        this.owner = owner;
    }

    static Block allocate(int size) {
        return new Block(ByteBuffer.allocate(size), 0, null);
    }

    /** Zeroed memory that is freed when the buffer is collected. */
    static ByteBuffer offHeap(int size) {
        return ByteBuffer.allocateDirect(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Up to {@code size} bytes at an address that no struct of the script owns. */
    static Block foreign(NativeCode code, long address, int size) {
        return new Block(code.memoryAt(address, size), address, null);
    }

    /** Up to {@code size} bytes of this, from {@code start}. */
    Block view(long start, int size) {
        int offset = (int) (start - address);
        return new Block(memory.slice(offset, Math.min(size, memory.limit() - offset)), start, this);
    }

    /** It is shorter than the struct if that reaches past what it was laid over. */
    ByteBuffer memory() {
        return memory;
    }

    /** Moves it off the heap if need be. */
    long address(NativeState state) {
        if (address == 0) {
            memory = offHeap(memory.limit()).put(0, memory, 0, memory.limit());
            address = state.code().addressOf(memory);
            state.pinned().add(this, address);
        }
        return address;
    }
}
