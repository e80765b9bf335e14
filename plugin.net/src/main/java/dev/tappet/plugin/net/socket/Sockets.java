package dev.tappet.plugin.net.socket;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The open sockets of one run. None of them blocks, so that a script can be stopped while it waits. */
final class Sockets implements RunState {
    private static final long SLICE_MILLISECONDS = 20;

    private final ScriptContext context;
    private final Map<Integer, SelectableChannel> open = new HashMap<>();
    private @Nullable Selector selector;
    private int lastNumber = 100;

    /** What makes a new channel a working socket. */
    interface Setup<C> {
        void apply(C channel) throws IOException;
    }

    private Sockets(ScriptContext context) {
        this.context = context;
    }

    static Sockets of(ScriptContext context) {
        return context.state(Sockets.class, () -> new Sockets(context));
    }

    /** Numbers a channel, or closes it if its setup fails. */
    <C extends SelectableChannel> int add(C channel, Setup<C> setup) throws IOException {
        int number = ++lastNumber;
        open.put(number, channel);
        try {
            channel.configureBlocking(false);
            setup.apply(channel);
            return number;
        } catch (IOException e) {
            close(number);
            throw e;
        }
    }

    <C extends SelectableChannel> C get(int number, Class<C> kind) throws SocketError {
        SelectableChannel channel = open.get(number);
        if (channel == null) {
            throw new SocketError(number == -1 ? SocketError.INVALID_SOCKET : SocketError.NOT_A_SOCKET);
        } else if (!kind.isInstance(channel)) {
            throw new SocketError(SocketError.NOT_CONNECTED);
        }
        return kind.cast(channel);
    }

    /** Waits for as long as {@code Opt("TCPTimeout")} says. */
    boolean await(SelectableChannel channel, int operation) throws IOException {
        return await(channel, operation, (Integer) context.option("TCPTimeout"));
    }

    boolean await(SelectableChannel channel, int operation, long milliseconds) throws IOException {
        if (selector == null) {
            selector = Selector.open();
        }
        Selector waiting = selector;
        long deadline = System.nanoTime() + milliseconds * 1_000_000;
        SelectionKey key = channel.register(waiting, operation);
        try {
            while (true) {
                long left = Math.min((deadline - System.nanoTime()) / 1_000_000, SLICE_MILLISECONDS);
                waiting.selectedKeys().clear();
                if ((left > 0 ? waiting.select(left) : waiting.selectNow()) > 0) {
                    return true;
                }
                context.checkStopped();
                if (left <= 0) {
                    return false;
                }
            }
        } finally {
            // A channel that is still registered would keep its port after it is closed.
            key.cancel();
            waiting.selectNow();
        }
    }

    boolean close(int number) {
        SelectableChannel channel = open.remove(number);
        discard(channel);
        return channel != null;
    }

    @Override
    public boolean inUse() {
        return !open.isEmpty();
    }

    @Override
    public void close() {
        open.values().forEach(Sockets::discard);
        open.clear();
        discard(selector);
    }

    private static void discard(@Nullable Closeable resource) {
        try {
            if (resource != null) {
                resource.close();
            }
        } catch (IOException e) {
            // The system releases a descriptor even when closing it fails.
        }
    }
}
