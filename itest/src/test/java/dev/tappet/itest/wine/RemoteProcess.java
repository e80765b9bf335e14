package dev.tappet.itest.wine;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/** One thread's line to {@code host.c}, which makes calls and moves memory for it under Wine. */
final class RemoteProcess {
    enum Basic {
        LOAD_LIBRARY,
        GET_PROC_ADDRESS,
        MALLOC,
        FREE,
        STRLEN,
        WCSLEN,
        MAKE_THUNK
    }

    private enum Request {
        CALL,
        READ,
        WRITE,
        RETURN
    }

    private static final int REQUEST_WORDS = 15;
    private static final int REPLY_WORDS = 7;
    private static final ThreadLocal<RemoteProcess> LINES = ThreadLocal.withInitial(RemoteProcess::new);
    private static final List<ToLongFunction<long[]>> CALLBACKS = new ArrayList<>();

    private final InputStream in;
    private final OutputStream out;
    private final long[] basics;
    int lastError;

    static {
        // The JDK picks its socket code by the system's name, once, and has only Linux's.
        String pretended = System.setProperty("os.name", "Linux");
        try (Socket first = new Socket()) {
            first.setTcpNoDelay(true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            System.setProperty("os.name", pretended);
        }
    }

    private RemoteProcess() {
        try {
            Socket socket = new Socket(InetAddress.getLoopbackAddress(), Integer.getInteger("wine.port"));
            socket.setTcpNoDelay(true);
            in = new BufferedInputStream(socket.getInputStream());
            out = new BufferedOutputStream(socket.getOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        send(buffer(Long.BYTES).putLong(Long.getLong("wine.password")).array());
        basics = words(Basic.values().length);
    }

    static RemoteProcess current() {
        return LINES.get();
    }

    static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A call of the bridge's own, which leaves the last error alone. */
    long call(Basic function, long... arguments) {
        int before = lastError;
        long result = call(basics[function.ordinal()], arguments);
        lastError = before;
        return result;
    }

    long call(long function, long... arguments) {
        request(Request.CALL, function, lastError, arguments);
        while (true) {
            long[] reply = words(REPLY_WORDS);
            if (reply[0] == 0) {
                lastError = (int) reply[2];
                return reply[1];
            }
            ToLongFunction<long[]> callback;
            synchronized (CALLBACKS) {
                callback = CALLBACKS.get((int) reply[0] - 1);
            }
            request(Request.RETURN, 0, callback.applyAsLong(Arrays.copyOfRange(reply, 1, REPLY_WORDS)));
        }
    }

    long callback(ToLongFunction<long[]> target) {
        synchronized (CALLBACKS) {
            CALLBACKS.add(target);
            return call(Basic.MAKE_THUNK, CALLBACKS.size());
        }
    }

    ByteBuffer read(long address, int length) {
        request(Request.READ, address, length);
        return receive(length);
    }

    void write(long address, byte[] bytes) {
        request(Request.WRITE, address, bytes.length);
        send(bytes);
    }

    /** A copy over there, which the caller frees. */
    long copy(byte[] bytes) {
        long address = call(Basic.MALLOC, bytes.length + 1L);
        write(address, bytes);
        return address;
    }

    private void request(Request kind, long address, long value, long... arguments) {
        ByteBuffer request = buffer(REQUEST_WORDS * Long.BYTES);
        request.asLongBuffer().put(kind.ordinal()).put(address).put(value).put(arguments);
        send(request.array());
    }

    private long[] words(int count) {
        long[] words = new long[count];
        receive(count * Long.BYTES).asLongBuffer().get(words);
        return words;
    }

    private void send(byte[] bytes) {
        try {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ByteBuffer receive(int length) {
        try {
            out.flush();
            ByteBuffer bytes = buffer(length);
            new DataInputStream(in).readFully(bytes.array());
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException("the process under Wine has crashed", e);
        }
    }
}
