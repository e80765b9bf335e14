package dev.tappet.plugin.gui.look;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The kind of AVI file that Windows' animation control plays: uncompressed or RLE8 frames. Any sound is ignored. */
public final class AviFile {

    private static final int LONGEST_SIDE = 4096;
    private static final int UNCOMPRESSED = 0;
    private static final int RLE8 = 1;
    private static final int OPAQUE = 0xFF000000;
    private static final int USUAL_MILLISECONDS = 100;
    private static final int FEWEST_MILLISECONDS = 10;

    private final int width;
    private final int height;
    private final boolean topDown;
    private final int depth;
    private final boolean compressed;
    private final int[] palette = new int[256];
    private final int milliseconds;
    private final List<ByteBuffer> frames = new ArrayList<>();

    private record Chunk(String name, ByteBuffer data) {}

    private AviFile(ByteBuffer stream, ByteBuffer format) throws IOException {
        long scale = Integer.toUnsignedLong(stream.getInt(20));
        long rate = Integer.toUnsignedLong(stream.getInt(24));
        milliseconds = rate == 0
                ? USUAL_MILLISECONDS
                : (int) Math.max(FEWEST_MILLISECONDS, Math.min(Integer.MAX_VALUE, 1000 * scale / rate));
        width = format.getInt(4);
        topDown = format.getInt(8) < 0;
        height = Math.abs(format.getInt(8));
        depth = format.getShort(14);
        compressed = format.getInt(16) == RLE8 && depth == 8;
        if (!compressed
                && (format.getInt(16) != UNCOMPRESSED
                        || !Set.of(1, 4, 8, 16, 24, 32).contains(depth))) {
            throw new IOException("its frames are neither uncompressed nor RLE8");
        } else if (Math.min(width, height) < 1 || Math.max(width, height) > LONGEST_SIDE) {
            throw new IOException("each side must have 1 to " + LONGEST_SIDE + " pixels");
        }
        for (int i = 0; i < palette.length; i++) {
            long at = Integer.toUnsignedLong(format.getInt(0)) + 4L * i;
            palette[i] = OPAQUE | (at + 4 <= format.limit() ? format.getInt((int) at) : 0);
        }
    }

    /** Reads the headers and finds the frames, or fails with the cause alone. */
    public static AviFile of(byte[] bytes) throws IOException {
        List<Chunk> top = chunks(ByteBuffer.wrap(bytes));
        try {
            List<Chunk> parts = chunks(first(top, "AVI "));
            int number = 0;
            for (Chunk stream : chunks(first(parts, "hdrl"))) {
                if (!stream.name.equals("strl")) {
                    continue;
                }
                List<Chunk> headers = chunks(stream.data);
                if (name(first(headers, "strh"), 0).equals("vids")) {
                    AviFile file = new AviFile(first(headers, "strh"), first(headers, "strf"));
                    file.findFrames(first(parts, "movi"), String.format(Locale.ROOT, "%02d", number));
                    return file;
                }
                number++;
            }
            throw new IOException("it has no video");
        } catch (IndexOutOfBoundsException e) {
            throw new IOException("it is damaged", e);
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int frameCount() {
        return frames.size();
    }

    public int millisecondsPerFrame() {
        return milliseconds;
    }

    /** Turns the ARGB pixels of the frame before into this one's. A frame may hold only what changes, or nothing. */
    public void draw(int frame, int[] pixels) {
        ByteBuffer data = slice(frames.get(frame), 0, frames.get(frame).limit());
        if (compressed) {
            drawRuns(data, pixels);
            return;
        }
        int stride = (width * depth + 31) / 32 * 4;
        for (int y = 0; y < Math.min(height, data.limit() / stride); y++) {
            for (int x = 0; x < width; x++) {
                put(pixels, x, y, colourAt(data, y * stride, x));
            }
        }
    }

    private int colourAt(ByteBuffer data, int row, int x) {
        int at = row + x * depth / 8;
        if (depth <= 8) {
            return palette[bits(data, row, x, depth)];
        } else if (depth == 16) {
            int fives = data.getChar(at);
            int spread = (fives & 0x7C00) << 9 | (fives & 0x3E0) << 6 | (fives & 0x1F) << 3;
            return OPAQUE | spread | (spread >> 5 & 0x070707);
        }
        return OPAQUE | Byte.toUnsignedInt(data.get(at + 2)) << 16 | data.getChar(at);
    }

    /** Pairs of a count and a colour. After a count of 0: 0 ends the row, 1 the frame, 2 skips, and more are literal. */
    private void drawRuns(ByteBuffer data, int[] pixels) {
        int x = 0;
        int y = 0;
        while (data.remaining() >= 2 && y < height) {
            int count = next(data);
            int code = next(data);
            if (count > 0) {
                for (int i = 0; i < count && x < width; i++) {
                    put(pixels, x++, y, palette[code]);
                }
            } else if (code == 0) {
                x = 0;
                y++;
            } else if (code == 1) {
                return;
            } else if (code == 2) {
                x = Math.min(width, x + next(data));
                y += next(data);
            } else {
                for (int i = 0; i < code + code % 2; i++) {
                    int colour = palette[next(data)];
                    if (i < code && x < width) {
                        put(pixels, x++, y, colour);
                    }
                }
            }
        }
    }

    private void put(int[] pixels, int x, int y, int colour) {
        pixels[(topDown ? y : height - 1 - y) * width + x] = colour;
    }

    private void findFrames(ByteBuffer movie, String stream) throws IOException {
        for (Chunk part : chunks(movie)) {
            for (Chunk chunk : part.name.equals("rec ") ? chunks(part.data) : List.of(part)) {
                if (chunk.name.equals(stream + "db") || chunk.name.equals(stream + "dc")) {
                    frames.add(chunk.data);
                }
            }
        }
        if (frames.isEmpty()) {
            throw new IOException("it has no frames");
        }
    }

    /** A list goes by the name of its type. What a cut-off file still has of its last chunk counts. */
    private static List<Chunk> chunks(ByteBuffer given) {
        ByteBuffer all = slice(given, 0, given.limit());
        List<Chunk> chunks = new ArrayList<>();
        int at = 0;
        while (at + 8 <= all.limit() && all.getInt(at) != 0) {
            String name = name(all, at);
            int length = (int) Math.min(Integer.toUnsignedLong(all.getInt(at + 4)), all.limit() - at - 8L);
            boolean isList = (name.equals("RIFF") || name.equals("LIST")) && length >= 4;
            chunks.add(
                    isList
                            ? new Chunk(name(all, at + 8), slice(all, at + 12, length - 4))
                            : new Chunk(name, slice(all, at + 8, length)));
            at += 8 + length + length % 2;
        }
        return chunks;
    }

    private static ByteBuffer first(List<Chunk> chunks, String name) throws IOException {
        for (Chunk chunk : chunks) {
            if (chunk.name.equals(name)) {
                return chunk.data;
            }
        }
        throw new IOException("it is damaged, or no AVI file");
    }

    private static ByteBuffer slice(ByteBuffer data, int start, int length) {
        return data.slice(start, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static String name(ByteBuffer data, int at) {
        return StandardCharsets.ISO_8859_1.decode(data.slice(at, 4)).toString();
    }

    private static int next(ByteBuffer data) {
        return data.hasRemaining() ? Byte.toUnsignedInt(data.get()) : 0;
    }

    private static int bits(ByteBuffer file, int row, int x, int depth) {
        int bit = x * depth;
        return file.get(row + bit / Byte.SIZE) >> (Byte.SIZE - depth - bit % Byte.SIZE) & ((1 << depth) - 1);
    }
}
