package dev.tappet.plugin.gui.own;

import static dev.tappet.plugin.gui.form.ControlMessages.WM_USER;
import static dev.tappet.plugin.gui.form.Messages.WM_COPYDATA;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.gui.OwnWindow;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.io.PrivateFolder;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.value.Binary;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.swing.SwingWindow;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Carries messages between the Swing windows of one user's scripts, in any process. A script that takes them listens on a
 * socket whose name starts with its process's id.
 */
public final class Neighbours implements RunState {
    /** A new form of the frames takes a new folder, so that two versions do not meet. */
    private static final String FOLDER = "tappet-messages-1";

    private static final int MOST_BYTES = 256 << 20;
    private static final int TIMED_OUT = 1460;
    // Places in a COPYDATASTRUCT.
    private static final int SIZE = 8, POINTER = 16, HEAD = 24;

    /** For {@code WM_COPYDATA}, {@code lParam} is the struct's own number. A window of 0 is all of them. */
    private record Letter(long window, int message, long wParam, long lParam, Binary data) {
        static Letter read(DataInputStream in) throws IOException {
            return new Letter(
                    in.readLong(),
                    in.readInt(),
                    in.readLong(),
                    in.readLong(),
                    Binary.wrap(in.readNBytes(Math.max(0, Math.min(in.readInt(), MOST_BYTES)))));
        }

        void write(DataOutputStream out) throws IOException {
            out.writeLong(window);
            out.writeInt(message);
            out.writeLong(wParam);
            out.writeLong(lParam);
            out.writeInt(data.length());
            Channels.newChannel(out).write(data.asBuffer());
            out.flush();
        }
    }

    private final Gui gui;
    private @Nullable ServerSocketChannel server;
    private @Nullable Path socket;

    private Neighbours(Gui gui) {
        this.gui = gui;
    }

    /** Whether it is a message that scripts send each other. */
    public static boolean carries(int message) {
        return message == WM_COPYDATA || message >= WM_USER;
    }

    /** Lets other scripts find a script's windows, even hidden ones, and send them messages. */
    public static void listen(Gui gui) {
        if (Support.Platform.current() != Support.Platform.WINDOWS) {
            gui.context().state(Neighbours.class, () -> new Neighbours(gui)).open();
        }
    }

