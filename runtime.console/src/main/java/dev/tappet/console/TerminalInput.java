package dev.tappet.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import org.jline.utils.NonBlockingReader;

/** What the user types for a script. It is read through JLine, so that stopping the script leaves the terminal open. */
final class TerminalInput extends InputStream {
    private static final long POLL_MILLISECONDS = 50;

    private final NonBlockingReader keys;
    private ByteBuffer typed = ByteBuffer.allocate(0);
    private boolean ended;

    TerminalInput(NonBlockingReader keys) {
        this.keys = keys;
    }

    @Override
    public int read() throws IOException {
        while (!typed.hasRemaining() && !ended) {
            if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException();
            }
            fill(POLL_MILLISECONDS);
        }
        return typed.hasRemaining() ? Byte.toUnsignedInt(typed.get()) : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int first = length == 0 ? -1 : read();
        if (first < 0) {
            return length == 0 ? 0 : -1;
        }
        bytes[offset] = (byte) first;
        int more = Math.min(length - 1, typed.remaining());
        typed.get(bytes, offset + 1, more);
        return 1 + more;
    }

    @Override
    public int available() throws IOException {
        if (!typed.hasRemaining()) {
            fill(1);
        }
        return typed.remaining();
    }

    private void fill(long milliseconds) throws IOException {
        StringBuilder line = new StringBuilder();
        int key = keys.read(milliseconds);
        while (key >= 0) {
            line.append((char) key);
            key = key == '\n' ? NonBlockingReader.READ_EXPIRED : keys.read(1);
        }
        ended = key == NonBlockingReader.EOF;
        typed = UTF_8.encode(line.toString());
    }
}
