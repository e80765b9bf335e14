package dev.tappet.plugin.kernel32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;

/** Pipes, on Unix sockets. A name reaches one user's scripts on this machine. */
@Dll("kernel32")
public final class NamedPipes {
    private static final int PIPE_BUSY = 231;
    private static final int ALREADY_CONNECTED = 535;
    private static final int LISTENING = 536;
    private static final int TIMED_OUT = 121;
    private static final int MESSAGES = 4;
    private static final int UNLIMITED = 255;

    private NamedPipes() {}

    /** Makes the server's end of a pipe. */
    @Dll.Function(failure = -1)
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks =
                    "Only scripts can connect, all instances are in one script, and every call waits as if not overlapped.")
    public static long createNamedPipe(
            ScriptContext context, String name, int access, int mode, int instances, int outSize, int inSize)
            throws IOException {
        DllError.check(isPipe(name), DllError.INVALID_NAME);
        Map<Path, Listener> listeners = context.state(Listeners.class, Listeners::new).byPath;
        Path path = pathOf(name);
        Listener listener = listeners.get(path);
        if (listener == null || listener.instances == 0) {
            listener = new Listener(
                    path, SharedState.open(context, "pipe", path.toString(), 4 * Long.BYTES, memory -> {}));
            if (Dlls.lastError(context) == DllError.ALREADY_EXISTS) {
                listener.facts.close();
                throw new DllError(PIPE_BUSY);
            }
            listener.listen(mode & MESSAGES, outSize, inSize, instances);
            listeners.put(path, listener);
        }
        DllError.check(listener.facts.get(3) == UNLIMITED || listener.instances < listener.facts.get(3), PIPE_BUSY);
        Server server = new Server(listener);
        server.setMode(mode);
        return server.open(context);
    }

    /** Waits for a client. If one has come already, it returns 0 and sets the last error to 535. */
    public static boolean connectNamedPipe(ScriptContext context, Server pipe, Buffer overlapped) {
        DllError.check(!pipe.accept(), ALREADY_CONNECTED);
        DllError.check((pipe.mode() & PipeEnd.NO_WAIT) == 0, LISTENING);
        context.await(pipe::accept, 2, -1);
        return FileHandles.finish(context, overlapped);
    }

    /** Drops a server's client. */
    public static boolean disconnectNamedPipe(Server pipe) throws IOException {
        pipe.attach(null);
        return true;
    }

    /** Tells whether a pipe has a server. */
    public static boolean waitNamedPipe(ScriptContext context, String name, int milliseconds) throws IOException {
        factsOf(context, name);
        return true;
    }

    /** Copies what has come without taking it, and gives how much was copied, is there, and is left of the message. */
    public static boolean peekNamedPipe(
            PipeEnd pipe, Buffer into, int room, Buffer copied, Buffer available, Buffer left) {
        List<ByteBuffer> waiting = List.copyOf(pipe.waiting());
        ByteBuffer bytes = into.bytes(into.isNull() ? 0 : room);
        boolean hasMessages = pipe instanceof Named named && named.fact(0) != 0 && !waiting.isEmpty();
        for (ByteBuffer message : hasMessages ? waiting.subList(0, 1) : waiting) {
            bytes.put(message.slice(message.position(), Math.min(bytes.remaining(), message.remaining())));
        }
        return copied.setInts(bytes.position())
                && available.setInts(
                        waiting.stream().mapToInt(ByteBuffer::remaining).sum())
                && left.setInts(hasMessages ? waiting.get(0).remaining() - bytes.position() : 0);
    }

    /** Writes a message, and reads the answer. */
    public static boolean transactNamedPipe(
            ScriptContext context, PipeEnd pipe, Buffer request, int size, Buffer answer, int room, Buffer count) {
        pipe.write(context, request.bytes(size));
        ByteBuffer into = answer.bytes(room);
        try {
            pipe.read(context, into);
            return true;
        } finally {
            count.setInts(into.position());
        }
    }

    /** Connects, writes a message, reads the answer and disconnects. */
    public static boolean callNamedPipe(
            ScriptContext context, String name, Buffer request, int size, Buffer answer, int room, Buffer count)
            throws IOException {
        PipeEnd pipe = connect(context, name);
        try {
            pipe.setMode(PipeEnd.READS_MESSAGES);
            return transactNamedPipe(context, pipe, request, size, answer, room, count);
        } finally {
            pipe.release();
        }
    }

    /** Sets whether an end reads messages, and whether it waits. */
    public static boolean setNamedPipeHandleState(PipeEnd pipe, Buffer mode) {
        pipe.setMode(mode.isNull() ? pipe.mode() : mode.getInt(0));
        return true;
    }

    /** Gives an end's mode, and its server's number of instances. */
    @Dll.Function("GetNamedPipeHandleState*")
    public static boolean getNamedPipeHandleState(PipeEnd pipe, Buffer mode, Buffer instances) {
        return mode.setInts(pipe.mode())
                && instances.setInts(pipe instanceof Server server ? server.listener.instances : 1);
    }

    /** Gives a pipe's type, the sizes of its buffers, and how many instances it may have. */
    public static boolean getNamedPipeInfo(Named pipe, Buffer flags, Buffer outSize, Buffer inSize, Buffer instances) {
        return flags.setInts(pipe.fact(0) | (pipe instanceof Server ? 1 : 0))
                && outSize.setInts(pipe.fact(1))
                && inSize.setInts(pipe.fact(2))
                && instances.setInts(pipe.fact(3));
    }

    /** Makes a pipe with no name, and gives the handles for reading and for writing. */
    public static boolean createPipe(ScriptContext context, Buffer reading, Buffer writing) throws IOException {
        Path path = SharedState.pathOf(UUID.randomUUID().toString());
        try (ServerSocketChannel door =
                ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(UnixDomainSocketAddress.of(path))) {
            PipeEnd writer = new PipeEnd();
            PipeEnd reader = new PipeEnd();
            writer.attach(SocketChannel.open(door.getLocalAddress()));
            reader.attach(door.accept());
            return reading.setLongs(reader.open(context)) && writing.setLongs(writer.open(context));
        } finally {
            Files.deleteIfExists(path);
        }
    }

    static boolean isPipe(String name) {
        return name.matches("(?i)\\\\\\\\[^\\\\]+\\\\pipe\\\\.+");
    }

    static PipeEnd connect(ScriptContext context, String name) throws IOException {
        Named client = new Named(factsOf(context, name));
        try {
            client.attach(SocketChannel.open(UnixDomainSocketAddress.of(pathOf(name))));
        } catch (IOException e) {
            throw new DllError(TIMED_OUT);
        }
        return client;
    }

    private static int[] factsOf(ScriptContext context, String name) throws IOException {
        DllError.check(isPipe(name), DllError.INVALID_NAME);
        try (SharedState facts = SharedState.open(context, "pipe", pathOf(name).toString(), 0, memory -> {})) {
            return factsOf(facts);
        }
    }

    private static int[] factsOf(SharedState facts) {
        return IntStream.range(0, 4).map(slot -> (int) facts.get(slot)).toArray();
    }

    private static Path pathOf(String name) throws IOException {
        if (!name.startsWith("\\\\.\\")) {
            throw DllError.unsupported("a pipe on another machine");
        }
        return SharedState.pathOf(name.toLowerCase(Locale.ROOT));
    }

    /** An end of a pipe with a name. Its facts are its type, its buffers' sizes and its most instances. */
    static class Named extends PipeEnd {
        private final int[] facts;

        Named(int[] facts) {
            this.facts = facts;
        }

        final int fact(int index) {
            return facts[index];
        }
    }

    static final class Server extends Named {
        private final Listener listener;

        Server(Listener listener) {
            super(factsOf(listener.facts));
            this.listener = listener;
            listener.instances++;
        }

        /** Returns whether it has a client now. */
        boolean accept() {
            try {
                if (!isAttached()) {
                    attach(listener.door.accept());
                }
                return isAttached();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        SocketChannel socket() {
            DllError.check(accept(), LISTENING);
            return super.socket();
        }

        @Override
        void release() throws IOException {
            super.release();
            if (--listener.instances == 0) {
                listener.door.close();
                Files.deleteIfExists(listener.path);
                listener.facts.close();
            }
        }
    }

    private static final class Listener {
        private final Path path;
        private final SharedState facts;
        private final ServerSocketChannel door = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        private int instances;

        Listener(Path path, SharedState facts) throws IOException {
            this.path = path;
            this.facts = facts;
        }

        void listen(int... values) throws IOException {
            IntStream.range(0, values.length).forEach(slot -> facts.set(slot, values[slot]));
            Files.deleteIfExists(path);
            door.bind(UnixDomainSocketAddress.of(path)).configureBlocking(false);
        }
    }

    private static final class Listeners implements RunState {
        final Map<Path, Listener> byPath = new HashMap<>();

        @Override
        public boolean inUse() {
            return false;
        }

        @Override
        public void close() {}
    }
}
