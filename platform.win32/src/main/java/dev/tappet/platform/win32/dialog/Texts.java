package dev.tappet.platform.win32.dialog;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;

/** The native strings and buffers that a structure points to, for as long as this is open. */
final class Texts implements AutoCloseable {
    private final List<Memory> blocks = new ArrayList<>();

    long addressOf(String text) {
        return Pointer.nativeValue(buffer(text, text.length() + 1));
    }

    /** Room for this many characters, which starts with a text that fits. */
    Memory buffer(String text, int capacity) {
        Memory memory = new Memory((long) capacity * Character.BYTES);
        blocks.add(memory);
        memory.clear();
        memory.write(0, text.toCharArray(), 0, Math.min(text.length(), capacity - 1));
        return memory;
    }

    @Override
    public void close() {
        blocks.forEach(Memory::close);
    }
}
