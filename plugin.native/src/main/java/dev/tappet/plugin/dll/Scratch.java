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
    /** Enough for a function that takes narrow text for wide. */
    private static final byte[] TERMINATOR = new byte[4];

    /** The buffer of a text parameter. Zeroing it costs more than most calls do. */
    private final class Room implements Runnable {
        final ByteBuffer bytes;
        final long start;
        int firstDirty;

        Room(int size) {
            bytes = Block.offHeap(size);
            start = code.addressOf(bytes);
        }

        /** Zeroes what follows the text. */
        @Override
        public void run() {
            if (firstDirty < bytes.limit()) {
                code.clear(start + firstDirty, bytes.limit() - firstDirty);
                firstDirty = bytes.limit();
            }
        }
    }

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

    /**
     * Puts text into an otherwise zeroed buffer that the function may also write to, and returns its address.
     *
     * @param lazily leaves the zeroing until the function uses more of its {@link #pointer} than the text
     */
    long text(int index, String text, CallType type, boolean lazily) {
        byte[] bytes = type.encoding().encode(text);
        int size = Math.max(bytes.length, CallType.TEXT_BUFFER * type.characterSize()) + TERMINATOR.length;
        Room room = texts.get(index);
        if (room == null || room.bytes.capacity() < size) {
            room = new Room(size);
            texts.put(index, room);
        }
        room.bytes.limit(size).put(0, bytes).put(bytes.length, TERMINATOR);
        room.firstDirty = bytes.length + TERMINATOR.length;
        if (!lazily) {
            room.run();
        }
        return room.start;
    }

    /** The buffer of a text parameter, unless the function has pointed that elsewhere. */
    @Nullable
    ByteBuffer textOf(int index) {
        Room room = texts.get(index);
        return room != null && room.start == memory.getLong(value(index)) ? room.bytes : null;
    }

    /** A parameter that has been passed as a pointer, with the memory there. */
    Buffer pointer(ScriptContext context, int index, CallType type) {
        if (type.byReference()) {
            return new Buffer(context, address + value(index), memory.slice(value(index), Long.BYTES), false);
        }
        long text = memory.getLong(value(index));
        Room room = text == 0 ? null : texts.get(index);
        return room == null ? new Buffer(context, 0, null, false) : new Buffer(context, text, room.bytes, false, room);
    }

    private int slot(int row, int index) {
        return ARGUMENTS + (row * parameters + index) * Long.BYTES;
    }
}
