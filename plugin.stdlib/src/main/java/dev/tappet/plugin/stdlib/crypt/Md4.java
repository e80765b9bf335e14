package dev.tappet.plugin.stdlib.crypt;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;

/** The MD4 digest of RFC 1320, which the JDK does not offer. It is broken, and is here for old data only. */
final class Md4 extends MessageDigest {
    private static final int BLOCK = 64;
    private static final int[] START = {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476};
    private static final int[] ROTATIONS = {3, 7, 11, 19, 3, 5, 9, 13, 3, 9, 11, 15};

    private final ByteBuffer block = ByteBuffer.allocate(BLOCK).order(ByteOrder.LITTLE_ENDIAN);
    private int[] state = START.clone();
    private long length;

    Md4() {
        super("MD4");
    }

    @Override
    protected void engineUpdate(byte input) {
        length++;
        if (!block.put(input).hasRemaining()) {
            compress();
            block.clear();
        }
    }

    @Override
    protected void engineUpdate(byte[] input, int offset, int count) {
        for (int i = 0; i < count; i++) {
            engineUpdate(input[offset + i]);
        }
    }

    @Override
    protected byte[] engineDigest() {
        long bits = length * Byte.SIZE;
        engineUpdate((byte) 0x80);
        while (block.position() != BLOCK - Long.BYTES) {
            engineUpdate((byte) 0);
        }
        block.putLong(bits);
        compress();
        ByteBuffer digest = ByteBuffer.allocate(state.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        digest.asIntBuffer().put(state);
        engineReset();
        return digest.array();
    }

    @Override
    protected void engineReset() {
        state = START.clone();
        length = 0;
        block.clear();
    }

    private void compress() {
        int a = state[0];
        int b = state[1];
        int c = state[2];
        int d = state[3];
        for (int step = 0; step < 48; step++) {
            int i = step % 16;
            int mixed = switch (step / 16) {
                case 0 -> ((b & c) | (~b & d)) + word(i);
                case 1 -> ((b & c) | (b & d) | (c & d)) + word(i % 4 * 4 + i / 4) + 0x5A827999;
                default -> (b ^ c ^ d) + word(Integer.reverse(i) >>> 28) + 0x6ED9EBA1;
            };
            int next = Integer.rotateLeft(a + mixed, ROTATIONS[step / 16 * 4 + i % 4]);
            a = d;
            d = c;
            c = b;
            b = next;
        }
        state = new int[] {state[0] + a, state[1] + b, state[2] + c, state[3] + d};
    }

    private int word(int index) {
        return block.getInt(index * Integer.BYTES);
    }
}
