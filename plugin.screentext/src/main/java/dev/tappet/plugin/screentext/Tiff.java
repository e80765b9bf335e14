package dev.tappet.plugin.screentext;

import java.nio.ByteBuffer;
import java.util.List;

/** Writes strips as the pages of one TIFF file, which is how Tesseract takes many pictures at once. */
final class Tiff {
    private static final int LONG = 4;
    private static final int FIELDS = 8;
    private static final int DIRECTORY = 2 + 12 * FIELDS + 4;

    private Tiff() {}

    static byte[] of(List<Strip> pages) {
        ByteBuffer file = ByteBuffer.allocate(
                8 + pages.stream().mapToInt(page -> DIRECTORY + lengthOf(page)).sum());
        file.put((byte) 'M').put((byte) 'M').putShort((short) 42).putInt(8);
        for (Strip page : pages) {
            int start = file.position() + DIRECTORY;
            int end = start + lengthOf(page);
            // The size, eight bits to a pixel, no compression, black as zero, and the place, rows and length of the
            // pixels.
            int[] tagsAndValues = {
                256,
                page.width(),
                257,
                page.height(),
                258,
                8,
                259,
                1,
                262,
                1,
                273,
                start,
                278,
                page.height(),
                279,
                page.greys().capacity()
            };
            file.putShort((short) FIELDS);
            for (int i = 0; i < tagsAndValues.length; i += 2) {
                file.putShort((short) tagsAndValues[i])
                        .putShort((short) LONG)
                        .putInt(1)
                        .putInt(tagsAndValues[i + 1]);
            }
            file.putInt(end == file.capacity() ? 0 : end)
                    .put(page.greys().duplicate())
                    .position(end);
        }
        return file.array();
    }

    /** A directory starts at an even place. */
    private static int lengthOf(Strip page) {
        return (page.greys().capacity() + 1) & ~1;
    }
}
