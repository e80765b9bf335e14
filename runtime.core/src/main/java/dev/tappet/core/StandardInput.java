package dev.tappet.core;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** The process's standard input, read so that stopping a script interrupts the wait. */
final class StandardInput extends InputStream {
    private final FileInputStream stream = new FileInputStream(FileDescriptor.in);

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return stream.getChannel().read(ByteBuffer.wrap(bytes, offset, length));
    }

    @Override
    public int available() throws IOException {
        return stream.available();
    }
}
