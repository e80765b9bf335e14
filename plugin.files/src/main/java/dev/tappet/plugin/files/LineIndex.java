package dev.tappet.plugin.files;

import java.util.Arrays;

/** Where the lines of a file start, so that reading lines by number does not take quadratic time. */
final class LineIndex {
    private static final int MOST_LINES = 1 << 23;

    private long[] starts = new long[0];
    private int count;
    private long fileLength = -1;

    /** Forgets everything if the file's length is not what it was. */
    void checkLength(long length) {
        if (length != fileLength) {
            clear();
            fileLength = length;
        }
    }

    void clear() {
        count = 0;
    }

    /** The highest line number, up to {@code line}, whose start is known, or 0. */
    int nearest(int line) {
        return Math.min(line, count);
    }

    long start(int line) {
        return starts[line - 1];
    }

    /** Notes a start, unless an earlier one is missing. */
    void note(int line, long start) {
        if (line <= count + 1 && line <= MOST_LINES) {
            if (line > starts.length) {
                starts = Arrays.copyOf(starts, Math.max(16, count + count / 2));
            }
            starts[line - 1] = start;
            count = Math.max(count, line);
        }
    }
}
