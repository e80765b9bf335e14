package dev.tappet.plugin.dll;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.memory.NativeCode;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** The native memory of one call in progress: its result, its arguments, and the buffers of its text. */
final class Scratch {
    static final int RESULT = 0;
    private static final int ARGUMENTS = 16;

    private final NativeCode code;
    private final int parameters;
    private final ByteBuffer memory;
    private final long address;
    private final Map<Integer, ByteBuffer> texts = new HashMap<>();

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
        ByteBuffer buffer = texts.get(index);
        if (buffer == null || buffer.capacity() < size) {
            buffer = Block.offHeap(size);
            texts.put(index, buffer);
        }
        long start = code.addressOf(buffer);
        code.clear(start, size);
        buffer.put(0, bytes);
        return start;
    }

    /** A parameter that has been passed as a pointer, with the memory there. */
    Buffer pointer(ScriptContext context, int index, CallType type) {
        if (type.byReference()) {
            return new Buffer(context, address + value(index), memory.slice(value(index), Long.BYTES), false);
        }
        long text = memory.getLong(value(index));
        return new Buffer(context, text, text == 0 ? null : texts.get(index), false);
    }

    private int slot(int row, int index) {
        return ARGUMENTS + (row * parameters + index) * Long.BYTES;
    }
}
