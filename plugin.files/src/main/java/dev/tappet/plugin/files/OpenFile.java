package dev.tappet.plugin.files;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Binary;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A file as a script reads and writes it: by characters and lines. */
final class OpenFile implements Closeable {
    static final int APPEND = 1;
    static final int OVERWRITE = 2;
    static final int CREATE_PATH = 8;
    static final int EXAMINE_ALL = 16_384;
    static final int EXAMINED_BYTES = 65_536;

    // Up to this line the file is read afresh, since scripts poll short files that other programs rewrite.
    private static final int LAST_FRESH_LINE = 32;
    private static final int LINES_BETWEEN_CHECKS = 65_536;

    private final Path path;
    private final BufferedFile bytes;
    private final boolean writable;
    private final FileFormat format;
    private final LineIndex lines;
    // The bytes of the line end that measureLine last found.
    private int breakLength;

    OpenFile(Path path, BufferedFile bytes, boolean writable, FileFormat format, LineIndex lines) {
        this.path = path;
        this.bytes = bytes;
        this.writable = writable;
        this.format = format;
        this.lines = lines;
    }

    /** Opens a file as FileOpen does with this mode. */
    static OpenFile open(Path path, int mode, Executor later) throws IOException {
        boolean writable = (mode & (APPEND | OVERWRITE)) != 0;
        if (writable) {
            Attributes.requireWritable(path);
        }
        BufferedFile bytes = new BufferedFile(path, writable, later);
        boolean opened = false;
        try {
            // Examining a pipe or a terminal would wait for input.
            FileFormat format = Files.isRegularFile(path) ? prepare(bytes, mode) : FileFormat.askedBy(mode);
            opened = true;
            return new OpenFile(path, bytes, writable, format, new LineIndex());
        } finally {
            if (!opened) {
                bytes.close();
            }
        }
    }

    private static FileFormat prepare(BufferedFile bytes, int mode) throws IOException {
        boolean append = (mode & APPEND) != 0;
        if (append ? bytes.length() == 0 : (mode & OVERWRITE) != 0) {
            FileFormat format = FileFormat.askedBy(mode);
            bytes.endHere();
            bytes.write(format.byteOrderMark());
            return format;
        }
        long wanted = (mode & EXAMINE_ALL) != 0 ? Long.MAX_VALUE : EXAMINED_BYTES;
        int length = (mode & FileFormat.BINARY_FLAG) != 0 ? 0 : bytes.request(wanted);
        FileFormat format = FileFormat.of(mode, bytes.window(), length, length < wanted);
        bytes.seek(append ? bytes.length() : format.byteOrderMark().length);
        return format;
    }

    Path path() {
        return path;
    }

    BufferedFile bytes() {
        return bytes;
    }

    boolean isWritable() {
        return writable;
    }

    FileFormat format() {
        return format;
    }

    LineIndex lines() {
        return lines;
    }

    /** Drops what is remembered of the content, which something is about to change. */
    void forget() {
        bytes.forgetReadAhead();
        lines.clear();
    }

    /**
     * Reads {@code count} code units, or the rest if it is negative, and sets {@code @extended} to their number.
     *
     * @return text or binary data, or {@code null} if some were asked for and none remain
     */
    @Nullable
    Object read(ScriptContext context, int count) throws IOException {
        int width = format.width();
        int length = bytes.request(count < 0 ? Long.MAX_VALUE : (long) count * width);
        if (count > 0 && length < width) {
            return null;
        } else if (count > 0 && format.isUtf8() && !format.isBinary()) {
            length = endOfCharacter(length);
        }
        int start = bytes.offset();
        Object data = format.isBinary()
                ? Binary.wrap(Arrays.copyOfRange(bytes.window(), start, start + length))
                : format.decode(bytes.window(), start, length);
        bytes.skip(length);
        context.setExtended(length / width);
        return data;
    }

    /** The next line without its end, or {@code null} if none remains. */
    @Nullable
    String readLine() throws IOException {
        int length = measureLine();
        if (length < 0) {
            return null;
        }
        String line = format.decode(bytes.window(), bytes.offset(), length);
        bytes.skip(length + breakLength);
        return line;
    }

    /** The line with this number, counted from 1, or {@code null} if there are fewer. */
    @Nullable
    String readLine(ScriptContext context, int number) throws IOException {
        return seekLine(context, number) == number ? readLine() : null;
    }

    /** The last line, which in an empty file is "". */
    String readLastLine(ScriptContext context) throws IOException {
        int last = seekLine(context, Integer.MAX_VALUE) - 1;
        return last == 0 ? "" : Objects.requireNonNullElse(readLine(context, last), "");
    }

    void write(Object data, boolean asLine) throws IOException {
        lines.clear();
        bytes.write(format.encode(data, asLine));
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    /** Goes to the start of a line, or else to the end, and returns the number of the line that would come next. */
    private int seekLine(ScriptContext context, int number) throws IOException {
        int line = lines.nearest(number);
        // Whenever the file must be read again, it may have changed.
        if (number > LAST_FRESH_LINE && (line <= LAST_FRESH_LINE || !bytes.holds(lines.start(line)))) {
            lines.checkLength(bytes.length());
            line = lines.nearest(number);
        }
        if (line > LAST_FRESH_LINE) {
            bytes.seekAndReadBehind(lines.start(line));
        } else {
            bytes.forgetReadAhead();
            bytes.seek(format.byteOrderMark().length);
            line = 1;
        }
        lines.note(line, bytes.position());
        while (line < number) {
            int length = measureLine();
            if (length < 0) {
                break;
            }
            bytes.skip(length + breakLength);
            lines.note(++line, bytes.position());
            if (line % LINES_BETWEEN_CHECKS == 0) {
                context.checkStopped();
            }
        }
        return line;
    }

    /** Makes the next line available, and returns its length in bytes without its end, or -1 if none remains. */
    private int measureLine() throws IOException {
        int width = format.width();
        int length = 0;
        do {
            length = width == 1 ? scanBytes(length) : scanUnits(length);
            if (length + width <= bytes.available()) {
                boolean pair = unitAt(length) == '\r'
                        && bytes.request(length + 2L * width) == length + 2 * width
                        && unitAt(length + width) == '\n';
                breakLength = pair ? 2 * width : width;
                return length;
            }
        } while (bytes.readMore());
        breakLength = 0;
        return length == 0 ? -1 : length;
    }

    private int scanBytes(int from) {
        byte[] window = bytes.window();
        int end = bytes.offset() + bytes.available();
        int at = bytes.offset() + from;
        while (at < end && window[at] != '\n' && window[at] != '\r') {
            at++;
        }
        return at - bytes.offset();
    }

    private int scanUnits(int from) {
        int at = from;
        while (at + 1 < bytes.available() && unitAt(at) != '\n' && unitAt(at) != '\r') {
            at += 2;
        }
        return at;
    }

    private int unitAt(int distance) {
        byte[] window = bytes.window();
        int at = bytes.offset() + distance;
        int first = Byte.toUnsignedInt(window[at]);
        if (format.width() == 1) {
            return first;
        }
        int second = Byte.toUnsignedInt(window[at + 1]);
        return format.isBigEndian() ? first << Byte.SIZE | second : second << Byte.SIZE | first;
    }

    /** Extends a length that would cut a UTF-8 sequence, so that reading in parts loses no character. */
    private int endOfCharacter(int length) throws IOException {
        int end = length;
        while (end < length + 3 && unitAt(end - 1) >= 0x80 && bytes.request(end + 1L) > end && unitAt(end) >> 6 == 2) {
            end++;
        }
        return end;
    }
}
