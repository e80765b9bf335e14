package dev.tappet.plugin.kernel32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The compression with which scripts often carry files in their source. Its format is Microsoft's MS-XCA, section 2.5. */
@Dll(value = "ntdll", failure = 0xC0000242)
public final class Lznt1 {
    private static final int FORMAT = 2;
    private static final int CHUNK = 4096;
    private static final int COMPRESSED = 0x8000;
    private static final int SIGNATURE = 0x3000;
    private static final int SHORTEST_MATCH = 3;
    private static final int INVALID_DATA = 13;

    private Lznt1() {}

    /** Gives the sizes of the work spaces, which are not used. */
    public static void rtlGetCompressionWorkSpaceSize(int format, Buffer whole, Buffer fragment) {
        requireFormat(format);
        whole.setInts(16);
        fragment.setInts(CHUNK);
    }

    /** Unpacks as many bytes as fit, and gives their number. */
    @Support(level = PARTIAL, on = LINUX, lacks = "It knows only LZNT1.")
    public static void rtlDecompressBuffer(int format, Buffer into, int room, Buffer packed, int size, Buffer count) {
        requireFormat(format);
        ByteBuffer in = packed.bytes(size);
        ByteBuffer out = into.bytes(room);
        while (in.remaining() >= Short.BYTES && out.hasRemaining() && in.getShort(in.position()) != 0) {
            int header = in.getChar();
            int length = (header & 0xFFF) + 1;
            DllError.check(length <= in.remaining(), INVALID_DATA);
            ByteBuffer chunk = in.slice(in.position(), length).order(ByteOrder.LITTLE_ENDIAN);
            in.position(in.position() + length);
            if ((header & COMPRESSED) == 0) {
                out.put(chunk.limit(Math.min(length, out.remaining())));
            } else {
                unpack(chunk, out);
            }
        }
        count.setInts(out.position());
    }

    /** Packs bytes, and gives the size of the result. */
    @Dll.Function(failure = 0xC0000023)
    @Support(level = PARTIAL, on = LINUX, lacks = "It knows only LZNT1.")
    public static void rtlCompressBuffer(
            int format, Buffer plain, int size, Buffer into, int room, int chunkSize, Buffer count) {
        requireFormat(format);
        ByteBuffer out = into.bytes(room);
        for (int start = 0; start < size; start += CHUNK) {
            byte[] chunk = plain.plus(start).read(Math.min(CHUNK, size - start));
            ByteBuffer packed = pack(chunk);
            boolean shrinks = packed.remaining() < chunk.length;
            ByteBuffer stored = shrinks ? packed : ByteBuffer.wrap(chunk);
            DllError.check(Short.BYTES + stored.remaining() <= out.remaining(), DllError.INSUFFICIENT_BUFFER);
            out.putShort((short) ((shrinks ? COMPRESSED : 0) | SIGNATURE | (stored.remaining() - 1)))
                    .put(stored);
        }
        count.setInts(out.position());
    }

    private static void unpack(ByteBuffer chunk, ByteBuffer out) {
        int start = out.position();
        while (chunk.hasRemaining()) {
            int flags = chunk.get();
            for (int bit = 0; bit < Byte.SIZE && chunk.hasRemaining() && out.hasRemaining(); bit++) {
                if ((flags >> bit & 1) == 0) {
                    out.put(chunk.get());
                    continue;
                }
                DllError.check(chunk.remaining() >= Short.BYTES, INVALID_DATA);
                int token = chunk.getChar();
                int lengthBits = lengthBits(out.position() - start);
                int distance = (token >> lengthBits) + 1;
                DllError.check(distance <= out.position() - start, INVALID_DATA);
                for (int left = (token & ((1 << lengthBits) - 1)) + SHORTEST_MATCH;
                        left > 0 && out.hasRemaining();
                        left--) {
                    out.put(out.get(out.position() - distance));
                }
            }
        }
    }

    private static ByteBuffer pack(byte[] chunk) {
        ByteBuffer out = ByteBuffer.allocate(2 * CHUNK).order(ByteOrder.LITTLE_ENDIAN);
        Map<Integer, Integer> lastSeen = new HashMap<>();
        int flagsAt = 0;
        for (int at = 0, item = 0; at < chunk.length; item++) {
            if (item % Byte.SIZE == 0) {
                flagsAt = out.position();
                out.put((byte) 0);
            }
            Integer earlier = at + SHORTEST_MATCH > chunk.length
                    ? null
                    : lastSeen.put(Objects.hash(chunk[at], chunk[at + 1], chunk[at + 2]), at);
            int length = 0;
            int longest = Math.min(chunk.length - at, (1 << lengthBits(at)) + SHORTEST_MATCH - 1);
            while (earlier != null && length < longest && chunk[earlier + length] == chunk[at + length]) {
                length++;
            }
            if (earlier == null || length < SHORTEST_MATCH) {
                out.put(chunk[at++]);
            } else {
                out.put(flagsAt, (byte) (out.get(flagsAt) | 1 << (item % Byte.SIZE)));
                out.putShort((short) ((at - earlier - 1) << lengthBits(at) | (length - SHORTEST_MATCH)));
                at += length;
            }
        }
        return out.flip();
    }

    /** The further into a chunk, the more of a token's bits are its distance. */
    private static int lengthBits(int offset) {
        return Math.min(12, Integer.numberOfLeadingZeros(Math.max(1, offset - 1)) - Short.SIZE);
    }

    private static void requireFormat(int format) {
        if ((format & 0xFF) != FORMAT) {
            throw DllError.unsupported("the compression " + (format & 0xFF));
        }
    }
}
