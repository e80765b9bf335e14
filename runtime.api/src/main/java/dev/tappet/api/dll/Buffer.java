package dev.tappet.api.dll;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.text.TextEncoding;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pointer that a function of a {@link Dll} is given. An access where there is no memory fails the call, and does not crash.
 * The {@code set} methods are for optional results, so they do nothing if the pointer is null.
 */
public sealed class Buffer permits Text {
    private static final int LONGEST_TEXT = 1 << 28;

    private final ScriptContext context;
    private final long address;
    private final @Nullable ByteBuffer known;
    private final boolean wide;
    private final Runnable beforeUse;

    /** @param known all the memory that may be used there, if the caller has it */
    public Buffer(ScriptContext context, long address, @Nullable ByteBuffer known, boolean wide) {
        this(context, address, known, wide, () -> {});
    }

    /** @param beforeUse makes ready the memory after a text, which a function that only reads that text never needs */
    public Buffer(ScriptContext context, long address, @Nullable ByteBuffer known, boolean wide, Runnable beforeUse) {
        this.beforeUse = beforeUse;
        this.context = context;
        this.address = address;
        this.known = known;
        this.wide = wide;
    }

    Buffer(Buffer same, boolean wide) {
        this(same.context, same.address, same.known, wide, same.beforeUse);
    }

    /** New zeroed memory, which lasts until {@link NativeMemory#free} or the end of the run. */
    public static Buffer allocate(ScriptContext context, long size, boolean wide) {
        long start = context.service(NativeMemory.class).allocate(context, size, false);
        DllError.check(start != 0, DllError.NOT_ENOUGH_MEMORY);
        return new Buffer(context, start, null, wide);
    }

    public final long address() {
        beforeUse.run();
        return address;
    }

    public final boolean isNull() {
        return address == 0;
    }

    /** Whether the function was called in its {@code W} form. */
    public final boolean isWide() {
        return wide;
    }

    /** The same pointer, with its text in UTF-16 whatever the form of the call. */
    public final Buffer asWide() {
        return new Buffer(this, true);
    }

    /** The same pointer, with its text in the ANSI code page. */
    public final Buffer asAnsi() {
        return new Buffer(this, false);
    }

    public final Buffer plus(int offset) {
        beforeUse.run();
        boolean within = known != null && offset >= 0 && offset <= known.limit();
        return new Buffer(
                context,
                address + offset,
                known != null && within ? known.slice(offset, known.limit() - offset) : null,
                wide);
    }

    /** The pointer that is stored at an offset. */
    public final Buffer follow(int offset) {
        return new Buffer(context, getLong(offset), null, wide);
    }

    /** The memory itself, to read and write. */
    public final ByteBuffer bytes(int size) {
        beforeUse.run();
        ByteBuffer memory = size <= 0 ? ByteBuffer.allocate(0) : upTo(size);
        if (memory.limit() != size) {
            throw new DllError(DllError.NO_ACCESS, isNull() ? null : "a pointer leads to too little memory");
        }
        return memory.order(ByteOrder.LITTLE_ENDIAN);
    }

    public final byte[] read(int size) {
        ByteBuffer memory = bytes(size);
        byte[] copy = new byte[size];
        memory.get(copy);
        return copy;
    }

    public final void write(byte[] content) {
        bytes(content.length).put(content);
    }

    /** Whether this many bytes can be used. */
    public final boolean has(int size) {
        return size >= 0 && upTo(size).limit() == size;
    }

    public final int getInt(int offset) {
        return plus(offset).bytes(Integer.BYTES).getInt();
    }

    public final long getLong(int offset) {
        return plus(offset).bytes(Long.BYTES).getLong();
    }

    public final int[] ints(int count) {
        IntBuffer memory = bytes(count * Integer.BYTES).asIntBuffer();
        int[] values = new int[count];
        memory.get(values);
        return values;
    }

    /** Returns true, which is what most functions then return. */
    public final boolean setInts(int... values) {
        if (!isNull()) {
            bytes(values.length * Integer.BYTES).asIntBuffer().put(values);
        }
        return true;
    }

    /** As {@link #setInts}. A pointer or a handle is a long. */
    public final boolean setLongs(long... values) {
        if (!isNull()) {
            bytes(values.length * Long.BYTES).asLongBuffer().put(values);
        }
        return true;
    }

    /** The text up to its terminator. A null pointer gives none. */
    public final String text() {
        int unit = unit();
        for (int most = 256; ; most *= 16) {
            ByteBuffer memory = upTo(most);
            int end = 0;
            while (end + unit <= memory.limit() && (memory.get(end) | memory.get(end + unit - 1)) != 0) {
                end += unit;
            }
            if (end < most || most >= LONGEST_TEXT) {
                return decode(memory, end);
            }
        }
    }

    /** This many characters, or for a negative number all up to the terminator. */
    public final String text(int length) {
        return length < 0 ? text() : decode(bytes(length * unit()), length * unit());
    }

    /** The texts that follow each other, up to an empty one. */
    public final List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (Buffer next = this; !next.text().isEmpty(); next = next.plus(sizeOf(next.text()))) {
            texts.add(next.text());
        }
        return texts;
    }

    /** Stores a text with its terminator, and returns its length. */
    public final int put(String text) {
        write(encode(text + '\0'));
        return text.length();
    }

    /** Stores as much as fits into {@code room} characters with a terminator, and returns the length of that. */
    public final int put(String text, int room) {
        return room <= 0 ? 0 : put(text.substring(0, Math.min(text.length(), room - 1)));
    }

    /** Stores a text and returns its length if it fits, and otherwise returns the room that it needs. */
    public final int offer(String text, int room) {
        return text.length() < room && !isNull() ? put(text) : text.length() + 1;
    }

    /** The bytes that a text takes with its terminator. */
    public final int sizeOf(String text) {
        return encode(text).length + unit();
    }

    /** The bytes of one character. */
    public final int unit() {
        return wide ? Character.BYTES : 1;
    }

    private ByteBuffer upTo(int size) {
        if (known != null) {
            return known.slice(0, Math.min(size, known.limit()));
        }
        return isNull()
                ? ByteBuffer.allocate(0)
                : context.service(NativeMemory.class).bytesAt(context, address, size);
    }

    private byte[] encode(String text) {
        return (wide ? TextEncoding.UTF16LE : TextEncoding.ANSI).encode(text);
    }

    private String decode(ByteBuffer memory, int size) {
        byte[] bytes = new byte[size];
        memory.get(0, bytes);
        return (wide ? TextEncoding.UTF16LE : TextEncoding.ANSI).decode(bytes, 0, size);
    }
}
