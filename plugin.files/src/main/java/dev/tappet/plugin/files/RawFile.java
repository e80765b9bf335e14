package dev.tappet.plugin.files;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** An open file with no buffer. It outlasts the interrupt that stops a script, so that gathered bytes can be written. */
interface RawFile extends Closeable {
    static RawFile open(Path path, boolean writable) throws IOException {
        return Places.WINDOWS && !Deletable.DEVICE.matcher(path.toString()).matches()
                ? new Deletable(path, writable)
                : new Plain(path, writable);
    }

    int read(byte[] bytes, int offset, int length) throws IOException;

    void write(byte[] bytes, int offset, int length) throws IOException;

    void seek(long position) throws IOException;

    long getFilePointer() throws IOException;

    long length() throws IOException;

    void setLength(long length) throws IOException;

    void sync() throws IOException;

    /** This also serves for pipes and devices. */
    final class Plain extends RandomAccessFile implements RawFile {
        private Plain(Path path, boolean writable) throws IOException {
            super(path.toFile(), writable ? "rw" : "r");
        }

        @Override
        public void sync() throws IOException {
            getFD().sync();
        }
    }

    /** For Windows, where only a channel leaves its file free to be moved or deleted, as AutoIt's handles do. */
    final class Deletable implements RawFile {
        /** Windows's pipes and devices. */
        private static final Pattern DEVICE = Pattern.compile(
                "(?i)\\\\\\\\(\\.|[^\\\\]+\\\\pipe)\\\\.*|.*\\\\(nul|con|conin\\$|conout\\$|prn|aux|(com|lpt)\\d)(\\.[^\\\\]*)?");

        private static final int LARGEST_WRITE = 1 << 20;

        private final Path path;
        private final boolean writable;
        private FileChannel channel;
        private long position;

        private interface Step {
            long take() throws IOException;
        }

        private Deletable(Path path, boolean writable) throws IOException {
            this.path = path;
            this.writable = writable;
            channel = writable ? FileChannel.open(path, READ, WRITE, CREATE) : FileChannel.open(path, READ);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = (int) calmly(() -> channel.read(ByteBuffer.wrap(bytes, offset, length), position));
            position += Math.max(0, count);
            return count;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            for (long end = position + length; position < end; ) {
                int left = (int) (end - position);
                int start = offset + length - left;
                position += calmly(
                        () -> channel.write(ByteBuffer.wrap(bytes, start, Math.min(left, LARGEST_WRITE)), position));
            }
        }

        @Override
        public void seek(long place) {
            position = place;
        }

        @Override
        public long getFilePointer() {
            return position;
        }

        @Override
        public long length() throws IOException {
            return calmly(() -> channel.size());
        }

        @Override
        public void setLength(long length) throws IOException {
            calmly(() ->
                    channel.truncate(length).size() < length ? channel.write(ByteBuffer.allocate(1), length - 1) : 0);
        }

        @Override
        public void sync() throws IOException {
            calmly(() -> {
                channel.force(true);
                return 0;
            });
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }

        /** An interrupt closes a channel. Then the file is opened again and the step repeated, which does no harm. */
        private long calmly(Step step) throws IOException {
            boolean interrupted = false;
            try {
                while (true) {
                    interrupted |= Thread.interrupted();
                    try {
                        return step.take();
                    } catch (ClosedByInterruptException e) {
                        channel = writable ? FileChannel.open(path, READ, WRITE) : FileChannel.open(path, READ);
                    }
                }
            } finally {
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }
}
