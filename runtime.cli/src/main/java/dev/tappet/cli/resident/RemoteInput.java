package dev.tappet.cli.resident;

import dev.tappet.launcher.spi.Wire;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.function.BooleanSupplier;

/** A client's standard input, fetched when the script asks for it. */
final class RemoteInput extends InputStream {
    private final Outbox outbox;
    private ByteBuffer received = ByteBuffer.allocate(0);
    private boolean asked;
    private boolean ended;
    private int reported;

    RemoteInput(Outbox outbox) {
        this.outbox = outbox;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
        if (length > 0 && !received.hasRemaining() && !ended && !asked) {
            asked = true;
            outbox.add(new Wire.Frame(Wire.Kind.INPUT, length));
        }
        awaitClient(() -> asked && length > 0);
        int count = Math.min(length, received.remaining());
        received.get(bytes, offset, count);
        return count == 0 && length > 0 && ended ? -1 : count;
    }

    @Override
    public synchronized int available() throws IOException {
        if (received.hasRemaining() || asked || ended) {
            return received.remaining();
        }
        reported = -1;
        outbox.add(new Wire.Frame(Wire.Kind.AVAILABLE, new byte[0]));
        awaitClient(() -> reported < 0);
        return Math.max(0, reported);
    }

    @Override
    public synchronized void close() {
        ended = true;
        notifyAll();
    }

    synchronized void receive(byte[] bytes) {
        received = ByteBuffer.wrap(bytes);
        ended |= bytes.length == 0;
        asked = false;
        notifyAll();
    }

    synchronized void receiveAvailable(int count) {
        reported = count;
        notifyAll();
    }

    private synchronized void awaitClient(BooleanSupplier unanswered) throws InterruptedIOException {
        try {
            while (unanswered.getAsBoolean() && !ended) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }
}
