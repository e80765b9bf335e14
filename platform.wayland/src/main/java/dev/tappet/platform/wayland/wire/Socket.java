package dev.tappet.platform.wayland.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.Queue;
import java.util.function.LongSupplier;

/** A local socket that carries file descriptors beside its bytes. One thread may write while another reads. */
final class Socket implements AutoCloseable {
    private static final int UNIX = 1;
    private static final int STREAM = 1;
    private static final int LONGEST_PATH = 107;
    private static final int NO_SIGNAL = 0x4000;
    private static final int RECEIVED_CLOSE_ON_EXEC = 0x4000_0000;
    private static final int SHUT_BOTH = 2;
    // Each way has a msghdr, then an iovec, a control message and the bytes.
    private static final int VECTOR = 64;
    private static final int CONTROL = 80;
    private static final int CONTROL_HEADER = 16;
    private static final int DATA = 256;
    private static final int CAPACITY = 8192;

    private final int descriptor;
    private final Memory outgoing = new Memory(DATA + CAPACITY);
    private final Memory incoming = new Memory(DATA + CAPACITY);

    private Socket(int descriptor) {
        this.descriptor = descriptor;
    }

    static Optional<Socket> connect(String path) {
        byte[] name = path.getBytes(UTF_8);
        byte[] address = ByteBuffer.allocate(name.length + 3)
                .order(ByteOrder.nativeOrder())
                .putShort((short) UNIX)
                .put(name)
                .array();
        int descriptor = Libc.socket(UNIX, STREAM | Libc.CLOSE_ON_EXEC, 0);
        if (name.length > LONGEST_PATH || Libc.connect(descriptor, address, address.length) != 0) {
            Libc.close(descriptor);
            return Optional.empty();
        }
        return Optional.of(new Socket(descriptor));
    }

    /** Sends one message, with a descriptor unless that is -1. */
    boolean write(byte[] data, int length, int passed) {
        outgoing.write(DATA, data, 0, length);
        describe(outgoing, length, passed < 0 ? 0 : CONTROL_HEADER + Long.BYTES);
        outgoing.setLong(CONTROL, CONTROL_HEADER + Integer.BYTES);
        // The level is the socket's, and the type is rights.
        outgoing.write(CONTROL + Long.BYTES, new int[] {1, 1, passed}, 0, 3);
        return retried(() -> Libc.sendmsg(descriptor, outgoing, NO_SIGNAL)) == length;
    }

    /** Waits for more, and returns false at the end. */
    boolean read(ByteBuffer into, Queue<Integer> passed) {
        describe(incoming, Math.min(CAPACITY, into.remaining()), DATA - CONTROL);
        long count = retried(() -> Libc.recvmsg(descriptor, incoming, RECEIVED_CLOSE_ON_EXEC));
        if (count <= 0) {
            return false;
        }
        into.put(incoming.getByteArray(DATA, (int) count));
        long controlLength = incoming.getLong(5L * Long.BYTES) == 0 ? 0 : incoming.getLong(CONTROL);
        for (long at = CONTROL_HEADER; at < controlLength; at += Integer.BYTES) {
            passed.add(incoming.getInt(CONTROL + at));
        }
        return true;
    }

    /** Ends a wait in {@link #read}. */
    void shutDown() {
        Libc.shutdown(descriptor, SHUT_BOTH);
    }

    @Override
    public void close() {
        Libc.close(descriptor);
    }

    private static void describe(Memory message, long length, long controlLength) {
        long base = Pointer.nativeValue(message);
        message.write(
                0,
                new long[] {
                    0,
                    0,
                    base + VECTOR,
                    1,
                    controlLength == 0 ? 0 : base + CONTROL,
                    controlLength,
                    0,
                    0,
                    base + DATA,
                    length
                },
                0,
                10);
    }

    private static long retried(LongSupplier call) {
        long result = call.getAsLong();
        while (result < 0 && Native.getLastError() == Libc.INTERRUPTED) {
            result = call.getAsLong();
        }
        return result;
    }
}
