package dev.tappet.plugin.kernel32;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.DllError;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One end of a pipe. On its socket each write travels with its length, so that it can be read as a message. */
class PipeEnd extends Port {
    private static final int NO_DATA = 232;
    private static final int NOT_CONNECTED = 233;
    private static final int CHUNK = 65_536;

    private final Deque<ByteBuffer> messages = new ArrayDeque<>();
    private ByteBuffer incoming = ByteBuffer.allocate(CHUNK);
    private @Nullable SocketChannel socket;
    private boolean ended;
    private int mode;

    /** The bits of {@code SetNamedPipeHandleState}. */
    static final int NO_WAIT = 1, READS_MESSAGES = 2;

    final void attach(@Nullable SocketChannel newSocket) throws IOException {
        if (socket != null) {
            socket.close();
        }
        socket = newSocket;
        messages.clear();
        incoming.clear();
        ended = false;
        if (newSocket != null) {
            newSocket.configureBlocking(false);
        }
    }

    final boolean isAttached() {
        return socket != null;
    }

    final int mode() {
        return mode;
    }

    final void setMode(int newMode) {
        mode = newMode & (NO_WAIT | READS_MESSAGES);
    }

    /** What has come and not been read. It fails if that is nothing, and nothing more can come. */
    final Collection<ByteBuffer> waiting() {
        receive();
        DllError.check(!ended || !messages.isEmpty(), DllError.BROKEN_PIPE);
        return messages;
    }

    @Override
    final int type() {
        return PIPE;
    }

    @Override
    final void read(ScriptContext context, ByteBuffer into) {
        DllError.check(context.await(() -> !waiting().isEmpty(), 1, (mode & NO_WAIT) == 0 ? -1 : 0), NO_DATA);
        do {
            ByteBuffer message = messages.element();
            int count = Math.min(into.remaining(), message.remaining());
            into.put(message.slice(message.position(), count));
            if (message.position(message.position() + count).hasRemaining()) {
                DllError.check((mode & READS_MESSAGES) == 0, DllError.MORE_DATA);
                return;
            }
            messages.remove();
        } while ((mode & READS_MESSAGES) == 0 && !messages.isEmpty());
    }

    @Override
    final void write(ScriptContext context, ByteBuffer from) {
        ByteBuffer frame = frame(from);
        SocketChannel channel = socket();
        context.await(() -> send(channel, frame), 1, -1);
    }

    @Override
    final void writeInBackground(ByteBuffer from) {
        ByteBuffer frame = frame(from);
        while (!send(socket(), frame)) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    @Override
    void release() throws IOException {
        attach(null);
    }

    private static ByteBuffer frame(ByteBuffer message) {
        return ByteBuffer.allocate(Integer.BYTES + message.remaining())
                .putInt(message.remaining())
                .put(message)
                .flip();
    }

    /** Its socket, which a server may first have to accept. */
    SocketChannel socket() {
        return DllError.require(socket, NOT_CONNECTED);
    }

    private static boolean send(ByteChannel channel, ByteBuffer frame) {
        try {
            channel.write(frame);
            return !frame.hasRemaining();
        } catch (IOException e) {
            throw new DllError(NO_DATA);
        }
    }

    private void receive() {
        SocketChannel channel = socket();
        int count = 1;
        while (!ended && count > 0) {
            if (!incoming.hasRemaining()) {
                incoming = ByteBuffer.allocate(2 * incoming.capacity()).put(incoming.flip());
            }
            try {
                count = channel.read(incoming);
            } catch (IOException e) {
                count = -1;
            }
            ended = count < 0;
        }
        incoming.flip();
        while (incoming.remaining() >= Integer.BYTES
                && incoming.remaining() - Integer.BYTES >= incoming.getInt(incoming.position())) {
            byte[] message = new byte[incoming.getInt()];
            incoming.get(message);
            messages.add(ByteBuffer.wrap(message));
        }
        incoming.compact();
    }
}
