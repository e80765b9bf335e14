package dev.tappet.plugin.net.socket;

import dev.tappet.api.text.Ansi;
import dev.tappet.api.value.Binary;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Addresses and data as scripts write them. */
final class Wire {
    private static final Pattern DOTTED = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}");
    private static final int LARGEST_READ = 1 << 20;
    private static final int LAST_PORT = 65_535;

    private Wire() {}

    /** A dotted address. Names are not looked up. */
    static InetAddress address(String dotted) throws IOException {
        if (!DOTTED.matcher(dotted).matches()) {
            throw new SocketError(SocketError.BAD_ADDRESS);
        }
        int[] parts =
                Arrays.stream(dotted.split("\\.")).mapToInt(Integer::parseInt).toArray();
        byte[] bytes = new byte[parts.length];
        for (int i = 0; i < parts.length; i++) {
            if (parts[i] > 255) {
                throw new SocketError(SocketError.BAD_ADDRESS);
            }
            bytes[i] = (byte) parts[i];
        }
        return InetAddress.getByAddress(bytes);
    }

    static InetSocketAddress endpoint(String dotted, int port) throws IOException {
        InetAddress address = address(dotted);
        if (port < 1 || port > LAST_PORT) {
            throw new SocketError(SocketError.BAD_PORT);
        }
        return new InetSocketAddress(address, port);
    }

    static ByteBuffer buffer(int length) {
        return ByteBuffer.allocate(Math.max(0, Math.min(length, LARGEST_READ)));
    }

    /** What was read into a buffer: text, unless it holds a zero or bytes are asked for. */
    static Object received(ByteBuffer buffer, boolean asBinary) {
        byte[] bytes = new byte[buffer.position()];
        buffer.get(0, bytes);
        boolean binary = asBinary;
        for (byte each : bytes) {
            binary |= each == 0;
        }
        return binary && bytes.length > 0 ? Binary.wrap(bytes) : Ansi.decode(bytes);
    }
}
