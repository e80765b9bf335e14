package dev.tappet.launcher.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * A connection to the resident container. Each side first sends a {@link Kind#HELLO}; every frame is a byte for its
 * kind, a four-byte length, and that many bytes. One thread may receive while others send.
 */
public final class Wire implements Closeable {
    /** The most bytes in a frame. */
    public static final int LARGEST = 16 << 20;

    private static final String PROTOCOL = "tappet-socket";
    private static final int VERSION = 1;
    private static final int HEADER = 5;

    private final SocketChannel channel;

    /** The kinds of frame. A kind is sent as its position, so new ones go last. */
    public enum Kind {
        /** Texts: the protocol's name and version. */
        HELLO,
        /** From the client, texts: the working directory, the count of arguments, those, then names and values. */
        COMMAND,
        /** From the client, a number: 0 for Ctrl+C and 1 for a request to end. */
        SIGNAL,
        /** From the container, the most bytes that it wants. From the client, the bytes, or none at the end. */
        INPUT,
        /** From the container, empty. From the client, how many bytes of input are ready. */
        AVAILABLE,
        /** From the container, bytes. From the client, empty: its output is closed. */
        OUTPUT,
        /** From the container, bytes for standard error. */
        ERROR,
        /** From the container, the exit code. It is the last frame. */
        EXIT
    }

    /** One message. */
    public static final class Frame {
        private final Kind kind;
        private final byte[] bytes;

        public Frame(Kind kind, byte[] bytes) {
            this.kind = kind;
            this.bytes = bytes;
        }

        public Frame(Kind kind, int number) {
            this(kind, ByteBuffer.allocate(Integer.BYTES).putInt(number).array());
        }

        /** The texts are UTF-8, separated by a zero byte, which no argument or variable can hold. */
        public Frame(Kind kind, List<String> texts) {
            this(kind, String.join("\0", texts).getBytes(UTF_8));
        }

        public Kind kind() {
            return kind;
        }

        public byte[] bytes() {
            return bytes;
        }

        public int number() {
            return ByteBuffer.wrap(bytes).getInt();
        }

        public List<String> texts() {
            return List.of(new String(bytes, UTF_8).split("\0", -1));
        }
    }

    public Wire(SocketChannel channel) {
        this.channel = channel;
    }

    /** Where the resident container of a home listens. */
    public static Path socket(Path home) {
        return home.resolve("run").resolve("tappet.sock");
    }

    /** Exchanges versions, and fails unless they agree. */
    public void greet() throws IOException {
        send(new Frame(Kind.HELLO, List.of(PROTOCOL, String.valueOf(VERSION))));
        List<String> other = receive().texts();
        if (other.size() < 2 || !other.get(0).equals(PROTOCOL)) {
            throw new ProtocolException("what answers on the socket is not Tappet");
        }
        if (!other.get(1).equals(String.valueOf(VERSION))) {
            throw new ProtocolException("the resident container speaks protocol " + other.get(1)
                    + " and this Tappet speaks " + VERSION + "; end that container and run `tappet serve` again");
        }
    }

    /** Interrupting a thread that is sending or receiving closes the connection. */
    public synchronized void send(Frame frame) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(HEADER + frame.bytes.length)
                .put((byte) Arrays.asList(Kind.values()).indexOf(frame.kind))
                .putInt(frame.bytes.length)
                .put(frame.bytes)
                .flip();
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
    }

    public Frame receive() throws IOException {
        ByteBuffer header = read(HEADER);
        int kind = header.get();
        int length = header.getInt();
        if (kind < 0 || kind >= Kind.values().length || length < 0 || length > LARGEST) {
            throw new ProtocolException("what answers on the socket is not Tappet");
        }
        return new Frame(Kind.values()[kind], read(length).array());
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private ByteBuffer read(int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        while (buffer.hasRemaining()) {
            if (channel.read(buffer) < 0) {
                throw new EOFException("the resident container ended before the script did");
            }
        }
        return buffer.flip();
    }
}
