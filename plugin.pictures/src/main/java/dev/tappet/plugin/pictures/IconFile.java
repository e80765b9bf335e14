package dev.tappet.plugin.pictures;

import dev.tappet.api.picture.Bitmap;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Windows' {@code .ico} format: a directory of PNG files and of bitmaps with masks. */
final class IconFile {
    static final int DIRECTORY = 6;

    private static final int ENTRY = 16;
    private static final int PNG = 0x474E5089;
    private static final int LARGEST = 256;

    private IconFile() {}

    static boolean isOne(byte[] bytes) {
        return bytes.length > DIRECTORY && bytes[0] == 0 && bytes[1] == 0 && bytes[2] == 1 && bytes[3] == 0;
    }

    static Bitmap read(byte[] bytes, int size) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        return picture(bytes, file.getInt(best(file, ENTRY, size) + 12));
    }

    /** Where a directory has the entry nearest to {@code size}, larger rather than smaller, with the most colours. */
    static int best(ByteBuffer directory, int entryBytes, int size) {
        IntUnaryOperator misfit = entry -> {
            int width = directory.get(entry) == 0 ? LARGEST : Byte.toUnsignedInt(directory.get(entry));
            return (width >= size ? width - size : LARGEST + size - width) * LARGEST - directory.getShort(entry + 6);
        };
        return IntStream.range(0, directory.getShort(4))
                .mapToObj(index -> DIRECTORY + index * entryBytes)
                .min(Comparator.comparingInt(misfit::applyAsInt))
                .orElseThrow();
    }

    static Bitmap picture(byte[] bytes, int start) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        return file.getInt(start) == PNG
                ? PictureReader.decode(new ByteArrayInputStream(bytes, start, bytes.length - start))
                : bitmap(file, start);
    }

    private static Bitmap bitmap(ByteBuffer file, int start) throws IOException {
        int width = file.getInt(start + 4);
        int height = file.getInt(start + 8) / 2;
        int depth = file.getShort(start + 14);
        if (Math.min(width, height) < 1
                || width > LARGEST
                || height > LARGEST
                || !Set.of(1, 4, 8, 24, 32).contains(depth)) {
            throw new IOException("not an icon's bitmap");
        }
        int palette = start + file.getInt(start);
        int used = file.getInt(start + 32);
        int pixels = palette + 4 * (depth > 8 ? 0 : used == 0 ? 1 << depth : used);
        int stride = (width * depth + 31) / 32 * 4;
        int mask = pixels + stride * height;
        int[] argb = new int[width * height];
        for (int i = 0; i < argb.length; i++) {
            int row = pixels + (height - 1 - i / width) * stride;
            int at = depth > 8 ? row + i % width * depth / 8 : palette + 4 * bits(file, row, i % width, depth);
            argb[i] = depth == 32 ? file.getInt(at) : file.getInt(at - 1) >>> 8;
        }
        if (Arrays.stream(argb).allMatch(pixel -> pixel >>> 24 == 0)) {
            for (int i = 0; i < argb.length; i++) {
                int row = mask + (height - 1 - i / width) * ((width + 31) / 32 * 4);
                argb[i] |= bits(file, row, i % width, 1) == 0 ? 0xFF000000 : 0;
            }
        }
        return new Bitmap(width, height, argb);
    }

    private static int bits(ByteBuffer file, int row, int x, int depth) {
        return (file.get(row + x * depth / 8) >> (8 - depth - x * depth % 8)) & ((1 << depth) - 1);
    }
}
