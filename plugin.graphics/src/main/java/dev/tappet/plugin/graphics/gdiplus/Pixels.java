package dev.tappet.plugin.graphics.gdiplus;

import dev.tappet.api.picture.Bitmap;
import java.nio.ByteBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** One of GDI+'s pixel formats, with the palette that an indexed one uses. */
record Pixels(int format, List<Integer> palette) {
    static final int RGB24 = 0x21808,
            RGB32 = 0x22009,
            ARGB = 0x26200A,
            MONO = 0x30101,
            INDEXED4 = 0x30402,
            INDEXED8 = 0x30803,
            RGB555 = 0x21005,
            RGB565 = 0x21006;
    private static final int ARGB1555 = 0x61007, GREY16 = 0x101004, PARGB = 0xE200B;
    private static final Set<Integer> FORMATS = Set.of(
            RGB24, RGB32, ARGB, MONO, INDEXED4, INDEXED8, RGB555, RGB565, ARGB1555, GREY16, PARGB, 0x10300C, 0x34400D,
            0x1A400E);
    /** What stands for a full channel in 48 and 64 bits. */
    private static final double DEEP = 8192;

    Pixels {
        Flat.check(FORMATS.contains(format));
    }

    /** With the palette that a new picture has. */
    static Pixels of(int format) {
        return new Pixels(
                format,
                format == MONO ? fixed(2) : format == INDEXED4 ? fixed(3) : format == INDEXED8 ? fixed(5) : List.of());
    }

    /** Black and white (2), or a cube of colours with those of the system (3 to 9). */
    static List<Integer> fixed(int type) {
        Flat.check(type >= 2 && type <= 9);
        Set<Integer> colours = new LinkedHashSet<>(
                type == 2
                        ? List.of(0, Bitmap.RGB)
                        : List.of(
                                0,
                                0x800000,
                                0x008000,
                                0x808000,
                                0x000080,
                                0x800080,
                                0x008080,
                                0x808080,
                                0xC0C0C0,
                                0xFF0000,
                                0x00FF00,
                                0xFFFF00,
                                0x0000FF,
                                0xFF00FF,
                                0x00FFFF,
                                Bitmap.RGB));
        int steps = type < 4 ? 0 : type == 4 ? 3 : type == 5 ? 6 : Math.min(6, type - 2);
        for (int i = 0; i < steps * steps * steps; i++) {
            colours.add((i / steps / steps * 255 / (steps - 1)) << 16
                    | (i / steps % steps * 255 / (steps - 1)) << 8
                    | i % steps * 255 / (steps - 1));
        }
        return colours.stream().map(colour -> colour | Bitmap.OPAQUE).toList();
    }

    /** The nearest value of a channel. */
    static int level(double value) {
        return Math.max(0, Math.min(255, (int) (value + 0.5)));
    }

    static int premultiplied(int pixel) {
        return scaled(pixel, (pixel >>> 24) / 255.0);
    }

    static int unmultiplied(int pixel) {
        return pixel >>> 24 == 0 ? pixel : scaled(pixel, 255.0 / (pixel >>> 24));
    }

    static int grey(int pixel) {
        return level(0.299 * (pixel >> 16 & 0xFF) + 0.587 * (pixel >> 8 & 0xFF) + 0.114 * (pixel & 0xFF));
    }

    int depth() {
        return format >> 8 & 0xFF;
    }

    boolean isIndexed() {
        return (format & 0x10000) != 0;
    }

    boolean hasAlpha() {
        return (format & 0x40000) != 0;
    }

    int stride(int width) {
        return (width * depth() + 31) / 32 * 4;
    }

    /** What a colour becomes in this format. */
    int rounded(int pixel) {
        return depth() <= Short.SIZE ? colourOf(codeOf(pixel)) : hasAlpha() ? pixel : pixel | Bitmap.OPAQUE;
    }

