package dev.tappet.itest.net;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A server on the loopback address whose test reads and writes each byte, as a character of Latin-1. */
final class WireServer implements AutoCloseable {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final ServerSocket listener = new ServerSocket();

    interface Conversation {
        void hold(Socket client) throws Exception;
    }

    WireServer(int port, Conversation conversation) throws IOException {
        listener.setReceiveBufferSize(1 << 16);
        listener.bind(new InetSocketAddress("127.0.0.1", port));
        threads.submit(() -> {
            while (true) {
                Socket client = listener.accept();
                threads.submit(() -> {
                    try (client) {
                        conversation.hold(client);
                    }
                    return null;
                });
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
    }

    static String readLine(Socket socket) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int unit = socket.getInputStream().read();
                unit != '\n';
                unit = socket.getInputStream().read()) {
            if (unit < 0) {
                throw new IOException("the client has left");
            }
            line.append((char) unit);
        }
        return line.toString().stripTrailing();
    }

    static List<String> readUntil(Socket socket, String last) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String line = readLine(socket); !line.equals(last); line = readLine(socket)) {
            lines.add(line);
        }
        return lines;
    }

    static void write(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(ISO_8859_1));
    }
}
