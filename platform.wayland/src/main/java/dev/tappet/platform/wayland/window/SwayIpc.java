package dev.tappet.platform.wayland.window;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.RefusedException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;
import java.nio.file.InvalidPathException;
import java.util.Map;
import java.util.Optional;

/** Sway's own socket, which tells what no Wayland protocol does: where windows are, and whose. */
public final class SwayIpc implements AutoCloseable {
    private static final byte[] MAGIC = "i3-ipc".getBytes(UTF_8);
    private static final int HEADER = MAGIC.length + 2 * Integer.BYTES;
    private static final int RUN_COMMAND = 0;
    private static final int GET_TREE = 4;

    private final SocketChannel channel;

    private SwayIpc(SocketChannel channel) {
        this.channel = channel;
    }

    public static Optional<SwayIpc> connect(Map<String, String> environment) {
        String path = environment.getOrDefault("SWAYSOCK", "");
        try {
            return path.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new SwayIpc(SocketChannel.open(UnixDomainSocketAddress.of(path))));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    Json tree() {
        return exchange(GET_TREE, "");
    }

    void run(String command) {
        for (Json result : exchange(RUN_COMMAND, command).elements()) {
            if (!result.get("success").isTrue()) {
                throw new RefusedException(
                        "sway refuses: " + result.get("error").text());
            }
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            // Nothing was waiting to be written.
        }
    }

    /** An interrupt would close the channel, which the script's exit functions may still need. */
    private Json exchange(int type, String text) {
        byte[] body = text.getBytes(UTF_8);
        boolean wasInterrupted = Thread.interrupted();
        try {
            channel.write(ByteBuffer.allocate(HEADER + body.length)
                    .order(ByteOrder.nativeOrder())
                    .put(MAGIC)
                    .putInt(body.length)
                    .putInt(type)
                    .put(body)
                    .flip());
            return Json.parse(new String(read(read(HEADER).getInt(MAGIC.length)).array(), UTF_8));
        } catch (IOException e) {
            throw new NoDesktopException("the connection to sway was lost", "check that it is still running");
        } finally {
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private ByteBuffer read(int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length).order(ByteOrder.nativeOrder());
        while (buffer.hasRemaining()) {
            if (channel.read(buffer) < 0) {
                throw new IOException("the end");
            }
        }
        return buffer;
    }
}