    /** Reads a row of pixels. */
    void read(ByteBuffer row, int[] into, int start, int count) {
        if (format == ARGB) {
            row.asIntBuffer().get(into, start, count);
            return;
        }
        int depth = depth();
        for (int x = 0; x < count; x++) {
            long code =
                    depth < Byte.SIZE ? row.get(x * depth / 8) >> (8 - depth - x * depth % 8) & ((1 << depth) - 1) : 0;
            for (int i = 0; i < depth / 8; i++) {
                code |= (row.get(x * depth / 8 + i) & 0xFFL) << (8 * i);
            }
            into[start + x] = colourOf(code);
        }
    }

    /** Writes a row of pixels. */
    void write(int[] from, int start, int count, ByteBuffer row) {
        if (format == ARGB) {
            row.asIntBuffer().put(from, start, count);
            return;
        }
        int depth = depth();
        for (int x = 0; x < count; x++) {
            long code = codeOf(from[start + x]);
            int at = x * depth / 8;
            if (depth < Byte.SIZE) {
                row.put(at, (byte) ((x * depth % 8 == 0 ? 0 : row.get(at)) | code << (8 - depth - x * depth % 8)));
            }
            for (int i = 0; i < depth / 8; i++) {
                row.put(at + i, (byte) (code >> (8 * i)));
            }
        }
    }

    private int colourOf(long code) {
        int low = (int) code;
        return switch (format) {
            case ARGB -> low;
            case PARGB -> unmultiplied(low);
            case RGB24, RGB32 -> low | Bitmap.OPAQUE;
            case MONO, INDEXED4, INDEXED8 -> low < palette.size() ? palette.get(low) : Bitmap.OPAQUE;
            case GREY16 -> (low >> 8) * 0x010101 | Bitmap.OPAQUE;
            case RGB565 -> Bitmap.OPAQUE | widened(low >> 11, 5) << 16 | widened(low >> 5, 6) << 8 | widened(low, 5);
            case RGB555, ARGB1555 ->
                (format == RGB555 || low > 0x7FFF ? Bitmap.OPAQUE : 0)
                        | widened(low >> 10, 5) << 16
                        | widened(low >> 5, 5) << 8
                        | widened(low, 5);
            default ->
                IntStream.range(0, 4)
                                .map(i -> level((code >> (16 * i) & 0xFFFF) * 255 / DEEP) << (8 * i))
                                .sum()
                        | (hasAlpha() ? 0 : Bitmap.OPAQUE);
        };
    }

    private long codeOf(int pixel) {
        return switch (format) {
            case ARGB -> pixel;
            case PARGB -> premultiplied(pixel);
            case RGB24, RGB32 -> pixel | Bitmap.OPAQUE;
            case MONO, INDEXED4, INDEXED8 -> nearest(pixel);
            case GREY16 -> grey(pixel) * 0x101L;
            case RGB565 -> (pixel >> 8 & 0xF800) | (pixel >> 5 & 0x7E0) | (pixel >> 3 & 0x1F);
            case RGB555, ARGB1555 ->
                (format == ARGB1555 && pixel < 0 ? 0x8000 : 0)
                        | (pixel >> 9 & 0x7C00)
                        | (pixel >> 6 & 0x3E0)
                        | (pixel >> 3 & 0x1F);
            default ->
                IntStream.range(0, 4)
                        .mapToLong(i -> Math.round((pixel >> (8 * i) & 0xFF) * DEEP / 255) << (16 * i))
                        .sum();
        };
    }

    int nearest(int pixel) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < palette.size() && least > 0; i++) {
            int distance = 0;
            for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
                int difference = (palette.get(i) >> shift & 0xFF) - (pixel >> shift & 0xFF);
                distance += difference * difference * (shift == 24 ? 4 : 1);
            }
            best = distance < least ? i : best;
            least = Math.min(least, distance);
        }
        return best;
    }

    private static int widened(int bits, int count) {
        int high = bits << (8 - count) & 0xFF;
        return high | high >> count;
    }

    private static int scaled(int pixel, double factor) {
        return factor == 1
                ? pixel
                : (pixel & Bitmap.OPAQUE)
                        | level((pixel >> 16 & 0xFF) * factor) << 16
                        | level((pixel >> 8 & 0xFF) * factor) << 8
                        | level((pixel & 0xFF) * factor);
    }
}
