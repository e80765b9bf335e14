package dev.tappet.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** The end of what a test prints. A test that prints without end must not fill the memory. */
final class KeptOutput extends ByteArrayOutputStream {
    private static final int KEPT_BYTES = 1 << 20;

    private boolean cut;

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        super.write(bytes, offset, length);
        if (count > 2 * KEPT_BYTES) {
            System.arraycopy(buf, count - KEPT_BYTES, buf, 0, KEPT_BYTES);
            count = KEPT_BYTES;
            cut = true;
        }
    }

    /** All that is kept, with what {@code writer} still holds back. */
    String text(OutputStream writer) {
        try {
            writer.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        synchronized (this) {
            return (cut ? "(earlier output is left out)\n" : "") + toString(UTF_8);
        }
    }
}
