package dev.tappet.plugin.graphics.gdiplus;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The tags of a TIFF file, or of the EXIF block in a JPEG file. */
final class Exif {
    /** The bytes of a value of each type. A fraction is two numbers of four. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8};

    private static final Set<Integer> DIRECTORIES = Set.of(0x8769, 0x8825);

    private Exif() {}

    /** Values are little-endian. What comes after damage is left out. */
    static Map<Integer, Picture.Property> of(byte[] file) {
        Map<Integer, Picture.Property> tags = new LinkedHashMap<>();
        try {
            ByteBuffer all = ByteBuffer.wrap(file);
            int start = 0;
            for (int at = 2;
                    all.getChar(0) == 0xFFD8 && start == 0 && all.getChar(at) >= 0xFFE0;
                    at += 2 + all.getChar(at + 2)) {
                start = all.getChar(at) == 0xFFE1 && all.getInt(at + 4) == 0x45786966 ? at + 10 : 0;
            }
            if (all.getChar(start) == 0x4949 || all.getChar(start) == 0x4D4D) {
                ByteBuffer tiff = all.slice(start, file.length - start)
                        .order(file[start] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
                read(tiff, tiff.getInt(4), true, tags);
            }
            return tags;
        } catch (IndexOutOfBoundsException | ArithmeticException e) {
            return tags;
        }
    }

    private static void read(ByteBuffer tiff, int directory, boolean isTop, Map<Integer, Picture.Property> tags) {
        for (int i = 0; i < tiff.getChar(directory); i++) {
            int entry = directory + 2 + 12 * i;
            int type = tiff.getChar(entry + 2);
            if (isTop && DIRECTORIES.contains((int) tiff.getChar(entry))) {
                read(tiff, tiff.getInt(entry + 8), false, tags);
            } else if (type > 0 && type < SIZES.length) {
                int size = Math.multiplyExact(SIZES[type], tiff.getInt(entry + 4));
                ByteBuffer stored = tiff.slice(size > 4 ? tiff.getInt(entry + 8) : entry + 8, size);
                int flip = tiff.order() == ByteOrder.BIG_ENDIAN ? Math.min(4, SIZES[type]) - 1 : 0;
                ByteBuffer value = ByteBuffer.allocate(size);
                IntStream.range(0, size).forEach(at -> value.put(at, stored.get(at ^ flip)));
                tags.put((int) tiff.getChar(entry), new Picture.Property(type, value));
            }
        }
    }
}