    /** Sends a message to the script that has a window, or for 0 to all. It is empty if none listens for that window. */
    static OptionalLong send(ScriptContext context, OwnWindowService.Errand errand) {
        Buffer struct = errand.lParam();
        boolean copies = errand.message() == WM_COPYDATA;
        int size = copies ? struct.getInt(SIZE) : 0;
        if (size < 0 || size > MOST_BYTES) {
            throw new DllError(DllError.NOT_ENOUGH_MEMORY, "WM_COPYDATA carries at most 256 MB");
        }
        Letter letter = new Letter(
                errand.window(),
                errand.message(),
                errand.wParam(),
                copies ? struct.getLong(0) : struct.address(),
                Binary.wrap(size == 0 ? new byte[0] : struct.follow(POINTER).read(size)));
        try (DirectoryStream<Path> sockets = Files.newDirectoryStream(
                PrivateFolder.named(FOLDER), errand.window() == 0 ? "[0-9]*" : errand.process() + "-*")) {
            for (Path socket : sockets) {
                OptionalLong answer = deliver(context, socket, letter, errand.milliseconds());
                if (answer.isPresent() && errand.window() != 0) {
                    return answer;
                }
            }
            return errand.window() == 0 ? OptionalLong.of(0) : OptionalLong.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean inUse() {
        return server != null;
    }

    @Override
    public void close() {
        try (ServerSocketChannel closed = server) {
            if (closed != null && socket != null) {
                Files.deleteIfExists(socket);
            }
        } catch (IOException e) {
            // The next sender removes it.
        }
    }

    /** The receiver says at once whether the window is its own, and answers when its script has. */
    private static OptionalLong deliver(ScriptContext context, Path socket, Letter letter, long milliseconds)
            throws IOException {
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            letter.write(new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel))));
            DataInputStream in = new DataInputStream(Channels.newInputStream(channel));
            if (in.read() != 1) {
                return OptionalLong.empty();
            } else if (milliseconds == 0) {
                return OptionalLong.of(0);
            }
            CompletableFuture<Long> answer = new CompletableFuture<>();
            inBackground(() -> {
                try {
                    answer.complete(in.readLong());
                } catch (IOException ended) {
                    answer.complete(0L);
                }
            });
            DllError.check(context.thread().await(answer, milliseconds), TIMED_OUT);
            return OptionalLong.of(answer.join());
        } catch (ConnectException killed) {
            Files.deleteIfExists(socket);
            return OptionalLong.empty();
        }
    }

    private void open() {
        if (server == null) {
            try {
                socket = PrivateFolder.named(FOLDER)
                        .resolve(ProcessHandle.current().pid() + "-" + HandleNumbers.next());
                // A sender would take a socket that does not listen yet for a dead one.
                Path draft = socket.resolveSibling("." + socket.getFileName());
                ServerSocketChannel opened =
                        ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(UnixDomainSocketAddress.of(draft));
                server = opened;
                Files.move(draft, socket);
                inBackground(() -> serve(opened));
                gui.onEachForm(form -> gui.display().announce(form.handle()));
            } catch (IOException e) {
                gui.context().warnOnce("other scripts cannot send this one messages: " + e.getMessage());
            }
        }
    }

    /** One thread takes the letters, so that those which nobody waits for keep their order. */
    private void serve(ServerSocketChannel listening) {
        while (listening.isOpen()) {
            try {
                take(listening.accept());
            } catch (IOException e) {
                // The sender has gone, or this script has ended.
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The sender is told.
    private void take(SocketChannel channel) throws IOException {
        try {
            Letter letter = Letter.read(new DataInputStream(Channels.newInputStream(channel)));
            List<Form> receivers = gui.forms().stream()
                    .filter(form -> letter.window == 0 || form.handle() == letter.window)
                    .toList();
            CompletableFuture<Long> answer = gui.context()
                    .thread()
                    .submit(() -> receivers.stream()
                            .mapToLong(form -> receive(form, letter))
                            .sum());
            channel.write(ByteBuffer.wrap(new byte[] {(byte) (receivers.isEmpty() ? 0 : 1)}));
            answer.whenComplete((result, ended) -> reply(channel, result == null ? 0 : result));
        } catch (IOException e) {
            channel.close();
        }
    }

    private static void reply(SocketChannel channel, long answer) {
        try (channel) {
            channel.write(ByteBuffer.allocate(Long.BYTES).putLong(0, answer));
        } catch (IOException e) {
            // It was posted, or its sender has stopped waiting.
        }
    }

    private long receive(Form form, Letter letter) {
        ScriptContext context = gui.context();
        if (form.isDeleted() || !(form.peer() instanceof SwingWindow window)) {
            return 0;
        }
        NativeStruct copy = null;
        long lParam = letter.lParam;
        if (letter.message == WM_COPYDATA) {
            // Scripts read a text there, and some forget to send its terminator.
            copy = gui.handlers().struct("byte[" + (HEAD + letter.data.length() + Character.BYTES) + "]");
            lParam = copy.address(context).address();
            copy.bytes()
                    .putLong(0, letter.lParam)
                    .putInt(SIZE, letter.data.length())
                    .putLong(POINTER, letter.data.length() == 0 ? 0 : lParam + HEAD)
                    .put(HEAD, letter.data.asBuffer(), 0, letter.data.length());
        }
        try {
            return new Own(context, form.handle(), form, window, null)
                    .send(
                            OwnWindow.Route.PROCEDURE,
                            letter.message,
                            new Buffer(context, letter.wParam, null, true),
                            new Buffer(context, lParam, null, true));
        } finally {
            java.lang.ref.Reference.reachabilityFence(copy);
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "tappet-messages");
        thread.setDaemon(true);
        thread.start();
    }
}
