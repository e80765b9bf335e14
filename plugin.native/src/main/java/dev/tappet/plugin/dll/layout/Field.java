package dev.tappet.plugin.dll.layout;

import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Values;
import java.nio.ByteBuffer;

/**
 * An element of a struct.
 *
 * @param name empty if it has none
 * @param count how many of {@code type} it holds
 * @param isArray whether it was declared with brackets
 */
public record Field(String name, Scalar type, int offset, int count, boolean isArray) {
    public int size() {
        return type.size() * count;
    }

    /** Whether it is read and written as one string. */
    public boolean isText() {
        return isArray && (type == Scalar.CHAR || type == Scalar.WCHAR);
    }

    /** Whether it is read and written as one binary value. */
    public boolean isBytes() {
        return isArray && type == Scalar.BYTE;
    }

    /** All its text or bytes, or else its first number. Text also ends where {@code memory} does. */
    public Object read(ByteBuffer memory) {
        if (!isText() && !isBytes()) {
            return type.read(memory, offset);
        }
        int length = size();
        if (isText()) {
            int most = Math.min(length, memory.limit() - offset);
            length = 0;
            while (length + type.size() <= most && !isTerminator(memory, offset + length)) {
                length += type.size();
            }
        }
        byte[] bytes = new byte[length];
        memory.get(offset, bytes);
        return isBytes() ? Binary.wrap(bytes) : encoding().decode(bytes, 0, length);
    }

    /** Stores as much of {@code value} as fits, and returns that much. Only text that leaves room is terminated. */
    public Object write(ByteBuffer memory, Object value) {
        if (isBytes()) {
            Binary bytes = Values.toBinary(value);
            Binary fitting = bytes.length() > count ? bytes.slice(0, count) : bytes;
            memory.put(offset, fitting.asBuffer(), 0, fitting.length());
            return fitting;
        } else if (!isText()) {
            type.write(memory, offset, value);
            return type.read(memory, offset);
        }
        String text = Values.toText(value);
        String fitting = text.substring(0, Math.min(count, text.length()));
        byte[] bytes = encoding().encode(fitting + "\0");
        memory.put(offset, bytes, 0, Math.min(bytes.length, size()));
        return fitting;
    }

    private boolean isTerminator(ByteBuffer memory, int at) {
        return memory.get(at) == 0 && (type == Scalar.CHAR || memory.get(at + 1) == 0);
    }

    private TextEncoding encoding() {
        return type == Scalar.CHAR ? TextEncoding.ANSI : TextEncoding.UTF16LE;
    }
}
