package dev.tappet.plugin.graphics.gdi;

import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.picture.Bitmap;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** How a bitmap's pixels lie in a script's memory. There they are premultiplied, and with no alpha at all they are opaque. */
record Dib(int width, int height, int depth, boolean topDown, int stride, List<Integer> palette) {
    private static final int HEADER = 40;
    private static final List<Integer> BLACK_AND_WHITE = List.of(0, Bitmap.RGB);

    Dib {
        DllError.check(width > 0 && height > 0 && Bitmap.isAllowed(width, height), DllError.INVALID_PARAMETER);
        DllError.check(Set.of(1, 4, 8, 16, 24, 32).contains(depth), DllError.INVALID_PARAMETER);
    }

    /** As a BITMAPINFO describes it. */
    static Dib describedBy(Buffer information) {
        int[] header = information.ints(HEADER / Integer.BYTES);
        int depth = header[3] >>> Short.SIZE;
        if (header[4] != 0 && !(header[4] == 3 && depth == Integer.SIZE)) {
            throw DllError.unsupported("a compressed bitmap");
        }
        int colours = depth > Byte.SIZE ? 0 : header[8] > 0 ? Math.min(header[8], 1 << depth) : 1 << depth;
        Buffer table = information.plus(header[0]);
        return new Dib(
                header[1],
                Math.abs(header[2]),
                depth,
                header[2] < 0,
                (header[1] * depth + 31) / 32 * 4,
                table.has(colours * Integer.BYTES)
                        ? IntStream.of(table.ints(colours)).boxed().toList()
                        : List.of());
    }

    /** As {@code CreateBitmap} takes it. */
    static Dib plain(int width, int height, int depth) {
        return new Dib(width, height, depth, true, (width * depth + 15) / 16 * 2, BLACK_AND_WHITE);
    }

    int size() {
        return stride * height;
    }

    /** The same with fewer rows. */
    Dib rows(int count) {
        return new Dib(width, count, depth, topDown, stride, palette);
    }

    Bitmap decode(ByteBuffer bytes) {
        Bitmap bitmap = new Bitmap(width, height);
        int[] pixels = bitmap.pixels();
        Arrays.setAll(pixels, i -> pixelAt(bytes, rowStart(i / width), i % width));
        boolean hasAlpha = depth == Integer.SIZE
                && (IntStream.of(pixels).anyMatch(pixel -> pixel >>> 24 != 0)
                        || IntStream.of(pixels).allMatch(pixel -> pixel == 0));
        Arrays.setAll(pixels, i -> hasAlpha ? scaled(pixels[i], 255, pixels[i] >>> 24) : pixels[i] | Bitmap.OPAQUE);
        return bitmap;
    }

    /** Writes some rows of a bitmap, whose row {@code first} is this one's top. */
    void encode(Bitmap bitmap, int first, int from, int to, ByteBuffer bytes) {
        for (int y = Math.max(0, from); y < Math.min(height, to); y++) {
            for (int x = 0; x < Math.min(width, bitmap.width()); x++) {
                store(bytes, rowStart(y), x, premultiplied(bitmap.at(x, first + y)));
            }
        }
    }

    static int premultiplied(int pixel) {
        return scaled(pixel, pixel >>> 24, 255);
    }

    private static int scaled(int pixel, int factor, int divisor) {
        if (factor == divisor || divisor == 0) {
            return divisor == 0 && (pixel & Bitmap.RGB) != 0 ? pixel | Bitmap.OPAQUE : pixel;
        }
        int result = pixel & Bitmap.OPAQUE;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            result |= Math.min(255, ((pixel >> shift & 0xFF) * factor + divisor / 2) / divisor) << shift;
        }
        return result;
    }

    private int rowStart(int y) {
        return stride * (topDown ? y : height - 1 - y);
    }

    private int pixelAt(ByteBuffer bytes, int row, int x) {
        int at = row + x * depth / Byte.SIZE;
        return switch (depth) {
            case 32 -> bytes.getInt(at);
            case 24 -> bytes.getChar(at) | (bytes.get(at + 2) & 0xFF) << Short.SIZE;
            case 16 -> {
                int five = (bytes.getChar(at) & 0x7C00) << 9
                        | (bytes.getChar(at) & 0x3E0) << 6
                        | (bytes.getChar(at) & 0x1F) << 3;
                yield five | (five >> 5 & 0x07_0707);
            }
            default -> {
                int index = bytes.get(at) >> shiftOf(x) & ((1 << depth) - 1);
                yield index < palette.size() ? palette.get(index) : 0;
            }
        };
    }

    private void store(ByteBuffer bytes, int row, int x, int pixel) {
        int at = row + x * depth / Byte.SIZE;
        switch (depth) {
            case 32 -> bytes.putInt(at, pixel);
            case 24 -> bytes.putShort(at, (short) pixel).put(at + 2, (byte) (pixel >> Short.SIZE));
            case 16 -> bytes.putShort(at, (short) ((pixel >> 9 & 0x7C00) | (pixel >> 6 & 0x3E0) | (pixel >> 3 & 0x1F)));
            default -> {
                int nearest = IntStream.range(0, palette.size())
                        .boxed()
                        .min(Comparator.comparingInt(i -> Bitmap.distance(palette.get(i), pixel)))
                        .orElse(0);
                bytes.put(at, (byte) ((bytes.get(at) & ~(((1 << depth) - 1) << shiftOf(x))) | nearest << shiftOf(x)));
            }
        }
    }

    private int shiftOf(int x) {
        return Byte.SIZE - depth - x * depth % Byte.SIZE;
    }
}
