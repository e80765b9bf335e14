package dev.tappet.api.value;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable run of bytes. */
public final class Binary {
    public static final Binary EMPTY = new Binary(new byte[0], 0);

    private static final int LONGEST = Integer.MAX_VALUE - 8;

    private final byte[] bytes;
    private final int length;
    // Spare room after the last byte goes to the first value that extends this one.
    private boolean spareRoomTaken;

    private Binary(byte[] bytes, int length) {
        this.bytes = bytes;
        this.length = length;
    }

    /** Takes over {@code bytes}, which the caller must not change afterwards. */
    public static Binary wrap(byte[] bytes) {
        return new Binary(bytes, bytes.length);
    }

    /** The lowest {@code count} bytes of {@code bits}, least significant first. */
    public static Binary littleEndian(long bits, int count) {
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) (bits >>> (Byte.SIZE * i));
        }
        return wrap(bytes);
    }

    public int length() {
        return length;
    }

    public byte byteAt(int index) {
        return bytes[Objects.checkIndex(index, length)];
    }

    /** The bytes from {@code start} up to but not including {@code end}. */
    public Binary slice(int start, int end) {
        Objects.checkFromToIndex(start, end, length);
        return wrap(Arrays.copyOfRange(bytes, start, end));
    }

    /** This followed by {@code end}. Appending again and again takes amortised constant time for each byte. */
    public Binary concat(Binary end) {
        if (end.length == 0) {
            return this;
        }
        long total = (long) length + end.length;
        if (total > LONGEST) {
            throw new OutOfMemoryError("a binary value cannot pass 2 GB");
        }
        byte[] target = bytes;
        if (spareRoomTaken || total > bytes.length) {
            target = new byte[(int) Math.min(LONGEST, Math.max(total, length * 3L / 2))];
            System.arraycopy(bytes, 0, target, 0, length);
        } else {
            spareRoomTaken = true;
        }
        System.arraycopy(end.bytes, 0, target, length, end.length);
        return new Binary(target, (int) total);
    }

    /** A copy of the bytes. */
    public byte[] toByteArray() {
        return Arrays.copyOf(bytes, length);
    }

    /** A read-only view of the bytes. */
    public ByteBuffer asBuffer() {
        return ByteBuffer.wrap(bytes, 0, length).slice().asReadOnlyBuffer();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Binary that && Arrays.equals(bytes, 0, length, that.bytes, 0, that.length);
    }

    @Override
    public int hashCode() {
        return asBuffer().hashCode();
    }

    /** As scripts see it: {@code 0x} and two digits a byte, or nothing if it is empty. */
    @Override
    public String toString() {
        return length == 0 ? "" : "0x" + HexFormat.of().withUpperCase().formatHex(bytes, 0, length);
    }
}
