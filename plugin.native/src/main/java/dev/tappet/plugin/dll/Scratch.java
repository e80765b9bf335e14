package dev.tappet.plugin.dll;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.memory.NativeCode;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The native memory of one call in progress: its result, its arguments, and the buffers of its text. */
final class Scratch {
    static final int RESULT = 0;
    private static final int ARGUMENTS = 16;

    private record Room(ByteBuffer bytes, long address) {}

    private final NativeCode code;
    private final int parameters;
    private final ByteBuffer memory;
    private final long address;
    private final Map<Integer, Room> texts = new HashMap<>();

    Scratch(NativeCode code, int parameters) {
        this.code = code;
        this.parameters = parameters;
        // Three rows: what libffi is given, the values, and pointers to the values for those passed by reference.
        this.memory = Block.offHeap(ARGUMENTS + 3 * parameters * Long.BYTES);
        this.address = code.addressOf(memory);
    }

    ByteBuffer memory() {
        return memory;
    }

    long resultAddress() {
        return address + RESULT;
    }

    long argumentsAddress() {
        return address + ARGUMENTS;
    }

    /** Where in {@link #memory} a parameter's value is. */
    int value(int index) {
        return slot(1, index);
    }

    /** Passes the value, or its address. */
    void pass(int index, boolean byReference) {
        memory.putLong(slot(2, index), address + value(index));
        passAt(index, address + slot(byReference ? 2 : 1, index));
    }

    /** Passes whatever lies at {@code source}. */
    void passAt(int index, long source) {
        memory.putLong(slot(0, index), source);
    }

    /** Puts text into an otherwise zeroed buffer that the function may also write to, and returns its address. */
    long text(int index, String text, CallType type) {
        byte[] bytes = type.encoding().encode(text);
        int size = Math.max(bytes.length, CallType.TEXT_BUFFER * type.characterSize()) + type.characterSize();
        Room room = texts.get(index);
        if (room == null || room.bytes.capacity() < size) {
            ByteBuffer buffer = Block.offHeap(size);
            room = new Room(buffer, code.addressOf(buffer));
            texts.put(index, room);
        }
        code.clear(room.address, size);
        room.bytes.put(0, bytes);
        return room.address;
    }

    /** The buffer of a text parameter, unless the function has pointed that elsewhere. */
    @Nullable
    ByteBuffer textOf(int index) {
        Room room = texts.get(index);
        return room != null && room.address == memory.getLong(value(index)) ? room.bytes : null;
    }

    /** A parameter that has been passed as a pointer, with the memory there. */
    Buffer pointer(ScriptContext context, int index, CallType type) {
        if (type.byReference()) {
            return new Buffer(context, address + value(index), memory.slice(value(index), Long.BYTES), false);
        }
        return new Buffer(context, memory.getLong(value(index)), textOf(index), false);
    }

    private int slot(int row, int index) {
        return ARGUMENTS + (row * parameters + index) * Long.BYTES;
    }
}
