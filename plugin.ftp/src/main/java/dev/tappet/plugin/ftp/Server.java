package dev.tappet.plugin.ftp;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.apache.commons.net.ftp.FTPClient;
import org.apache.commons.net.ftp.FTPFile;
import org.apache.commons.net.ftp.FTPReply;
import org.jspecify.annotations.Nullable;

/** A connection to a server. It carries one transfer at a time. */
final class Server extends FTPClient implements AutoCloseable {
    static final int AS_TEXT = 1;

    private static final int CONNECT_TIMEOUT = 30_000;
    private static final int READ_TIMEOUT = 120_000;

    /** One run's last answer from any server. */
    static final class LastReply implements RunState {
        String text = "";

        static LastReply of(ScriptContext context) {
            return context.state(LastReply.class, LastReply::new);
        }

        @Override
        public boolean inUse() {
            return false;
        }

        @Override
        public void close() {}
    }

    private final ScriptContext context;
    private Pointer handle = Pointer.NULL;
    private boolean isBusy;

    Server(ScriptContext context) {
        this.context = context;
    }

    /** A null pointer once it is being closed. */
    Pointer handle() {
        return handle;
    }

    void setHandle(Pointer given) {
        handle = given;
    }

    void logIn(String host, int port, String user, String password, boolean passive) throws IOException {
        setConnectTimeout(CONNECT_TIMEOUT);
        setDefaultTimeout(READ_TIMEOUT);
        setDataTimeout(Duration.ofMillis(READ_TIMEOUT));
        setControlEncoding("UTF-8");
        connect(host, port);
        require(FTPReply.isPositiveCompletion(getReplyCode()));
        if (!login(user, password)) {
            LastReply.of(context).text = getReplyString();
            throw new Failure(Failure.LOGIN);
        }
        if (passive) {
            enterLocalPassiveMode();
        }
        if (hasFeature("UTF8")) {
            sendCommand("OPTS", "UTF8 ON");
        }
        // From now on the library passes bytes as they are, as WinINet does, whichever type the server is told.
        require(setFileType(BINARY_FILE_TYPE));
    }

    /** Every command passes here. A line break in a name would start another one. */
    @Override
    public int sendCommand(String command, @Nullable String arguments) throws IOException {
        if ((command + arguments).chars().anyMatch(unit -> unit == '\r' || unit == '\n' || unit == 0)) {
            throw new Failure(Failure.BAD_ARGUMENT);
        } else if (!isConnected()) {
            throw new Failure(Failure.BAD_HANDLE);
        } else if (isBusy) {
            throw new Failure(Failure.BUSY);
        }
        return super.sendCommand(command, arguments);
    }

    /** Returns 1, as the functions do. */
    int require(boolean succeeded) throws Failure {
        LastReply.of(context).text = getReplyString();
        if (!succeeded) {
            throw new Failure(Failure.REFUSED);
        }
        return 1;
    }

    long sizeOf(String name) throws IOException {
        setType(0);
        String size = getSize(name);
        require(size != null);
        return Values.toLong(Objects.requireNonNull(size).strip());
    }

    /** Starts a command that has a data connection. */
    Transfer start(String command, @Nullable String name, int flags) throws IOException {
        setType(flags);
        Socket data = _openDataConnection_(command, name);
        require(data != null);
        isBusy = true;
        return new Transfer(Objects.requireNonNull(data));
    }

    /** The entries of a folder, or of the current one for the empty text. */
    List<FTPFile> entries(String folder) throws IOException {
        String name = folder.isEmpty() ? null : folder;
        FTPFile[] found = hasFeature("MLST") ? mlistDir(name) : listFiles(name);
        require(FTPReply.isPositiveCompletion(getReplyCode()));
        return Stream.of(found)
                .filter(entry -> entry != null && !entry.getName().matches("\\.\\.?|.*/.*"))
                .toList();
    }

    @Override
    public void close() {
        // This may be the script's end, when its callback can no longer run.
        handle = Pointer.NULL;
        try {
            try {
                if (isConnected() && !isBusy) {
                    setSoTimeout(1000);
                    logout();
                }
            } finally {
                disconnect();
            }
        } catch (IOException e) {
            // The server has gone, which is all that closing is for.
        }
    }

    private void setType(int flags) throws IOException {
        require(FTPReply.isPositiveCompletion(sendCommand("TYPE", (flags & 3) == AS_TEXT ? "A" : "I")));
    }

    /** An open data connection. */
    final class Transfer implements Closeable {
        private static final int CHUNK = 256 << 10;

        private final Socket data;

        private Transfer(Socket data) {
            this.data = data;
        }

        InputStream in() throws IOException {
            return data.getInputStream();
        }

        OutputStream out() throws IOException {
            return data.getOutputStream();
        }

        /** Tells {@code progress} how many bytes have passed, and stops if it answers false. */
        boolean copy(InputStream from, OutputStream to, LongPredicate progress) throws IOException {
            byte[] chunk = new byte[CHUNK];
            long done = 0;
            for (int count; (count = from.readNBytes(chunk, 0, CHUNK)) > 0; ) {
                context.checkStopped();
                to.write(chunk, 0, count);
                done += count;
                if (!progress.test(done)) {
                    return false;
                }
            }
            return true;
        }

        /** Ends a transfer that went to its end. Only the server's last word tells whether it is whole. */
        void finish() throws IOException {
            require(end());
        }

        @Override
        public void close() throws IOException {
            if (!data.isClosed()) {
                end();
            }
        }

        private boolean end() throws IOException {
            data.close();
            isBusy = false;
            return isConnected() && completePendingCommand();
        }
    }
}
