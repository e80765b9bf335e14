package dev.tappet.platform.x11.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A reply or an event. */
public final class Packet {
    public static final int HEADER = 32;

    private final ByteBuffer data;

    Packet(byte[] bytes) {
        data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** An event's code, whether the server or a client sent it. */
    public int type() {
        return u8(0) & 0x7F;
    }

    public int u8(int offset) {
        return Byte.toUnsignedInt(data.get(offset));
    }

    public int u16(int offset) {
        return Short.toUnsignedInt(data.getShort(offset));
    }

    public int s16(int offset) {
        return data.getShort(offset);
    }

    public int s32(int offset) {
        return data.getInt(offset);
    }

    public byte[] bytes(int offset, int length) {
        return Arrays.copyOfRange(data.array(), offset, offset + length);
    }

    public int[] words(int offset, int count) {
        int[] words = new int[count];
        data.slice(offset, count * 4).order(data.order()).asIntBuffer().get(words);
        return words;
    }

    /** Whether two replies say the same, whatever their sequence numbers. */
    public boolean saysTheSameAs(Packet other) {
        return Arrays.equals(data.array(), 4, data.limit(), other.data.array(), 4, other.data.limit());
    }
}
