package dev.tappet.plugin.jobs.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Locale;

/** The beginning and the end of what a script prints on one stream, in a bounded space. */
final class Transcript {
    private static final int ROOM_FOR_NOTE = 64;
    private static final int LONGEST_LINE = 1 << 10;

    private final int most;
    private byte[] bytes = new byte[0];
    private int size;
    private long total;

    Transcript(int most) {
        this.most = most;
    }

    synchronized void add(byte[] more, int length) {
        if (size > 2 * most) {
            System.arraycopy(bytes, size - most / 2, bytes, most / 2, most / 2);
            size = most;
        }
        if (size + length > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + length));
        }
        System.arraycopy(more, 0, bytes, size, length);
        size += length;
        total += length;
    }

    /** All of it, or else both ends around a line that says how much is missing. */
    synchronized byte[] whole() {
        return cut(most / 2 - ROOM_FOR_NOTE, most);
    }

    /** As {@link #whole}, but only its end. */
    synchronized byte[] end(int length) {
        return cut(0, length);
    }

    synchronized String lastLine() {
        int start = boundary(Math.max(0, size - LONGEST_LINE));
        String end = new String(bytes, start, size - start, UTF_8).strip();
        return end.substring(Math.max(end.lastIndexOf('\n'), end.lastIndexOf('\r')) + 1);
    }

    private byte[] cut(int headLength, int limit) {
        if (total <= limit) {
            return Arrays.copyOf(bytes, size);
        }
        int head = boundary(headLength);
        int tail = boundary(size - limit + head + ROOM_FOR_NOTE);
        ByteArrayOutputStream kept = new ByteArrayOutputStream(limit);
        kept.write(bytes, 0, head);
        kept.writeBytes(String.format(
                        Locale.ROOT, "%s[%,d bytes are left out]\n", head == 0 ? "" : "\n", total - head - size + tail)
                .getBytes(UTF_8));
        kept.write(bytes, tail, size - tail);
        return kept.toByteArray();
    }

    /** Moves on to where a character starts. */
    private int boundary(int from) {
        int at = from;
        while (at > 0 && at < Math.min(size, from + 3) && (bytes[at] & 0xC0) == 0x80) {
            at++;
        }
        return at;
    }
}
