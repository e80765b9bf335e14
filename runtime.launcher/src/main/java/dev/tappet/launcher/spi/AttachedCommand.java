package dev.tappet.launcher.spi;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.ProtocolException;
import java.net.SocketException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Has the resident container run one command, and stands in for it: streams, signals and exit code. */
public final class AttachedCommand implements EntryPoint {
    /** After as many signals as stop a script and then its exit functions, the client gives up waiting. */
    private static final int HEEDED_SIGNALS = 2;

    private final Path home;
    private final Path workingDirectory;
    private final InputStream in;
    private final OutputStream out;
    private final OutputStream err;
    private final AtomicInteger signals = new AtomicInteger();
    private volatile @Nullable Wire connection;

    public AttachedCommand(Path home, Path workingDirectory, InputStream in, OutputStream out, OutputStream err) {
        this.home = home;
        this.workingDirectory = workingDirectory;
        this.in = in;
        this.out = out;
        this.err = err;
    }

    @Override
    public int run(List<String> arguments, Map<String, String> environment) throws IOException {
        List<String> request = new ArrayList<>(List.of(workingDirectory.toString(), String.valueOf(arguments.size())));
        request.addAll(arguments);
        for (Map.Entry<String, String> variable : environment.entrySet()) {
            request.add(variable.getKey());
            request.add(variable.getValue());
        }
        try (Wire wire = connect()) {
            wire.greet();
            wire.send(new Wire.Frame(Wire.Kind.COMMAND, request));
            connection = wire;
            while (true) {
                Wire.Frame frame = wire.receive();
                switch (frame.kind()) {
                    case EXIT -> {
                        return frame.number();
                    }
                    case OUTPUT -> {
                        if (!write(out, frame)) {
                            send(new Wire.Frame(Wire.Kind.OUTPUT, new byte[0]));
                        }
                    }
                    case ERROR -> write(err, frame);
                    case INPUT -> readLater(frame.number());
                    case AVAILABLE -> send(new Wire.Frame(Wire.Kind.AVAILABLE, available()));
                    default -> throw new ProtocolException("the resident container sent " + frame.kind());
                }
            }
        }
    }

    @Override
    public boolean signal(boolean terminate) {
        // A console hears Ctrl+C any number of times, so each is sent.
        return send(new Wire.Frame(Wire.Kind.SIGNAL, terminate ? 1 : 0)) && signals.incrementAndGet() <= HEEDED_SIGNALS;
    }

    private Wire connect() throws IOException {
        try {
            return new Wire(SocketChannel.open(UnixDomainSocketAddress.of(Wire.socket(home))));
        } catch (SocketException e) {
            boolean absent = e instanceof ConnectException || Files.notExists(Wire.socket(home));
            throw new IOException(
                    absent
                            ? "no resident container is running on " + home + "; start one with: tappet serve"
                            : "cannot reach " + Wire.socket(home) + ": " + e.getMessage(),
                    e);
        }
    }

    /** Input is read only when the script asks, so that what it leaves is still there for the next program. */
    private void readLater(int most) {
        Threads.start("tappet-input", () -> send(new Wire.Frame(Wire.Kind.INPUT, read(most))));
    }

    private byte[] read(int most) {
        try {
            byte[] bytes = new byte[Math.min(most, Wire.LARGEST)];
            return Arrays.copyOf(bytes, Math.max(0, in.read(bytes)));
        } catch (IOException e) {
            return new byte[0];
        }
    }

    private int available() {
        try {
            return in.available();
        } catch (IOException e) {
            return 0;
        }
    }

    /** Receiving is what reports a broken connection. */
    private boolean send(Wire.Frame frame) {
        Wire wire = connection;
        try {
            if (wire != null) {
                wire.send(frame);
            }
            return wire != null;
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean write(OutputStream stream, Wire.Frame frame) {
        try {
            stream.write(frame.bytes());
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
